using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Solves one node: price, cut, fix, and then branch or take its solution. For one thread.</summary>
internal sealed class NodeSolver
{
    /// <summary>Cutting stops after a round that closes less than this share of what the node is short of the target.</summary>
    private const double LeastCutGain = 0.02;

    /// <summary>The root's cuts serve the whole tree; a node's seldom repay more than a few rounds.</summary>
    private const int RootCutRounds = 40;

    private const int NodeCutRounds = 3;

    /// <summary>While setups are open, every so many levels of the tree are cut again, as their bounds have changed.</summary>
    private const int CutEvery = 4;

    /// <summary>Pricing may stop within this share of the gap between the node's bound and the target.</summary>
    private const double PricingSlack = 0.02;

    /// <summary>Where the cost is a count of bars, pricing may stop within this share of a bar.</summary>
    public const double BarSlack = 0.05;

    private readonly Goal _goal;
    private readonly Formulation _model;
    private readonly Tree _tree;
    private readonly NodeLp _lp;
    private readonly Separator _separator;
    private readonly Brancher _brancher;

    /// <summary>For searches that prove nothing: it may narrow a node for speed, as by keeping closed setups closed once all are whole.</summary>
    private readonly bool _isHeuristic;

    public NodeSolver(Tree tree, NodeLp lp, IBranchingRule rule, bool isHeuristic = false)
    {
        (_tree, _goal, _model, _lp, _isHeuristic) = (tree, tree.Goal, tree.Goal.Model, lp, isHeuristic);
        _separator = new Separator(_model, lp.Domain, tree.Stopping);
        _brancher = new Brancher(_goal, lp, rule, isHeuristic);
    }

    /// <summary>Hears of each point whose lots and bars are whole but whose patterns are not, with its LP value. True drops the node.</summary>
    public Func<Solution, double, bool>? OnWholeBars { get; init; }

    public OptimumWatch? Watch { get; init; }

    /// <summary>The last LP solution of the last node that was split.</summary>
    public Solution? LastSolution { get; private set; }

    /// <summary>The node's children, the more promising first. Null if it can be neither pruned nor split.</summary>
    /// <param name="node">The node, whose bound is raised.</param>
    /// <param name="onBound">Hears of the node's bound as it rises.</param>
    public Node[]? Expand(Node node, Action<double>? onBound = null)
    {
        _tree.State.BeginNode();
        _lp.Master.Tidy();
        Node[]? children = Split(node, onBound);
        if (children is not null)
            Watch?.CheckChildren(node, children);
        return children;
    }

    private Node[]? Split(Node node, Action<double>? onBound)
    {
        int rounds = node.Depth == 0 ? RootCutRounds : (node.Depth - 1) % CutEvery == 0 && !node.IsPastSetups ? NodeCutRounds : 0;
        double before = double.NegativeInfinity;
        for (bool exact = false; ;)
        {
            double cutoff = _goal.Cutoff, slack = exact ? 0 : Slack(node, cutoff);
            Relaxation lp = _lp.Solve(node, cutoff, slack, onBound: onBound);
            _brancher.Learn(node, lp);
            if (lp.Outcome != Outcome.Pruned)
                Watch?.CheckDomain(node, _lp.Domain, "propagation or fixing");
            node.Bound = Math.Max(node.Bound, lp.Bound);
            if (lp.Outcome != Outcome.Solved)
                return lp.Outcome == Outcome.Pruned ? [] : null;
            Watch?.CheckBound(node);

            Solution solution = _lp.Solution();
            if (node.Depth == 0)
                _tree.RootPrices ??= _lp.Prices();
            if (!node.IsPastSetups && !_brancher.HasOpenSetups(solution))
                (node.IsPastSetups, rounds, before) = (true, Math.Max(rounds, NodeCutRounds), double.NegativeInfinity);
            double shortfall = Math.Min(cutoff - lp.Objective, 0.01 * Math.Abs(lp.Objective));
            if (rounds-- > 0 && lp.Objective - before > LeastCutGain * shortfall * (node.Depth == 0 ? 0.1 : 1) && AddCuts(node, solution))
            {
                before = lp.Objective;
                continue;
            }
            rounds = 0;
            DropSlackCuts(node, solution);
            FixByReducedCost(node, cutoff);

            LastSolution = solution;
            if (_isHeuristic && node.IsPastSetups && _goal.Best is not null)
                node.Bounds = [.. node.Bounds, .. ClosedSetups(solution)];
            switch (_brancher.Split(node, solution, lp.Objective, OnWholeBars))
            {
                case [Node only] when only.Origin is not null:
                    // Probing pruned the other side, so the node narrows to this one and is solved again.
                    (node.Bounds, node.Flows) = ([.. node.Bounds, .. only.Bounds], [.. node.Flows, .. only.Flows]);
                    Watch?.CheckChildren(node, [only]);
                    _tree.State.BeginNode();
                    continue;
                case { } children:
                    return children;
            }
            // The solution is whole and has been offered. It closes the node only if the bound agrees.
            if (node.Bound > _goal.Cutoff)
                return [];
            if (exact)
                return null;
            exact = true;
        }
    }

    private IEnumerable<Bound> ClosedSetups(Solution solution) =>
        _brancher.Setups.Where(y => !_lp.Domain.IsFixed(y) && solution.Values[y] < Tolerance.Integer).Select(y => Bound.AtMost(y, 0));

    private double Slack(Node node, double cutoff) =>
        _model.CountsBarsOnly ? BarSlack * _model.Grid.Step
        : node.Depth > 0 && double.IsFinite(cutoff) ? PricingSlack * (cutoff - node.Bound) : 1e-7 * Math.Abs(node.Bound);

    private bool AddCuts(Node node, Solution solution)
    {
        if (_model.CountsBarsOnly)
            return false;
        List<Row> cuts = _separator.Separate(solution.Values, solution.Usages, _lp.Master.Multipliers);
        Watch?.CheckCuts(node, cuts);
        if (cuts.Count == 0)
            return false;
        if (node.Depth == 0 && node.Cuts.Length > _model.Rows.Length / 2)
        {
            DropSlackCuts(node, solution);
            _lp.Master.Tidy();
        }
        node.Cuts = [.. node.Cuts, .. cuts];
        return true;
    }

    private static void DropSlackCuts(Node node, Solution solution) =>
        node.Cuts = Array.FindAll(node.Cuts, cut => solution.Activity(cut) < cut.Lower + 1e-4);

    /// <summary>Each unit that a variable moves from its cheap end adds its reduced cost to the bound, so it can move only so far.</summary>
    private void FixByReducedCost(Node node, double cutoff)
    {
        double room = cutoff - _lp.Columns.LastBound;
        if (!double.IsFinite(room) || _model.CountsBarsOnly)
            return;
        List<Bound> fixings = [];
        Domain domain = _lp.Domain;
        for (int j = 0; j < _model.Variables.Length; j++)
        {
            double cost = _lp.Columns.ReducedCosts[j], reach = Tolerance.Floor(room / Math.Abs(cost));
            // A range that shrinks by less than half is not worth the memory.
            if (_model.Variables[j].IsInteger && reach < Math.Min(1000, (domain.Upper[j] - domain.Lower[j]) / 2))
                fixings.Add(cost > 0 ? Bound.AtMost(j, domain.Lower[j] + reach) : Bound.AtLeast(j, domain.Upper[j] - reach));
        }
        node.Bounds = [.. node.Bounds, .. fixings];
    }
}
