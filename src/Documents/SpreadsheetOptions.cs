using LotCut.Spreadsheets;

namespace LotCut;

/// <summary>The span of one period, for demand that is given by date.</summary>
public enum PeriodSpan
{
    /// <summary>A day.</summary>
    Day,

    /// <summary>A week of ISO 8601, from Monday.</summary>
    Week,

    /// <summary>A calendar month.</summary>
    Month,
}

/// <summary>What a spreadsheet does not say itself. Errors name these by their command-line options. Immutable.</summary>
public sealed record SpreadsheetOptions
{
    /// <summary>For a cut list: each is <c>LENGTH[:PRICE[:COUNT[:MATERIAL]]]</c>, or the path of a table of stock.</summary>
    public IReadOnlyList<string> Stock { get; init; } = [];

    /// <summary>For a cut list: the length lost between two pieces, in the list's unit.</summary>
    public decimal? Kerf { get; init; }

    /// <summary>For a cut list: the length lost at each end of a bar, in the list's unit.</summary>
    public decimal? Trim { get; init; }

    /// <summary>For a cut list: the shortest remainder that is kept, in the list's unit.</summary>
    public decimal? MinOffcut { get; init; }

    /// <summary>For a cut list: the cost of each different pattern.</summary>
    public decimal? PatternCost { get; init; }

    /// <summary>For a cut list: whether every row that has no length is set aside.</summary>
    public bool SkipNoLength { get; init; }

    /// <summary>For a cut list: the sheet with the parts, where a workbook has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>The unit of lengths that carry none: mm, cm, m, in, ft or yd.</summary>
    public string? Unit { get; init; }

    /// <summary>The unit of times that carry none.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>What columns hold, each as <c>ROLE=HEADING</c>, such as <c>length=Cut size</c>.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The headings of columns to leave out.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>Whether <c>1,200</c> is one and a fifth. Null leaves it to the file, which is refused if it could be either.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Whether <c>03/04/2027</c> is in April. Null leaves it to the file, which is refused if it could be either.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>The span of a period, for demand by date.</summary>
    public PeriodSpan? GroupBy { get; init; }

    /// <summary>The day on which the plan starts. What is due before it is due in the first period.</summary>
    public DateOnly? FirstDay { get; init; }

    /// <summary>
    /// The days of the week that are worked; null leaves it to the file, or else is Monday to Friday.
    /// </summary>
    public IReadOnlyList<DayOfWeek>? WorkingDays { get; init; }

    /// <summary>Days that are not worked, beside those that the file gives.</summary>
    public IReadOnlyList<DateOnly> Holidays { get; init; } = [];

    /// <summary>The code page of CSV files that are not Unicode; windows-1252 by default.</summary>
    public string? Encoding { get; init; }

    /// <summary>The path of a layout file, which gives the options that are not set here.</summary>
    public string? Layout { get; init; }

    /// <summary>Stands for all of the above as a person typed it, where a length may carry a unit: 1/8in.</summary>
    internal SheetOptions? Typed { get; init; }

    internal SheetOptions ForReader() => Typed ?? new SheetOptions
    {
        Stock = Stock,
        Kerf = AsTyped(Kerf),
        Trim = AsTyped(Trim),
        MinOffcut = AsTyped(MinOffcut),
        PatternCost = AsTyped(PatternCost),
        SkipNoLength = SkipNoLength,
        Sheet = Sheet,
        Unit = Unit,
        TimeUnit = TimeUnit,
        Decimal = DecimalComma switch { true => DecimalMark.Comma, false => DecimalMark.Point, null => null },
        Dates = DayFirst switch { true => DateOrder.Dmy, false => DateOrder.Mdy, null => null },
        GroupBy = GroupBy is { } span ? Enum.Parse<DateGrouping>(span.ToString()) : null,
        FirstPeriod = FirstDay is { } day ? AsTyped(day) : null,
        WorkingDays = WorkingDays is null ? null : string.Join(',', WorkingDays),
        Holidays = Holidays.Count == 0 ? null : string.Join(',', Holidays.Select(AsTyped)),
        Encoding = Encoding,
        Layout = Layout,
    }.Choosing(Columns, Ignore);

    private static string AsTyped(DateOnly day) => DateText.Label(day, DateGrouping.Day);

    private static string? AsTyped(decimal? figure) => figure is { } number ? Wording.Number(number) : null;
}
