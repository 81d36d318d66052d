using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One thread's part in a tree: take the best open node, plunge from it, and now and then look for plans.</summary>
internal sealed class Worker : IDisposable
{
    /// <summary>A plunge, whose LPs are cheap, goes on while its bound is within this share of the way from the tree's to the target.</summary>
    private const double PlungeShare = 0.5;

    /// <summary>With more open nodes than this, a worker finishes each subtree that it takes, so memory stops growing.</summary>
    private const int MostOpenNodes = 200_000;

    private readonly Tree _tree;
    private readonly Goal _goal;
    private readonly int _index;
    private readonly NodeLp _lp;
    private readonly NodeSolver _solver;
    private readonly TreeHeuristics? _heuristics;
    private bool _isSeeded;

    /// <param name="tree">The tree.</param>
    /// <param name="index">The worker's place among the tree's workers.</param>
    /// <param name="finder">Null leaves the tree to find its plans alone.</param>
    /// <param name="random">The worker's random choices.</param>
    public Worker(Tree tree, int index, PlanFinder? finder, Random random)
    {
        (_tree, _goal, _index) = (tree, tree.Goal, index);
        _lp = new NodeLp(_goal.Model, tree.Stopping);
        _heuristics = finder is null ? null : new TreeHeuristics(tree, _lp, finder, random);
        _solver = new NodeSolver(tree, _lp, new ReliabilityRule(_goal, _lp, tree.PseudoCosts))
        {
            OnWholeBars = _heuristics is null ? null : _heuristics.Note,
            Watch = tree.Watch,
        };
    }

    /// <summary>Works until the tree is exhausted.</summary>
    /// <exception cref="OperationCanceledException">The tree or the solve has stopped.</exception>
    public void Run()
    {
        _lp.Master.Add(_tree.Seeds);
        if (_index == _tree.Workers - 1)
            _heuristics?.Begin();
        while (true)
        {
            Node? node = _tree.Open.TryTake(_index);
            _tree.PublishBound();
            if (node is not null)
                Plunge(node);
            else if (!_tree.Open.Wait(_tree.Stopping))
                return;
        }
    }

    public void Dispose() => _lp.Dispose();

    private void Plunge(Node first)
    {
        if (!_isSeeded)
            _lp.Master.Add(_tree.Seeds);
        _isSeeded = true;
        Stack<Node> own = new([first]);
        while (own.TryPop(out Node? node))
        {
            if (node.Bound > _goal.Cutoff)
                continue;
            Node[]? children = node == _tree.Root ? ExpandRoot() : _solver.Expand(node);
            if (children is null)
            {
                _tree.Open.Abandon(node.Bound);
                continue;
            }
            // A plunge is cut short in the end, because a variable with no upper bound could be rounded up for ever.
            bool crowded = _tree.Open.Count > MostOpenNodes;
            for (int child = children.Length - 1; child >= 0; child--)
            {
                if (crowded || (child == 0 && node.Depth - first.Depth < _goal.Model.Variables.Length && IsWorthPlunging(children[0], _tree.Open.Bound)))
                    own.Push(children[child]);
                else
                    _tree.Open.Add(children[child]);
            }
            if (own.Count == 1)
                _tree.Open.Hold(_index, own.Peek().Bound);
            if (own.Count == 0 || node == _tree.Root || own.Count % 64 == 0 || _goal.Model.CountsBarsOnly)
                LookForPlans(first);
        }
    }

    private Node[]? ExpandRoot()
    {
        _tree.Watch?.Follow(_tree.Root);
        // The root's bound is not capped by the target until something has been fixed on the strength of that.
        Bound[] given = _tree.Root.Bounds;
        Node[]? children = _solver.Expand(_tree.Root, bound =>
            _tree.State.NoteBound(Math.Min(_goal.Model.Grid.RoundUp(bound), _tree.Root.Bounds == given ? _goal.Cost : _goal.Target)));
        if (_solver.LastSolution is { } solution)
            _tree.Seeds = [.. _tree.Seeds, .. solution.Usages.Select(usage => new Column(usage.Pattern, usage.Period))];
        return children;
    }

    private bool IsWorthPlunging(Node node, double treeBound) => node.Bound <= treeBound + PlungeShare * (_goal.Target - treeBound);

    private void LookForPlans(Node near)
    {
        if (_lp.Master.Work > _tree.WorkLimit)
            _tree.Stop();
        if (_solver.LastSolution is { } relaxed)
            _heuristics?.Run(near, relaxed);
    }
}
