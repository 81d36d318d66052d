namespace LotCut;

/// <summary>A plant and its demand. Immutable, so safe to share between threads; it is validated when read or solved.</summary>
public sealed record Instance
{
    /// <summary>The name that plans refer to.</summary>
    public string Name { get; init; } = "instance";

    /// <summary>A label for lengths, such as <c>mm</c>, for display.</summary>
    public string? Unit { get; init; }

    /// <summary>The number of periods.</summary>
    public int Periods { get; init; } = 1;

    /// <summary>A label for each period, or null when periods are only counted.</summary>
    public IReadOnlyList<string>? PeriodLabels { get; init => field = value is null ? null : [.. value]; }

    /// <summary>Cost per unit of length that a cut bar does not turn into items, kerf and trim included.</summary>
    public decimal WasteCost { get; init; }

    /// <summary>Time for buying in a period; null is unlimited.</summary>
    public PerPeriod? StockCapacity { get; init; }

    /// <summary>Time for assembly in a period; null is unlimited.</summary>
    public PerPeriod? AssemblyCapacity { get; init; }

    /// <summary>Whether things that nobody ordered may be made.</summary>
    public SurplusRule Surplus { get; init; }

    /// <summary>Whether purchases and assemblies are whole numbers.</summary>
    public QuantityRule Quantities { get; init; }

    /// <summary>What can be bought and cut.</summary>
    public IReadOnlyList<Stock> Stocks { get; init => field = [.. value]; } = [];

    /// <summary>The cutting machines; by default one free machine named <c>machine</c>. An empty list cuts nothing.</summary>
    public IReadOnlyList<Machine> Machines { get; init => field = [.. value]; } = [new Machine { Name = "machine" }];

    /// <summary>What is cut.</summary>
    public IReadOnlyList<Item> Items { get; init => field = [.. value]; } = [];

    /// <summary>What is assembled.</summary>
    public IReadOnlyList<Product> Products { get; init => field = [.. value]; } = [];

    /// <summary>Named order lines, each added to the demand of its product or item. They are served by due period, then as listed.</summary>
    public IReadOnlyList<Order> Orders { get; init => field = [.. value]; } = [];

    /// <summary>Those whom stocks name as their supplier.</summary>
    public IReadOnlyList<Supplier> Suppliers { get; init => field = [.. value]; } = [];

    /// <summary>Each limits a period's assemblies, beside <see cref="AssemblyCapacity"/>.</summary>
    public IReadOnlyList<WorkCentre> WorkCentres { get; init => field = [.. value]; } = [];

    /// <summary>Rows that every plan has. An item or product that only they make may be left over.</summary>
    public LockedRows Locked { get; init; } = LockedRows.None;

    /// <summary>In the first so many periods a plan buys, cuts and assembles only what is locked.</summary>
    public int FrozenPeriods { get; init; }

    internal bool ReusesOffcuts => Stocks.Any(stock => stock.ReuseOffcuts);

    /// <summary>Null unless the solver has taken some rows out of this instance.</summary>
    internal Settled? Settled { get; init; }

    /// <summary>What passes these limits is charged as overtime. Machines need no flag here, as they have overtime of their own.</summary>
    internal SoftLimits Soft { get; init; }
}
