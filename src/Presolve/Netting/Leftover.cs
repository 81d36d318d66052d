namespace LotCut.Presolve;

/// <summary>What some rows of a plan leave for the others.</summary>
internal static class Leftover
{
    /// <summary>What each period adds to an inventory that has these levels.</summary>
    public static PerPeriod Inflow(decimal[] levels, decimal opening) =>
        PerPeriod.From(levels.Length, t => levels[t] - (t > 0 ? levels[t - 1] : opening));

    /// <summary>The demand that gives an inventory these levels. It is negative where the rows bring in more.</summary>
    public static PerPeriod Demand(decimal[] levels, decimal opening) =>
        Inflow(levels, opening).Map(units => 0 - units);

    /// <summary>A limit less what is taken of it in each period. No limit stays none.</summary>
    public static PerPeriod? Of(PerPeriod? limit, decimal[] taken) =>
        limit is { } given ? PerPeriod.From(taken.Length, t => Math.Max(0, given[t] - taken[t])) : null;

    /// <summary>The work centres, with the time that the checked rows leave.</summary>
    public static WorkCentre[] Of(IEnumerable<WorkCentre> centres, PlanCheck rows) =>
        [.. centres.Zip(rows.CentreLoad, (centre, load) => centre with { Capacity = Of(centre.Capacity, load) })];
}
