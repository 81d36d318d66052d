using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>Groups dates into periods of a day, a week or a month.</summary>
internal sealed class DatedPeriods(DateGrouping? grouping, DateOrder? order, Notes notes)
{
    private DateOrder? _shown;

    /// <summary>A date, also as the day number from 1982 to 2091 that a spreadsheet shows once the format is lost.</summary>
    public static DateText? Read(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int day) && day is >= 30_000 and < 70_000
            ? DateText.Read(NumberFormat.DateCell(DateTime.FromOADate(day)).Text)
            : DateText.Read(text);

    /// <summary>Every period from the first date to the last, those without demand too.</summary>
    public Horizon Span(List<PeriodName> names, int? count, WorkCalendar calendar, PeriodName? start)
    {
        var texts = names.ConvertAll(name => Read(name.Text)
            ?? throw name.Place.Error($"{Wording.Quote(name.Text)} is not a date, as other periods are"));
        var dates = Settle(names, texts);
        var widest = texts.Max(text => text.Span);
        DateOnly? firstDay = start is null ? null : dates[names.FindIndex(name => name.Text == start.Text)];
        var due = dates.FindAll(date => date != firstDay);
        foreach (var (name, _) in names.Zip(dates).Where(pair => pair.Second < firstDay))
            notes.Doubt("dates before the start", $"Due in the first period, as it is before the start: {name.Place}.");
        dates = dates.ConvertAll(date => date < firstDay ? firstDay.Value : date);
        if (grouping < widest)
            throw names[texts.FindIndex(text => text.Span == widest)].Place.Error(
                $"a whole {Word(widest)} cannot be split by {Word(grouping.Value)}");
        if ((grouping ?? Evident(due.Count > 1 ? due : dates, widest)) is not { } span)
            return names.TrueForAll(name => name.IsHeading) ? ColumnByColumn(names, dates, count)
                : throw names.Find(name => !name.IsHeading)!.Place.Error(
                    "demand is given by date; say how long a period is with --group-by day, week or month");

        var first = DateText.Start(dates.Min(), span);
        notes.Add($"Dates are grouped by {Word(span)}{(grouping is null ? ", as they suggest; --group-by says otherwise" : "")}.");
        calendar.Settle(this);

        // A column for a day off shows that the plant works then.
        if (grouping == DateGrouping.Day
            && !names.Zip(dates).Any(pair => pair.First.IsHeading && !calendar.Works(pair.Second)))
            return WorkingDays(names, dates, count, calendar, firstDay ?? calendar.OnOrBefore(first));
        int days = span == DateGrouping.Week ? 7 : 1;
        var horizon = Horizon.InARow(
            [.. names.Zip(dates, (name, date) =>
                (name, span == DateGrouping.Month ? 12L * (date.Year - first.Year) + date.Month - first.Month
                    : (date.DayNumber - first.DayNumber) / days))],
            count,
            index => DateText.Label(span == DateGrouping.Month ? first.AddMonths(index) : first.AddDays(index * days), span));
        return horizon with { FirstDay = firstDay };
    }

    /// <summary>A period for each working day. What is due on a day off is due on the working day before.</summary>
    private Horizon WorkingDays(
        List<PeriodName> names, List<DateOnly> dates, int? count, WorkCalendar calendar, DateOnly first)
    {
        DateOnly last = dates.Max();
        List<DateOnly> days = [.. calendar.From(first).TakeWhile((day, index) => day <= last || index < (count ?? 1))];
        notes.Add($"The periods are the working days: {calendar}; --working-days and --holidays say otherwise.");
        foreach (var (name, _) in names.Zip(dates).Where(pair => pair.Second > days[0] && !calendar.Works(pair.Second)))
            notes.Doubt("dates on days off", $"Due on the working day before, as it is a day off: {name.Place}.");
        return Horizon.InARow(
            [.. names.Zip(dates, (name, date) => (name, (long)Math.Max(0, days.FindLastIndex(day => day <= date))))],
            count,
            index => DateText.Label(days[index], DateGrouping.Day));
    }

    /// <summary>For each name, the listed period that holds its date, or null.</summary>
    public List<(PeriodName Name, int? Index)> Match(List<PeriodName> names, List<string> labels)
    {
        if (names.Find(name => Read(name.Text) is null) is { } other)
            return [(other, null)];
        var listed = labels.Select(Read).Index().Where(label => label.Item is { IsAmbiguous: false }).ToList();
        var span = grouping ?? listed.Select(label => label.Item!.Span).DefaultIfEmpty().Max();
        var byStart = listed.ToLookup(label => DateText.Start(label.Item!.Under(null), span), label => label.Index);
        return [.. names.Zip(Settle(names, names.ConvertAll(name => Read(name.Text)!)),
            (name, date) => (name, byStart[DateText.Start(date, span)].ToList() is [int only] ? only : (int?)null))];
    }

    /// <summary>A date from another table, which has the day and the month in the order that the demand has shown.</summary>
    public DateOnly DateOf(PeriodName name) => _shown is null ? Settle([name], [Read(name.Text)!])[0] : Read(name.Text)!.Under(_shown);

    private List<DateOnly> Settle(List<PeriodName> names, List<DateText> texts)
    {
        var proofs = names.Zip(texts).Where(pair => pair.Second.Proves is not null).DistinctBy(pair => pair.Second.Proves).ToList();
        var settled = order ?? (proofs.Count == 1 ? proofs[0].Second.Proves : null);
        _shown ??= settled;
        if (order is null && texts.FindIndex(text => text.IsAmbiguous) is >= 0 and int open)
        {
            if (settled is null)
                throw names[open].Place.Error($"{Wording.Quote(names[open].Text)} can be read as {InWords(texts[open].DayFirst)} (--dates dmy) "
                    + $"or as {InWords(texts[open].MonthFirst)} (--dates mdy); give the option that is right");
            notes.Add($"Dates have the {(settled == DateOrder.Dmy ? "day" : "month")} first, as {proofs[0].First.Place} shows.");
        }
        return texts.ConvertAll(text => text.Under(settled));
    }

    /// <summary>The grouping that the dates leave no doubt about, if any.</summary>
    private static DateGrouping? Evident(List<DateOnly> dates, DateGrouping widest) =>
        widest != DateGrouping.Day ? widest
        : dates.TrueForAll(date => date == dates[0]) ? DateGrouping.Day
        : dates.TrueForAll(date => date.Day == 1) ? DateGrouping.Month
        : dates.TrueForAll(date => date.DayOfWeek == dates[0].DayOfWeek) && dates.Exists(date => dates.Contains(date.AddDays(7)))
            ? DateGrouping.Week
        : null;

    private static Horizon ColumnByColumn(List<PeriodName> names, List<DateOnly> dates, int? count)
    {
        List<DateOnly> sorted = [.. dates.Distinct().Order()];
        return Horizon.InARow([.. names.Zip(dates, (name, date) => (name, (long)sorted.BinarySearch(date)))], count,
            index => DateText.Label(index < sorted.Count ? sorted[index] : sorted[^1].AddDays(index + 1 - sorted.Count), DateGrouping.Day));
    }

    private static string Word(DateGrouping span) => span.ToString().ToLowerInvariant();

    private static string InWords(DateOnly? date) => date!.Value.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
}
