using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Periods named by a month and a day, such as "Mar 10". One alone could be March 2010, so the names are judged together.</summary>
internal static partial class YearlessDates
{
    private const int PlainYear = 2001, LeapYear = 2004;

    public static bool IsOne(string text) => Read(text) is not null;

    /// <summary>Whether all the names are days: they lie closer together in weeks that way than they do in months as months of a year.</summary>
    public static bool AreAll(List<PeriodName> names)
    {
        if (!names.TrueForAll(name => IsOne(name.Text)))
            return false;
        if (names.Exists(name => DateText.Read(name.Text) is null))
            return true;
        var months = names.ConvertAll(name => Read(name.Text)!.Value).ConvertAll(date => 12 * date.Day + date.Month);
        var days = Dates(names, LeapYear).ConvertAll(date => date.DayNumber);
        return (days.Max() - days.Min()) / 7 < months.Max() - months.Min();
    }

    public static Horizon Span(List<PeriodName> names, DateGrouping? grouping, int? count, Notes notes)
    {
        var dates = Days(names);
        var first = dates.Min();
        var span = grouping ?? (AreWeeksApart(dates) && dates.Contains(first.AddDays(7)) ? DateGrouping.Week : null);
        if (span is null && !names.TrueForAll(name => name.IsHeading))
            throw names[0].Place.Error("demand is given by date; say how long a period is with --group-by day, week or month");
        if (span == DateGrouping.Week && !AreWeeksApart(dates))
            notes.Doubt($"The dates have no year, so the weeks run from {Label(first)}; write the year for weeks that start on Monday.");

        List<DateOnly> starts = span is null
            ? [.. dates.Distinct().Order()]
            : [.. Enumerable.Range(0, Limits.Periods).Select(index => Start(first, span.Value, index))];
        var placed = names.Zip(dates, (name, date) => (name, (long)starts.FindLastIndex(start => start <= date))).ToList();
        return Horizon.InARow(placed, count, index => Label(StartOf(index))) with { Span = span };

        DateOnly StartOf(int index) => index < starts.Count ? starts[index] : starts[^1].AddDays(index + 1 - starts.Count);
    }

    /// <summary>The days that the names stand for, in a leap year if they suggest one.</summary>
    public static List<DateOnly> Days(List<PeriodName> names)
    {
        var dates = Dates(names, PlainYear);
        if (!AreWeeksApart(dates) && Dates(names, LeapYear) is var leap
            && (AreWeeksApart(leap) || names.Exists(name => Read(name.Text) is (2, 29))))
            dates = leap;
        return dates;
    }

    private static DateOnly Start(DateOnly first, DateGrouping span, int index) => span switch
    {
        DateGrouping.Month => DateText.Start(first, span).AddMonths(index),
        DateGrouping.Week => first.AddDays(7 * index),
        _ => first.AddDays(index),
    };

    private static bool AreWeeksApart(List<DateOnly> dates) => dates.TrueForAll(date => date.DayOfWeek == dates[0].DayOfWeek);

    /// <summary>The dates, with February in the given year. They start after the widest gap, which may be before New Year.</summary>
    private static List<DateOnly> Dates(List<PeriodName> names, int year)
    {
        var dates = names.ConvertAll(name => Read(name.Text)!.Value).ConvertAll(date => new DateOnly(year, date.Month, 1).AddDays(date.Day - 1));
        List<DateOnly> sorted = [.. dates.Order()];
        var start = sorted.Zip([sorted[^1].AddYears(-1), .. sorted]).MaxBy(pair => pair.First.DayNumber - pair.Second.DayNumber).First;
        return dates.ConvertAll(date => start != sorted[0] && date >= start ? date.AddYears(-1) : date);
    }

    private static (int Month, int Day)? Read(string text)
    {
        if (MonthAndDay().Match(text) is not { Success: true } match || MonthNames.Find(match.Groups["month"].Value) is not { } month)
            return null;
        int day = int.Parse(match.Groups["day"].ValueSpan, CultureInfo.InvariantCulture);
        return day >= 1 && day <= DateTime.DaysInMonth(LeapYear, month) ? (month, day) : null;
    }

    public static string Label(DateOnly date) => date.ToString("MMM d", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(w/[ce] ?)?((?<month>\p{L}{3,12})[. -]*(?<day>[0-9]{1,2})(st|nd|rd|th)?"
        + @"|(?<day>[0-9]{1,2})(st|nd|rd|th)?[. -]*(?<month>\p{L}{3,12})\.?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex MonthAndDay();
}
