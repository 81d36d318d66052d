using System.Globalization;

namespace LotCut.Solving;

/// <summary>
/// The result of a solve: its plan, checked once more against the instance as given, with its status and bound.
/// </summary>
internal static class Conclusion
{
    /// <summary>
    /// The checker lets fractional quantities miss a limit by a millionth, which the bound does not allow for.
    /// </summary>
    private const double FractionalTolerance = 1e-6;

    public static Plan Of(Instance instance, Plan? best, SearchState state, SolveOptions options, Tree? tree = null)
    {
        bool isBoundFalse = best is not null && IsAbove(instance, state.Bound, best.Cost!.Value);
        Plan plan = best is null
            ? WithoutPlan(state.Bound)
            : WithBound(best, isBoundFalse ? 0 : state.Bound, options.Gap);
        if (!plan.IsAbsent && PlanChecker.CheckRows(instance, plan) is { IsValid: false } check)
            throw new InvalidOperationException($"The solver's plan is not valid: {check.Violations[0]}");

        state.Record();
        LpCounts counts = state.Log.Counts;
        StopReason stoppedBy = plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible
            ? StopReason.Finished
            : state.StoppedBy ?? StopReason.Finished;
        return plan with
        {
            Instance = instance.Name,
            Search = new SearchStatistics
            {
                Seconds = state.Seconds,
                FirstPlanSeconds = state.FirstPlanSeconds,
                Nodes = state.Nodes,
                Threads = options.Threads,
                Seed = options.Seed,
                RootBound = isBoundFalse ? null : tree?.BoundBeforeCuts,
                RootBoundAfterCuts = isBoundFalse ? null : tree?.BoundAfterCuts,
                Columns = counts.Columns,
                LpIterations = counts.Iterations,
                Cuts = CutFamily.All.ToDictionary(family => family.Name, family => counts.CutsOf(family.Name)),
                Components = state.Log.Components,
                Without = options.Without,
                StoppedBy = isBoundFalse ? StopReason.FalseBound : stoppedBy,
                History = isBoundFalse
                    ? [.. state.History.Select(moment => moment with { LowerBound = 0 })]
                    : state.History,
            },
        };
    }

    /// <summary>
    /// A bound above a checked plan is a fault, in any build. The plan is kept, and nothing is claimed for it.
    /// </summary>
    private static bool IsAbove(Instance instance, double bound, decimal cost) =>
        instance.Quantities == QuantityRule.Fractional
            ? bound > (double)cost + FractionalTolerance * Math.Max(1, (double)cost)
            : bound > (double)cost * (1 + 2 * Tolerance.Cost);

    private static Plan WithoutPlan(double bound) =>
        double.IsFinite(bound)
            ? new Plan { Status = PlanStatus.Unknown, LowerBound = Printed(bound) }
            : new Plan { Status = PlanStatus.Infeasible };

    private static Plan WithBound(Plan plan, double bound, double gap)
    {
        decimal cost = plan.Cost!.Value;
        plan = plan with { LowerBound = bound >= (double)cost ? cost : Math.Min(cost, Printed(bound)) };
        return plan with { Status = plan.Gap <= gap ? PlanStatus.Optimal : PlanStatus.Feasible };
    }

    /// <summary>
    /// A bound without its rounding noise. <see cref="Proof"/> leaves room for rounding it to these digits.
    /// </summary>
    private static decimal Printed(double bound) =>
        decimal.Parse(Math.Min(bound, 1e28).ToString("G14", CultureInfo.InvariantCulture), NumberStyles.Float,
            CultureInfo.InvariantCulture);
}
