using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The rule of the dive for plans: round up, from the last period to the first.</summary>
/// <remarks>
/// Capacity is tight, so the part of a bar or a lot that a period cannot hold must have been made before it. Rounding up the
/// totals so far moves it there, while the earlier periods are still free to make room.
/// </remarks>
internal sealed class BackwardRule(Formulation model, Domain domain, Random random) : IBranchingRule
{
    /// <summary>A setup that the LP uses less than this is first tried closed.</summary>
    private const double LeastSetup = 0.2;

    public void Learn(Node node, Relaxation relaxation) => node.Origin = null;

    public Node[] Split(Node node, List<Branch> candidates, double[] values, double objective)
    {
        Branch branch = candidates.MaxBy(Urgency);
        bool up = branch.Variable < 0 || model.Variables[branch.Variable] switch
        {
            { Role: Role.Setup } => branch.Value > LeastSetup,
            { Role: Role.Purchase or Role.MachineBars, Period: > 0 } => false,
            _ => true,
        };
        Node[] children = [branch.Child(node, up, objective), branch.Child(node, !up, objective)];
        // Two counts can push each other up a unit at a time, so one that is rounded a second time is fixed.
        double floor = Math.Floor(branch.Value);
        if (branch.Variable >= 0 && floor > 0 && (up ? floor == domain.Lower[branch.Variable] : floor + 1 == domain.Upper[branch.Variable]))
            children[0].Bounds = [Bound.Exactly(branch.Variable, up ? floor + 1 : floor)];
        // The spare part of a bar would be assembled into part of a product, whose rounding takes part of another bar, without end.
        if (branch.Variable >= 0 && model.Variables[branch.Variable].Role is Role.BarsSoFar or Role.Bars)
        {
            children[0].Bounds = [.. children[0].Bounds, .. model.Products.SelectMany(product => product.Level)
                .Where(j => values[j] < domain.Upper[j] - Tolerance.Integer).Select(j => Bound.AtMost(j, Math.Ceiling(values[j] - Tolerance.Integer)))];
        }
        return children;
    }

    private (int, int, double) Urgency(Branch branch)
    {
        double nearness = branch.Distance(false) + 0.1 * random.NextDouble();
        if (branch.Variable < 0)
            return (0, branch.Flow.Period, nearness);
        Variable variable = model.Variables[branch.Variable];
        return variable.Role switch
        {
            Role.Setup => (0, 0, nearness),
            Role.ProductLevel => (3, variable.Period, nearness),
            Role.Assembly => (2, variable.Period, nearness),
            Role.BarsSoFar => (1, variable.Period, nearness),
            Role.Bars => (0, variable.Period, nearness),
            _ => (-1, variable.Period, nearness),
        };
    }
}
