namespace LotCut.Spreadsheets;

/// <summary>
/// A flat list says when work is due, and not when it can start. This finds a start that leaves time.
/// </summary>
internal static class EarlyStart
{
    /// <summary>
    /// The first period: before the first date by the longest lead time, what the work centres lack, and a week more.
    /// Null unless the periods are dates.
    /// </summary>
    public static string? Of(ModelSource model)
    {
        Horizon horizon = model.Horizon;
        if (horizon is not { Span: { } span, Labels: [var label, ..] } || DateText.Read(label) is not { } first)
            return null;
        Instance instance = model.Instance.WithOrdersFolded();
        long periods = instance.Stocks.Select(stock => (long)stock.LeadTime).DefaultIfEmpty().Max()
            + instance.WorkCentres.Select(centre => PeriodsLacking(instance, centre)).DefaultIfEmpty().Max()
            + (span == DateGrouping.Day ? horizon.Calendar.DaysInWeek : 1);

        DateOnly start = first.Under(null);
        for (long step = Math.Min(periods, Limits.Periods - horizon.Count); step > 0; step--)
        {
            start = span == DateGrouping.Day
                ? horizon.Calendar.OnOrBefore(start.AddDays(-1))
                : DateText.Start(start.AddDays(-1), span);
        }
        return DateText.Label(start, DateGrouping.Day);
    }

    private static long PeriodsLacking(Instance instance, WorkCentre centre)
    {
        if (centre.Capacity is not { } capacity || capacity.Total(instance.Periods) == 0)
            return 0;
        decimal usual = capacity.Total(instance.Periods) / instance.Periods;
        decimal behind = 0, most = 0;
        for (int t = 0; t < instance.Periods; t++)
        {
            behind += instance.Products.Sum(x => x.Demand[t] * centre.UnitTime.GetValueOrDefault(x.Name)) - capacity[t];
            most = Math.Max(most, behind);
        }
        return (long)Math.Min(Math.Ceiling(most / usual), Limits.Periods);
    }
}
