namespace LotCut.Heuristics;

/// <summary>Where a dive begins.</summary>
/// <param name="Setups">A point whose setups are kept, and its packs too if they are whole.</param>
/// <param name="Seeds">Columns for the first LP.</param>
/// <param name="Cutoff">A dive that costs more ends.</param>
internal sealed record DiveStart(double[] Setups, IReadOnlyCollection<Column> Seeds, double Cutoff)
{
    /// <summary>The formulation to dive in, if it is not the first. It has the same variables.</summary>
    public Formulation? Model { get; init; }

    /// <summary>Cuts that hold throughout.</summary>
    public Row[] Cuts { get; init; } = [];

    /// <summary>Other variables that stay as they are.</summary>
    public Bound[] Held { get; init; } = [];

    /// <summary>Bars that stay as they are.</summary>
    public List<Usage> Kept { get; init; } = [];

    /// <summary>See <see cref="PatternRounding"/>.</summary>
    public bool IsStepwise { get; init; }

    /// <summary>See <see cref="PatternRounding.LooseBars"/>.</summary>
    public int LooseBars { get; init; }

    /// <summary>The <see cref="Reserves"/> of each material, in bars.</summary>
    public double Reserve { get; init; }
}

/// <summary>
/// One dive to a plan: keeps the setups, rounds the lots, dives on the patterns, and splits the bars over the machines.
/// </summary>
/// <remarks>
/// With the setups fixed no cut is needed, so it has a smaller LP of its own, and can pause. Where whole bars do not
/// fit what the setups leave, it first rounds the lots anew, and then opens further setups. For one thread.
/// </remarks>
internal sealed class Diver : IDisposable
{
    /// <summary>Nodes, and dead ends, for what is still fractional once the patterns are whole.</summary>
    private const int FinishingNodes = 500, FinishingFailures = 20;

    /// <summary>The work after which it pauses.</summary>
    private const long StepWork = 150_000;

    private readonly Workbench _bench;
    private readonly DiveStart _start;
    private readonly Formulation _model;
    private readonly int[] _setups;
    private readonly int[] _packs;
    private readonly int[] _lots;
    private readonly NodeLp _lp;
    private readonly RoundingDive _rounding;
    private readonly PatternRounding _patterns;
    private PatternDive? _dive;

    public Diver(Workbench bench, DiveStart start)
    {
        _bench = bench;
        _start = start;
        _model = start.Model ?? bench.Shared.Model;
        _setups = _model.Integers(Role.Setup);
        _packs = _model.Integers(Role.Packs);
        _lots = Lots(_model);
        IEnumerable<Bound> open = _setups.Where(j => start.Setups[j] > 0.5).Select(j => Bound.Exactly(j, 1));
        _lp = new NodeLp(_model, bench.Context, [.. open, .. start.Held]);
        _lp.Columns.Seed(start.Seeds);
        _rounding = new RoundingDive(bench.State, _lp, bench.Random);
        _patterns = new PatternRounding(_model.Problem, start.IsStepwise, bench.Random)
        {
            Kept = start.Kept,
            LooseBars = start.LooseBars,
        };
        bench.Context.Work += _model.Variables.Length;
    }

    public bool IsDone { get; private set; }

    /// <summary>The cost that it reached, before the machines were split; infinite at a dead end.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>Some step ran out of time or bars.</summary>
    public bool WasInfeasible => _dive?.WasInfeasible == true;

    /// <summary>The variables of products that a dive makes whole before it turns to the patterns.</summary>
    public static int[] Lots(Formulation model) =>
    [
        .. model.Integers(Role.ProductLevel, Role.Assembly, Role.Shortage, Role.Made),
        .. Brancher.LotsBestWhole(model),
    ];

