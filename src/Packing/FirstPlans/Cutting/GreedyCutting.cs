namespace LotCut.Packing;

/// <summary>A plan whose materials are cut greedily for given assemblies, each in its style.</summary>
internal sealed class GreedyCutting
{
    private readonly Random _random;
    private readonly WorkMeter _meter;

    /// <summary>
    /// Cuts the materials in this order, period by period. It is a plan only if it has no shortfalls.
    /// </summary>
    public GreedyCutting(WorkingPlan plan, CutStyle[] styles, Material[] order, Random random, WorkMeter meter)
    {
        _random = random;
        _meter = meter;
        Plan = plan;
        Styles = styles;
        Spendings = new List<Spending>[order.Length];
        MaterialCutter[] cutters =
            Array.ConvertAll(order, each => new MaterialCutter(plan, each, styles[each.Index], random, meter));
        for (int t = 0; t < plan.Problem.Periods; t++)
            CutPeriod(cutters, t);
        foreach ((Material material, MaterialCutter cutter) in order.Zip(cutters))
        {
            Spendings[material.Index] = cutter.Spendings;
            if (!IsShort(material))
                cutter.Finish();
        }
    }

    public WorkingPlan Plan { get; }

    public List<Shortfall> Shortfalls { get; } = [];

    /// <summary>The styles in which the plan's materials were cut.</summary>
    public CutStyle[] Styles { get; }

    /// <summary>By material: those of its latest cutting, kept or not. One that failed counts if none has ended.</summary>
    public List<Spending>[] Spendings { get; }

    public bool IsShort(Material material) => Shortfalls.Exists(shortfall => shortfall.Material == material);

    /// <summary>
    /// Cuts one material anew, in the time that the others leave. That is kept if it is cheaper, or ends a shortfall.
    /// </summary>
    /// <returns>What it first lacked, if it could not be finished.</returns>
    public Shortfall? Recut(Material material, CutStyle style)
    {
        bool wasShort = IsShort(material);
        double oldCost = Plan.Cost;
        List<Run> oldRuns = [.. Plan.Runs[material.Index]];
        double[][] oldLots = Plan.Purchasing.LotsOf(material.Index);
        Plan.Replace(oldRuns, []);
        Plan.Purchasing.Restore(material.Index, Counts.Table<double>(oldLots.Length, Plan.Problem.Periods));
        var cutter = new MaterialCutter(Plan, material, style, _random, _meter);
        Shortfall? shortfall = null;
        for (int t = 0; t < Plan.Problem.Periods && shortfall is null; t++)
        {
            cutter.Open(t);
            shortfall = cutter.Cut(t, 0);
        }

        if (shortfall is null)
            cutter.Finish();
        if (shortfall is null || wasShort)
            Spendings[material.Index] = cutter.Spendings;
        if (shortfall is null && (wasShort || Plan.Cost < oldCost - (Tolerance.Cost * Math.Abs(oldCost))))
        {
            Shortfalls.RemoveAll(earlier => earlier.Material == material);
            Styles[material.Index] = style;
            return null;
        }

        Plan.Replace([.. Plan.Runs[material.Index]], oldRuns);
        Plan.Purchasing.Restore(material.Index, oldLots);
        return shortfall;
    }

    private void CutPeriod(MaterialCutter[] cutters, int t)
    {
        double bars = 0;
        foreach (MaterialCutter cutter in cutters)
        {
            cutter.Open(t);
            bars += cutter.BarsDue;
        }

        foreach (MaterialCutter cutter in cutters)
        {
            bars -= cutter.BarsDue;
            if (cutter.Cut(t, Math.Max(0, bars)) is { } shortfall)
                Shortfalls.Add(shortfall);
        }
    }
}
