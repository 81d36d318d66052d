using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>
/// Names the periods that follow a plant's last: 2027-W17 after 2027-W16, W1 after W52, Jan after Dec.
/// </summary>
internal static partial class LaterLabels
{
    private const int WeeksInYear = 52;

    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;

    /// <summary>
    /// So many labels. Each differs from those that will be left beside it once as many first ones are gone.
    /// </summary>
    public static List<string> After(IReadOnlyList<string> labels, int count)
    {
        List<string> all = [.. labels];
        var taken = labels.Skip(count).ToHashSet(StringComparer.OrdinalIgnoreCase);
        for (int added = 0; added < count; added++)
        {
            string label = NextName(all) ?? NextDate(all) ?? NextNumber(all);
            while (!taken.Add(label))
                label += "+";
            all.Add(label);
        }
        return all[labels.Count..];
    }

    /// <summary>A month or a day of the week, among those that the plant works.</summary>
    private static string? NextName(List<string> labels)
    {
        string last = labels[^1];
        if (MonthNames.Find(last) is { } month)
        {
            bool isShort = labels.TrueForAll(label => label.Length <= 4);
            return (isShort ? English.AbbreviatedMonthNames : English.MonthNames)[month % 12];
        }
        foreach (string[] days in new[] { English.AbbreviatedDayNames, English.DayNames })
        {
            int day = Array.FindIndex(days, name => name.Equals(last, StringComparison.OrdinalIgnoreCase));
            if (day < 0)
                continue;
            bool IsWorked(int other) =>
                other is >= 1 and <= 5 || labels.Contains(days[other], StringComparer.OrdinalIgnoreCase);
            return days[Enumerable.Range(day + 1, 7).Select(later => later % 7).First(IsWorked)];
        }
        return null;
    }

    private static string? NextDate(List<string> labels)
    {
        var names = labels.ConvertAll(label => new PeriodName(label, default, IsHeading: true));
        if (YearlessDates.AreAll(names))
            return YearlessDates.Label(Following(YearlessDates.Days(names)));
        List<DateText> texts = [.. labels.Select(DateText.Read).OfType<DateText>()];
        if (texts.Count < labels.Count)
            return null;

        DateOrder? order = texts.Select(text => text.Proves).FirstOrDefault(proof => proof is not null);
        var dates = texts.ConvertAll(text => text.Under(order));
        DateOnly next = texts[^1].Span switch
        {
            DateGrouping.Week => dates[^1].AddDays(7),
            DateGrouping.Month => dates[^1].AddMonths(1),
            _ => Following(dates),
        };
        return DateText.Label(next, texts[^1].Span);
    }

    /// <summary>Days go on by their smallest step. Weekends are passed over if the plant has passed over one.</summary>
    private static DateOnly Following(List<DateOnly> dates)
    {
        if (dates.Count > 1 && dates.TrueForAll(date => date.Day == dates[0].Day))
            return dates[^1].AddMonths(1);
        List<int> steps = [.. dates.Zip(dates.Skip(1), (one, next) => Math.Max(1, next.DayNumber - one.DayNumber))];
        DateOnly day = dates[^1].AddDays(steps.DefaultIfEmpty(1).Min());
        bool skipsWeekends = steps.Contains(1) && steps.Exists(step => step > 1) && !dates.Exists(IsWeekend);
        while (skipsWeekends && IsWeekend(day))
            day = day.AddDays(1);
        return day;

        static bool IsWeekend(DateOnly date) => date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
    }

    private static string NextNumber(List<string> labels)
    {
        if (Numbered().Match(labels[^1]) is not { Success: true } last)
            return $"{labels[^1]} +1";
        string prefix = last.Groups["prefix"].Value;
        int number = int.Parse(last.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);
        bool isWeek = NamedPeriods.SpanOf(labels[^1]) == DateGrouping.Week;
        bool endsYear = (isWeek && number is WeeksInYear or WeeksInYear + 1) || (prefix is "Q" or "q" && number == 4);
        int digits = labels.Select(label => Numbered().Match(label).Groups["number"].Value)
            .Where(text => text.StartsWith('0'))
            .Select(text => text.Length)
            .FirstOrDefault();
        return prefix + (endsYear ? 1 : number + 1).ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0');
    }

    [GeneratedRegex("^(?<prefix>.*?)(?<number>[0-9]{1,9})$")]
    private static partial Regex Numbered();
}
