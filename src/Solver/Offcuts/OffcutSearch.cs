namespace LotCut.Solving;

/// <summary>Gives a plan of a problem that is easier to cut, at no greater cost.</summary>
internal delegate Plan Tidier(Problem problem, Plan plan);

/// <summary>The course of a solve that may cut offcuts again. It solves, in turns, instances that may not.</summary>
/// <remarks>
/// Bounds come from <see cref="CutAtOnce"/> and, in a small plant, from <see cref="EveryOffcut"/>, which is exact. The
/// plans of every turn are offered to the plant's own checker, after <see cref="Postponing"/> has left in offcuts the
/// pieces that are not needed yet.
/// </remarks>
/// <param name="instance">It is valid, and its orders are folded into its demand.</param>
/// <param name="options">The options.</param>
/// <param name="state">The solve.</param>
internal sealed class OffcutSearch(Instance instance, SolveOptions options, SearchState state) : ISearch
{
    /// <summary>
    /// Each turn's share of what is left. A search that is begun again has lost its tree, so turns are few and long.
    /// </summary>
    private const double ExactShare = 0.3, BoundShare = 0.2, TrialShare = 0.06, PlainShare = 0.9, GuideShare = 0.6;

    /// <summary>The most turns that keep the offcuts of the best plan.</summary>
    private const int MostRacks = 4;

    /// <summary>The exact model lists up to this many patterns with setups, times periods.</summary>
    private const int MostListed = 20_000;

    /// <summary>Covers the rounding error of adding two doubles.</summary>
    private const double SumError = 1e-14;

    /// <summary>
    /// The components and cuts that hold in the exact model. Most others take every bar to be bought or on hand, so
    /// all others are switched off there.
    /// </summary>
    private static readonly string[] ForExact =
        ["restarts", "covers", "backlog-cuts", "implied-bounds", "flow-covers", "capacity-cuts"];

    private readonly Incumbent _incumbent = new(instance, options.Gap, state);

    public Plan? Plan => _incumbent.Plan;

    private SolveOptions Quick => options with { NodeLimit = 0, Threads = 1 };

    public void Run()
    {
        if (options.Start is { IsAbsent: false } start)
            state.Log.Run("start", () => _incumbent.Offer(start.Rows().ToPlan() with { Shortages = start.Shortages }));
        state.Stopping.ThrowIfCancellationRequested();
        var stocks = new OffcutStocks(instance);
        var atOnce = new CutAtOnce(instance, stocks);
        var plain = new StandIn(stocks, stocks.Instance);
        var relaxed = new StandIn(stocks, atOnce.Instance)
        {
            Proves = bound => WithOffset(bound, atOnce.Offset),
            SeeksPlans = atOnce.IsGuide,
        };
        StandIn guide = atOnce.IsGuide ? relaxed : new StandIn(stocks, atOnce.Guide);
        foreach (StandIn stand in new[] { plain, relaxed, guide }.Distinct())
            Take(stand, Quick);

        StandIn? exact = Exact();
        Take(exact, Share(ExactShare));
        Take(plain, Share(TrialShare));
        Take(relaxed, Share(BoundShare));
        Take(atOnce.IsGuide ? null : guide, Share(TrialShare));
        Take(plain, Share(exact is null ? PlainShare : BoundShare));
        if (plain.IsSpent)
            Take(guide, Share(exact is null ? GuideShare : BoundShare));
        CutTheRack(exact is null ? 1 : BoundShare);
        Take(exact ?? relaxed, Share(1));
    }

    /// <summary>The plan with those rows tidied whose remainders are not cut again, unless that costs more.</summary>
    public Plan Tidied(Plan plan, Tidier tidy)
    {
        OffcutStocks stocks = WithRack(plan, through: 0);
        var reduction = new Reduction(stocks.Instance);
        Plan rows = stocks.ToStocks(plan) with { Cost = null };
        if (!PlanChecker.CheckRows(stocks.Instance, rows).IsValid)
            return plan;
        Plan tidied = tidy(ProblemBuilder.Build(reduction.Instance), reduction.Reduce(rows));
        tidied = stocks.ToOffcuts(reduction.Restore(tidied)) with { Cost = null };
        PlanCheck check = PlanChecker.CheckRows(instance, tidied);
        return check.IsValid && check.Cost <= plan.Cost ? tidied with { Cost = check.Cost } : plan;
    }

    private static double WithOffset(double bound, decimal offset) =>
        offset == 0 ? bound : (bound + (double)offset) * (1 - SumError);

    /// <summary>Null where the offcuts, or the patterns with setups, are too many.</summary>
    private StandIn? Exact()
    {
        if (options.Without.Contains(Components.EveryOffcut) || EveryOffcut.Of(instance) is not { } every)
            return null;
        var exact = new StandIn(every.Stocks, every.Instance)
        {
            Proves = bound => bound,
            SeeksPlans = false,
            IsExact = true,
        };
        exact.Reduction.Charge(every.Stocks.FirstHolding);
        if (exact.Reduction.HasNoPlan)
            return exact;

        // Patterns that are only counted would not share their setups with those of offcuts.
        Problem problem = PatternListing.Apply(ProblemBuilder.Build(exact.Reduction.Instance), MostListed);
        return problem.RelaxesPatterns ? null : exact;
    }

