using LotCut.Solving;

namespace LotCut;

/// <summary>Plans an instance by branch-and-price. Any number of solves may run at once.</summary>
public static partial class Solver
{
    /// <summary>
    /// The names that <see cref="SolveOptions.Without"/> takes. They may change from release to release.
    /// </summary>
    public static IReadOnlyList<string> OptionalComponents => Components.Optional;

    /// <summary>Returns the best plan found, with a lower bound. Cancelling returns the best plan so far.</summary>
    /// <param name="instance">The plant and its demand.</param>
    /// <param name="options">When to stop; the defaults if null.</param>
    /// <param name="progress">Called on the calling thread, about ten times a second and once at the end.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The instance is not valid, or is past the size limits.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public static Plan Solve(
        Instance instance,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= new SolveOptions();
        options.Validate();
        ValidateNames(options);
        using var state =
            new SearchState(options.NodeLimit) { OnBound = OptimumWatch.OfBounds(instance, options.KnownOptimum) };
        InstanceValidator.Validate(instance);

        var clock = new SolveClock(options, state);
        Plan plan = instance.ReusesOffcuts ? SolveWithOffcuts() : SolveReduced();
        progress?.Report(state.Record());
        return plan;

        Plan SolveReduced()
        {
            var reduction = new Reduction(instance);
            if (reduction.HasNoPlan)
            {
                state.NoteBound(double.PositiveInfinity);
                return Conclusion.Of(instance, null, state, options);
            }

            ISearch search = reduction.SearchFor(options, state);
            clock.Supervise(search, progress, cancellation);
            Plan? best = Tidied(search.Plan, (found, tidy) =>
                tidy(search.Problem ?? ProblemBuilder.Build(reduction.Instance), found));
            return Conclusion.Of(instance, best is null ? null : reduction.Restore(best), state, options, search.Tree);
        }

        Plan SolveWithOffcuts()
        {
            var search = new OffcutSearch(instance.WithOrdersFolded(), options, state);
            clock.Supervise(search, progress, cancellation);
            return Conclusion.Of(instance, Tidied(search.Plan, search.Tidied), state, options);
        }

        Plan? Tidied(Plan? best, Func<Plan, Tidier, Plan> apply)
        {
            if (best is null || options.Without.Contains(Components.Tidying) || !clock.HasTimeToTidy(best))
                return best;
            Plan tidied = best;
            state.Log.Run(Components.Tidying, () =>
            {
                tidied = apply(best, (problem, found) => Tidy(problem, found, clock));
                if (tidied.Cost < best.Cost)
                    state.NotePlan(new Proof((double)tidied.Cost.Value, 0, 0));
            });
            return tidied;
        }
    }

    private static void ValidateNames(SolveOptions options)
    {
        if (options.Without.FirstOrDefault(name => !OptionalComponents.Contains(name)) is { } unknown)
            throw new ArgumentOutOfRangeException(
                nameof(options), unknown, "No component of this name can be switched off.");
    }

    private static Plan Tidy(Problem problem, Plan plan, SolveClock clock)
    {
        using CancellationTokenSource deadline = clock.TidyingDeadline();
        return PlanTidier.Tidy(problem, plan, clock.TidyingWork(plan), deadline.Token);
    }
}
