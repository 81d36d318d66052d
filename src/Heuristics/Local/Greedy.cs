using System.Diagnostics.CodeAnalysis;

namespace LotCut.Heuristics;

/// <summary>The plans that are cut greedily, with no LP. For one thread at a time.</summary>
internal sealed class Greedy
{
    /// <summary>The factor on the share of a search that has failed once. There may be no plan to find.</summary>
    private const double PromiseAfterFailure = 0.25;

    private readonly Incumbent _incumbent;
    private readonly Problem _problem;
    private readonly Random _random;
    private readonly CancellationToken _cancellation;
    private WorkMeter _meter;
    private IEnumerator<Plan> _plans;

    public Greedy(Problem problem, Incumbent incumbent, int seed, CancellationToken cancellation)
    {
        _incumbent = incumbent;
        _cancellation = cancellation;
        _problem = problem;
        _random = new Random(seed);
        Begin();
    }

    public bool HasMore { get; private set; } = true;

    /// <summary>Offers the next plan, if there is one. The first is the quickest.</summary>
    public void OfferNext()
    {
        HasMore = _plans.MoveNext();
        if (HasMore)
            _incumbent.Offer(_plans.Current);
        else if (_incumbent.Plan is null && FirstPlan.Overrunning(_problem, _random, _meter) is { } overrunning)
            _incumbent.OfferFresh(overrunning);
    }

    /// <summary>
    /// The plans after the first, and new searches for as long as there is none. Only the last worker makes them.
    /// </summary>
    public Activity? Further(Workbench bench)
    {
        bool IsReady() => HasMore || (_incumbent.Plan is null && !bench.Shared.Proving.Open.IsExhausted);

        void Step()
        {
            if (!HasMore)
                Begin();
            long before = _meter.Work;
            OfferNext();
            bench.Context.Work += _meter.Work - before + bench.Problem.WorkToCheck;
            bench.Shared.AwaitsLots = HasMore;
        }

        return bench.IsLast ? new Activity(IsReady, Step) { Promise = () => HasMore ? 1 : PromiseAfterFailure } : null;
    }

    /// <summary>Each search has a budget of its own, and draws other random numbers than the last.</summary>
    [MemberNotNull(nameof(_meter), nameof(_plans))]
    private void Begin()
    {
        _meter = new WorkMeter(_cancellation);
        _plans = FirstPlan.Attempts(_problem, _random, _meter).GetEnumerator();
    }
}
