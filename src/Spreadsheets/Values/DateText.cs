using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>What a date means with the day first and with the month first; null where it is no date that way.</summary>
/// <param name="DayFirst">The date if the day comes before the month.</param>
/// <param name="MonthFirst">The date if the month comes before the day.</param>
/// <param name="Span">What the text names: a day, or a whole week or month, given by its first day.</param>
internal sealed partial record DateText(DateOnly? DayFirst, DateOnly? MonthFirst, DateGrouping Span = DateGrouping.Day)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int LongestText = 64;

    private static readonly string[] NamedDays = ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "d MMM yy", "yyyy MMM d"];
    private static readonly string[] Months = ["yyyy M", "M yyyy", "MMM yyyy", "MMMM yyyy", "yyyy MMM", "MMM yy"];

    public bool IsAmbiguous => DayFirst is not null && MonthFirst is not null && DayFirst != MonthFirst;

    public DateOrder? Proves => DayFirst is null ? DateOrder.Mdy : MonthFirst is null ? DateOrder.Dmy : null;

    public DateOnly Under(DateOrder? order) => (order == DateOrder.Mdy ? MonthFirst ?? DayFirst : DayFirst ?? MonthFirst)!.Value;

    /// <summary>Null when the text is no date. A weekday before it and a time of day after it do not count.</summary>
    public static DateText? Read(string text)
    {
        if (text.Length > LongestText)
            return null;
        if (IsoWeek().Match(text) is { Success: true } week)
        {
            (int year, int number) = (Whole(week.Groups["year"]), Whole(week.Groups["week"]));
            return number >= 1 && number <= ISOWeek.GetWeeksInYear(year)
                ? Certain(DateOnly.FromDateTime(ISOWeek.ToDateTime(year, number, DayOfWeek.Monday)), DateGrouping.Week)
                : null;
        }

        string words = Punctuation().Replace(Decoration().Replace(text, ""), " ").Trim();
        if (Parse(words, ["yyyy M d", "yyyyMMdd", .. NamedDays]) is { } day)
            return Certain(day, DateGrouping.Day);
        if (Parse(words, Months) is { } month)
            return Certain(month, DateGrouping.Month);
        var date = new DateText(Parse(words, ["d M yyyy", "d M yy"]), Parse(words, ["M d yyyy", "M d yy"]));
        return date is { DayFirst: null, MonthFirst: null } ? null : date;
    }

    /// <summary>The first day of the period that a date lies in.</summary>
    public static DateOnly Start(DateOnly date, DateGrouping span) => span switch
    {
        DateGrouping.Week => date.AddDays(-(((int)date.DayOfWeek + 6) % 7)),
        DateGrouping.Month => date.AddDays(1 - date.Day),
        _ => date,
    };

    /// <summary>The label of the period that a date lies in: 2027-03-04, 2027-W09 or 2027-03.</summary>
    public static string Label(DateOnly date, DateGrouping span) => span == DateGrouping.Week
        ? string.Create(CultureInfo.InvariantCulture, $"{ISOWeek.GetYear(date)}-W{ISOWeek.GetWeekOfYear(date):00}")
        : date.ToString(span == DateGrouping.Month ? "yyyy-MM" : "yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static DateText Certain(DateOnly date, DateGrouping span) => new(date, date, span);

    private static DateOnly? Parse(string words, string[] formats) =>
        DateOnly.TryParseExact(words, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= 1900 and < 2200
            ? date
            : null;

    private static int Whole(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?<year>2[01][0-9]{2})[-/ ]?W(?<week>[0-9]{1,2})|(week|wk|w|cw|kw) ?(?<week>[0-9]{1,2})[-/, ]+(?<year>2[01][0-9]{2}))$",
        Options)]
    private static partial Regex IsoWeek();

    [GeneratedRegex(@"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+|[T\s]+[0-9]{1,2}:[0-9]{2}.*$|(?<=[0-9])(st|nd|rd|th)\b", Options)]
    private static partial Regex Decoration();

    [GeneratedRegex(@"[-/.,\s]+")]
    private static partial Regex Punctuation();
}