    public void Step()
    {
        long lastWork = _bench.Context.Work + StepWork;
        _dive ??= Begin();
        while (_dive is { IsDone: false } && _bench.Context.Work < lastWork)
            _dive.Step();
        IsDone = _dive is not { IsDone: false };
        if (_dive?.Result is { } whole)
            Finish(whole);
    }

    public void Dispose() => _lp.Dispose();

    /// <summary>The dive on the patterns, from whole lots; null if the lots cannot be made whole.</summary>
    private PatternDive? Begin()
    {
        Reserves? reserves = _start.Reserve > 0 ? Reserves.OfBars(_model, _start.Reserve) : null;
        IEnumerable<int> unused = _setups.Where(j => _start.Setups[j] < 0.5);
        var closed = new Node(null, 0) { Bounds = [.. unused.Select(j => Bound.Exactly(j, 0))], Cuts = _start.Cuts };
        _lp.Master.Restrict(_patterns.First().Residual);
        int[] whole = Array.TrueForAll(_packs, j => Tolerance.IsWhole(_start.Setups[j])) ? _packs : [];
        Bound[] packs = Array.ConvertAll(whole, j => Bound.Exactly(j, Math.Round(_start.Setups[j])));
        SolvedNode? roomy = reserves is null ? null : RoundLots(closed, reserves.From(_ => 0), packs);
        if ((roomy ?? RoundLots(closed, [], packs)) is not { } lots)
            return null;
        return new PatternDive(_bench.State, _lp, _patterns, lots.Node)
        {
            Cutoff = _start.Cutoff,
            Reserves = reserves,
            Rescues = [RoundLotsAnew, _ => OpenSetups()],
        };
    }

    private void Finish(SolvedNode whole)
    {
        PlanGoal goal = _bench.Shared.Goal;
        Cost = _model.Cost(whole.Solution);
        _lp.Master.Restrict(_patterns.Floors(_lp.Master.Residual!, whole.Solution.Usages));
        if (_model.Problem.RoundsRoughly)
        {
            Plan plan = Rounded(whole.Solution);
            _bench.Shared.Incumbent.OfferFresh(plan);
            _bench.Shared.Incumbent.Offer(plan);
        }

        if (_model.Problem.RelaxesPatterns)
            return;
        var rule = new BackwardRule(_model, _lp.Domain, _bench.Random);
        var solver = new NodeSolver(goal, _bench.State, _lp, rule, isHeuristic: true);
        SmallTree.DepthFirst(goal, solver, whole.Node.Child(), FinishingNodes, FinishingFailures);
    }

    /// <summary>
    /// The plan of a point whose patterns are whole. Its bars are split over the machines as nearly as they can be.
    /// </summary>
    private Plan Rounded(Solution point)
    {
        List<Usage> cuts = point.Usages.ConvertAll(usage => usage with { Bars = Math.Round(usage.Bars) });
        return PlanRows.Write(_model.Problem, Trimming.Apply(_model.Problem, point.ToDraft(_model, cuts)));
    }

    /// <summary>
    /// A child at which every lot and every count of packs is fixed and whole, as it was under these further rows; or
    /// null.
    /// </summary>
    private SolvedNode? RoundLots(Node setups, Row[] rows, params Bound[] packs)
    {
        if (_rounding.Run(new Node(setups, 0) { Cuts = rows, Bounds = packs }, _packs) is not { } packed)
            return null;
        if (_rounding.Run(packed.Node, [.. _lots, .. _packs]) is not { } whole)
            return null;
        return whole with { Node = setups.Child(whole.Solution.Fixing([.. _lots, .. _packs])) };
    }

    private SolvedNode? RoundLotsAnew(Node failed) =>
        _lots.Length + _packs.Length > 0 ? RoundLots(failed.Parent!, []) : null;

    private SolvedNode? OpenSetups() => _rounding.Run(new Node(null, 0), _setups) is { } opened
        ? RoundLots(new Node(null, 0) { Bounds = opened.Solution.Fixing(_setups) }, [])
        : null;
}
