namespace LotCut;

public static partial class Solver
{
    /// <summary>
    /// <see cref="Solve"/> on a thread of its own. Cancelling does not cancel the task: it completes with the best plan
    /// so far.
    /// </summary>
    /// <param name="instance">The plant and its demand.</param>
    /// <param name="options">When to stop; the defaults if null.</param>
    /// <param name="progress">
    /// Called on that thread; a <see cref="Progress{T}"/> passes the calls on to the context that made it.
    /// </param>
    /// <param name="cancellation">Stops the search.</param>
    public static Task<Plan> SolveAsync(
        Instance instance,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default) =>
        Task.Factory.StartNew(
            () => Solve(instance, options, progress, cancellation),
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);
}
