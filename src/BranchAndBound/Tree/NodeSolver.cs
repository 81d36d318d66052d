using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The life of a node: price, cut, fix, and then branch or take its solution. For one thread.</summary>
internal sealed class NodeSolver
{
    /// <summary>
    /// Cutting stops after a round that closes less than this share of what the node is short of the target.
    /// </summary>
    private const double LeastCutGain = 0.02;

    /// <summary>A node's cuts seldom repay more than a few rounds.</summary>
    private const int NodeCutRounds = 3;

    /// <summary>
    /// While setups are open, every so many levels of the tree are cut again, as their bounds have changed.
    /// </summary>
    private const int CutEvery = 3;

    /// <summary>Below this depth, a subtree is too small to repay the rows that its cuts add.</summary>
    private const int DeepestCut = 7;

    /// <summary>Pricing may stop within this share of the gap between the node's bound and the target.</summary>
    private const double PricingSlack = 0.02;

    /// <summary>A relaxed plan needs no bound, so its pricing stops once a round gains less than this share.</summary>
    private const double RelaxedStall = 1e-5;

    /// <summary>A bound this share of that gap below its LP has lost more than pricing explains.</summary>
    private const double LooseShare = 0.05;

    private readonly Goal _goal;
    private readonly Formulation _model;
    private readonly SearchState _state;
    private readonly NodeLp _lp;
    private readonly IBranchingRule _rule;
    private readonly Brancher _brancher;

    /// <summary>
    /// For searches that prove nothing: it may narrow a node for speed, and drop one that is hard to close.
    /// </summary>
    private readonly bool _isHeuristic;

    public NodeSolver(Goal goal, SearchState state, NodeLp lp, IBranchingRule rule, bool isHeuristic = false)
    {
        _goal = goal;
        _model = goal.Model;
        _state = state;
        _lp = lp;
        _rule = rule;
        _isHeuristic = isHeuristic;
        _brancher = new Brancher(goal, lp, rule, isHeuristic);
    }

    /// <summary>
    /// Hears of each point whose lots and bars are whole but whose patterns are not, with its LP value. True drops the
    /// node.
    /// </summary>
    public Func<Solution, double, bool>? OnWholeBars { get; init; }

    /// <summary>Hears of each LP solution whose setups are whole.</summary>
    public Action<Solution>? OnWholeSetups { get; init; }

    public OptimumWatch? Watch { get; init; }

    /// <summary>The last LP solution of the last node that had one.</summary>
    public Solution? LastSolution { get; private set; }

    /// <summary>All that its worker has done so far.</summary>
    public long Work => _lp.Context.Work;

    public static Row[] BindingCuts(Problem problem, Row[] cuts, Solution solution) =>
        Array.FindAll(cuts, cut => solution.Activity(problem, cut) < cut.Lower + 1e-4);

    /// <summary>Solves a node, and raises its bound. It ends pruned, split or undecided.</summary>
    public Verdict Expand(Node node)
    {
        _lp.Master.Tidy();
        int cutRounds = CutRounds(node);
        while (true)
        {
            _state.BeginNode();
            Verdict verdict = Solve(node, cutRounds, isPrecise: false);
            if (verdict is Verdict.Whole && !_isHeuristic && _goal.Wholeness == Wholeness.All)
                verdict = SolvePrecisely(node);
            if (verdict is not Verdict.Narrowed narrowed)
                return Conclude(node, verdict);

            Watch?.CheckChildren(node, [narrowed.Child]);
            node.NarrowTo(narrowed.Child);
            cutRounds = 0;
        }
    }

    private int CutRounds(Node node) => node switch
    {
        { IsRoot: true } => 0,
        { HasOpenSetups: false } => 0,
        // With nothing to cut, an LP is quick and the cuts are most of the bound.
        _ when _model.Problem.Routes.Length == 0 => 1,
        _ when (node.Depth - 1) % CutEvery == 0 && (_isHeuristic || node.Depth <= DeepestCut) => NodeCutRounds,
        _ => 0,
    };

    /// <summary>
    /// A whole solution has been offered, and the bound does not agree with its cost. The LP's tolerances may be why.
    /// </summary>
    private Verdict SolvePrecisely(Node node)
    {
        _lp.Columns.SetPrecise(true);
        Verdict verdict = Solve(node, cutRounds: 0, isPrecise: true);
        _lp.Columns.SetPrecise(false);
        return verdict is Verdict.Whole ? LastResort.Split(_lp, node, LastSolution!) : verdict;
    }

