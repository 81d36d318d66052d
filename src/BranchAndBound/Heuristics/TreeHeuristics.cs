using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One worker's searches for solutions between the nodes of a tree, each within its share of the work. They prove nothing.</summary>
internal sealed class TreeHeuristics
{
    /// <summary>Many short searches find more than a few long ones.</summary>
    private const int NeighbourhoodNodes = 100;

    /// <summary>Dead ends after which a dive gives up.</summary>
    private const int DiveFailures = 8;

    /// <summary>The most pieces that a dive asks to be in inventory in every period.</summary>
    private const double MostMargin = 4;

    private readonly Tree _tree;
    private readonly Goal _goal;
    private readonly NodeLp _lp;
    private readonly PlanFinder _finder;
    private readonly Random _random;
    private readonly Rounder _rounder;
    private readonly NodeSolver _diver;
    private readonly NodeSolver _explorer;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly Allowance _rounding = new(0.7, 0.15);
    private readonly Allowance _polishing = new(0.1, 0.01);
    private readonly Allowance _exploring = new(0.5, 0.1);
    private readonly Allowance _diving = new(0.5, 0.1);
    private readonly Allowance _recutting = new(0.3, 0.05);
    private long _ownLpWork;
    private int _dives;

    public TreeHeuristics(Tree tree, NodeLp lp, PlanFinder finder, Random random)
    {
        (_tree, _goal, _lp, _finder, _random) = (tree, tree.Goal, lp, finder, random);
        _rounder = new Rounder(tree, lp, finder, random);
        _neighbourhoods = new Neighbourhoods(_goal.Model, random);
        _diver = new NodeSolver(tree, lp, new BackwardRule(_goal.Model, lp.Domain, random), isHeuristic: true) { OnWholeBars = RoundNow };
        _explorer = new NodeSolver(tree, lp, new ReliabilityRule(_goal, lp, tree.PseudoCosts), isHeuristic: true) { OnWholeBars = RoundNow };
    }

    /// <summary>Hears of a point of the tree whose lots and bars are whole. The tree goes on branching.</summary>
    public bool Note(Solution solution, double objective)
    {
        if (!_goal.Model.CountsBarsOnly)
            _rounder.Keep(solution, objective);
        return false;
    }

    /// <summary>The search that does not wait for the root.</summary>
    public void Begin()
    {
        if (FromSketch() is { } node)
            Try(_diving, () => Dive(node));
    }

    /// <summary>Runs each search that has work to spend.</summary>
    /// <param name="near">A node of low bound that has been solved.</param>
    /// <param name="relaxed">A recent LP solution.</param>
    public void Run(Node near, Solution relaxed)
    {
        Try(_diving, _goal.Model.CountsBarsOnly ? () => _rounder.DiveOnPatterns(near) : () => Dive(FromSketch() ?? near.Child()));
        Try(_rounding, _goal is FluidGoal fluid ? () => _finder.Realise(fluid) : _rounder.RoundNext);
        if (_tree.Sketch is { } sketch && !_rounder.IsThorough)
            Try(_recutting, () => _finder.Realise(sketch));
        if (_neighbourhoods.Exist && _goal.Best is { } best)
            Try(_exploring, () => Explore(best, relaxed));
        if (!_goal.Model.CountsBarsOnly)
            Try(_polishing, _finder.Polish);
    }

    private void Try(Allowance allowance, Action search)
    {
        if (!allowance.IsOpen(_lp.Master.Work - _ownLpWork))
            return;
        (long lpWork, long otherWork, double cost) = (_lp.Master.Work, _finder.Work + _rounder.Work, _goal.Cost);
        search();
        (lpWork, otherWork) = (_lp.Master.Work - lpWork, _finder.Work + _rounder.Work - otherWork);
        _ownLpWork += lpWork;
        if (lpWork + otherWork > 0)
            allowance.Spend(lpWork + otherWork, _goal.Cost < cost);
    }

    private bool RoundNow(Solution solution, double objective)
    {
        _rounder.RoundNow(solution, objective);
        return _goal.Best is not null;
    }

    /// <summary>Goes depth first from a node by the backward rule, until it has a better solution or has met a few dead ends.</summary>
    private void Dive(Node from)
    {
        Stack<Node> path = new([WithMargin(from)]);
        double cost = _goal.Cost;
        for (int failures = 0; failures < DiveFailures && _goal.Cost >= cost && path.TryPop(out Node? node);)
        {
            Node[] children = _diver.Expand(node) ?? [];
            failures += children.Length == 0 || node.Depth - from.Depth > _goal.Model.Variables.Length ? 1 : 0;
            foreach (Node child in Enumerable.Reverse(children))
                path.Push(child);
        }
    }

    /// <summary>The first dive, and some later ones, keep the fluid solution's setups: all of them, or all but those of the stocks.</summary>
    private Node? FromSketch()
    {
        if (_tree.Sketch is not { Best: { } best, Model: var fluid } sketch || sketch.Cost > _goal.Cutoff || (_dives++ > 0 && _random.Next(3) > 0))
            return null;
        bool stocksToo = _random.Next(2) == 0 || _dives == 1;
        IEnumerable<int> Setups(Formulation model) => model.Products.Concat(stocksToo ? model.Stocks : []).Select(lot => lot.Setup)
            .Concat(model.MachineSetup).SelectMany(line => line).Where(j => j >= 0);
        return Uncut().Child([.. Setups(_goal.Model).Zip(Setups(fluid), (j, same) => Bound.Exactly(j, Math.Round(best.Values[same])))]);
    }

    /// <summary>A root without cuts. Where most setups are fixed they add little, and they make a large LP several times slower.</summary>
    private Node Uncut() => new(null, _tree.State.Bound);

    /// <summary>Searches a neighbourhood of the best solution as a small tree of its own.</summary>
    private void Explore(Solution best, Solution relaxed)
    {
        PriorityQueue<Node, double> open = new();
        Node? node = WithMargin((_tree.Sketch is null ? _tree.Root : Uncut()).Child(_neighbourhoods.Draw(best, relaxed)));
        node.IsPastSetups = false;
        for (int nodes = 0; nodes < NeighbourhoodNodes && (node is not null || open.TryDequeue(out node, out _)) && node.Bound <= _goal.Cutoff; nodes++)
        {
            Node[] children = _explorer.Expand(node) ?? [];
            foreach (Node child in children.Skip(1))
                open.Enqueue(child, child.Bound);
            node = children.FirstOrDefault();
        }
        _neighbourhoods.Adapt(exhausted: node is null ? open.Count == 0 : node.Bound > _goal.Cutoff);
    }

    /// <summary>The LP likes periods that end with nothing in hand, which only a perfect packing can meet. A few pieces are cheap to hold.</summary>
    private Node WithMargin(Node node)
    {
        Problem problem = _goal.Model.Problem;
        double pieces = MostMargin * _random.NextDouble();
        if (problem.IsFluid || !problem.KeepsSurplus || _goal.Best is null)
            return node;
        node.Cuts = [.. problem.Materials.SelectMany(items => Enumerable.Range(0, problem.Periods - 1).Select(t => Row.Of(
            items.Select(i => (_goal.Model.ItemLevel[i][t], problem.Items[i].Length / problem.Items[items[items.Length / 2]].Length)),
            pieces, double.PositiveInfinity)))];
        return node;
    }
}
