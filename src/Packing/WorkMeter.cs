namespace LotCut.Packing;

/// <summary>Counts work in steps of an inner loop, so that a search stops at the same place on every machine.</summary>
internal sealed class WorkMeter(CancellationToken cancellation = default)
{
    /// <summary>The steps in a unit of work, which is about a microsecond.</summary>
    public const long StepsPerWork = 250;

    public long Steps { get; private set; }

    public long Work => Steps / StepsPerWork;

    public void Add(int steps) => Steps += steps;

    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public void Spend(long steps)
    {
        Steps += steps;
        cancellation.ThrowIfCancellationRequested();
    }
}
