namespace LotCut.CuttingStock;

/// <summary>
/// The best packing and the best bound of a search. It cancels the search when they meet. Thread-safe.
/// </summary>
internal sealed class Standing(ICuttingStockListener listener, CancellationTokenSource stop, long? knownOptimum)
{
    private readonly Lock _lock = new();

    public CancellationToken Stopping => stop.Token;

    /// <summary>Empty until the first is offered.</summary>
    public IReadOnlyList<BarGroup> Packing { get; private set; } = [];

    public long Bars { get; private set; } = long.MaxValue;

    public long Bound { get; private set; }

    public bool IsSettled => Bound >= Math.Min(Bars, listener.SufficientBound);

    public void Stop() => stop.Cancel();

    public void BeginNode()
    {
        Stopping.ThrowIfCancellationRequested();
        listener.OnNode();
    }

    public void Offer(IReadOnlyList<BarGroup> packing)
    {
        long bars = packing.Sum(group => group.Bars);
        lock (_lock)
        {
            if (bars >= Bars)
                return;
            (Packing, Bars) = (packing, bars);
            if (bars < listener.BarsToBeat)
                listener.OnPacking(packing);
            StopIfSettled();
        }
    }

    /// <summary>Packs what is left of a subproblem greedily, and offers the whole.</summary>
    public void Complete(Subproblem problem)
    {
        if (problem.FixedBars + problem.BarsByLength >= Bars)
            return;
        List<BarGroup> rest = GreedyPacking.FirstFit(problem, Stopping);
        if (problem.FixedBars + rest.Sum(group => group.Bars) < Bars)
            Offer(problem.Packing(rest));
    }

    public void Prove(long bound)
    {
        if (bound > knownOptimum)
            throw new InvalidOperationException(
                $"The known packing of {knownOptimum} bars is lost to a bound of {bound}.");
        lock (_lock)
        {
            if (bound <= Bound)
                return;
            Bound = bound;
            listener.OnBound(bound);
            StopIfSettled();
        }
    }

    private void StopIfSettled()
    {
        if (IsSettled)
            stop.Cancel();
    }
}
