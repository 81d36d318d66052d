namespace LotCut.Spreadsheets;

/// <summary>Turns a capacity for a day, a week or a month into that of each period, by the calendar.</summary>
internal sealed class WorkingTime(Horizon horizon, bool isOwnWorkbook, Notes notes)
{
    private const int Decimals = 6;
    private const decimal WeeksInMonth = 52m / 12;

    public PerPeriod ByPeriod(decimal time, Layout layout, int index)
    {
        DateGrouping? stated = RateHeadings.SpanOf(layout[index]);
        if (horizon.Span is not { } span)
        {
            if (stated is not null && isOwnWorkbook)
                notes.Doubt($"{layout.Quote(index)} is taken as the time in one period.");
            return time;
        }
        string period = span.ToString().ToLowerInvariant();
        if (stated is null && isOwnWorkbook)
            notes.Doubt($"{layout.Quote(index)} in {layout.Section.Sheet.Title} is taken as the time in one {period}.");
        bool isConverted = stated is not null && stated != span;
        if (isConverted && horizon.Starts is null && !isOwnWorkbook)
            throw layout.Refusal(index, $"a period is one {period}; give the capacity for that long");
        if (isConverted)
            notes.Doubt(
                $"{layout.Quote(index)} is turned into the time in each {period}, with work on {horizon.Calendar}.");
        if (horizon.Starts is null || !(isConverted || horizon.Calendar.HasHolidays || horizon.FirstDay is not null))
            return isConverted ? Rounded(time * UsualDays(span) / UsualDays(stated!.Value)) : time;

        var times = horizon.Starts.ConvertAll(start => Rounded(Share(start)));
        return times.Distinct().Count() == 1 ? times[0] : new PerPeriod(times);

        decimal Share(DateOnly start)
        {
            // A day that is a period is worked.
            if (span == DateGrouping.Day)
                return time / UsualDays(stated ?? span);
            int length = span == DateGrouping.Week ? 7 : DateTime.DaysInMonth(start.Year, start.Month);
            var days = Enumerable.Range(0, length).Select(start.AddDays).Where(horizon.Calendar.IsWeekday).ToList();
            int worked = days.Count(day => horizon.Calendar.Works(day) && !(day < horizon.FirstDay));
            return time * worked / (isConverted ? UsualDays(stated!.Value) : days.Count);
        }
    }

    private static decimal Rounded(decimal time) =>
        LengthScale.Trimmed(time.Scale > 2 * Decimals ? decimal.Round(time, Decimals) : time);

    private decimal UsualDays(DateGrouping span) => span switch
    {
        DateGrouping.Day => 1,
        DateGrouping.Week => horizon.Calendar.DaysInWeek,
        _ => horizon.Calendar.DaysInWeek * WeeksInMonth,
    };
}
