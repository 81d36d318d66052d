namespace LotCut.Heuristics;

/// <summary>
/// One worker's dives to plans: from a relaxed plan, from a point of the tree, and from a part of the best plan.
/// </summary>
internal sealed class Dives(Workbench bench) : IDisposable
{
    /// <summary>
    /// The share of the dives that take a style at random, and not the one that lost least when last tried.
    /// </summary>
    private const double Curiosity = 0.3;

    /// <summary>
    /// A dive goes on past the best plan's cost by this share of what that is above its start, as its LPs are loose.
    /// </summary>
    private const double Overshoot = 0.1;

    /// <summary>
    /// The factor on the share of dives that could close the whole gap. A dive gains only with its last step, so by its
    /// gains alone it would starve before that.
    /// </summary>
    private const double ProspectWeight = 20;

    /// <summary>The most periods that a partial dive makes anew.</summary>
    private const int LongestPart = 4;

    /// <summary>The share of the partial dives that cut only one material anew.</summary>
    private const double OneMaterialShare = 0.6;

    private readonly SharedSearch _shared = bench.Shared;
    private readonly Formulation _model = bench.Shared.Model;
    private readonly Random _random = bench.Random;
    private readonly HashSet<Diver> _paused = [];

    /// <summary>The first is the quickest, and enough where time and bars are not short.</summary>
    private readonly Style[] _styles =
    [
        new(IsStepwise: false),
        new(IsStepwise: true, LooseBars: 2),
        new(IsStepwise: true),
        new(IsStepwise: true, Reserve: 0.5),
        new(IsStepwise: true, Reserve: 0.5, LooseBars: 1),
    ];
    private Solution? _followed;
    private bool _hasDived;
    private bool _isTight;

    /// <summary>Dives with the setups of the best relaxed plan.</summary>
    public Activity Plain() =>
        Of(() => _shared.IsRooted && _shared.Relaxed.Cost < _shared.Goal.Cutoff, FromRelaxed) with
        {
            IsUrgent = () => !_hasDived,
            Promise = () => 1 + ProspectWeight * Prospect() * _shared.Quickness,
        };

    /// <summary>Dives from the tree's latest point whose setups are whole.</summary>
    public Activity? Guided() => _model.PricedRoutes.Length > 0
        ? Of(() => _hasDived && !ReferenceEquals(bench.LastWithWholeSetups, _followed), FromTree)
        : null;

    /// <summary>
    /// Dives on whole runs, once a root has priced those. Its plans have few patterns from the start.
    /// </summary>
    public Activity OnRuns() => Of(() => _hasDived && _shared.RootOnRuns is not null, FromRuns);

    /// <summary>Cuts and assembles a few periods of the best plan anew.</summary>
    public Activity? Partial()
    {
        Problem problem = _model.Problem;
        bool hasParts = problem.Periods > 2 && problem.Products.Length + problem.Materials.Length > 1;
        return hasParts && problem.PatternSetups == PatternSetups.None
            ? Of(() => _hasDived && _shared.HasPlanWithCuts, FromPlan)
            : null;
    }

    public void Dispose()
    {
        foreach (Diver diver in _paused)
            diver.Dispose();
    }

    private Activity Of(Func<bool> isReady, Func<Attempt> begin)
    {
        Attempt? attempt = null;
        void Step()
        {
            attempt ??= begin();
            Diver diver = attempt.Diver;
            _hasDived = true;
            _paused.Add(diver);
            diver.Step();
            if (!diver.IsDone)
                return;
            _isTight |= diver.WasInfeasible;
            attempt.OnEnd?.Invoke(diver.Cost);
            attempt = null;
            _paused.Remove(diver);
            diver.Dispose();
        }

        return new Activity(() => (attempt is not null && _shared.IsRooted) || isReady(), Step);
    }

    /// <summary>
    /// The share of the gap that a dive from the best relaxed plan would close, if it lost as little as any style may.
    /// </summary>
    /// <remarks>
    /// Where patterns are relaxed, a dive's own cost says little of its plan's. With one material a dive is short, and
    /// needs no help.
    /// </remarks>
    private double Prospect()
    {
        if (_model.Problem.RelaxesPatterns || _model.Problem.Materials.Length == 1)
            return 0;
        double loss = Styles().Min(style => style.Loss ?? 0);
        double share = (_shared.Goal.Cost - _shared.Relaxed.Cost - loss) / bench.State.Gap;
        return double.IsFinite(share) ? Math.Clamp(share, 0, 1) : 0;
    }

    private Attempt FromRelaxed()
    {
        Solution point = (_shared.AreSetupsOpen ? null : bench.LastWithWholeSetups) ?? _shared.Relaxed.Best!;
        Style style = NextStyle();
        PlanGoal goal = _shared.Goal;
        double cost = _model.Cost(point);
        Column[] seeds = [.. point.Columns, .. _shared.Tree.RootResult!.Basis.Columns];
        var start = new DiveStart(point.Values, seeds, Cutoff(cost))
        {
            IsStepwise = style.IsStepwise,
            Reserve = style.Reserve,
            LooseBars = style.LooseBars,
        };
        return new Attempt(
            new Diver(bench, start), reached => style.Loss = Math.Min(reached - cost, 2 * (goal.Cost - cost)));
    }

