namespace LotCut;

/// <summary>Plans an instance by branch-and-price. Any number of solves may run at once.</summary>
public static class Solver
{
    /// <summary>Returns the best plan found, with a lower bound. Cancelling returns the best plan so far.</summary>
    /// <exception cref="InputException">The instance is not valid, or is past the size limits.</exception>
    public static Plan Solve(
        Instance instance, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default) =>
        throw new NotImplementedException("The search is not written yet.");
}
