using LotCut.Planning;

namespace LotCut;

/// <summary>What a planner does around a solve. Thread-safe.</summary>
public static class Planner
{
    /// <summary>Says why an instance has no plan, and what would give it one. The list is empty unless the result is infeasible.</summary>
    /// <param name="instance">The instance that was solved.</param>
    /// <param name="result">What the solver returned for it.</param>
    /// <param name="options">The time and threads for the solves that find the remedies; the defaults if null.</param>
    /// <param name="cancellation">Stops those solves. The last reason then says that no remedy is known to be enough.</param>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static IReadOnlyList<NoPlanReason> WhyNoPlan(
        Instance instance, Plan result, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        InstanceValidator.Validate(instance);
        return result.Status == PlanStatus.Infeasible
            ? [.. Diagnosis.Of(instance, Checked(options), cancellation).Findings.Select(finding => new NoPlanReason(finding))]
            : [];
    }

    /// <summary>Carries out the first periods of a plan: inventories, purchases on order, late orders and kept offcuts go forward.</summary>
    /// <param name="instance">The instance that was planned.</param>
    /// <param name="plan">
    /// Its plan, with the first periods as they really went. Demand that they did not meet becomes due.
    /// </param>
    /// <param name="periodsDone">At least 1, and fewer than the instance has.</param>
    /// <returns>The instance that is left, and the rest of the plan, which can be the <see cref="SolveOptions.Start"/> of its solve.</returns>
    /// <exception cref="InputException">
    /// The instance is not valid, or the periods done were not physically possible.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">No period is done, or none is left.</exception>
    public static (Instance Next, Plan Remaining) Roll(Instance instance, Plan plan, int periodsDone)
    {
        InstanceValidator.Validate(instance);
        ArgumentOutOfRangeException.ThrowIfLessThan(periodsDone, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(periodsDone, instance.Periods);
        ArgumentNullException.ThrowIfNull(plan);
        Rolled rolled = Roller.Roll(instance, plan, periodsDone);
        return (rolled.Next, rolled.Rest);
    }

    /// <summary>Plans the usual way, to compare with <see cref="Solver.Solve"/>: assembly, then cutting to that, then buying.</summary>
    /// <param name="instance">The plant and its demand.</param>
    /// <param name="options">The time limit is shared by the three steps; the defaults if null.</param>
    /// <param name="cancellation">Stops the steps.</param>
    /// <returns>A checked plan with no bound, or null if a step found none. The instance may still have one.</returns>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static Plan? SolveSequentially(Instance instance, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        InstanceValidator.Validate(instance);
        Plan plan = SequentialPlan.Of(instance, Checked(options), cancellation).Plan;
        return plan.IsAbsent ? null : plan with { Instance = instance.Name };
    }

    private static SolveOptions Checked(SolveOptions? options)
    {
        options ??= new SolveOptions();
        options.Validate();
        return options;
    }
}