    private Attempt FromRuns()
    {
        RootResult root = _shared.RootOnRuns!;
        var start = new DiveStart(_shared.Relaxed.Best!.Values, root.Basis.Columns, double.PositiveInfinity)
        {
            Model = _shared.Strongest,
            Cuts = Array.FindAll(root.Node.Cuts, cut => cut.Patterns is RunPieces),
        };
        return Begin(start);
    }

    /// <summary>It keeps the point's lots if they are whole, and takes no more bars of any stock.</summary>
    /// <remarks>
    /// Branching has chosen which stocks are rounded up, and a dive that is free to choose seldom does as well.
    /// </remarks>
    private Attempt FromTree()
    {
        Solution point = bench.LastWithWholeSetups!;
        double[] values = point.Values;
        _followed = point;
        List<Bound> held = [.. point.Fixing(_model.Integers(Role.Setup))];
        foreach (int total in _model.Stocks.BarsSoFar.SelectMany(soFar => soFar.TakeLast(1)))
            held.Add(Bound.AtMost(total, Tolerance.Ceiling(values[total])));
        int[] lots = Diver.Lots(_model);
        if (Array.TrueForAll(lots, j => Tolerance.IsWhole(values[j])))
            held.AddRange(point.Fixing(lots));
        return Begin(new DiveStart(values, point.Columns, _shared.Goal.Cutoff) { Held = [.. held] });
    }

    /// <summary>It takes the setups of the plan or, at times, those of the best relaxed plan.</summary>
    /// <remarks>
    /// With the plan's own, it may cut only one material anew, over more periods. A tight packing of the others then
    /// stays.
    /// </remarks>
    private Attempt FromPlan()
    {
        Problem problem = _model.Problem;
        Solution plan = _shared.Goal.Best!;
        Solution? relaxed = _random.Next(3) == 0 ? _shared.Relaxed.Best : null;
        int? material = null;
        if (relaxed is null && problem.Materials.Length > 1 && plan.Usages.Count > 0
            && _random.NextDouble() < OneMaterialShare)
            material = problem.Routes[plan.Usages[_random.Next(plan.Usages.Count)].Pattern.Route].Material;
        int length = Math.Min(problem.Periods, 1 + _random.Next(material is null ? LongestPart : 2 * LongestPart));
        PeriodRun run = PeriodRun.Around(_random.Next(problem.Periods), length, problem.Periods, _random);
        bool IsInside(int j) => run.Contains(_model.Variables[j].Period);
        bool IsRedone(int route, int period) =>
            run.Contains(period) && (material ?? problem.Routes[route].Material) == problem.Routes[route].Material;

        double[] setups = [.. plan.Values];
        foreach (int j in relaxed is null ? [] : Array.FindAll(_model.Integers(Role.Setup), IsInside))
            setups[j] = relaxed!.Values[j];
        IEnumerable<int> bars =
            _model.Bars.OfRoute.SelectMany((line, route) => line.Where((_, t) => !IsRedone(route, t)));
        IEnumerable<int> machineBars = _model.Bars.OfMachine.SelectMany(route => route).SelectMany(line => line);
        IEnumerable<int> lots = _model.Products.Lots.SelectMany(lot => lot.Quantity);
        IEnumerable<int> held = machineBars.Concat(lots).Where(j => !IsInside(j)).Concat(bars);
        return Begin(new DiveStart(setups, [.. plan.Columns, .. relaxed?.Columns ?? []], _shared.Goal.Cutoff)
        {
            Held = [.. held.Select(j => Bound.Exactly(j, plan.Values[j]))],
            Kept = plan.Usages.FindAll(usage => !IsRedone(usage.Pattern.Route, usage.Period)),
        });
    }

    /// <summary>A plan that will be polished may cost more than the best.</summary>
    private double Cutoff(double start) => _model.Problem is { RoundsRoughly: true, Materials.Length: > 1 }
        ? double.PositiveInfinity
        : _shared.Goal.Cutoff + Overshoot * (_shared.Goal.Cutoff - start);

    private Attempt Begin(DiveStart start) =>
        new(new Diver(bench, start with { IsStepwise = _random.Next(2) == 1 }), null);

    /// <summary>
    /// Reserves are tried only once a dive has run out of time or bars. Loose bars gain nothing on one plain material.
    /// </summary>
    private Style[] Styles()
    {
        bool mayBeLoose = _model.Problem.RoundsRoughly || _model.Problem.Materials.Length > 1;
        return Array.FindAll(
            _styles, style => (_isTight || style.Reserve == 0) && (mayBeLoose || style.LooseBars == 0));
    }

    private Style NextStyle()
    {
        Style[] styles = Styles();
        if (Array.Find(styles, style => style.Loss is null) is { } untried)
            return untried;
        return _random.NextDouble() < Curiosity
            ? styles[_random.Next(styles.Length)]
            : styles.MinBy(style => style.Loss)!;
    }

    /// <summary>A dive, and who hears of the cost that it reaches.</summary>
    private sealed record Attempt(Diver Diver, Action<double>? OnEnd);

    private sealed record Style(bool IsStepwise, double Reserve = 0, int LooseBars = 0)
    {
        /// <summary>What its last plan cost above its start; null until it is tried.</summary>
        public double? Loss { get; set; }
    }
}
