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

    /// <summary>The factor on its share while the aggregate relaxation has setups that it has not tried.</summary>
    private const double FollowingPromise = 4;

    /// <summary>The search on that relaxation rests while it could gain less than this share of the gap.</summary>
    private const double LeastOpenShare = 0.05;

    /// <summary>Below this <see cref="SharedSearch.Quickness"/>, others do not wait for the first dive.</summary>
    private const double LeastQuickness = 0.25;

    private readonly Tree _tree;
    private readonly RelaxedGoal _goal;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly NodeSolver _explorer;
    private readonly RoundingDive _dive;
    private int _diveSteps;
    private double _nodes = LeastNodes;
    private double _bestCost = double.PositiveInfinity;

    private RelaxAndFix(Tree tree, RelaxedGoal goal, NodeLp lp, Random random)
    {
        _tree = tree;
        _goal = goal;
        _dive = new RoundingDive(tree.State, lp, random) { Cuts = true };
        _neighbourhoods = new Neighbourhoods(goal.Model, goal.Wholeness, random);
        _explorer = new NodeSolver(
            goal, tree.State, lp, new ReliabilityRule(goal, lp, tree.PseudoCosts) { Reliable = 0 }, isHeuristic: true);
    }

    /// <summary>Its first dive has come to an end.</summary>
    private bool HasDived { get; set; }

    /// <summary>That, or it has had so many steps that the other searches should wait no longer.</summary>
    private bool HasHadItsStart => HasDived || _diveSteps >= UrgentSteps;

    private RootResult Root => _tree.RootResult!;

    /// <summary>The best relaxed plan; or the best plan, where that is cheaper.</summary>
    private Solution? Centre => _tree.Goal.Cost < _goal.Cost ? _tree.Goal.Best : _goal.Best;

    /// <summary>It runs while better setups could still close a fair part of the gap.</summary>
    public static Activity For(Workbench bench)
    {
        SharedSearch shared = bench.Shared;
        RelaxAndFix? search = null;
        void TakeStep()
        {
            bench.First.CatchUp();
            search ??= new RelaxAndFix(shared.Tree, shared.Relaxed, bench.First.Lp, bench.Random);
            if (shared.TakeAggregateSetups() is { } point)
                search.Follow(point);
            else
                search.Step();
        }

        return new Activity(() => shared.IsRooted && (search is null || shared.AreSetupsOpen), TakeStep)
        {
            Progress = () => -shared.Relaxed.Cost,
            IsUrgent = () => IsAwaited(search, shared),
            Promise = () => shared.HasNewAggregateSetups ? FollowingPromise : 1,
        };
    }

    /// <summary>The same search on the aggregate relaxation, whose LPs are smaller and need no pricing.</summary>
    public static Activity? OnAggregate(Workbench bench)
    {
        SharedSearch shared = bench.Shared;
        if (bench.Aggregate is not { } walk || shared.AggregateSetups is not { } goal)
            return null;

        RelaxAndFix? search = null;
        void TakeStep()
        {
            search ??= new RelaxAndFix(walk.Tree, goal, walk.Lp, bench.Random);
            search.Step();
        }

        bool IsOpen() => goal.Cost - walk.Tree.Bound > LeastOpenShare * Math.Min(shared.State.Gap, shared.State.Bound);
        bool IsForDives() => shared.IsRooted && !shared.ReliesOnAggregate;
        bool IsWanted() => IsForDives() || AggregateLots.AreWanted(bench);
        return new Activity(() => IsWanted() && shared.IsAggregateClose && IsOpen(), TakeStep)
        {
            Progress = () => -goal.Cost,
            IsUrgent = () => bench.IsLast && IsForDives() && IsAwaited(search, shared),
            Promise = () => IsForDives() ? shared.Quickness : 1,
        };
    }

    private static bool IsAwaited(RelaxAndFix? search, SharedSearch shared) =>
        search is not { HasHadItsStart: true } && shared.Quickness > LeastQuickness;

    /// <summary>Tries all setups of a point of the aggregate relaxation, and then only those of its products.</summary>
    /// <remarks>That relaxation knows little of which stocks go well together.</remarks>
    private void Follow(Solution aggregate)
    {
        Node alike = Root.Child(aggregate.Fixing(_goal.Setups));
        SmallTree.DepthFirst(_goal, _explorer, alike, FinishingNodes, FinishingFailures);
        int[] ofProducts = [.. _goal.Model.Products.Lots.SelectMany(lot => lot.Setup)];
        if (_dive.Run(Root.Child(aggregate.Fixing(ofProducts)), _goal.Setups, DiveWork) is { } whole)
            SmallTree.DepthFirst(_goal, _explorer, whole.Node.Child(), FinishingNodes, FinishingFailures);
        HasDived = _dive.PausedAt is null;
        _diveSteps = UrgentSteps;
    }

    private void Step()
    {
        if (HasDived && _neighbourhoods.Exist && Centre is not null)
            Improve();
        else
            Dive();
    }

    /// <summary>Searches one neighbourhood of the best relaxed plan, if there is one.</summary>
    private void Improve()
    {
        if (Centre is not { } centre)
            return;
        Node node = Root.Child(_neighbourhoods.Draw(centre, Root.Solution));
        node.Start = _goal.Basis ?? Root.Basis;
        _neighbourhoods.Adapt(exhausted: SmallTree.BestFirst(_goal, _explorer, node, (int)_nodes));
        _nodes = Math.Clamp(_nodes * (_goal.Cost < _bestCost ? Shrinking : Growth), LeastNodes, MostNodes);
        _bestCost = _goal.Cost;
    }

    private void Dive()
    {
        SolvedNode? whole = _dive.Run(_dive.PausedAt ?? Root.Child(), _goal.Setups, DiveWork);
        _diveSteps++;
        HasDived = _dive.PausedAt is null;
        if (whole is not null)
            SmallTree.DepthFirst(_goal, _explorer, whole.Node.Child(), FinishingNodes, FinishingFailures);
    }
}
