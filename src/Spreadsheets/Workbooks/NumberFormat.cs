using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>What a format makes of a number. The default shows it as it is.</summary>
internal enum Shown { Number, Date, Time, Percent }

/// <summary>What a cell's format says about its number: that it is a date, a time, a percentage, or a measure in some unit.</summary>
/// <param name="Shown">What kind of value it is.</param>
/// <param name="Unit">What stands after the digits: a unit of length or time, a span such as days, or a rate.</param>
/// <param name="Thousands">How often the number is divided by 1,000 before it is shown.</param>
internal readonly partial record struct NumberFormat(Shown Shown, string? Unit = null, int Thousands = 0)
{
    public const string Forint = "Ft";

    private const int DaysFrom1900To1904 = 1462;
    private const int LastDay = 2_958_465;
    private const int LongestCode = 255, MostThousands = 4;

    /// <summary>The formats in the order by which cells refer to them.</summary>
    public static List<NumberFormat> ReadAll(WorkbookPackage package, string part)
    {
        var custom = new Dictionary<string, NumberFormat>();
        var formats = new List<NumberFormat>();
        string list = "";
        foreach (var xml in package.Elements(part))
        {
            string id = xml.GetAttribute("numFmtId") ?? "";
            if (xml.Depth == 1)
                list = xml.LocalName;
            else if ((list, xml.LocalName) is ("numFmts", "numFmt"))
                custom[id] = FromCode(xml.GetAttribute("formatCode") ?? "");
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
                formats.Add(custom.TryGetValue(id, out var format) ? format : BuiltIn(id));
        }
        return formats;
    }

    public static NumberFormat FromCode(string code)
    {
        code = code[..Math.Min(code.Length, LongestCode)];
        var parsed = new ExcelNumberFormat.NumberFormat(code);
        code = code.Split(';')[0];
        string literal = Shows(code);
        string symbols = Literal().Replace(code, "").ToLowerInvariant();
        if (symbols.AsSpan().ContainsAny('d', 'y') || symbols.Contains("mmm", StringComparison.Ordinal))
            return new NumberFormat(Shown.Date);
        if (parsed.IsTimeSpanFormat || (parsed.IsDateTimeFormat && symbols.AsSpan().ContainsAny('h', 's')))
            return new NumberFormat(Shown.Time);
        if (symbols.Contains('%'))
            return new NumberFormat(Shown.Percent);

        string? unit = UnitIn(literal) ?? SuffixIn(Shows(code[AfterDigits(code)..]));

        // 2,350 shown as "2.35 m" is a length in another unit. Shown as "2.35 K", or as 2.35, it is still 2,350.
        int thousands = ChangesUnit(unit) ? Math.Min(Scaling().Match(symbols).Length, MostThousands) : 0;
        return new NumberFormat(Shown.Number, unit, thousands);
    }

    /// <summary>What the text after a number says of it: its unit, a span such as days, or a rate such as /m.</summary>
    public static string? SuffixIn(string text)
    {
        text = text.Trim();
        if (text.Length == 0 || UnitIn(text) is not null)
            return UnitIn(text);
        if (RateText.Read(text) is { } rate)
            return $"{(rate.Amount == Forint ? null : UnitIn(rate.Amount))}/{rate.Per}";
        var words = Heading.Of(text);
        return words.HasOnly("day", "week", "month", "working") || text is "d" or "w" ? text : null;
    }

    /// <summary>Whether a format that divides by 1,000 and shows this unit gives the number in that unit.</summary>
    public static bool ChangesUnit(string? unit) => unit is not (null or Forint) && UnitIn(unit) is not null;

    /// <summary>
    /// A capital M is a million. Ft keeps its spelling, as its column decides between feet and forints.
    /// </summary>
    private static string? UnitIn(string text) => text switch
    {
        "M" => null,
        Forint => Forint,
        _ => LengthUnit.Find(text)?.Symbol ?? TimeUnit.Find(text)?.Symbol,
    };

    private static string Shows(string code) =>
        string.Concat(Literal().Matches(code).Select(match => match.Groups["shown"].Value)).Trim();

    private static int AfterDigits(string code)
    {
        string blanked = Literal().Replace(code, literal => new string(' ', literal.Length));
        return blanked.AsSpan().LastIndexOfAny("0#?l") + 1;
    }

    public static Cell DateCell(DateTime date) => new(DateText.Label(DateOnly.FromDateTime(date), DateGrouping.Day), CellKind.Date);

    /// <summary>
    /// A duration that is spelt as a moment after day 0. Programs differ by one on which day that is.
    /// </summary>
    public static Cell DurationCell(DateTime moment, bool from1904)
    {
        DateTime dayZero = from1904 ? new(1904, 1, 1) : new(1899, 12, 31);
        return TimeCell(moment < dayZero ? moment.TimeOfDay : moment - dayZero);
    }

    public static Cell TimeCell(TimeSpan time) => new(TimeText.Format(time), CellKind.Time);

    /// <summary>
    /// A number as the cell shows it, but to all the 15 digits that a spreadsheet keeps, which takes off the residue of binary arithmetic.
    /// </summary>
    public Cell Show(double value, bool from1904 = false)
    {
        bool isInRange = value is >= 0 and < LastDay - DaysFrom1900To1904;
        if (Shown == Shown.Date && isInRange)
            return DateCell(DateTime.FromOADate(value + (from1904 ? DaysFrom1900To1904 : 0)));
        if (Shown == Shown.Time && isInRange)
            return TimeCell(TimeSpan.FromDays(value));
        if (Shown == Shown.Percent && value != 0)
            return new Cell($"{Digits(100 * value)}%", CellKind.Number);
        string digits = Digits(value / Math.Pow(1000, Thousands));
        return new Cell(Unit is null ? digits : $"{digits} {Unit}", CellKind.Number);
    }

    private static string Digits(double value) =>
        Math.Abs(value) < 1e28 ? Wording.Number((decimal)value) : value.ToString(CultureInfo.InvariantCulture);

    private static NumberFormat BuiltIn(string id) => new((int.TryParse(id, out int number) ? number : 0) switch
    {
        9 or 10 => Shown.Percent,
        (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => Shown.Date,
        (>= 18 and <= 21) or 32 or 33 or (>= 45 and <= 47) => Shown.Time,
        _ => Shown.Number,
    });

    [GeneratedRegex("""
        "(?<shown>[^"]*)"|\\(?<shown>.)|\[[^\]]*\]|[_*].
        """)]
    private static partial Regex Literal();

    /// <summary>Commas after the last digit divide; those between digits only group.</summary>
    [GeneratedRegex(@"(?<=[0#?]),+(?![0#?,])")]
    private static partial Regex Scaling();
}
