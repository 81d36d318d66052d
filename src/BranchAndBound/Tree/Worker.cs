using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One thread's part in a tree: take the best open node, plunge from it, and now and then look for plans.</summary>
internal sealed class Worker : IDisposable
{
    /// <summary>A plunge, whose LPs are cheap, goes on while its bound is within this share of the way from the tree's to the target.</summary>
    private static readonly double PlungeShare = Knob.Get("plunge", 0.5);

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
                Knob.Add("ABANDON");
                _tree.Open.Abandon(node.Bound);
                continue;
            }
            if (Knob.Get("log", 0) > 2 && _tree.State.Nodes > Knob.Get("from", 0) && children.Length > 0) Console.Error.WriteLine($"n{_tree.State.Nodes} d{node.Depth} {node.Bound:F2} lb {_tree.Open.Bound:F2} open {_tree.Open.Count} " + (children[0].Bounds is [var b0, ..] ? $"{_goal.Model.Variables[b0.Variable].Role} t{_goal.Model.Variables[b0.Variable].Period} v{b0.Variable} [{b0.Lower},{b0.Upper}]" : children[0].Flows[0].ToString()));
            if (Knob.Get("dump", 0) > 0 && _tree.State.Nodes > Knob.Get("dump", 0) && node == first && _solver.LastSolution is { } ls)
            {
                var m = _goal.Model;
                foreach (var sol in new[] { ls, _goal.Best! }) {
                void P(string n, IEnumerable<int[]> a) { foreach (var (i, l) in a.Index()) if (l.Any(j => j >= 0 && sol.Values[j] > 1e-6)) Console.Error.WriteLine($"{n}{i} " + string.Join(" ", l.Select(j => j < 0 ? "-" : $"{sol.Values[j],8:0.##}"))); }
                Console.Error.WriteLine($"cost {m.Cost(sol.Values):F2} depth {node.Depth}");
                P("X", m.Products.Select(p => p.Quantity)); P("buy", m.Stocks.Select(p => p.Quantity)); P("B", m.Bars); P("n", m.MachineBars.SelectMany(x => x));
                Console.Error.WriteLine("held " + string.Join(" ", Enumerable.Range(0, m.Problem.Periods).Select(t => $"{m.Problem.Items.Select((it, i) => it.Length * sol.Values[m.ItemLevel[i][t]]).Sum(),8:0.#}")));
                Console.Error.WriteLine("waste " + string.Join(" ", Enumerable.Range(0, m.Problem.Periods).Select(t => $"{sol.Usages.Where(u => u.Period == t).Sum(u => u.Bars * (m.Problem.Routes[u.Pattern.Route].Length - u.Pattern.Pieces.Sum(p => p.Count * m.Problem.Items[p.Item].Length))),8:0.#}")));
                }
                Environment.Exit(0);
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
                LookForPlans(Knob.Get("near", 0) > 0 && children.Length > 0 ? node : first);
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
        if (_solver.LastSolution is { } relaxed)
            _heuristics?.Run(near, relaxed);
    }
}
