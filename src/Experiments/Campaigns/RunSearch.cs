namespace LotCut.Experiments.Campaigns;

/// <summary>What a run keeps of LotCut's <see cref="SearchStatistics"/>. Each property is a saved field.</summary>
internal sealed record RunSearch
{
    public required IReadOnlyList<string> Without { get; init; }

    public double? RootBound { get; init; }

    public double? RootBoundAfterCuts { get; init; }

    public long Columns { get; init; }

    public long LpIterations { get; init; }

    public required IReadOnlyDictionary<string, long> Cuts { get; init; }

    public required IReadOnlyList<ComponentStatistics> Components { get; init; }

    /// <summary>The component that found the final plan.</summary>
    public string? PlanBy { get; init; }

    /// <summary>The component that proved the final bound.</summary>
    public string? BoundBy { get; init; }

    public static RunSearch Of(SearchStatistics search) => new()
    {
        Without = search.Without,
        RootBound = search.RootBound,
        RootBoundAfterCuts = search.RootBoundAfterCuts,
        Columns = search.Columns,
        LpIterations = search.LpIterations,
        Cuts = search.Cuts,
        Components = search.Components,
        PlanBy = search.History is [.., var last] ? last.PlanBy : null,
        BoundBy = search.History is [.., var final] ? final.BoundBy : null,
    };
}
