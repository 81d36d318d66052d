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
}
