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

        var unlocked = new Unlocked(instance.WithOrdersFolded());
        if (unlocked.Faults.Count > 0)
        {
            state.NoteBound(double.PositiveInfinity);
            return Conclusion.Of(instance, null, state, options);
        }

        var merged = new MergedItems(unlocked.Instance);
        Plan Reduce(Plan whole) => merged.Merge(unlocked.Remove(whole));
        ISearch search = SearchFor(instance, merged.Instance, Reduce, options, state);
        var clock = new SolveClock(options, state);
        clock.Supervise(search, progress, cancellation);

        Plan? best = search.Plan;
        if (best is not null && !options.Without.Contains(Components.Tidying) && clock.HasTimeToTidy(best))
        {
            Problem problem = search.Problem ?? ProblemBuilder.Build(merged.Instance);
            state.Log.Run(Components.Tidying, () => best = Tidy(problem, best, clock, state));
        }

        best = best is null ? null : unlocked.Restore(merged.Split(best));
        Plan plan = Conclusion.Of(instance, best, state, options, search.Tree);
        progress?.Report(state.Record());
        return plan;
    }

    private static void ValidateNames(SolveOptions options)
    {
        if (options.Without.FirstOrDefault(name => !OptionalComponents.Contains(name)) is { } unknown)
            throw new ArgumentOutOfRangeException(
                nameof(options), unknown, "No component of this name can be switched off.");
    }

    private static ISearch SearchFor(
        Instance instance, Instance reduced, Func<Plan, Plan> reduce, SolveOptions options, SearchState state)
    {
        Plan? start = options.Start is { IsAbsent: false } given
            ? given with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null }
            : null;
        options = options with
        {
            Start = start is not null && PlanChecker.CheckRows(instance, start).IsValid ? reduce(start) : null,
            KnownOptimum = options.KnownOptimum is { } optimum ? reduce(optimum) : null,
        };
        Instance[] parts = options.KnownOptimum is null && !options.Without.Contains(Components.Parts)
            ? IndependentParts.Of(reduced)
            : [];
        return parts.Length > 1 ? new PartSearch(parts, options, state) : new Search(reduced, options, state);
    }

    private static Plan Tidy(Problem problem, Plan plan, SolveClock clock, SearchState state)
    {
        using CancellationTokenSource deadline = clock.TidyingDeadline();
        Plan tidied = PlanTidier.Tidy(problem, plan, clock.TidyingWork(plan), deadline.Token);
        if (tidied.Cost < plan.Cost)
            state.NotePlan(new Proof((double)tidied.Cost.Value, 0, 0));
        return tidied;
    }
}
