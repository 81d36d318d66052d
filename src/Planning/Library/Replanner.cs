using LotCut.Planning;

namespace LotCut;

/// <summary>Plans again in a running shop. Thread-safe.</summary>
public static class Replanner
{
    /// <summary>As <see cref="Solver.Solve"/>, but a start plan that no longer fits is mended.</summary>
    /// <param name="instance">The plant and its demand, as they are today.</param>
    /// <param name="options">The earlier plan is its start. The time limit is for all the steps.</param>
    /// <param name="wishes">Whether to give up demand, and how close to stay; neither if null.</param>
    /// <param name="cancellation">Stops the search, which returns the best plan so far.</param>
    /// <exception cref="InputException">The instance is not valid, or is past the size limits.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public static Plan Solve(
        Instance instance, SolveOptions options, ReplanOptions? wishes = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        InstanceValidator.Validate(instance);
        options.Validate();
        wishes?.Validate();
        return Replanning.Run(instance, options, wishes ?? new ReplanOptions(), progress: null, cancellation).Plan;
    }
}
