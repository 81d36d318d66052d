using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Makes a plan from a sketch: keeps its setups, rounds the lots, dives on the patterns, and splits the bars over the machines.</summary>
/// <remarks>
/// With the setups fixed no cut is needed, so it builds a smaller LP of its own. Where whole bars do not fit what the sketch
/// leaves, it first rounds the lots anew, and then opens further setups. For one thread.
/// </remarks>
internal sealed class Realiser(PlanGoal goal, SearchState state, Random random)
{
    /// <summary>Nodes, and dead ends, for what is still fractional once the patterns are whole.</summary>
    private const int FinishingNodes = 500, FinishingFailures = 20;

    /// <summary>The share of the runs that take a style at random, and not the one that lost least when last tried.</summary>
    private const double Curiosity = 0.3;

    /// <summary>A dive goes on past the best plan's cost by this share of what that is above the sketch, since its LPs are solved loosely.</summary>
    private const double Overshoot = 0.1;

    /// <summary>The most periods that are made anew at once.</summary>
    private const int LongestRedo = 4;

    /// <summary>The share of those runs that cut only one material anew.</summary>
    private const double OneMaterialShare = 0.6;

    private readonly Formulation _model = goal.Model;
    private readonly int[] _setups = goal.Model.Integers(Role.Setup);
    private readonly int[] _packs = goal.Model.Integers(Role.Packs);
    private readonly int[] _lots = [.. goal.Model.Integers(Role.ProductLevel, Role.Assembly), .. Brancher.LotsBestWhole(goal.Model)];

    /// <summary>The first is the quickest, and enough where time and bars are not short. The reserves are in bars.</summary>
    private readonly Style[] _styles = [new(false, 0), new(true, 0), new(true, 0.5)];
    private bool _isTight;

    public long Work { get; private set; }

    /// <summary>Makes a plan with the setups of a sketch.</summary>
    /// <param name="sketch">A point whose setups are whole.</param>
    /// <param name="seeds">Columns for the first LP.</param>
    public void Run(Solution sketch, IReadOnlyCollection<Column> seeds)
    {
        Style style = NextStyle();
        double cost = _model.Cost(sketch);
        double cutoff = goal.Cutoff + Overshoot * (goal.Cutoff - cost);
        style.Loss = Math.Min(Dive(new Start(sketch.Values, [], [], cutoff), style, seeds), goal.Cost + (goal.Cost - cost)) - cost;
    }

    /// <summary>Makes a plan with the setups of a point of the tree, with no more bars of any stock, and with its lots if they are whole.</summary>
    /// <remarks>Branching has chosen which stocks are rounded up, and a dive that is free to choose seldom does as well.</remarks>
    public void Follow(Solution point)
    {
        double[] values = point.Values;
        List<Bound> held = [.. Closed(values).Bounds];
        foreach (int total in _model.Stocks.BarsSoFar.SelectMany(soFar => soFar.TakeLast(1)))
            held.Add(Bound.AtMost(total, Math.Ceiling(values[total] - Tolerance.Integer)));
        if (Array.TrueForAll(_lots, j => Tolerance.IsWhole(values[j])))
            held.AddRange(_lots.Select(j => Bound.Exactly(j, Math.Round(values[j]))));
        Dive(new Start(values, [.. held], [], goal.Cutoff), _styles[random.Next(2)], point.Usages.ConvertAll(usage => usage.Column));
    }

    /// <summary>Cuts and assembles a few periods of the best plan anew, with its own setups or with those of a sketch.</summary>
    /// <remarks>With its own setups, it may cut only one material anew, over more periods. A tight packing of the others then stays.</remarks>
    public void Redo(Solution plan, Solution? sketch)
    {
        Problem problem = _model.Problem;
        bool isOneMaterial = sketch is null && problem.Materials.Length > 1 && plan.Usages.Count > 0 && random.NextDouble() < OneMaterialShare;
        int? material = isOneMaterial ? problem.Routes[plan.Usages[random.Next(plan.Usages.Count)].Pattern.Route].Material : null;
        int length = Math.Min(problem.Periods, 1 + random.Next(isOneMaterial ? 2 * LongestRedo : LongestRedo));
        PeriodRun run = PeriodRun.Around(random.Next(problem.Periods), length, problem.Periods, random);
        bool IsInside(int j) => run.Contains(_model.Variables[j].Period);
        bool IsRedone(int route, int period) => run.Contains(period) && (material is null || problem.Routes[route].Material == material);

        double[] setups = [.. plan.Values];
        foreach (int j in sketch is null ? [] : Array.FindAll(_setups, IsInside))
            setups[j] = sketch!.Values[j];
        IEnumerable<int> bars = _model.Bars.OfRoute.SelectMany((line, route) => line.Where((_, t) => !IsRedone(route, t)));
        IEnumerable<int> machineBars = _model.Bars.OfMachine.SelectMany(route => route).SelectMany(line => line);
        IEnumerable<int> lots = _model.Products.Lots.SelectMany(lot => lot.Quantity);
        Bound[] held = [.. machineBars.Concat(lots).Where(j => !IsInside(j)).Concat(bars).Select(j => Bound.Exactly(j, plan.Values[j]))];
        var start = new Start(setups, held, plan.Usages.FindAll(usage => !IsRedone(usage.Pattern.Route, usage.Period)), goal.Cutoff);
        Dive(start, _styles[random.Next(2)], [.. plan.Usages.Concat(sketch?.Usages ?? []).Select(usage => usage.Column)]);
    }

