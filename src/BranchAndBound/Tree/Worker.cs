using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One thread's part in a tree: take the best open node, plunge from it, and now and then look for plans.</summary>
internal sealed class Worker : IDisposable
{
    /// <summary>A plunge, whose LPs are cheap, goes on while its bound is within this share of the way from the tree's to the target.</summary>
    private static readonly double PlungeShare = Knob.Get("plunge", 0.5);

    /// <summary>With more open nodes than this, a worker finishes each subtree that it takes, so memory stops growing.</summary>
    private const int MostOpenNodes = 200_000;

    private static readonly int NeighbourhoodNodes = (int)Knob.Get("lnsnodes", 100);

    private readonly Tree _tree;
    private readonly Goal _goal;
    private readonly int _index;
    private readonly PlanFinder? _finder;
    private readonly NodeLp _lp;
    private readonly NodeSolver _solver;
    private readonly NodeSolver _diver;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly Allowance _packing = new(Knob.Get("packmax", 1), Knob.Get("packmin", 0.1));
    private readonly Allowance _polishing = new(Knob.Get("polmax", 0.3), Knob.Get("polmin", 0.03));
    private readonly Allowance _exploring = new(Knob.Get("lnsmax", 0.5), Knob.Get("lnsmin", 0.1));
    private readonly Allowance _diving = new(Knob.Get("divemax", 0.1), Knob.Get("divemin", 0.02));
    private long _heuristicLpWork;
    private bool _isSeeded;

    /// <param name="tree">The tree.</param>
    /// <param name="index">The worker's place among the tree's workers.</param>
    /// <param name="finder">Null leaves the tree to find its plans alone.</param>
    /// <param name="random">The worker's random choices.</param>
    public Worker(Tree tree, int index, PlanFinder? finder, Random random)
    {
        (_tree, _goal, _index, _finder) = (tree, tree.Goal, index, finder);
        _lp = new NodeLp(_goal.Model, tree.Stopping);
        _solver = new NodeSolver(_goal, tree.State, _lp, new ReliabilityRule(_goal, _lp, tree.PseudoCosts), tree.Watch, tree.Stopping) { OnWholeBars = Pack };
        _diver = new NodeSolver(_goal, tree.State, _lp, new BackwardRule(_goal.Model, random), null, tree.Stopping) { OnWholeBars = PackAlways };
        _neighbourhoods = new Neighbourhoods(_goal.Model, random);
    }

    /// <summary>Works until the tree is exhausted.</summary>
    /// <exception cref="OperationCanceledException">The tree or the solve has stopped.</exception>
    public void Run()
    {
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
                Knob.Add("ABANDON");
                _tree.Open.Abandon(node.Bound);
                continue;
            }
            bool crowded = _tree.Open.Count > MostOpenNodes;
            for (int child = children.Length - 1; child >= 0; child--)
            {
                if (crowded || (child == 0 && IsWorthPlunging(children[0], _tree.Open.Bound)))
                    own.Push(children[child]);
                else
                    _tree.Open.Add(children[child]);
            }
            if (own.Count == 1)
                _tree.Open.Hold(_index, own.Peek().Bound);
            if (own.Count == 0 || node == _tree.Root || own.Count % 64 == 0)
                LookForPlans(children.Length > 0 ? node : first);
        }
    }

    private Node[]? ExpandRoot()
    {
        _tree.Watch?.Follow(_tree.Root);
        // The root's bound is not capped by the target until something has been fixed on the strength of that.
        Bound[] given = _tree.Root.Bounds;
        Node[]? children = _solver.Expand(_tree.Root, bound =>
            _tree.State.NoteBound(Math.Min(_goal.Model.Grid.RoundUp(bound), _tree.Root.Bounds == given ? _goal.Cost : _goal.Target)));
        if (Knob.Log) Console.Error.WriteLine($"{_tree.State.Seconds:F2} root {_tree.Root.Bound:F2} cuts {_tree.Root.Cuts.Length} lps {Knob.Counts.GetValueOrDefault("lp.n")}");
        if (_solver.LastSolution is { } solution)
            _tree.Seeds = [.. _tree.Seeds, .. solution.Usages.Select(usage => new Column(usage.Pattern, usage.Period))];
        return children;
    }

    private bool IsWorthPlunging(Node node, double treeBound) => node.Bound <= treeBound + PlungeShare * (_goal.Target - treeBound);

    private void LookForPlans(Node near)
    {
        if (_lp.Master.Work > _tree.WorkLimit)
            _tree.Stop();
        if (_finder is null)
            return;
        Try(_diving, () => Dive(near));
        if (_goal is FluidGoal fluid)
            Try(_packing, () => _finder.Realise(fluid));
        Try(_polishing, _finder.Polish);
        if (_neighbourhoods.Exist && _goal.Best is { } best && _solver.LastSolution is { } relaxed)
            Try(_exploring, () => Explore(best, relaxed));
    }

    private void Try(Allowance allowance, Action search)
    {
        if (!allowance.IsOpen(_lp.Master.Work - _heuristicLpWork))
            return;
        (long lpWork, long ownWork, double cost) = (_lp.Master.Work, _finder!.Work, _goal.Cost);
        long t0 = System.Diagnostics.Stopwatch.GetTimestamp();
        search();
        string name = allowance == _diving ? "dive" : allowance == _packing ? "pack" : allowance == _polishing ? "polish" : "lns";
        Knob.Add("t." + name, (long)System.Diagnostics.Stopwatch.GetElapsedTime(t0).TotalMicroseconds); if (_goal.Cost < cost) Knob.Add("win." + name);
        if (allowance != _exploring) Knob.Work += _finder.Work - ownWork;
        _heuristicLpWork += _lp.Master.Work - lpWork;
        allowance.Spend(_lp.Master.Work - lpWork + (allowance == _exploring ? 0 : _finder.Work - ownWork), _goal.Cost < cost);
    }

    private void Pack(Solution solution, double objective)
    {
        if (_finder is not null)
            Try(_packing, () => _finder.Complete(solution, objective));
    }

    private void PackAlways(Solution solution, double objective) => _finder!.Complete(solution, objective);

    /// <summary>Goes depth first from a node by the backward rule, until it has a better solution or has failed a few times.</summary>
    private void Dive(Node from)
    {
        Stack<Node> path = new([from.Child()]);
        double cost = _goal.Cost;
        for (int failures = 0; failures < 8 && _goal.Cost >= cost && path.TryPop(out Node? node);)
        {
            Node[] children = _diver.Expand(node) ?? [];
            failures += children.Length == 0 ? 1 : 0;
            foreach (Node child in Enumerable.Reverse(children))
                path.Push(child);
        }
    }

    /// <summary>Searches a neighbourhood of the best solution as a small tree of its own, which proves nothing.</summary>
    private void Explore(Solution best, Solution relaxed)
    {
        PriorityQueue<Node, double> open = new();
        Node? node = _tree.Root.Child(_neighbourhoods.Draw(best, relaxed));
        node.IsPastSetups = false;
        for (int nodes = 0; nodes < NeighbourhoodNodes && (node is not null || open.TryDequeue(out node, out _)) && node.Bound <= _goal.Cutoff; nodes++)
        {
            Node[] children = _solver.Expand(node) ?? [];
            foreach (Node child in children.Skip(1))
                open.Enqueue(child, child.Bound);
            node = children.FirstOrDefault();
        }
        _neighbourhoods.Adapt(exhausted: node is null ? open.Count == 0 : node.Bound > _goal.Cutoff);
    }
}
