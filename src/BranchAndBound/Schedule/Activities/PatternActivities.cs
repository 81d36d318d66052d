namespace LotCut.BranchAndBound;

/// <summary>The searches for an instance whose patterns cost money or time.</summary>
internal sealed class PatternActivities(SharedSearch shared, int worker, Random random) : IActivities, IDisposable
{
    private PatternAnnealing? _annealing;
    private PlainSearch? _plain;

    public long Work => (_annealing?.Work ?? 0) + (_plain?.Work ?? 0);

    public IEnumerable<Activity> List()
    {
        PatternSetups setups = shared.Model.Problem.PatternSetups;
        if (setups == PatternSetups.None || shared.State.IsNested)
            yield break;

        bool isRelaxed = setups == PatternSetups.Relaxed;
        if (isRelaxed && worker == shared.Options.Threads - 1)
        {
            var plain = new PlainSearch(shared.Incumbent, shared.State, shared.Options);
            _plain = plain;
            yield return new Activity("plain", 2 * Math.Min(2, shared.Options.Threads), () => plain.HasWork, plain.Step);
        }

        // Where the master knows little of patterns, this is most of the search, but only once the LP has given it a start.
        var annealing = new PatternAnnealing(shared.Goal, shared.Incumbent, shared.State, random) { Plain = _plain };
        _annealing = annealing;
        bool AwaitsRoot() => isRelaxed && worker == 0 && shared.Tree.RootResult is null && !shared.Tree.Open.IsExhausted;
        yield return new Activity("patterns", isRelaxed ? 4 : 0.1, () => annealing.HasStart && !AwaitsRoot(), annealing.Step);
    }

    public void Dispose() => _plain?.Dispose();
}
