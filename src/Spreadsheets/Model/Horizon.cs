using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>A cell that names a period: a heading of a wide table, or a cell of a long one.</summary>
internal sealed record PeriodName(string Text, Place Place, bool IsHeading);

/// <summary>The periods of a model, and the one that each name stands for.</summary>
/// <param name="Count">The number of periods.</param>
/// <param name="Labels">Their labels, or null when they are only counted.</param>
/// <param name="Indexes">For each name used, its period, from 0.</param>
internal sealed record Horizon(int Count, List<string>? Labels, Dictionary<string, int> Indexes)
{
    /// <summary>How long a period is; null when nothing says.</summary>
    public DateGrouping? Span { get; init; }

    public WorkCalendar Calendar { get; init; } = new();

    /// <summary>The first day of each period; null unless they are dates.</summary>
    public List<DateOnly>? Starts { get; init; }

    /// <summary>The day on which the plan is said to start, which may lie within the first period.</summary>
    public DateOnly? FirstDay { get; init; }

    /// <summary>Whether each period is a working day, and the days off are left out.</summary>
    public bool IsOfWorkingDays { get; init; }

    private DatedPeriods? Dates { get; init; }

    /// <summary>Takes the periods from the table that lists them, or else from the names that the other tables use.</summary>
    /// <remarks>What is due before a <c>start</c> that is a date is due in the first period.</remarks>
    public static Horizon Build(
        List<PeriodName> names, List<string>? labels, ModelSettings settings, SheetOptions options, Notes notes,
        WorkCalendar? calendar = null, PeriodName? start = null)
    {
        int? count = settings.Number(ModelSettings.PeriodsKey) switch
        {
            < 1 or > Limits.Periods =>
                throw settings.At(ModelSettings.PeriodsKey).Error($"there may be 1 to {Wording.Count(Limits.Periods, "period")}"),
            var stated => (int?)stated,
        };
        if (labels is not null && count is not null && count != labels.Count)
            throw settings.At(ModelSettings.PeriodsKey).Error($"the table of periods lists {labels.Count}");

        calendar ??= new WorkCalendar();
        names = [.. (start is null ? names : names.Append(start)).DistinctBy(name => name.Text)];
        var grouping = options.GroupBy ?? settings.Choice<DateGrouping>(ModelSettings.GroupByKey);
        var dates = new DatedPeriods(grouping, options.Dates, notes);
        var horizon = names switch
        {
            _ when labels is not null => Listed(names, labels, dates),
            [] => new Horizon(count ?? 1, null, []),
            _ when names.TrueForAll(name => Ordinal(name.Text) is not null) => Counted(names, count),
            _ when YearlessDates.AreAll(names) => YearlessDates.Span(names, grouping, count, notes),
            _ when names.Exists(name => DatedPeriods.Read(name.Text) is not null) =>
                dates.Span(names, count, calendar, start),
            _ => NamedPeriods.Span(names, count),
        };
        horizon = horizon with { Span = horizon.Span ?? grouping ?? SpanOf(horizon.Labels ?? []), Dates = dates };
        if (start is not null && horizon.Indexes[start.Text] > 0)
            throw start.Place.Error($"the tables name an earlier period, {Wording.Quote(horizon.Labels?[0] ?? "1")}");
        return horizon.With(calendar, isByDay: grouping == DateGrouping.Day, notes);
    }

    public static bool IsPeriod(string text) =>
        Ordinal(text) is not null || DatedPeriods.Read(text) is not null || NamedPeriods.IsNumbered(text) || YearlessDates.IsOne(text);

    /// <summary>The period of a name that adds none: the first for a date before it, and null for one after the last.</summary>
    public int? Locate(PeriodName name)
    {
        if (Labels?.FindIndex(label => label.Equals(name.Text, StringComparison.OrdinalIgnoreCase)) is >= 0 and int labelled)
            return labelled;
        if (Indexes.TryGetValue(name.Text, out int used))
            return used;
        if (Ordinal(name.Text) is > 0 and int number && Labels is null)
            return number <= Count ? number - 1 : null;
        if (Labels is null || DatedPeriods.Read(name.Text) is null || !Labels.TrueForAll(label => DatedPeriods.Read(label) is not null))
            throw name.Place.Error($"{Wording.Quote(name.Text)} is none of the periods: {Notes.QuoteAll(Labels ?? [$"1 to {Count}"])}");
        var date = DateText.Start(Dates!.DateOf(name), Span ?? DateGrouping.Day);
        var starts = Labels.ConvertAll(label => DateText.Start(DatedPeriods.Read(label)!.Under(null), Span ?? DateGrouping.Day));
        int index = starts.FindIndex(start => start >= date);
        return index >= 0 ? index : null;
    }

