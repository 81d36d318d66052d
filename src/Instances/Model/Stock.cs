namespace LotCut;

/// <summary>A kind of bar or roll that the plant buys and cuts. Immutable.</summary>
public sealed record Stock
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>The exact length of one bar.</summary>
    public required decimal Length { get; init; }

    /// <summary>Only items of the same material are cut from it; null is the unnamed material.</summary>
    public string? Material { get; init; }

    /// <summary>Charged in each period with a purchase.</summary>
    public PerPeriod SetupCost { get; init; }

    /// <summary>Time taken in each period with a purchase.</summary>
    public PerPeriod SetupTime { get; init; }

    /// <summary>Cost per bar bought.</summary>
    public PerPeriod UnitCost { get; init; }

    /// <summary>Time per bar bought.</summary>
    public PerPeriod UnitTime { get; init; }

    /// <summary>Cost per unit in inventory at the end of a period.</summary>
    public PerPeriod HoldingCost { get; init; }

    /// <summary>On hand before the first period.</summary>
    public decimal InitialInventory { get; init; }

    /// <summary>Bars already ordered, free of cost and time.</summary>
    public PerPeriod Arrivals { get; init; }

    /// <summary>The most that can be bought in a period; null is unlimited.</summary>
    public PerPeriod? Supply { get; init; }

    /// <summary>A remainder of at least this length is kept, and is not waste; null keeps none.</summary>
    public decimal? MinOffcut { get; init; }

    /// <summary>Cost of putting one kept remainder away.</summary>
    public PerPeriod OffcutCost { get; init; }

    /// <summary>A kept remainder can be cut from the next period on, and costs its share of the holding cost.</summary>
    public bool ReuseOffcuts { get; init; }

    /// <summary>Whole periods from order to arrival. Nothing bought arrives in that many first periods.</summary>
    public int LeadTime { get; init; }

    /// <summary>A period's purchase is a multiple of this; null allows any quantity.</summary>
    public decimal? PackSize { get; init; }

    /// <summary>A period's purchase is 0, or at least this.</summary>
    public decimal MinOrder { get; init; }

    /// <summary>The name of its supplier, or null if its purchases are no part of a delivery.</summary>
    public string? Supplier { get; init; }

    /// <summary>The weight of one bar.</summary>
    public decimal Weight { get; init; }

    /// <summary>The bars that must be on hand at the end of each period.</summary>
    public PerPeriod SafetyStock { get; init; }

    /// <summary>Its price, in an instance whose costs are left out. No file states it.</summary>
    internal PerPeriod? ListPrice { get; init; }

    /// <summary>Null unless the solver has made a stock of each length of its offcuts. No file states it.</summary>
    internal Lineage? Lineage { get; init; }

    /// <summary>What a bar counts for towards a delivery's least value.</summary>
    internal PerPeriod Value => ListPrice ?? UnitCost;

    /// <summary>True when the supply is 0 in every period, as it is for an offcut.</summary>
    internal bool IsNeverBought => Supply is { } supply && (supply.Values ?? [supply[0]]).All(bars => bars == 0);
}
