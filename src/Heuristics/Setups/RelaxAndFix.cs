namespace LotCut.Heuristics;

/// <summary>Looks for the setups under which the LP is cheapest, which make a relaxed plan. For one thread.</summary>
/// <remarks>
/// It fixes them a few at a time from the root, with the bars relaxed, and then searches neighbourhoods of the best.
/// </remarks>
internal sealed class RelaxAndFix
{
    /// <summary>
    /// The nodes of a neighbourhood. Many short searches find more than a few long ones, until they have found all they
    /// can.
    /// </summary>
    private const int LeastNodes = 20, MostNodes = 500;

    /// <summary>
    /// How the nodes change after a neighbourhood that gave a better relaxed plan, and after one that did not.
    /// </summary>
    private const double Shrinking = 0.7, Growth = 1.04;

    /// <summary>A dive that takes more work than this goes on in the next step.</summary>
    private const long DiveWork = 400_000;

    /// <summary>The steps of the first dive that go before all other work.</summary>
    private const int UrgentSteps = 4;

    /// <summary>Nodes, and dead ends, for what a dive leaves fractional.</summary>
    private const int FinishingNodes = 200, FinishingFailures = 8;

    private readonly Tree _tree;
    private readonly RelaxedGoal _goal;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly NodeSolver _explorer;
    private readonly RoundingDive _dive;
    private int _diveSteps;
    private double _nodes = LeastNodes;
    private double _bestCost = double.PositiveInfinity;

    public RelaxAndFix(Tree tree, RelaxedGoal goal, NodeLp lp, Random random)
    {
        _tree = tree;
        _goal = goal;
        _dive = new RoundingDive(tree.State, lp, random) { Cuts = true };
        _neighbourhoods =
            new Neighbourhoods(goal.Model, goal.Wholeness.IsOnlySetups() ? goal.Wholeness : Wholeness.Setups, random);
        _explorer = new NodeSolver(
            goal, tree.State, lp, new ReliabilityRule(goal, lp, tree.PseudoCosts) { Reliable = 0 }, isHeuristic: true);
    }

    /// <summary>Its first dive has come to an end.</summary>
    public bool HasDived { get; private set; }

    /// <summary>That, or it has had so many steps that the other searches should wait no longer.</summary>
    public bool HasHadItsStart => HasDived || _diveSteps >= UrgentSteps;

    /// <summary>Bounds that all its dives and neighbourhoods keep.</summary>
    public Bound[] Held { get; init; } = [];

    private RootResult Root => _tree.RootResult!;

    /// <summary>The best relaxed plan; or the best plan, where that is cheaper.</summary>
    private Solution? Centre => !_goal.IsApart && _tree.Goal.Cost < _goal.Cost ? _tree.Goal.Best : _goal.Best;

    public void Step()
    {
        if (HasDived && _neighbourhoods.Exist && Centre is not null)
            Improve();
        else
            Dive();
    }

    /// <summary>Solves the LP under bounds that leave no setup open, and offers its solution.</summary>
    public void Solve(Bound[] setups) => _explorer.Expand(Root.Child(setups));

    /// <summary>Searches one neighbourhood of the best relaxed plan, if there is one.</summary>
    public void Improve()
    {
        if (Centre is not { } centre)
            return;
        Node node = Root.Child([.. _neighbourhoods.Draw(centre, Root.Solution), .. Held]);
        node.Start = _goal.Basis ?? Root.Basis;
        _neighbourhoods.Adapt(exhausted: SmallTree.BestFirst(_goal, _explorer, node, (int)_nodes));
        _nodes = Math.Clamp(_nodes * (_goal.Cost < _bestCost ? Shrinking : Growth), LeastNodes, MostNodes);
        _bestCost = _goal.Cost;
    }

    private void Dive()
    {
        SolvedNode? whole = _dive.Run(_dive.PausedAt ?? Root.Child(Held), _goal.Setups, DiveWork);
        _diveSteps++;
        HasDived = _dive.PausedAt is null;
        if (whole is not null)
            SmallTree.DepthFirst(_goal, _explorer, whole.Node.Child(), FinishingNodes, FinishingFailures);
    }
}
