using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// Lists what a node can be split on: setups, then lots and bar counts, then machines, then patterns and pieces held,
/// then arc flows.
/// </summary>
/// <remarks>All but the last leave the pricing problem as it is. For one thread.</remarks>
internal sealed class Brancher
{
    /// <summary>See <see cref="IsAdrift"/>: the levels of the tree over which the bound has not moved.</summary>
    private const int AdriftLevels = 8;

    private readonly Goal _goal;
    private readonly Formulation _model;
    private readonly NodeLp _lp;
    private readonly IBranchingRule _rule;
    private readonly int[] _counts;

    /// <summary>
    /// Each stock's packs and bars in all. Rounding one up can cost as much as a setup, so they compete with those.
    /// </summary>
    private readonly int[] _totals;
    private readonly int[] _patternSetups;
    private readonly int[] _pieces;
    private readonly Route[][] _groups;

    public Brancher(Goal goal, NodeLp lp, IBranchingRule rule, bool isHeuristic)
    {
        _goal = goal;
        _model = goal.Model;
        _lp = lp;
        _rule = rule;
        _counts = goal.Wholeness switch
        {
            Wholeness.Setups => [],
            Wholeness.Packs => _model.Integers(Role.Packs),
            Wholeness.Lots => _model.Integers(Role.Assembly, Role.ProductLevel, Role.Packs),
            Wholeness.Block => _model.Integers(Role.Packs, Role.Purchase, Role.Bars, Role.BarsSoFar),
            _ => _model.Integers(
                Role.Assembly, Role.ProductLevel, Role.Packs, Role.Purchase, Role.Bars, Role.BarsSoFar,
                Role.PiecesHeld),
        };
        if (goal.Wholeness >= Wholeness.Lots)
            _counts = [.. _counts, .. _model.Integers(Role.Shortage, Role.Made)];
        if (isHeuristic && goal.Wholeness == Wholeness.All)
            _counts = [.. _counts, .. LotsBestWhole(_model)];
        bool proves = goal.Wholeness >= Wholeness.Lots && !isHeuristic;
        IEnumerable<int> bars =
            _model.Stocks.BarsSoFar.SelectMany(soFar => soFar.TakeLast(goal.Wholeness <= Wholeness.Lots ? 0 : 1));
        _totals = proves || goal.Wholeness == Wholeness.Packs
            ? [.. _model.Stocks.Lots.Select(lot => lot.PacksInAll), .. bars]
            : [];
        _counts = [.. _counts, .. proves && goal.Wholeness > Wholeness.Lots ? _model.Integers(Role.Patterns) : []];
        _patternSetups = _model.Integers(Role.PatternSetup);
        _pieces = _model.Integers(Role.ItemLevel, Role.PiecesSoFar, Role.ListedBars);
        _groups = [.. _model.Problem.Routes.GroupBy(route => route.Group).Select(group => group.ToArray())];
    }

    /// <summary>
    /// Part of a product takes a whole piece of each of its items, so plans are sought with whole lots even where
    /// fractions are allowed.
    /// </summary>
    public static List<int> LotsBestWhole(Formulation model)
    {
        List<int> variables = [];
        for (int f = 0; f < model.Products.Lots.Length && !model.Problem.IsWhole; f++)
        {
            Lot product = model.Problem.Products[f];
            if (product.Parts.Length > 0 && Array.TrueForAll(product.Demand, double.IsInteger))
                variables.AddRange([.. model.Products.Lots[f].Quantity, .. model.Products.Lots[f].Level]);
        }
        return variables;
    }

    public bool HasOpenSetups(Solution solution) => OpenSetups(_goal.Setups, solution.Values).Count > 0;

    /// <summary>
    /// Splits the node on the first kind that has a fractional member. A solution that has none is offered to the goal.
    /// </summary>
    public Verdict Split(Node node, Solution solution, double objective, Func<Solution, double, bool>? onWholeBars)
    {
        double[] values = solution.Values;
        List<Branch> candidates = OpenSetups(_goal.Setups, values);
        candidates.AddRange(Fractional(_totals, values));
        if (candidates.Count == 0)
        {
            candidates = Fractional(_counts, values);
            candidates.AddRange(RunCounts.OfLengths(_model.Problem, solution.Usages).FindAll(_lp.Admits));
        }

        if (IsAdrift(node) && OnSingleBars(solution) is { Count: > 0 } finest)
            candidates = finest;

        if (candidates.Count == 0 && _goal.Wholeness == Wholeness.Block)
            candidates = OnPatterns(solution);
        if (candidates.Count == 0 && _goal.Wholeness == Wholeness.All)
        {
            if (SplitMachines(node, values, candidates) is { } split)
                return split;
            if (candidates.Count == 0)
            {
                candidates = OnPatterns(solution);
                if (candidates.Count > 0 && onWholeBars?.Invoke(solution, objective) == true)
                    return new Verdict.Pruned();
            }
        }
        if (candidates.Count > 0)
            return node.Bound > _goal.Cutoff ? new Verdict.Pruned() : _rule.Split(node, candidates, values, objective);

        _goal.Offer(solution, _lp);
        return new Verdict.Whole();
    }