    /// <summary>Keeps the best plan's offcuts of ever more periods, and plans all else anew with them.</summary>
    private void CutTheRack(double share)
    {
        int[] periods = [.. Enumerable.Range(0, instance.Periods)
            .DistinctBy(through => MostRacks * through / instance.Periods)];
        for (int turn = 0; turn < periods.Length && Plan is { } best; turn++)
        {
            OffcutStocks stocks = WithRack(best, periods[turn]);
            if (stocks.Instance.Stocks.Count > instance.Stocks.Count)
                Take(new StandIn(stocks, stocks.Instance), Share(share / (periods.Length - turn)));
        }
    }

    /// <summary>Locks the rows whose offcuts the plan cuts, and all that leave one up to a period.</summary>
    private OffcutStocks WithRack(Plan plan, int through)
    {
        var remainders = new Remainders(instance);
        HashSet<Offcut?> taken = [.. plan.Cuts.Select(Remainders.Taken)];
        bool Stays(Cut row) => remainders.Left(row) is { } offcut && (row.Period <= through || taken.Contains(offcut));
        var rows = new LockedRows { Cuts = [.. plan.Cuts.Where(Stays)] };
        return new OffcutStocks(instance with { Locked = instance.Locked.Plus(rows.Beyond(instance.Locked)) });
    }

    /// <summary>Under a node limit the nodes are shared and not the time, so that the run repeats.</summary>
    private SolveOptions Share(double share) => options.NodeLimit is { } limit
        ? options with { NodeLimit = (long)Math.Ceiling(share * Math.Max(0, limit - state.Nodes)) }
        : options with
        {
            TimeLimit = TimeSpan.FromSeconds(Math.Max(0.05, share * (options.TimeLimit.TotalSeconds - state.Seconds))),
        };

    private void Take(StandIn? stand, SolveOptions turn)
    {
        state.Stopping.ThrowIfCancellationRequested();
        if (stand is null || stand.IsSpent || (stand.Proves is null && !options.UsesHeuristics))
            return;
        using var own = new SearchState(state, turn.NodeLimit) { OnBound = bound => NoteBound(stand, bound) };
        if (stand.Reduction.HasNoPlan)
        {
            NoteBound(stand, double.PositiveInfinity);
            stand.IsSpent = true;
            return;
        }

        ISearch search = stand.Reduction.SearchFor(OptionsFor(stand, turn), own);
        int plans = 0;
        own.OnPlan = () => Offer(stand, search.Plan!, postpones: int.IsPow2(++plans));
        own.StopAfter(turn.TimeLimit);
        stand.GiveUp = () => own.Stop(StopReason.Finished);
        try
        {
            search.Run();
            own.Stopping.ThrowIfCancellationRequested();
            own.Stop(StopReason.Finished);
        }
        catch (OperationCanceledException)
        {
            // A limit or the proof has ended a step that was under way.
        }

        stand.IsSpent = own.StoppedBy == StopReason.Finished;
        if (search.Plan is { } plan)
            Offer(stand, plan, postpones: true);
        NoteBound(stand, own.Bound);
    }

    private SolveOptions OptionsFor(StandIn stand, SolveOptions turn)
    {
        Plan? best = Plan is null ? null : stand.Stocks.ToStocks(Plan);
        turn = turn with { UsesHeuristics = options.UsesHeuristics && stand.SeeksPlans };
        if (!stand.IsExact)
            return turn with { Start = stand.StartFrom(best), KnownOptimum = null };
        return turn with
        {
            Start = best,
            KnownOptimum = options.KnownOptimum is { } optimum ? stand.Stocks.ToStocks(optimum) : null,
            Checker = plan => PlanChecker.CheckRows(instance, stand.Stocks.ToOffcuts(stand.Reduction.Restore(plan))),
            Without = [.. options.Without, .. Components.Optional.Except(ForExact)],
            MostListed = MostListed,
        };
    }

    private void Offer(StandIn stand, Plan found, bool postpones)
    {
        stand.Best = stand.Reduction.Restore(found);
        Plan plan = stand.Stocks.ToOffcuts(stand.Best) with { Cost = null };
        _incumbent.Offer(plan);
        if (!postpones || stand.IsExact || options.Without.Contains(Components.Postponing))
            return;
        state.Log.Run(Components.Postponing, () => _incumbent.Offer(Postponing.Best(instance, plan, state.Stopping)));
    }

    /// <summary>One that proves nothing is given up once its plans are known to be dearer than the best.</summary>
    private void NoteBound(StandIn stand, double bound)
    {
        if (stand.Proves is { } proves)
            state.NoteBound(proves(bound));
        else if (bound > _incumbent.Proof.Cost)
            stand.GiveUp?.Invoke();
    }
}
