namespace LotCut.BranchAndBound;

/// <summary>Something that a worker can do, one step at a time, to narrow the gap.</summary>
/// <param name="Name">What it is. <c>bench/ablation.sh</c> leaves it out by this name.</param>
/// <param name="LeastShare">Its weight in the worker's time while it gains nothing.</param>
/// <param name="IsReady">It has a step to take.</param>
/// <param name="Step">Takes one.</param>
internal sealed record Activity(string Name, double LeastShare, Func<bool> IsReady, Action Step)
{
    /// <summary>A figure that its steps raise, in units of cost, beside making plans cheaper: a bound, or minus the cost of a sketch.</summary>
    public Func<double> Progress { get; init; } = () => 0;

    /// <summary>Its next step goes before all others, as when it has never had one and the others wait for its result.</summary>
    public Func<bool> IsUrgent { get; init; } = () => false;
}
