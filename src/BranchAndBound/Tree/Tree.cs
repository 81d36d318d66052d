using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One branch-and-price tree: what its workers share. Thread-safe.</summary>
internal sealed class Tree
{
    private readonly int _workers;
    private volatile RootResult? _rootResult;

    /// <param name="goal">What the tree is to beat.</param>
    /// <param name="state">The solve that it is part of.</param>
    /// <param name="workers">The number of workers that may join it.</param>
    /// <param name="rootWorker">The one that solves the root.</param>
    /// <param name="rootBound">Holds from the start, as 0 does where no cost is negative.</param>
    public Tree(Goal goal, SearchState state, int workers, int rootWorker = 0, double rootBound = 0)
    {
        _workers = workers;
        Goal = goal;
        State = state;
        PseudoCosts = new PseudoCosts(goal.Model);
        Open = new NodeQueue(workers);
        Root = new Node(null, rootBound);
        RootWorker = rootWorker;
        Open.Hold(rootWorker, Root.Bound);
    }

    public Goal Goal { get; }

    public Formulation Model => Goal.Model;

    public SearchState State { get; }

    public NodeQueue Open { get; }

    public int RootWorker { get; }

    /// <summary>Only <see cref="RootWorker"/> may look at it until it is in the queue.</summary>
    public Node Root { get; }

    public PseudoCosts PseudoCosts { get; private init; }

    /// <summary>Bounds that hold for every solution that beats the target. Its LPs leave out what they fix.</summary>
    public Bound[] Scope { get; private init; } = [];

    /// <summary>Patterns for its first LP.</summary>
    public Column[] Seeds { get; init; } = [];

    /// <summary>About the work that one worker has for it.</summary>
    public double Budget { get; init; } = double.PositiveInfinity;

    /// <summary>It takes the place of an earlier tree.</summary>
    public bool IsRestarted { get; private init; }

    /// <summary>The root's bound once it was priced, before any cut.</summary>
    public double? BoundBeforeCuts { get; set; }

    /// <summary>The root's bound after its last round of cuts so far.</summary>
    public double? BoundAfterCuts { get; set; }

    /// <summary>Its root has had all its cuts, and <see cref="RootResult"/> will not change again.</summary>
    public bool IsRootDone { get; set; }

    /// <summary>What its root has taken so far.</summary>
    public long RootWork { get; set; }

    public OptimumWatch? Watch { get; init; }

    /// <summary>Null until the root has been cut and has a solution. A slow root replaces it as it goes on.</summary>
    public RootResult? RootResult
    {
        get => _rootResult;
        set => _rootResult = value;
    }

    /// <summary>
    /// The tree's own bound. What was pruned or fixed away is known only not to beat the target, so that caps it.
    /// </summary>
    public double Bound
    {
        get
        {
            // Read in this order: the target only falls, so the later one covers all that was pruned before.
            double open = Open.Bound;
            double ofRoot = Scope.Length == 0
                ? Math.Min(Goal.Proof.RoundUp(BoundAfterCuts ?? double.NegativeInfinity), Goal.Cost)
                : double.NegativeInfinity;
            return Math.Max(ofRoot, Math.Min(Goal.Proof.RoundUp(open), Goal.Target));
        }
    }

    /// <summary>A new tree on a stronger formulation with the same variables, from this one's root.</summary>
    public Tree Strengthened(Goal goal, OptimumWatch? watch)
    {
        var tree = new Tree(goal, State, _workers, RootWorker, RootResult!.Node.Bound)
        {
            Budget = Budget,
            Seeds = RootResult.Basis.Columns,
            Watch = watch,
        };
        tree.Root.Cuts = RootResult.Node.Cuts;
        return tree;
    }

    /// <summary>A new tree, from a root that holds every solution that beats the target.</summary>
    /// <remarks>
    /// The first tree's pseudo-costs are left behind, since the searches for plans have mixed theirs in.
    /// </remarks>
    public Tree Restart(Node root, Column[] seeds)
    {
        var tree = new Tree(Goal, State, _workers, RootWorker)
        {
            PseudoCosts = IsRestarted ? PseudoCosts : new PseudoCosts(Model),
            Budget = Budget,
            IsRestarted = true,
            Watch = Watch,
            Scope = root.Bounds,
            Seeds = seeds,
        };
        tree.Root.Bound = root.Bound;
        tree.Open.Hold(RootWorker, root.Bound);
        tree.Root.Bounds = root.Bounds;
        tree.Root.Cuts = root.Cuts;
        Watch?.CheckChildren(new Node(null, 0) { IsWatched = true }, [tree.Root]);
        return tree;
    }
}

/// <summary>What the root leaves for the other workers and the heuristics. Immutable.</summary>
/// <param name="Node">A root with its cuts, but with none of the fixings that rest on the best plan.</param>
/// <param name="Solution">Its LP solution.</param>
/// <param name="Prices">The duals of the item rows before any cut, by period and item.</param>
/// <param name="Basis">Its basis.</param>
/// <param name="Rows">Its duals.</param>
internal sealed record RootResult(Node Node, Solution Solution, double[][] Prices, Basis Basis, List<PricedRow> Rows)
{
    /// <summary>A child that starts from the root's basis.</summary>
    public Node Child(params Bound[] bounds) => new(Node, Node.Bound) { Bounds = bounds, Start = Basis };
}
