namespace LotCut.Heuristics;

/// <summary>The rule of the dive for plans: round up, from the last period to the first.</summary>
/// <remarks>
/// Capacity is tight, so the part of a bar or a lot that a period cannot hold must have been made before it. Rounding
/// up the totals so far moves it there, while the earlier periods are still free to make room.
/// </remarks>
internal sealed class BackwardRule(Formulation model, Domain domain, Random random) : IBranchingRule
{
    /// <summary>A setup that the LP uses less than this is first tried closed.</summary>
    private const double LeastSetup = 0.2;

    public void Learn(Node node, Relaxation relaxation) => node.Origin = null;

    public Verdict Split(Node node, List<Branch> candidates, double[] values, double objective)
    {
        Branch branch = candidates.MaxBy(Urgency)!;
        bool up = RoundsUp(branch);
        Node first = branch.Child(node, up, objective);
        if (branch is VariableBranch on)
            first.Bounds = [Rounded(on, up), .. Holds(on, values)];
        return new Verdict.Split(first, branch.Child(node, !up, objective));
    }

    private bool RoundsUp(Branch branch) => branch is not VariableBranch on || model.Variables[on.Variable] switch
    {
        { Role: Role.Setup or Role.PatternSetup } => branch.Value > LeastSetup,
        { Role: Role.Purchase or Role.MachineBars, Period: > 0 } => false,
        _ => true,
    };

    /// <summary>
    /// Two counts can push each other up a unit at a time, so one that is rounded a second time is fixed.
    /// </summary>
    private Bound Rounded(VariableBranch branch, bool up)
    {
        int j = branch.Variable;
        double floor = Math.Floor(branch.Value);
        bool wasRounded = floor > 0 && (up ? floor == domain.Lower[j] : floor + 1 == domain.Upper[j]);
        if (wasRounded)
            return Bound.Exactly(j, up ? floor + 1 : floor);
        return up ? Bound.AtLeast(j, floor + 1) : Bound.AtMost(j, floor);
    }

    /// <summary>
    /// The spare part of a bar would be assembled into part of a product, whose rounding takes part of another bar,
    /// without end.
    /// </summary>
    private List<Bound> Holds(VariableBranch branch, double[] values)
    {
        List<Bound> holds = [];
        foreach (LotVariables product in
            model.Variables[branch.Variable].Role is Role.BarsSoFar or Role.Bars ? model.Products.Lots : [])
        {
            foreach (int level in product.Level)
            {
                if (values[level] < domain.Upper[level] - Tolerance.Integer)
                    holds.Add(Bound.AtMost(level, Tolerance.Ceiling(values[level])));
            }
        }
        return holds;
    }

    /// <summary>By role, then the latest period, then the nearest to the next whole number.</summary>
    private double Urgency(Branch branch)
    {
        double nearness = branch.Distance(false) + 0.1 * random.NextDouble();
        if (branch is not VariableBranch on)
            return 2 * ((FlowBranch)branch).Flow.Periods.Last + nearness;
        Variable variable = model.Variables[on.Variable];
        int rank = variable.Role switch
        {
            Role.ProductLevel => 5,
            Role.Assembly or Role.Shortage => 4,
            Role.Packs => 3,
            Role.BarsSoFar => 2,
            Role.Bars => 1,
            _ => 0,
        };
        return variable.Role == Role.Setup ? nearness : 2 * (rank * model.Problem.Periods + variable.Period) + nearness;
    }
}
