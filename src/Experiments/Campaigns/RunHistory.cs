namespace LotCut.Experiments.Campaigns;

/// <summary>Turns a solver's reports into its plan and bound over time, never better than the result that was checked.</summary>
internal static class RunHistory
{
    /// <summary>Rounding in a solver's own gap test.</summary>
    public const double GapTolerance = 1e-9;

    // Reports of the bound alone come by the thousand. One is kept when it closes this share of the gap, or crosses a power of ten.
    private const double NotableShare = 0.02;

    // Logs round a bound to as few as five digits. One that is further above the last bound was taken back, and is passed over.
    private const double LogRounding = 1e-4;

    public static List<Moment> Of(IEnumerable<SolveProgress> reports, RunResult result)
    {
        List<Moment> history = [];
        var now = new Moment(0, null, 0);
        foreach (SolveProgress report in reports.OrderBy(report => report.Seconds))
        {
            double? cost = result.Cost is { } checkedCost && report.Cost is { } said
                ? Math.Max(checkedCost, Math.Min(said, now.Cost ?? said))
                : now.Cost;
            double last = result.Bound ?? 0, bound = report.LowerBound <= last * (1 + LogRounding) ? Math.Min(last, report.LowerBound) : 0;
            now = new Moment(Math.Min(report.Seconds, result.Seconds), cost, Math.Max(now.Bound, bound));
            if (history.Count == 0 || IsNotable(history[^1], now))
                history.Add(now);
        }

        history.Add(new Moment(result.Seconds, result.Cost, result.Bound ?? 0));
        return history;
    }

    private static bool IsNotable(Moment last, Moment now) => now.Cost != last.Cost || (now.Gap is { } gap && last.Gap is { } before
        ? gap < before * (1 - NotableShare) || Math.Ceiling(Math.Log10(gap)) < Math.Ceiling(Math.Log10(before))
        : now.Bound > last.Bound * (1 + (NotableShare / 10)));
}
