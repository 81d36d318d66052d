namespace LotCut;

/// <summary>How a search went. Immutable.</summary>
public sealed record SearchStatistics
{
    /// <summary>Wall-clock time of the solve.</summary>
    public double Seconds { get; init; }

    /// <summary>Time until the first plan, or null when there was none.</summary>
    public double? FirstPlanSeconds { get; init; }

    /// <summary>Nodes solved, in the main tree and in the searches for plans.</summary>
    public long Nodes { get; init; }

    /// <summary>The number of workers.</summary>
    public int Threads { get; init; }

    /// <summary>The seed of the random choices.</summary>
    public int Seed { get; init; }

    /// <summary>Why the search ended.</summary>
    public StopReason StoppedBy { get; init; }

    /// <summary>The plan and the bound over time, thinned to a few hundred points at most.</summary>
    public IReadOnlyList<SolveProgress> History { get; init => field = [.. value]; } = [];
}
