namespace LotCut.Tests.BranchAndBound;

/// <summary>Solves to a proof. The node limit, not the clock, ends a search that would not finish.</summary>
internal static class Exactly
{
    public static readonly SolveOptions Options =
        new() { Gap = 0, Threads = 1, Cores = 8, NodeLimit = 200_000, TimeLimit = TimeSpan.FromMinutes(10) };

    public static Plan Solve(Instance instance) => Solver.Solve(instance, Options);

    /// <summary>
    /// Solves again with no heuristics, following the first plan through every source of bounds; throws if one loses
    /// it.
    /// </summary>
    public static Plan SolveWatching(Instance instance, Plan optimum) => Solver.Solve(instance, Options with
    {
        UsesHeuristics = false,
        Without = ["tidying"],
        WorkBeforeRestart = 1000,
        LargeFromRows = 0,
        KnownOptimum = optimum.IsAbsent ? null : optimum,
    });
}
