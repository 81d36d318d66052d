namespace LotCut.Master;

/// <summary>Cuts that keep a late unit in the backlog until its product is next set up.</summary>
/// <remarks>
/// With Lⱼ the late units of period j's demand dⱼ, B the backlog and y the setups, for any set J of periods up to l:
/// <code>Bₗ ≥ Σ over J of (Lⱼ − dⱼ·(yⱼ₊₁ + … + yₗ)).</code>
/// The most violated J holds the periods whose term is positive.
/// </remarks>
internal sealed class BacklogCuts(Formulation model) : ICutFamily
{
    /// <summary>The least violation, as a share of the demand in J.</summary>
    private const double LeastViolation = 1e-3;

    /// <summary>How far back J reaches.</summary>
    private const int Reach = 12;

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        for (int f = 0; f < model.Products.Lots.Length; f++)
        {
            if (!WaitsForSetups(model.Problem.Products[f]))
                continue;
            for (int last = model.Window.First + 1; last <= model.Window.Last; last++)
                Separate(point.Values, f, last, cuts);
        }
    }

    /// <summary>It may be late, and no locked lot can clear its backlog.</summary>
    private static bool WaitsForSetups(Lot product) => product.MayBeLate
        && product.Demand.Index().Skip(1).All(due => due.Item >= (product.Shortage?.Most[due.Index] ?? 0));

    private void Separate(double[] values, int f, int last, List<Violated> cuts)
    {
        LotVariables lot = model.Products.Lots[f];
        double[] demand = model.Problem.Products[f].Demand;
        int[] late = model.Products.Late[f];
        List<Term> terms = [new(lot.Backlog[last], 1)];
        double violation = -values[lot.Backlog[last]];
        double setups = 0;
        double due = 0;
        for (int j = last; j >= Math.Max(model.Window.First, last - Reach) && setups < 1; j--)
        {
            double excess = values[late[j]] - Math.Max(0, demand[j]) * setups;
            setups += values[lot.Setup[j]];
            if (excess <= Tolerance.Integer)
                continue;
            violation += excess;
            due += demand[j];
            terms.Add(new Term(late[j], -1));
            for (int t = j + 1; t <= last; t++)
                terms.Add(new Term(lot.Setup[t], Tolerance.Above(demand[j])));
        }
        if (violation > LeastViolation * Math.Max(1, due))
            cuts.Add(new Violated(Row.AtLeast(0, terms), violation / due));
    }
}
