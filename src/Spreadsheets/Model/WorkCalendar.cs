using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>The days on which the plant works: Monday to Friday unless it says otherwise, less its holidays.</summary>
internal sealed class WorkCalendar
{
    private const int LongestBreak = 366;

    private readonly HashSet<DayOfWeek> _days = [.. Enumerable.Range(1, 5).Select(day => (DayOfWeek)day)];
    private readonly List<(PeriodName From, PeriodName To)> _listed = [];
    private readonly HashSet<DateOnly> _holidays = [];

    public WorkCalendar()
    {
    }

    /// <summary>An option takes the place of the setting. Holidays add up.</summary>
    public WorkCalendar(Section? holidays, ModelSettings settings, SheetOptions options)
    {
        if (options.WorkingDays is { } given)
            _days = Days(given, Place.OfOption("--working-days", given));
        else if (settings.Text(ModelSettings.WorkingDaysKey) is { } set)
            _days = Days(set, settings.At(ModelSettings.WorkingDaysKey));
        if (options.Holidays is { } dates)
            List(dates, Place.OfOption("--holidays", dates));
        if (settings.Text(ModelSettings.HolidaysKey) is { } kept)
            List(kept, settings.At(ModelSettings.HolidaysKey));
        foreach (Row row in holidays?.Sheet.Rows ?? [])
            List(holidays!.Sheet, row);
    }

    public int DaysInWeek => _days.Count;

    public bool HasHolidays => _listed.Count > 0;

    /// <summary>Reads the holidays, once the other dates have shown whether the day or the month comes first.</summary>
    public void Settle(DatedPeriods dates)
    {
        foreach (var (from, to) in _listed)
        {
            DateOnly first = dates.DateOf(from), last = dates.DateOf(to);
            if (last < first || last.DayNumber - first.DayNumber > LongestBreak)
                throw to.Place.Error("a break must end after it starts, and within a year");
            _holidays.UnionWith(Enumerable.Range(0, last.DayNumber - first.DayNumber + 1).Select(first.AddDays));
        }
    }

    public bool Works(DateOnly day) => IsWeekday(day) && !_holidays.Contains(day);

    /// <summary>Whether it would work on a day that is no holiday.</summary>
    public bool IsWeekday(DateOnly day) => _days.Contains(day.DayOfWeek);

    public DateOnly OnOrBefore(DateOnly day)
    {
        while (!Works(day))
            day = day.AddDays(-1);
        return day;
    }

    /// <summary>The working days from a day on, without end.</summary>
    public IEnumerable<DateOnly> From(DateOnly day) =>
        Enumerable.Range(0, DateOnly.MaxValue.DayNumber - day.DayNumber).Select(day.AddDays).Where(Works);

    /// <summary>The most working days that so many days in a row can hold.</summary>
    public decimal WorkingDaysIn(decimal days) => (Math.Floor(days / 7) * DaysInWeek) + Math.Min(days % 7, DaysInWeek);

    public override string ToString() =>
        string.Join(", ", _days.OrderBy(day => ((int)day + 6) % 7).Select(day => day.ToString()[..3]))
        + (_holidays.Count == 0 ? "" : $", less {Wording.Count(_holidays.Count, "holiday")}");

    /// <summary>Reads <c>Mon-Sat</c>, <c>Mon,Tue,Thu</c>, a count of days from Monday, or <c>all</c>.</summary>
    private static HashSet<DayOfWeek> Days(string text, Place place)
    {
        string spelt = text.Trim().ToLowerInvariant().Replace(" to ", "-", StringComparison.Ordinal).Replace('–', '-');
        if ((spelt == "all" ? "7" : spelt) is [>= '1' and <= '7' and var count])
            return [.. Enumerable.Range(1, count - '0').Select(day => (DayOfWeek)(day % 7))];
        HashSet<DayOfWeek> days = [];
        foreach (string[] ends in spelt.Split(',', ';')
            .Select(run => run.Split('-', 2, StringSplitOptions.TrimEntries)))
        {
            int first = Day(ends[0]), last = Day(ends[^1]);
            days.UnionWith(Enumerable.Range(first, ((last - first + 7) % 7) + 1).Select(day => (DayOfWeek)(day % 7)));
        }
        return days;

        int Day(string name) => Array.FindIndex(
            DateTimeFormatInfo.InvariantInfo.DayNames,
            day => name.Length > 1 && day.StartsWith(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int found
            ? found
            : throw place.Error("write the working days as in Mon-Fri, Mon,Tue,Thu or all");
    }

    private void List(string dates, Place place)
    {
        foreach (string date in dates.Split([',', ';'], StringSplitOptions.TrimEntries).Where(date => date.Length > 0))
        {
            if (DatedPeriods.Read(date) is not { Span: DateGrouping.Day })
                throw place.Error($"{Wording.Quote(date)} is not a day; write holidays as in 2027-03-26,2027-03-29");
            var name = new PeriodName(date, place, IsHeading: false);
            _listed.Add((name, name));
        }
    }

    /// <summary>
    /// A row has one day, or the first and the last of a break. One with no figure is a title or a header.
    /// </summary>
    private void List(Sheet sheet, Row row)
    {
        List<PeriodName> days =
        [
            .. row.Cells.Select((cell, index) => new PeriodName(cell.Text, sheet.At(row, index), IsHeading: false))
                .Where(name => DatedPeriods.Read(name.Text) is { Span: DateGrouping.Day }),
        ];
        if (days.Count is 1 or 2)
            _listed.Add((days[0], days[^1]));
        else if (Header.HasFigures(row) && row != sheet.Rows[0])
            throw sheet.At(row)
                .Error($"the row {row} is not one day, or the first and the last of a break, with the year");
    }
}
