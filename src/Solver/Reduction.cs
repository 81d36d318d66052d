namespace LotCut.Solving;

/// <summary>An instance that reuses no offcuts, with its locked rows taken out and its like items merged.</summary>
internal sealed class Reduction
{
    private readonly Instance _whole;
    private readonly Unlocked _unlocked;
    private readonly MergedItems _merged;

    /// <param name="instance">It is valid.</param>
    public Reduction(Instance instance)
    {
        _whole = instance;
        _unlocked = new Unlocked(instance.WithOrdersFolded());
        _merged = new MergedItems(_unlocked.Instance);
        Instance = _merged.Instance;
    }

    /// <summary>Its locked rows break a limit by themselves.</summary>
    public bool HasNoPlan => _unlocked.Faults.Count > 0;

    public Instance Instance { get; private set; }

    public Plan Reduce(Plan whole) => _merged.Merge(_unlocked.Remove(whole));

    public Plan Restore(Plan reduced) => _unlocked.Restore(_merged.Split(reduced));

    /// <summary>Of a plan of the whole; null if it does not fit.</summary>
    public decimal? CostOf(Plan whole)
    {
        Plan rows = whole with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null };
        return PlanChecker.CheckRows(_whole, rows) is { IsValid: true } check ? check.Cost : null;
    }

    /// <summary>Charges every plan this much more, for its locked rows.</summary>
    public void Charge(decimal cost)
    {
        if (Instance.Settled is { } settled)
            Instance = Instance with { Settled = settled with { Cost = settled.Cost + cost } };
    }

    /// <summary>The search for its plans. The options' own plans are of the whole.</summary>
    public ISearch SearchFor(SolveOptions options, SearchState state)
    {
        Plan? start = options.Start is { IsAbsent: false } given
            ? given with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null }
            : null;

        // A checker of the options' own sees the start when it is offered.
        bool Fits(Plan plan) => options.Checker is not null || CostOf(plan) is not null;
        options = options with
        {
            Start = start is not null && Fits(start) ? Reduce(start) : null,
            KnownOptimum = options.KnownOptimum is { } optimum ? Reduce(optimum) : null,
        };
        Instance[] parts = options.KnownOptimum is null && !options.Without.Contains(Components.Parts)
            ? IndependentParts.Of(Instance)
            : [];
        return parts.Length > 1 ? new PartSearch(parts, options, state) : new Search(Instance, options, state);
    }
}
