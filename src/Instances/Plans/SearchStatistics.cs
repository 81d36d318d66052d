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

    /// <summary>
    /// The bound of the root once it was priced, before any cut; null if the search did not get so far, or had no such
    /// root.
    /// </summary>
    public double? RootBound { get; init; }

    /// <summary>The bound of the root after its cuts, or after those that there was time for.</summary>
    public double? RootBoundAfterCuts { get; init; }

    /// <summary>The columns that pricing proposed, in all masters.</summary>
    public long Columns { get; init; }

    /// <summary>Simplex iterations, in all masters.</summary>
    public long LpIterations { get; init; }

    /// <summary>The cuts that were added, by the name of their family.</summary>
    public IReadOnlyDictionary<string, long> Cuts { get; init => field = value.ToDictionary(); } =
        new Dictionary<string, long>();

    /// <summary>The components that ran.</summary>
    public IReadOnlyList<ComponentStatistics> Components { get; init => field = [.. value]; } = [];

    /// <summary>The components and cut families that were switched off.</summary>
    public IReadOnlyList<string> Without { get; init => field = [.. value]; } = [];

    /// <summary>The plan and the bound over time, thinned to a few hundred points at most.</summary>
    public IReadOnlyList<SolveProgress> History { get; init => field = [.. value]; } = [];
}
