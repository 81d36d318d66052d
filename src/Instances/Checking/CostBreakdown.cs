namespace LotCut;

/// <summary>The cost of a plan by kind. Immutable.</summary>
public sealed record CostBreakdown
{
    /// <summary>Setups for buying stock.</summary>
    public decimal PurchaseSetup { get; init; }

    /// <summary>The bars bought.</summary>
    public decimal Purchase { get; init; }

    /// <summary>The suppliers' charges for each delivery.</summary>
    public decimal Delivery { get; init; }

    /// <summary>Setups of the cutting machines.</summary>
    public decimal MachineSetup { get; init; }

    /// <summary>Setting the machines up for each different pattern.</summary>
    public decimal PatternSetup { get; init; }

    /// <summary>Cutting the bars.</summary>
    public decimal Cutting { get; init; }

    /// <summary>Length that cut bars did not turn into items.</summary>
    public decimal Waste { get; init; }

    /// <summary>Putting kept offcuts away.</summary>
    public decimal Offcuts { get; init; }

    /// <summary>Machine time past the capacity.</summary>
    public decimal Overtime { get; init; }

    /// <summary>Setups for assembly.</summary>
    public decimal AssemblySetup { get; init; }

    /// <summary>The units assembled.</summary>
    public decimal Assembly { get; init; }

    /// <summary>Stock in inventory.</summary>
    public decimal StockHolding { get; init; }

    /// <summary>Items in inventory.</summary>
    public decimal ItemHolding { get; init; }

    /// <summary>Products in inventory.</summary>
    public decimal ProductHolding { get; init; }

    /// <summary>Products delivered late.</summary>
    public decimal Backlog { get; init; }

    /// <summary>Demand given up.</summary>
    public decimal Shortage { get; init; }

    /// <summary>The sum of all kinds.</summary>
    public decimal Total => Kinds.Sum(kind => kind.Cost) + Settled;

    /// <summary>See <see cref="LotCut.Settled.Cost"/>.</summary>
    internal decimal Settled { get; init; }

    /// <summary>Each kind, with its key in a plan file and its label for people.</summary>
    internal IReadOnlyList<(string Key, string Label, decimal Cost)> Kinds =>
    [
        ("purchaseSetup", "Purchase setups", PurchaseSetup),
        ("purchase", "Stock bought", Purchase),
        ("delivery", "Deliveries", Delivery),
        ("machineSetup", "Machine setups", MachineSetup),
        ("patternSetup", "Pattern setups", PatternSetup),
        ("cutting", "Cutting", Cutting),
        ("waste", "Waste", Waste),
        ("offcuts", "Keeping offcuts", Offcuts),
        ("overtime", "Overtime", Overtime),
        ("assemblySetup", "Assembly setups", AssemblySetup),
        ("assembly", "Assembly", Assembly),
        ("stockHolding", "Holding stock", StockHolding),
        ("itemHolding", "Holding items", ItemHolding),
        ("productHolding", "Holding products", ProductHolding),
        ("backlog", "Backlog", Backlog),
        ("shortage", "Demand given up", Shortage),
    ];
}
