namespace LotCut.Heuristics;

/// <summary>Anneals the best plan, and in turns a fresh one that an LP has made. For one thread.</summary>
/// <remarks>A fresh plan has better lots but far more patterns, so it needs many steps before it can be compared with the best.</remarks>
internal sealed class Annealing(Workbench bench)
{
    /// <summary>The work of a step: so much for each row of the plan, within these limits.</summary>
    private const int WorkPerRow = 800, LeastWork = 8000, MostWork = 80_000;

    /// <summary>The steps that a fresh plan gets; the best plan then gets as many.</summary>
    private const int StepsPerTurn = 25;

    /// <summary>Where the master knows little of patterns, this is most of the search.</summary>
    private const double PromiseWithRelaxedPatterns = 40;

    private readonly SharedSearch _shared = bench.Shared;
    private readonly PatternSearch _search = new(bench.Problem, bench.Random);
    private Plan? _fresh;
    private int _steps;

    public static Activity? For(Workbench bench)
    {
        var annealing = new Annealing(bench);
        double promise = bench.Problem.PatternSetups == PatternSetups.Relaxed ? PromiseWithRelaxedPatterns : 1;
        return bench.Problem.HasSoftLimits ? null : new Activity(annealing.IsReady, annealing.Step) { Promise = () => promise };
    }

    private bool IsReady() => !bench.First.IsAtRoot && (_shared.HasPlanWithCuts || _fresh is not null || _shared.Goal.HasLatest);

    private void Step()
    {
        bench.State.BeginNode();
        Plan? best = _shared.Incumbent.Plan;
        bool isTurnDue = _fresh is null && (_steps < StepsPerTurn || best is null);
        if (isTurnDue && _shared.Goal.TakeLatest() is { } next)
        {
            _fresh = next;
            _steps = 0;
        }

        if ((_fresh ?? best) is not { } start)
            return;
        long before = _search.Work;
        if (_search.Improve(start, Math.Clamp(WorkPerRow * (long)start.Cuts.Count, LeastWork, MostWork), bench.State.Stopping) is { } better)
        {
            _shared.Incumbent.Offer(better);
            _fresh = _fresh is null ? null : better;
            bench.Context.Work += bench.Problem.WorkToCheck;
        }

        bench.Context.Work += _search.Work - before;
        _steps = (_steps + 1) % (2 * StepsPerTurn);
        if (_steps == StepsPerTurn)
            _fresh = null;
    }
}
