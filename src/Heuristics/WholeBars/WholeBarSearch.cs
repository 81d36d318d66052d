namespace LotCut.Heuristics;

/// <summary>
/// The searches that first make lots and bars whole, by branching, and then pack the pieces into those bars.
/// </summary>
/// <remarks>
/// They suit short pieces and tight capacities, where any bars can be packed well but few choices of bars fit.
/// </remarks>
internal sealed class WholeBarSearch
{
    /// <summary>Many short searches find more than a few long ones.</summary>
    private const int NeighbourhoodNodes = 100;

    /// <summary>Dead ends after which a dive gives up.</summary>
    private const int DiveFailures = 8;

    /// <summary>The most pieces that a dive asks to be in inventory in every period.</summary>
    private const double MostMargin = 4;

    private readonly Workbench _bench;
    private readonly SharedSearch _shared;
    private readonly Rounder _rounder;
    private readonly Neighbourhoods _neighbourhoods;
    private NodeSolver? _diver;
    private NodeSolver? _explorer;

    private WholeBarSearch(Workbench bench)
    {
        _bench = bench;
        _shared = bench.Shared;
        _rounder = new Rounder(bench);
        _neighbourhoods = new Neighbourhoods(_shared.Model, Wholeness.All, bench.Random);
    }

    private RootResult Root => _shared.Tree.RootResult!;

    /// <summary>Null where packing would be blind to the patterns that it adds.</summary>
    public static WholeBarSearch? For(Workbench bench) => bench.Problem.RelaxesPatterns ? null : new(bench);

    /// <summary>Goes depth first from a node by the backward rule.</summary>
    public Activity Dive() => new(() => _shared.IsRooted, () =>
    {
        _bench.First.CatchUp();
        Node from = WithMargin(_bench.Proving.LastTaken?.Child() ?? Root.Child());
        _diver ??= SolverWith(new BackwardRule(_shared.Model, _bench.First.Lp.Domain, _bench.Random));
        SmallTree.DepthFirst(_shared.Goal, _diver, from, _shared.Model.Variables.Length, DiveFailures);
    });

    /// <summary>Packs the points of the tree, and packs again with more effort.</summary>
    public Activity Pack()
    {
        _bench.OnWholeBars = _rounder.Keep;
        return new Activity(() => _shared.IsRooted && _rounder.HasWaiting, _rounder.RoundNext);
    }

    /// <summary>Searches a neighbourhood of the best plan as a small tree of its own.</summary>
    public Activity Explore() =>
        new(() => _neighbourhoods.Exist && _shared.IsRooted && _shared.Incumbent.Plan is not null, ExploreOne);

    private void ExploreOne()
    {
        _bench.First.CatchUp();
        Bound[] held = _neighbourhoods.Draw(_shared.Goal.Best!, _bench.Proving.LastSolution ?? Root.Solution);
        Node from = WithMargin(Root.Node.Child(held));
        _explorer ??= SolverWith(new ReliabilityRule(_shared.Goal, _bench.First.Lp, _shared.Tree.PseudoCosts));
        _neighbourhoods.Adapt(exhausted: SmallTree.BestFirst(_shared.Goal, _explorer, from, NeighbourhoodNodes));
    }

    private NodeSolver SolverWith(IBranchingRule rule) =>
        new(_shared.Goal, _bench.State, _bench.First.Lp, rule, isHeuristic: true) { OnWholeBars = RoundNow };

    private bool RoundNow(Solution solution, double objective)
    {
        _rounder.RoundNow(solution, objective);
        return double.IsFinite(_shared.Goal.Cost);
    }

    /// <summary>Gives the node <see cref="Reserves"/> of a few pieces.</summary>
    private Node WithMargin(Node node)
    {
        Problem problem = _bench.Problem;
        double pieces = MostMargin * _bench.Random.NextDouble();
        if (!problem.KeepsSurplus || !double.IsFinite(_shared.Goal.Cost))
            return node;
        double Typical(int[] items) => problem.Items[items[items.Length / 2]].Length;
        node.Cuts = new Reserves(_shared.Model, material => pieces * Typical(problem.Materials[material])).From(_ => 0);
        return node;
    }
}
