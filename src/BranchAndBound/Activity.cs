namespace LotCut.BranchAndBound;

/// <summary>What one worker does for a component, a short step at a time.</summary>
/// <param name="IsReady">It has a step to take.</param>
/// <param name="Step">Takes one. Long work pauses, and goes on in the next.</param>
internal sealed record Activity(Func<bool> IsReady, Action Step)
{
    /// <summary>A figure that its steps raise, in units of cost, beside making plans cheaper.</summary>
    public Func<double> Progress { get; init; } = () => 0;

    /// <summary>
    /// Its next step goes before all others, as when it has never had one and the others wait for its result.
    /// </summary>
    public Func<bool> IsUrgent { get; init; } = () => false;

    /// <summary>
    /// A factor on its share, from what the run has shown of the room that is left for it. At 0 it waits for all
    /// others.
    /// </summary>
    public Func<double> Promise { get; init; } = () => 1;
}
