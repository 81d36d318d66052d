namespace LotCut.Planning;

/// <summary>A solve that may give up demand, mends its start plan, and stays close to it if asked.</summary>
/// <param name="Plan">The result.</param>
/// <param name="Best">The cheapest plan found, where a steadier one was taken for it; otherwise null.</param>
internal sealed record Replanning(Plan Plan, Plan? Best)
{
    /// <summary>Of the time, what mending a start plan may take.</summary>
    private const double MendingShare = 0.3;

    /// <summary>Of the time left, what the search for the best plan leaves for a steady one.</summary>
    private const double SteadyShare = 0.4;

    public static Replanning Run(
        Instance instance,
        SolveOptions options,
        ReplanOptions wishes,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellation)
    {
        if (!wishes.Partial)
            return RunWhole(instance, options, wishes.Steady, progress, cancellation);

        var budget = new SolveBudget(options, cancellation);
        var demand = PartialDemand.Of(instance, budget);
        if (demand.Found.Status == PlanStatus.Infeasible)
            return new Replanning(demand.Found, null);
        options = options with { TimeLimit = budget.Left };
        (Plan plan, Plan? best) =
            RunWhole(demand.Instance, options, wishes.Steady, progress, cancellation, demand.Start);
        return new Replanning(demand.Restore(instance, plan), best);
    }

    private static Replanning RunWhole(
        Instance instance,
        SolveOptions options,
        decimal? steady,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellation,
        Plan? fallback = null)
    {
        var budget = new SolveBudget(options, cancellation);
        Mending? mending = null;
        Plan? closest = Priced(instance, options.Start);
        if (options.Start is { IsAbsent: false } earlier && (closest is null || steady is not null))
        {
            mending = new Mending(instance, earlier);
            closest ??= mending.Closest(budget.Part(MendingShare));
        }

        bool isSteady = steady is not null && mending is not null;
        SolveOptions search = options with
        {
            Start = closest ?? fallback,
            TimeLimit = (isSteady ? 1 - SteadyShare : 1) * budget.Left,
        };
        Plan best = Solver.Solve(instance, search, progress, cancellation);
        if (!isSteady || best.Cost is not { } cost)
            return new Replanning(best, null);

        decimal mostCost = cost * (1 + steady!.Value);
        closest = closest?.Cost <= mostCost ? closest : mending!.Closest(budget, mostCost);
        return closest is null ? new Replanning(best, best) : Steadied(closest, best, options.Gap);
    }

    /// <summary>The plan at today's cost, or null if it does not fit.</summary>
    private static Plan? Priced(Instance instance, Plan? plan)
    {
        if (plan is not { IsAbsent: false })
            return null;
        Plan rows = plan.Rows().ToPlan() with { Shortages = plan.Shortages };
        PlanCheck check = PlanChecker.CheckRows(instance, rows);
        return check.IsValid ? rows with { Cost = check.Cost } : null;
    }

    private static Replanning Steadied(Plan closest, Plan best, double gap)
    {
        Plan plan = best.With(closest.Rows()) with { Shortages = closest.Shortages, Cost = closest.Cost };
        plan = plan with { Status = plan.Gap <= gap ? PlanStatus.Optimal : PlanStatus.Feasible };
        return new Replanning(plan, plan.Cost < best.Cost ? plan : best);
    }
}
