using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Reads the columns of a stock that are given in days or by date, and that the model has in periods.</summary>
internal sealed partial class Purchasing(Table table, Horizon horizon, Notes notes)
{
    /// <summary>In whole periods, rounded up, since stock that comes in the middle of one cannot be counted on in it.</summary>
    public int LeadTime(Row row, bool doubtsBareNumbers)
    {
        if (table.Text(row, Columns.LeadTime) is not { } text)
            return 0;
        var place = table.At(row, Columns.LeadTime);
        var own = WithUnit().Match(text);
        var said = own.Success ? Heading.Of(own.Groups["unit"].Value) : table.Layout[table.IndexOf(Columns.LeadTime)];
        var unit = SpanOf(said);
        decimal value = own.Success && unit is not null
            ? ColumnCells.Figure(own.Groups["number"].Value) ?? 0
            : table.Number(row, Columns.LeadTime) ?? 0;
        if (unit is null && said.TimeUnit is { } hours)
            throw place.Error($"a lead time is in periods, days, weeks or months, not in {hours.Symbol}");
        if (unit is null && value % 1 != 0)
            throw place.Error($"{Wording.Quote(text)} is not a whole number of periods");
        if (unit is null && value > 0 && doubtsBareNumbers)
            notes.Doubt($"The lead times in {table.Sheet.Title} have no unit, and are read as periods; head "
                + "them Lead time (days) if they are days.");
        if (unit is null || value == 0)
            return (int)value;

        if (horizon.Span is null && unit == DateGrouping.Day)
            throw place.Error("the lead time is in days, and the length of a period is not known; say it with --group-by day, week or month");
        if (horizon.Span is null)
            notes.Doubt($"A period is taken to be one {unit.ToString()!.ToLowerInvariant()}, the unit of the lead times; "
                + "--group-by says otherwise.");
        bool isWorking = said.Has("working");
        decimal periods = value * Days(unit.Value, isWorking) / Days(horizon.Span ?? unit.Value, isWorking);
        if (horizon.IsOfWorkingDays && !isWorking)
            periods = horizon.Calendar.WorkingDaysIn(periods);
        if (periods % 1 != 0)
            notes.Add("lead times rounded up", $"The lead time in {place} is rounded up to {Wording.Count(Math.Ceiling(periods), "period")}.");
        return (int)Math.Min(Math.Ceiling(periods), Limits.Number);
    }

    /// <summary>Adds the bars on order, which arrive once: by their date, or else in the first period.</summary>
    public PerPeriod WithOnOrder(Row row, PerPeriod arrivals)
    {
        if (table.Number(row, Columns.OnOrder) is not (> 0 and var bars))
            return arrivals;
        int? period = 0;
        if (table.Text(row, Columns.ArrivalDate) is { } text)
            period = horizon.Locate(new PeriodName(text, table.At(row, Columns.ArrivalDate), IsHeading: false));
        else if (horizon.Count > 1)
            notes.Doubt("Bars on order with no date arrive once, in the first period; a column headed Arrives gives another.");
        if (period is null)
            notes.Doubt("late arrivals", $"Not counted, as they arrive after the last period: the bars in {table.At(row, Columns.OnOrder)}.");
        if (horizon.Count == 1)
            return arrivals[0] + (period is null ? 0 : bars);
        return new PerPeriod(Enumerable.Range(0, horizon.Count).Select(index => arrivals[index] + (index == period ? bars : 0)));
    }

    public static DateGrouping? SpanOf(Heading heading) => heading switch
    {
        _ when heading.Has("week") || heading.Key == "w" => DateGrouping.Week,
        _ when heading.Has("month") => DateGrouping.Month,
        _ when heading.Has("day", "working") || heading.Key is "d" or "日" or "tag" => DateGrouping.Day,
        _ => null,
    };

    private int Days(DateGrouping span, bool isWorking) => span switch
    {
        DateGrouping.Week => isWorking ? horizon.Calendar.DaysInWeek : 7,
        DateGrouping.Month => isWorking ? horizon.Calendar.DaysInWeek * 30 / 7 : 30,
        _ => 1,
    };

    [GeneratedRegex(@"^(?<number>[0-9]{1,4}([.,][0-9]{1,2})?) ?(?<unit>\p{L}[\p{L} .]*)$", RegexOptions.ExplicitCapture)]
    private static partial Regex WithUnit();
}