    /// <summary>Offers the plan that it reaches, and returns its cost before the machines are split; infinite at a dead end.</summary>
    private double Dive(Start start, Style style, IReadOnlyCollection<Column> seeds)
    {
        Bound[] open = [.. _setups.Where(j => start.Setups[j] > 0.5).Select(j => Bound.Exactly(j, 1))];
        using var lp = new NodeLp(_model, state.Stopping, [.. open, .. start.Held]);
        lp.Columns.Seed(seeds);
        var rounding = new RoundingDive(state, lp, random);
        var patterns = new PatternRounding(_model.Problem, style.IsStepwise, random) { Kept = start.Kept };
        Reserves? reserves = style.Reserve > 0 && start.Kept.Count == 0 ? Reserves.OfBars(_model, style.Reserve) : null;
        var dive = new PatternDive(state, lp, patterns)
        {
            Cutoff = start.Cutoff,
            Reserves = reserves,
            Rescues = [node => RoundLotsAnew(rounding, node), _ => OpenSetups(rounding)],
        };

        lp.Master.Restrict(patterns.First().Residual);
        SolvedNode? lots = FirstLots(rounding, Closed(start.Setups), reserves);
        SolvedNode? whole = lots is null ? null : dive.Run(lots.Node);
        _isTight |= dive.WasInfeasible;
        if (whole is not null)
        {
            lp.Master.Restrict(patterns.Floors(lp.Master.Residual!, whole.Solution.Usages));
            var solver = new NodeSolver(goal, state, lp, new BackwardRule(_model, lp.Domain, random), isHeuristic: true);
            SmallTree.DepthFirst(goal, solver, whole.Node.Child(), FinishingNodes, FinishingFailures);
        }
        Work += lp.Work + _model.Variables.Length;
        return whole is null ? double.PositiveInfinity : _model.Cost(whole.Solution);
    }

    /// <summary>Reserves are tried only once a dive has run out of time or bars.</summary>
    private Style NextStyle()
    {
        Style[] styles = Array.FindAll(_styles, style => _isTight || style.Reserve == 0);
        if (Array.Find(styles, style => style.Loss is null) is { } untried)
            return untried;
        return random.NextDouble() < Curiosity ? styles[random.Next(styles.Length)] : styles.MinBy(style => style.Loss)!;
    }

    /// <summary>A root at which the setups that a point does not use are closed.</summary>
    private Node Closed(double[] point) => new(null, 0) { Bounds = [.. _setups.Where(j => point[j] < 0.5).Select(j => Bound.Exactly(j, 0))] };

    /// <summary>Lots that leave room for the reserves, if these setups do.</summary>
    private SolvedNode? FirstLots(RoundingDive rounding, Node setups, Reserves? reserves)
    {
        if (reserves is not null && RoundLots(rounding, setups, reserves.From(_ => 0)) is { } roomy)
            return roomy;
        return RoundLots(rounding, setups, []);
    }

    /// <summary>A child at which every lot of a product, and every count of packs, is fixed and whole, as it was under these further rows; or null.</summary>
    private SolvedNode? RoundLots(RoundingDive rounding, Node setups, Row[] rows)
    {
        if (rounding.Run(new Node(setups, 0) { Cuts = rows }, _packs) is not { } packed || rounding.Run(packed.Node, [.. _lots, .. _packs]) is not { } whole)
            return null;
        double[] values = whole.Solution.Values;
        return whole with { Node = setups.Child([.. _lots.Concat(_packs).Select(j => Bound.Exactly(j, Math.Round(values[j])))]) };
    }

    private SolvedNode? RoundLotsAnew(RoundingDive rounding, Node failed) => _lots.Length + _packs.Length > 0 ? RoundLots(rounding, failed.Parent!, []) : null;

    private SolvedNode? OpenSetups(RoundingDive rounding)
    {
        if (rounding.Run(new Node(null, 0), _setups) is not { } opened)
            return null;
        double[] point = opened.Solution.Values;
        return RoundLots(rounding, new Node(null, 0) { Bounds = Array.ConvertAll(_setups, j => Bound.Exactly(j, Math.Round(point[j]))) }, []);
    }

    /// <param name="Setups">A point whose setups are kept.</param>
    /// <param name="Held">Other variables that stay as they are.</param>
    /// <param name="Kept">Bars that stay as they are.</param>
    /// <param name="Cutoff">A dive that costs more ends.</param>
    private sealed record Start(double[] Setups, Bound[] Held, List<Usage> Kept, double Cutoff);

    private sealed record Style(bool IsStepwise, double Reserve)
    {
        /// <summary>What its last plan cost above the sketch; null until it is tried.</summary>
        public double? Loss { get; set; }
    }
}