    /// <summary>The day that a date stands for, with day and month in the order that the demand has shown.</summary>
    public DateOnly DateOf(PeriodName name) => Dates!.DateOf(name);

    /// <summary>Periods in a row, given where each name lies in it; a stated count may add empty ones at the end.</summary>
    public static Horizon InARow(List<(PeriodName Name, long Index)> names, int? count, Func<int, string>? label)
    {
        var (last, index) = names.MaxBy(name => name.Index);
        if (index >= (count ?? Limits.Periods))
            throw last.Place.Error($"{Wording.Quote(last.Text)} would be period {index + 1}, past "
                + (count is null ? $"the limit of {Wording.Grouped(Limits.Periods)}" : $"the {count} in the settings"));
        count ??= (int)index + 1;
        return new Horizon(count.Value, label is null ? null : [.. Enumerable.Range(0, count.Value).Select(label)],
            names.ToDictionary(name => name.Name.Text, name => (int)name.Index));
    }

    private Horizon With(WorkCalendar calendar, bool isByDay, Notes notes)
    {
        var dates = (Labels ?? []).ConvertAll(DateText.Read);
        if (Span is null || dates.Count == 0 || dates.Exists(date => date is not { IsAmbiguous: false }))
        {
            if (calendar.HasHolidays)
                notes.Doubt("The holidays are not used, as the periods are not dates with a year.");
            return this with { Calendar = calendar };
        }
        calendar.Settle(Dates!);
        var starts = dates.ConvertAll(date => date!.Under(null));
        bool isOfWorkingDays = isByDay && starts.TrueForAll(calendar.Works);
        if (calendar.HasHolidays && Span != DateGrouping.Day)
            notes.Add($"Work is on {calendar}; a holiday takes its share of each capacity in a table of "
                + "machines or work centres.");
        else if (calendar.HasHolidays && !isOfWorkingDays)
            notes.Doubt("The holidays are not used, as the tables name each day that is a period.");
        return this with { Calendar = calendar, Starts = starts, IsOfWorkingDays = isOfWorkingDays };
    }

    private static DateGrouping? SpanOf(List<string> labels) => labels.Take(2).Select(DatedPeriods.Read).ToList() switch
    {
        [{ Span: not DateGrouping.Day } first, ..] => first.Span,
        [{ } first, { } second] => (second.Under(null).DayNumber - first.Under(null).DayNumber) switch
        {
            1 => DateGrouping.Day,
            7 => DateGrouping.Week,
            >= 28 and <= 31 => DateGrouping.Month,
            _ => null,
        },
        [null, ..] => NamedPeriods.SpanOf(labels[0]),
        _ => null,
    };

    /// <summary>The number in "3" or "#3". Larger ones than any period are years, dates or codes.</summary>
    public static int? Ordinal(string text) =>
        int.TryParse(text.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number <= Limits.Periods
            ? number
            : null;

    private static Horizon Counted(List<PeriodName> names, int? count) => names.Find(name => Ordinal(name.Text) == 0) is { } zero
        ? throw zero.Place.Error("periods count from 1")
        : InARow(names.ConvertAll(name => (name, Ordinal(name.Text)!.Value - 1L)), count, null);

    private static Horizon Listed(List<PeriodName> names, List<string> labels, DatedPeriods dates)
    {
        var byLabel = labels.Index().ToLookup(label => label.Item, label => label.Index, StringComparer.OrdinalIgnoreCase);
        var indexes = new Dictionary<string, int>();
        foreach (var name in names)
        {
            if (!name.Text.StartsWith('#') && byLabel[name.Text].ToList() is [int only])
                indexes[name.Text] = only;
            else if (Ordinal(name.Text) is > 0 and int number && number <= labels.Count)
                indexes[name.Text] = number - 1;
        }
        var rest = names.FindAll(name => !indexes.ContainsKey(name.Text));
        foreach (var (name, index) in rest.Count == 0 ? [] : dates.Match(rest, labels))
            indexes[name.Text] = index
                ?? throw name.Place.Error($"{Wording.Quote(name.Text)} is none of the periods listed: {Notes.QuoteAll(labels)}");
        return new Horizon(labels.Count, labels, indexes);
    }
}
