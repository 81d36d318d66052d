namespace LotCut;

/// <summary>A product that is assembled from items. Immutable.</summary>
public sealed record Product : IDemanded
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>Units due in each period.</summary>
    public PerPeriod Demand { get; init; }

    /// <summary>Pieces per unit, by item name; may be empty.</summary>
    public IReadOnlyDictionary<string, int> Parts { get; init => field = Frozen.Copy(value); } = new Dictionary<string, int>().AsReadOnly();

    /// <summary>Charged in each period with an assembly.</summary>
    public PerPeriod SetupCost { get; init; }

    /// <summary>Time taken in each period with an assembly.</summary>
    public PerPeriod SetupTime { get; init; }

    /// <summary>Cost per unit assembled.</summary>
    public PerPeriod UnitCost { get; init; }

    /// <summary>Time per unit assembled.</summary>
    public PerPeriod UnitTime { get; init; }

    /// <summary>Cost per unit in inventory at the end of a period.</summary>
    public PerPeriod HoldingCost { get; init; }

    /// <summary>On hand before the first period.</summary>
    public decimal InitialInventory { get; init; }

    /// <summary>The least inventory at the end of each period. Not together with <see cref="BacklogCost"/>.</summary>
    public PerPeriod SafetyStock { get; init; }

    /// <summary>Cost per unit and period of being late, never past the horizon; null forbids lateness.</summary>
    public PerPeriod? BacklogCost { get; init; }

    /// <summary>Other products per unit, by name, which an assembly takes from their inventory. They form no cycle.</summary>
    public IReadOnlyDictionary<string, int> Subassemblies { get; init => field = Frozen.Copy(value); } = new Dictionary<string, int>().AsReadOnly();

    /// <summary>Cost per unit of its own demand, orders included, that is given up; null forbids that.</summary>
    public PerPeriod? ShortageCost { get; init; }

    /// <summary>The most that is given up at that cost in a period; null is all.</summary>
    public PerPeriod? ShortageLimit { get; init; }
}