    private static List<Branch> Fractional(IEnumerable<int> variables, double[] values)
    {
        List<Branch> branches = [];
        foreach (int j in variables)
        {
            if (!Tolerance.IsWhole(values[j]))
                branches.Add(new VariableBranch(j, values[j]));
        }
        return branches;
    }

    /// <summary>
    /// Where surplus is free and has no real limit, each branch on a count only moves the LP one bar along a ray.
    /// </summary>
    private bool IsAdrift(Node node)
    {
        if (!_model.Problem.HasLooseLimits || _goal.Wholeness != Wholeness.All || node.Depth < AdriftLevels)
            return false;
        Node above = node;
        for (int level = 0; level < AdriftLevels; level++)
            above = above.Parent!;
        return node.Bound - above.Bound < Tolerance.Integer * Math.Abs(node.Bound);
    }

    /// <summary>
    /// The setups of listed patterns, or else the arc flows: they tell bars apart, however many others there are.
    /// </summary>
    private List<Branch> OnSingleBars(Solution solution)
    {
        List<Branch> setups = OpenSetups(_patternSetups, solution.Values);
        return setups.Count > 0 ? setups : [.. ArcFlows.Fractional(_model, solution.Usages).FindAll(_lp.Admits)];
    }

    private List<Branch> OnPatterns(Solution solution)
    {
        List<Branch> candidates = OpenSetups(_patternSetups, solution.Values);
        if (candidates.Count == 0)
            candidates.AddRange(RunCounts.Finer(_model.Problem, solution.Usages).FindAll(_lp.Admits));
        if (candidates.Count == 0)
            candidates = Fractional(_pieces, solution.Values);
        if (candidates.Count == 0)
            candidates.AddRange(ArcFlows.Fractional(_model, solution.Usages).FindAll(_lp.Admits));
        return candidates;
    }

    /// <summary>
    /// A setup is also open when it is 0 but its lot is not, which a missing or very weak setup row allows.
    /// </summary>
    private List<Branch> OpenSetups(int[] setups, double[] values)
    {
        List<Branch> branches = [];
        foreach (int setup in setups)
        {
            double value = values[setup];
            if (_lp.Domain.IsFixed(setup))
                continue;
            if (!Tolerance.IsWhole(value) || (value < 0.5 && IsUsed(setup, values)))
                branches.Add(new VariableBranch(setup, Math.Max(value, 1e-3)));
        }
        return branches;
    }

    private bool IsUsed(int setup, double[] values)
    {
        foreach (int governed in _model.Governed[setup])
        {
            if (values[governed] > 1e-8)
                return true;
        }
        return false;
    }

    /// <summary>
    /// Makes the machines' bars whole where a search can. Otherwise gives a verdict, or adds candidates to branch on.
    /// </summary>
    private Verdict? SplitMachines(Node node, double[] values, List<Branch> candidates)
    {
        foreach (Route[] group in _groups)
        {
            for (int t = 0; t < _model.Problem.Periods; t++)
            {
                List<Branch> fractional = Fractional(
                    group.SelectMany(route => _model.Bars.OfMachine[route.Index]).Select(bars => bars[t]), values);
                MachineSplit.Result result = fractional.Count > 0
                    ? MachineSplit.Find(_model, group, t, values)
                    : MachineSplit.Result.Found;
                if (result == MachineSplit.Result.Impossible)
                    return Exclude(node, group, t, values);
                if (result == MachineSplit.Result.Unknown)
                    candidates.AddRange(fractional);
            }
        }
        return null;
    }

    /// <summary>These bars fit no split, so some route has fewer, or another machine is set up.</summary>
    private Verdict Exclude(Node node, Route[] group, int t, double[] values)
    {
        IEnumerable<int> bars =
            group.Select(route => _model.Bars.OfRoute[route.Index][t]).OrderByDescending(j => values[j]);
        IEnumerable<int> closed = group.SelectMany(route => route.Machines)
            .Distinct()
            .Select(m => _model.Machines.Setup[m][t])
            .Where(y => values[y] < 0.5);
        return Disjunction.Split(node, _lp.Domain, values, fewer: bars, more: closed);
    }
}
