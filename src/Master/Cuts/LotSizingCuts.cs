namespace LotCut.Master;

/// <summary>The (l,S) inequalities of Barany, Van Roy and Wolsey, for each product.</summary>
/// <remarks>
/// What is made in period t serves the demand of t … l, or backlog from before t, or is still there after l. So for any set S
/// of periods up to l,  Σ over S of (Xₜ − demand(t … l)·yₜ − backlogₜ₋₁) ≤ inventoryₗ. Demand and inventory are net of
/// opening inventory and safety stock. The most violated S holds the periods whose term is positive.
/// </remarks>
internal static class LotSizingCuts
{
    private const double LeastViolation = 1e-3;

    /// <summary>How far back S reaches: a lot seldom covers more periods, and long rows slow the LP.</summary>
    private const int Reach = 12;

    public static void Separate(Formulation model, double[] values, List<Violated> cuts)
    {
        List<(int Variable, double Coefficient)> terms = [];
        foreach ((int f, LotVariables product) in model.Products.Index())
        {
            for (int last = 0; last < model.Problem.Periods; last++)
            {
                terms.Clear();
                double demand = 0, violation = -values[product.Level[last]];
                for (int t = last; t >= Math.Max(0, last - Reach); t--)
                {
                    demand += model.Problem.Products[f].Demand[t];
                    int setup = product.Setup[t], backlog = t > 0 ? product.Backlog[t - 1] : -1;
                    double excess = setup < 0 ? 0 : values[product.Quantity[t]] - demand * values[setup] - (backlog < 0 ? 0 : values[backlog]);
                    if (excess <= Tolerance.Integer)
                        continue;
                    violation += excess;
                    terms.AddRange((product.Quantity[t], -1), (setup, demand), (backlog, 1));
                }
                if (violation > LeastViolation * Math.Max(1, demand / Reach))
                    cuts.Add(new Violated(Row.Of(terms.Append((product.Level[last], 1)), 0, double.PositiveInfinity), double.PositiveInfinity));
            }
        }
    }
}
