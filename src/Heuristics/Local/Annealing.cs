namespace LotCut.Heuristics;

/// <summary>Anneals the best plan, and in turns a fresh one that an LP has made. For one thread.</summary>
/// <remarks>
/// A fresh plan has better lots but far more patterns, so it needs many steps before it can be compared with the best.
/// </remarks>
internal sealed class Annealing(Workbench bench)
{
    /// <summary>The work of a step: so much for each row of the plan, within these limits.</summary>
    private const int WorkPerRow = 300, LeastWork = 4000, MostWork = 80_000;

    /// <summary>The steps of the first turn, how each turn grows, and the most.</summary>
    private const double FirstTurn = 4, Growth = 1.2, LongestTurn = 40;

    /// <summary>The steps that the first plan to be repaired gets.</summary>
    private const int FirstRepairTurn = 256;

    /// <summary>Where the master knows little of patterns, this is much of the search.</summary>
    private const double PromiseWithRelaxedPatterns = 15;

    private readonly SharedSearch _shared = bench.Shared;
    private readonly PatternSearch _search = new(bench.Problem, bench.Random);
    private Plan? _fresh;
    private Plan? _overrunning;
    private int _repairs;
    private double _turn = FirstTurn;
    private double _stepsLeft;

    /// <summary>Whether a turn may go to a fresh plan. Otherwise those are left to <see cref="Polishing"/>.</summary>
    public bool TakesFreshPlans { get; set; } = true;

    private bool IsReady =>
        _shared.HasPlanWithCuts && (_fresh is not null || _shared.Incumbent.Fresh is not null || AnnealsBest);

    /// <summary>A part's start has been annealed before.</summary>
    private bool AnnealsBest => !_shared.Options.IsForPart || bench.State.OwnGain > 0;

    /// <summary>While there is no plan, anneals one that overruns its machines until it fits.</summary>
    public Activity OfRepair() => new(() => _shared.Incumbent is { Plan: null, Fresh: not null }, Repair);

    public Activity? Activity()
    {
        bool isMain = bench.Problem.RelaxesPatterns;
        if (bench.Problem.HasSoftLimits || (_shared.Options.IsForPart && !isMain))
            return null;
        return new Activity(() => IsReady, Step) { Promise = () => isMain ? PromiseWithRelaxedPatterns : 1 };
    }

    /// <summary>
    /// One step on a plan that is valid but for machine time. Returns a valid and cheaper one, or null.
    /// </summary>
    public Plan? Improve(Plan start)
    {
        bench.State.BeginNode();
        long before = _search.Work;
        Plan? better = _search.Improve(
            start, Math.Clamp(WorkPerRow * (long)start.Cuts.Count, LeastWork, MostWork), bench.State.Stopping);
        bench.Context.Work += _search.Work - before + (better is null ? 0 : bench.Problem.WorkToCheck);
        return better is null ? null : _shared.Incumbent.Offer(better);
    }

    private void Step()
    {
        if (_stepsLeft <= 0 || (_fresh is null && !AnnealsBest))
        {
            _fresh = TakesFreshPlans && (_fresh is null || !AnnealsBest) ? _shared.Incumbent.TakeFresh() : null;
            _turn = Math.Min(LongestTurn, _fresh is null ? _turn : _turn * Growth);
            _stepsLeft = _fresh is null ? _turn / 2 : _turn;
        }

        _stepsLeft--;
        if (_fresh is null && !AnnealsBest)
            return;
        if (Improve(_fresh ?? _shared.Incumbent.Plan!) is { } better && _fresh is not null)
            _fresh = better;
    }

    /// <summary>It keeps to one start, and tries a later one after ever longer turns.</summary>
    private void Repair()
    {
        _repairs++;
        if (_overrunning is null || (_repairs >= FirstRepairTurn && int.IsPow2(_repairs)))
            _overrunning = _shared.Incumbent.Fresh ?? _overrunning;
        Improve(_overrunning!);
    }
}
