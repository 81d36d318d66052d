namespace LotCut;

/// <summary>When a solve stops, and what it may use. Immutable.</summary>
public sealed record SolveOptions
{
    /// <summary>Wall-clock time allowed; 60 s by default.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The solve ends once (cost − lower bound) / cost is at most this; 0 proves the exact optimum.</summary>
    public double Gap { get; init; } = 1e-4;

    /// <summary>The number of workers; all cores by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Seeds the random choices. With one thread and a node limit, a run repeats exactly.</summary>
    public int Seed { get; init; }

    /// <summary>The most nodes to solve, or null for no limit.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>A plan to begin from; the result is never worse. One that does not fit the instance is ignored.</summary>
    public Plan? Start { get; init; }

    /// <summary>An optimal plan to follow down the tree: the solve throws at the first step that loses it.</summary>
    internal Plan? KnownOptimum { get; init; }

    /// <summary>False leaves every plan to the tree, so that tests reach its deepest steps.</summary>
    internal bool UsesHeuristics { get; init; } = true;

    /// <summary>A worker's work before the tree may be begun again. Tests lower it, so that small trees are.</summary>
    internal long WorkBeforeRestart { get; init; } = 800_000;

    /// <summary>False where the instance is itself an excerpt.</summary>
    internal bool MakesExcerpts { get; init; } = true;

    /// <summary>False leaves the plan as the search found it.</summary>
    internal bool Tidies { get; init; } = true;

    /// <summary>What the caller needs of the time limit to write a plan. The solve leaves it only once there is one.</summary>
    internal TimeSpan TimeToWrite { get; init; }

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(NodeLimit ?? 0, nameof(NodeLimit));
        if (Gap is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(Gap), Gap, "The gap is a share, from 0 to 1.");
    }
}
