namespace LotCut.Planning;

/// <summary>All that the result of a draw depends on, beside the instance and its uncertainty.</summary>
internal sealed record SimulationSettings
{
    /// <summary>Seeds the draws and the solver.</summary>
    public int Seed { get; init; }

    /// <summary>The counted work of each solve, in units of about a millisecond.</summary>
    public int Work { get; init; } = 100;

    /// <summary>The gap at which a solve ends.</summary>
    public double Gap { get; init; } = new SolveOptions().Gap;

    /// <summary>The chance that safety stocks are enough for a period's demand.</summary>
    public decimal Service { get; init; } = 0.95m;
}
