namespace LotCut.BranchAndBound;

/// <summary>Searches the instance as if patterns were free, to give <see cref="PatternAnnealing"/> good starts. For one thread.</summary>
/// <remarks>Where patterns are cheap beside bars and setups, what most searches gain on those is hidden by the patterns that they add.</remarks>
internal sealed class PlainSearch(Incumbent incumbent, SearchState state, SolveOptions options) : IDisposable
{
    private const long WorkPerStep = 50_000;

    private InnerSearch? _search;

    public long Work => _search?.Work ?? 0;

    public bool HasWork => _search?.HasWork ?? incumbent.Plan is not null;

    /// <summary>The best plan, priced without its patterns; null until one beats the start. Its patterns may take more time than there is.</summary>
    public Plan? Best => _search is { Gain: > 0 } search ? search.Plan : null;

    public void Step()
    {
        Instance instance = incumbent.Instance;
        _search ??= new InnerSearch(
            instance with { Machines = [.. instance.Machines.Select(machine => machine with { PatternCost = 0, PatternTime = 0 })] },
            new SolveOptions { Gap = options.Gap, Seed = options.Seed, Start = incumbent.Plan },
            state);
        _search.Run(WorkPerStep);
    }

    public void Dispose() => _search?.Dispose();
}
