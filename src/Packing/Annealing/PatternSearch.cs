namespace LotCut.Packing;

/// <summary>
/// Anneals the cuts and purchases of plans for their cost. It leaves the assemblies as they are. For one thread.
/// </summary>
/// <remarks>
/// It follows two plans from call to call, its cheapest and the last other one, so that short calls add up to slow
/// coolings. Plans that need the same pieces are merged material by material, so that what another thread or a fresh
/// start has gained is not lost.
/// </remarks>
internal sealed class PatternSearch(Problem problem, Random random)
{
    private readonly Dice _dice = new(random.NextInt64());
    private readonly WorkMeter _meter = new();
    private Chain? _cheapest;
    private Chain? _other;

    public long Work => _meter.Work;

    /// <summary>
    /// A plan that is cheaper than the start with all its patterns priced, or else null. The checker has yet to see it.
    /// </summary>
    /// <param name="start">Valid but for machine time. If it overruns that, any valid plan counts as cheaper.</param>
    /// <param name="work">In units of about a microsecond.</param>
    /// <param name="cancellation">Ends the search with the best so far.</param>
    public Plan? Improve(Plan start, long work, CancellationToken cancellation)
    {
        if (start.Cuts.Count == 0 || cancellation.IsCancellationRequested)
            return null;
        Chain? known = ChainAt(start);
        Chain given = known ?? new Chain(problem, start, _dice, _meter);
        double toBeat = given.IsValid ? given.LatestCost - given.Rounding : double.PositiveInfinity;
        Chain chain = known ?? Joined(given);
        chain.Run(work * WorkMeter.StepsPerWork, cancellation);
        chain = Settle(chain);
        return chain.IsValid && chain.Plan.Cost < toBeat ? chain.Publish() : null;
    }

    /// <summary>The chain that holds the outcome of one that has just run.</summary>
    private Chain Settle(Chain chain)
    {
        _cheapest ??= chain;
        if (chain == _cheapest)
            return chain;
        bool merges = chain.IsValid && _cheapest.IsValid && chain.HasNeedsOf(_cheapest);
        if (merges)
            _cheapest.Adopt(chain);
        if (chain.Beats(_cheapest))
        {
            _cheapest = chain;
            return chain;
        }

        _other = chain;
        return merges ? _cheapest : chain;
    }

    private Chain? ChainAt(Plan plan)
    {
        if (_cheapest is not null && _cheapest.IsAt(plan))
            return _cheapest;
        return _other is not null && _other.IsAt(plan) ? _other : null;
    }

    /// <summary>
    /// The cheapest chain goes on when it can match the plan. A dearer plan is a fresh start, with a chain of its own.
    /// </summary>
    private Chain Joined(Chain given)
    {
        if (_cheapest is not { IsValid: true } || !given.IsValid || _cheapest.Beats(given)
            || !given.HasNeedsOf(_cheapest))
            return given;
        _cheapest.Adopt(given);
        if (!given.Beats(_cheapest))
        {
            _cheapest.StandFor(given);
            return _cheapest;
        }

        given.Adopt(_cheapest);
        given.TakePaceOf(_cheapest);
        return given;
    }
}
