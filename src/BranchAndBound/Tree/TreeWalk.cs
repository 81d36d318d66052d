using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One worker's part in a tree: take the best open node, and plunge from it. For one thread.</summary>
internal sealed class TreeWalk : IDisposable
{
    /// <summary>
    /// A plunge, whose LPs are cheap, goes on while its bound is within this share of the way from the tree's to the
    /// target.
    /// </summary>
    private const double PlungeShare = 0.3;

    /// <summary>
    /// The same while setups are open, which the heuristics search better, and in a block, whose solutions are no
    /// plans. The tree then keeps to the nodes that raise its bound.
    /// </summary>
    private const double SetupPlungeShare = 0.04, BlockPlungeShare = 0.02;

    /// <summary>
    /// With more open nodes than this, a worker finishes each subtree that it takes, so memory stops growing.
    /// </summary>
    private const int MostOpenNodes = 200_000;

    /// <summary>Open nodes keep their parent's basis until those take about this much memory.</summary>
    private const long MostBasisBytes = 40_000_000;

    /// <summary>A tree that is begun again will be a large one, which repays more probes of each candidate.</summary>
    private const int ReliableOnRestart = 4;

    /// <summary>The nodes of one plunge, and the work after which it pauses.</summary>
    private const int NodesPerStep = 64, StepWork = 100_000;

    private readonly Tree _tree;
    private readonly int _worker;
    private readonly RootSolver? _root;
    private readonly Lazy<NodeLp> _lp;
    private readonly Lazy<NodeSolver> _solver;
    private readonly Stack<Node> _own = new();
    private bool _isSeeded;

    /// <param name="tree">The tree.</param>
    /// <param name="worker">The worker's place among the tree's workers.</param>
    /// <param name="context">That of the worker's LPs.</param>
    /// <param name="seeds">Columns for the first LP.</param>
    /// <param name="onWholeBars">See <see cref="NodeSolver.OnWholeBars"/>.</param>
    /// <param name="onWholeSetups">See <see cref="NodeSolver.OnWholeSetups"/>.</param>
    public TreeWalk(
        Tree tree,
        int worker,
        LpContext context,
        IReadOnlyCollection<Column> seeds,
        Func<Solution, double, bool>? onWholeBars = null,
        Action<Solution>? onWholeSetups = null)
    {
        _tree = tree;
        _worker = worker;
        _lp = new Lazy<NodeLp>(() =>
        {
            var lp = new NodeLp(tree.Model, context, tree.Scope);
            lp.Columns.Seed(seeds);
            return lp;
        });
        _solver = new Lazy<NodeSolver>(() =>
        {
            var rule = new ReliabilityRule(tree.Goal, Lp, tree.PseudoCosts)
            {
                Reliable = tree.IsRestarted ? ReliableOnRestart : 1,
            };
            return new NodeSolver(tree.Goal, tree.State, Lp, rule)
            {
                OnWholeBars = onWholeBars,
                OnWholeSetups = onWholeSetups,
                Watch = tree.Watch,
            };
        });
        _root = worker == tree.RootWorker ? new RootSolver(tree) : null;
        if (worker == tree.RootWorker)
            tree.Watch?.Follow(tree.Root);
    }

    public Tree Tree => _tree;

    /// <summary>It is built when it is first needed, which on a huge instance takes seconds.</summary>
    public NodeLp Lp => _lp.Value;

    /// <summary>The node that the last plunge began at, if it was split.</summary>
    public Node? LastTaken { get; private set; }

    public Solution? LastSolution => _solver.IsValueCreated ? _solver.Value.LastSolution : null;

    /// <summary>This worker is solving the root.</summary>
    public bool IsAtRoot => _root is { IsDone: false };

    public bool HasWork => IsAtRoot || _own.Count > 0 || _tree.Open.Count > 0;

    public void Step()
    {
        if (_root is { IsDone: false })
            _root.Step(Lp);
        else
            Plunge();
    }

    /// <summary>Gives the LP the root's columns, if another worker solved it.</summary>
    public void CatchUp()
    {
        if (_isSeeded || _tree.RootResult is not { } root)
            return;
        Lp.Columns.Seed(root.Basis.Columns);
        _isSeeded = true;
    }

    public void Dispose()
    {
        if (_lp.IsValueCreated)
            Lp.Dispose();
    }

    private void Plunge()
    {
        CatchUp();
        Node? first = _own.Count == 0 ? _tree.Open.TryTake(_worker) : null;
        if (first is not null)
            _own.Push(first);
        long lastWork = Lp.Context.Work + StepWork;
        for (int nodes = 1; nodes <= NodesPerStep && Lp.Context.Work < lastWork && _own.Count > 0; nodes++)
        {
            Node node = _own.Pop();
            Verdict verdict = node.Bound > _tree.Goal.Cutoff ? new Verdict.Pruned() : _solver.Value.Expand(node);
            if (verdict is Verdict.Undecided)
                _tree.Open.Abandon(node.Bound);
            if (node == first && verdict is Verdict.Split)
                LastTaken = node;
            Place(verdict.Children, mayPlunge: nodes < NodesPerStep && !node.IsRoot);
            if (_own.Count == 1)
                _tree.Open.Hold(_worker, _own.Peek().Bound);
        }
        if (_own.Count == 0)
            _tree.Open.Release(_worker);
    }

    private void Place(Node[] children, bool mayPlunge)
    {
        bool isCrowded = _tree.Open.Count > MostOpenNodes;
        for (int child = children.Length - 1; child >= 0; child--)
        {
            if (isCrowded || (child == 0 && mayPlunge && IsWorthPlunging(children[0])))
                _own.Push(children[child]);
            else
                Enqueue(children[child]);
        }
    }

    private void Enqueue(Node node)
    {
        if ((long)_tree.Open.Count * _tree.Model.Variables.Length > MostBasisBytes)
            node.Start = null;
        _tree.Open.Add(node);
    }

    private bool IsWorthPlunging(Node node)
    {
        double treeBound = _tree.Open.Bound;
        double share = _tree.Goal switch
        {
            { Wholeness: Wholeness.Block } => BlockPlungeShare,
            { Target: < double.PositiveInfinity } when node.HasOpenSetups => SetupPlungeShare,
            _ => PlungeShare,
        };
        return node.Bound <= treeBound + share * (_tree.Goal.Target - treeBound);
    }
}
