namespace LotCut.Spreadsheets;

/// <summary>What the user says that a spreadsheet does not. Each member is the command-line option of the same name.</summary>
internal sealed record SheetOptions
{
    /// <summary>For a cut list: each is <c>LENGTH[:PRICE[:COUNT[:MATERIAL]]]</c>, or a file with a table of stock.</summary>
    public IReadOnlyList<string> Stock { get; init; } = [];

    /// <summary>For a cut list: a length, with or without a unit.</summary>
    public string? Kerf { get; init; }

    /// <summary>For a cut list: a length, with or without a unit.</summary>
    public string? Trim { get; init; }

    /// <summary>For a cut list: the one sheet of a workbook to take the parts from.</summary>
    public string? Sheet { get; init; }

    /// <summary>The unit of lengths that carry none.</summary>
    public string? Unit { get; init; }

    /// <summary>Settles numbers such as <c>1,200</c>.</summary>
    public DecimalMark? Decimal { get; init; }

    /// <summary>Settles dates such as <c>03/04/2027</c>.</summary>
    public DateOrder? Dates { get; init; }

    /// <summary>The span that one period covers when demand is given by date.</summary>
    public DateGrouping? GroupBy { get; init; }

    /// <summary>The date or the period with which the plan starts.</summary>
    public string? FirstPeriod { get; init; }

    /// <summary>The days of the week that are worked, as in <c>Mon-Sat</c>.</summary>
    public string? WorkingDays { get; init; }

    /// <summary>Dates that are not worked, between commas.</summary>
    public string? Holidays { get; init; }

    /// <summary>The code page of text files that are not Unicode.</summary>
    public string? Encoding { get; init; }

    /// <summary>For a cut list: the shortest remainder that is kept, with or without a unit.</summary>
    public string? MinOffcut { get; init; }

    /// <summary>For a cut list: the cost of each different pattern.</summary>
    public string? PatternCost { get; init; }

    /// <summary>The unit of times that carry none.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>For a cut list: whether every row that has no length is set aside.</summary>
    public bool SkipNoLength { get; init; }

    /// <summary>For a cut list: whether the stock that is left will be written for another job.</summary>
    public bool WritesRack { get; init; }

    /// <summary>Whether the tables will be written again, and so must be kept beside the instance.</summary>
    public bool KeepsTables { get; init; }

    /// <summary>A <see cref="LayoutFile"/>, for the options that are not given here.</summary>
    public string? Layout { get; init; }

    /// <summary>Where to keep the options that have read the spreadsheet.</summary>
    public string? SaveLayout { get; init; }

    /// <summary>What <c>--column</c> and <c>--ignore</c> say.</summary>
    public IReadOnlyList<ColumnChoice> Choices { get; init; } = [];

    /// <summary>The first option given that only a cut list can honour, if any.</summary>
    public string? CutListOption => this switch
    {
        { Stock.Count: > 0 } => "--stock",
        { Kerf: not null } => "--kerf",
        { Trim: not null } => "--trim",
        { Sheet: not null } => "--sheet",
        { MinOffcut: not null } => "--min-offcut",
        { PatternCost: not null } => "--pattern-cost",
        { SkipNoLength: true } => "--skip-no-length",
        _ => null,
    };

    /// <summary>The first option given that only a plan by date can honour, if any.</summary>
    public string? CalendarOption => this switch
    {
        { FirstPeriod: not null } => "--first-period",
        { WorkingDays: not null } => "--working-days",
        { Holidays: not null } => "--holidays",
        _ => null,
    };

    /// <summary>A copy with the options of its layout file.</summary>
    public SheetOptions WithLayout() => Layout is null ? this : LayoutFile.Under(this, Layout);

    /// <summary>A copy with the values of <c>--column</c> and <c>--ignore</c>.</summary>
    public SheetOptions Choosing(IEnumerable<string> columns, IEnumerable<string> ignored) => this with
    {
        Choices =
        [
            .. columns.Select(text => ColumnChoice.Parse(text, Place.OfOption("--column", text))),
            .. ignored.Select(text => new ColumnChoice(null, text, Place.OfOption("--ignore", text))),
        ],
    };
}

/// <summary>The character before the decimals.</summary>
internal enum DecimalMark { Point, Comma }

/// <summary>Whether the day or the month comes first in a date.</summary>
internal enum DateOrder { Dmy, Mdy }

/// <summary>The span of one period. Weeks are those of ISO 8601, from Monday.</summary>
internal enum DateGrouping { Day, Week, Month }
