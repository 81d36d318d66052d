namespace LotCut.Heuristics;

/// <summary>The plans that are cut greedily, with no LP. For one thread at a time.</summary>
internal sealed class Greedy
{
    private readonly Incumbent _incumbent;
    private readonly Problem _problem;
    private readonly Random _random;
    private readonly WorkMeter _meter;
    private readonly IEnumerator<Plan> _plans;

    public Greedy(Problem problem, Incumbent incumbent, int seed, CancellationToken cancellation)
    {
        _incumbent = incumbent;
        _meter = new WorkMeter(cancellation);
        _problem = problem;
        _random = new Random(seed);
        _plans = FirstPlan.Attempts(problem, _random, _meter).GetEnumerator();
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

    /// <summary>The plans after the first. Only the last worker makes them.</summary>
    public Activity? Further(Workbench bench)
    {
        void Step()
        {
            long before = _meter.Work;
            OfferNext();
            bench.Context.Work += _meter.Work - before + bench.Problem.WorkToCheck;
            bench.Shared.AwaitsLots = HasMore;
        }

        return bench.IsLast ? new Activity(() => HasMore, Step) : null;
    }
}
