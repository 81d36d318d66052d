using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>How the cuts of a family are taken.</summary>
internal enum CutKind
{
    /// <summary>They describe setups, and are sparse. All are taken, in every round.</summary>
    OnSetups,

    /// <summary>They round, and there is at most one for a time row. All are taken.</summary>
    OnTime,

    /// <summary>They round, and are many and dense. Only the best are taken.</summary>
    Rounded,
}

/// <summary>What a family of cuts is built from. For one thread.</summary>
internal sealed record CutSetting(
    Formulation Model, Inventories Inventories, Pricer Pricer, CancellationToken Cancellation);

/// <summary>A row of the table of cut families. The name switches it off, and stands in the statistics.</summary>
internal sealed record CutFamily(string Name, CutKind Kind, Func<CutSetting, ICutFamily> Create)
{
    public static IReadOnlyList<CutFamily> All { get; } =
    [
        new("covers", CutKind.OnSetups, on => new CoverCuts(on.Model, on.Inventories)),
        new("run-covers", CutKind.OnSetups, on => new RunCoverCuts(on.Model, on.Inventories)),
        new("pattern-counts", CutKind.OnSetups, on => new PatternCountCuts(on.Model, on.Inventories)),
        new("backlog-cuts", CutKind.OnSetups, on => new BacklogCuts(on.Model)),
        new("stock-setup-cuts", CutKind.OnSetups, on => new StockSetupCuts(on.Model, on.Inventories)),
        new("implied-bounds", CutKind.OnSetups, on => new ImpliedBoundCuts(on.Model)),
        new("flow-covers", CutKind.OnTime, on => new FlowCoverCuts(on.Model, on.Inventories)),
        new("mixing-cuts", CutKind.OnTime, on => new MixingCuts(on.Model, on.Inventories)),
        new("capacity-cuts", CutKind.Rounded, on => new CapacityCuts(on.Model)),
        new("whole-bar-cuts", CutKind.Rounded,
            on => new WholeBarCuts(on.Model, on.Inventories, on.Pricer, on.Cancellation)),
    ];
}