    private Verdict Conclude(Node node, Verdict verdict)
    {
        if (verdict is Verdict.Whole or Verdict.Undecided)
            return new Verdict.Undecided();
        Watch?.CheckChildren(node, verdict.Children);
        return verdict;
    }

    private Verdict Solve(Node node, int cutRounds, bool isPrecise)
    {
        Relaxation relaxation = PriceAndCut(node, cutRounds, isPrecise);
        if (relaxation.Outcome == Outcome.Pruned)
            return new Verdict.Pruned();
        if (relaxation.Outcome != Outcome.Solved)
            return _isHeuristic ? new Verdict.Undecided() : LastResort.Bisect(_lp, node);

        Solution solution = LastSolution!;
        bool isBoundLoose = relaxation.Objective - _lp.Columns.LastBound > LooseShare * (_goal.Cutoff - node.Bound);
        if (isBoundLoose && !_isHeuristic && LastResort.CapWidestRange(_lp, node, solution.Values) is { } capped)
            return capped;
        ReducedCostFixing.Apply(_lp, node, _goal.Cutoff);
        if (_isHeuristic && !node.HasOpenSetups && _goal.Best is not null)
            KeepSetupsClosed(node, solution);
        Verdict verdict = _brancher.Split(node, solution, relaxation.Objective, OnWholeBars);
        return node.Bound > _goal.Cutoff ? new Verdict.Pruned() : verdict;
    }

    private Relaxation PriceAndCut(Node node, int rounds, bool isPrecise)
    {
        double before = double.NegativeInfinity;
        while (true)
        {
            double cutoff = _goal.Cutoff;
            Relaxation relaxation = Price(node, cutoff, isPrecise);
            if (relaxation.Outcome != Outcome.Solved)
                return relaxation;

            Solution solution = _lp.Solution();
            LastSolution = solution;
            bool areSetupsWhole = !_brancher.HasOpenSetups(solution);
            if (areSetupsWhole)
                OnWholeSetups?.Invoke(solution);
            if (areSetupsWhole && node.HasOpenSetups)
            {
                node.HasOpenSetups = false;
                rounds = _goal.Wholeness.IsOnlySetups() ? rounds : NodeCutRounds;
                before = double.NegativeInfinity;
            }
            double shortfall = Math.Min(cutoff - relaxation.Objective, 0.01 * Math.Abs(relaxation.Objective));
            bool paid = relaxation.Objective - before > LeastCutGain * shortfall;
            if (rounds == 0 || !paid || !AddCuts(node, solution))
            {
                if (before > double.NegativeInfinity)
                    node.Cuts = _lp.Master.Holding(node.Cuts);
                return relaxation;
            }
            rounds--;
            before = relaxation.Objective;
        }
    }

    private Relaxation Price(Node node, double cutoff, bool isPrecise)
    {
        double slack = double.IsFinite(cutoff) ? PricingSlack * (cutoff - node.Bound) : 1e-7 * Math.Abs(node.Bound);
        double stall = _goal.Wholeness.IsOnlySetups() ? RelaxedStall : 0;
        Relaxation relaxation =
            _lp.Solve(node, new PricingLimits(cutoff) { Slack = isPrecise ? 0 : slack, Stall = stall });
        _rule.Learn(node, relaxation);
        node.Bound = Math.Max(node.Bound, relaxation.Bound);
        if (relaxation.Outcome != Outcome.Pruned)
            Watch?.CheckDomain(node, _lp.Domain, "propagation or fixing");
        if (relaxation.Outcome == Outcome.Solved)
            Watch?.CheckBound(node);
        return relaxation;
    }

    private bool AddCuts(Node node, Solution solution)
    {
        List<Row> cuts = _lp.Separate(solution, rounds: !_goal.Wholeness.IsOnlySetups());
        Watch?.CheckCuts(node, cuts);
        node.Cuts = [.. node.Cuts, .. cuts];
        return cuts.Count > 0;
    }

    private void KeepSetupsClosed(Node node, Solution solution)
    {
        List<Bound> bounds = [.. node.Bounds];
        foreach (int setup in _goal.Setups)
        {
            if (!_lp.Domain.IsFixed(setup) && solution.Values[setup] < Tolerance.Integer)
                bounds.Add(Bound.AtMost(setup, 0));
        }
        node.Bounds = [.. bounds];
    }
}
