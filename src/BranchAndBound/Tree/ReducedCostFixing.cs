using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Each unit that a variable moves from its cheap end adds its reduced cost to the bound, so it can move only so far.</summary>
internal static class ReducedCostFixing
{
    /// <summary>A variable's range is not narrowed to more than this.</summary>
    private const double Widest = 1000;

    /// <summary>Narrows the node that the LP has just solved to what may cost no more than the cut-off.</summary>
    public static void Apply(NodeLp lp, Node node, double cutoff)
    {
        double room = (cutoff - lp.Columns.LastBound) * (1 + Tolerance.Cost);
        if (!double.IsFinite(room) || room < 0)
            return;
        List<Bound> bounds = [.. node.Bounds];
        Domain domain = lp.Domain;
        Variable[] variables = lp.Model.Variables;
        for (int j = 0; j < variables.Length; j++)
        {
            double cost = lp.Columns.ReducedCosts[j];
            double range = domain.Upper[j] - domain.Lower[j];
            if (range == 0 || !variables[j].IsInteger)
                continue;
            // A range that shrinks by less than half is not worth the memory.
            double reach = Tolerance.Floor(room / Math.Abs(cost));
            if (reach < Math.Min(Widest, range / 2))
                bounds.Add(cost > 0 ? Bound.AtMost(j, domain.Lower[j] + reach) : Bound.AtLeast(j, domain.Upper[j] - reach));
        }
        node.Bounds = [.. bounds];
    }
}
