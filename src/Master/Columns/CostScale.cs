namespace LotCut.Master;

/// <summary>
/// The unit of cost in the LP. The tolerances of HiGHS are absolute, so a typical cost is brought near 30 by an exact
/// power of two.
/// </summary>
/// <remarks>
/// The median is typical; the largest may be a penalty that no good plan pays, beside which all others would look like
/// 0. Where most costs are such penalties, the unit is kept small enough for the cheapest tenth to count.
/// </remarks>
internal sealed class CostScale
{
    /// <summary>Costs are clipped to this in the LP. Bounds are computed from the true costs.</summary>
    private const double LargestCost = 1e11;

    /// <summary>A shortfall costs at least this, and this many times the largest cost.</summary>
    private const double LeastShortfallCost = 1e7, ShortfallFactor = 1e3;

    private readonly double _shortfallCost;

    public CostScale(Formulation model, int[] variables)
    {
        List<double> costs = [];
        foreach (int j in variables)
        {
            if (model.TrueCosts[j] != 0)
                costs.Add(Math.Abs(model.TrueCosts[j]));
        }
        costs.Sort();
        Unit = costs.Count > 0
            ? Math.ScaleB(1, Math.ILogB(Math.Min(costs[(costs.Count - 1) / 2] / 16, costs[costs.Count / 10] * 32)))
            : 1;

        // Bars and the pieces' credits cancel each other, so clipping one of them would mislead the LP altogether.
        double largestWaste =
            model.Problem.Routes.Select(route => route.Length).DefaultIfEmpty().Max() * model.Problem.WasteCost;
        if (largestWaste / Unit > LargestCost / 8)
            Unit = Math.ScaleB(1, Math.ILogB(largestWaste / LargestCost) + 4);
        _shortfallCost = Math.Max(LeastShortfallCost, ShortfallFactor * InLp(costs.Count > 0 ? costs[^1] : 0));
    }

    /// <summary>The cost that is 1 in the LP.</summary>
    public double Unit { get; }

    public double InLp(double cost) => Math.Clamp(cost / Unit, -LargestCost, LargestCost);

    public double InLp(Variable variable) => variable.Role == Role.Shortfall ? _shortfallCost : InLp(variable.Cost);
}
