namespace LotCut;

/// <summary>What one component of the solver did in a search. Immutable.</summary>
public sealed record ComponentStatistics
{
    /// <summary>Its name, by which it can be switched off.</summary>
    public required string Name { get; init; }

    /// <summary>The steps that it took.</summary>
    public long Calls { get; init; }

    /// <summary>The wall-clock time of those steps, added up over the threads.</summary>
    public double Seconds { get; init; }

    /// <summary>How often it found a cheaper plan.</summary>
    public long Plans { get; init; }

    /// <summary>How often it raised the lower bound.</summary>
    public long Bounds { get; init; }
}
