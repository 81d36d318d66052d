namespace LotCut.Presolve;

/// <summary>Purchasing, assembly or a work centre: lots that share a time capacity in each period.</summary>
/// <param name="Lots">The stocks or the products.</param>
/// <param name="Capacity">By period; infinite where there is none.</param>
/// <param name="IsSoft">The capacity may be passed, at a cost of 1 a unit.</param>
/// <param name="Tick">The time of one tick: see <see cref="Clock"/>.</param>
/// <param name="CapacityTicks">The capacity in ticks.</param>
internal sealed record Level(Lot[] Lots, double[] Capacity, bool IsSoft, double Tick, double[] CapacityTicks)
{
    /// <summary>Null for purchasing and for assembly.</summary>
    public WorkCentre? Centre { get; init; }
}

/// <summary>So many of an item or a product in one unit of a product.</summary>
internal readonly record struct Component(int Index, double Count);

/// <summary>A stock that is bought, or a product that is assembled. Arrays run over periods.</summary>
internal sealed record Lot
{
    public required string Name { get; init; }

    public required double[] SetupCost { get; init; }

    public required double[] SetupTime { get; init; }

    /// <summary>For a product, less the waste cost that its parts earn back.</summary>
    public required double[] UnitCost { get; init; }

    public required double[] UnitTime { get; init; }

    public required double[] SetupTicks { get; init; }

    public required double[] UnitTicks { get; init; }

    public required double[] HoldingCost { get; init; }

    /// <summary>The cost of holding a unit from a period to the horizon. One entry past the horizon is 0.</summary>
    public required double[] HeldFrom { get; init; }

    /// <summary>The largest lot that some optimal plan needs.</summary>
    public required double[] MostQuantity { get; init; }

    /// <summary>The largest inventory that some optimal plan needs.</summary>
    public required double[] MostLevel { get; init; }

    /// <summary>
    /// What leaves the inventory whatever is planned. Opening units and arrivals that are not netted off make it
    /// negative.
    /// </summary>
    public required double[] Demand { get; init; }

    /// <summary>Null when the inventory may not go below zero.</summary>
    public double[]? BacklogCost { get; init; }

    /// <summary>A limit on the lot that may be passed at a cost of 1 a unit, or null.</summary>
    public double[]? SoftLimit { get; init; }

    /// <summary>Null when any quantity can be had.</summary>
    public double? PackSize { get; init; }

    public double MinOrder { get; init; }

    /// <summary>What one bar counts for towards a delivery's least value. Empty without a supplier.</summary>
    public double[] Value { get; init; } = [];

    /// <summary>Of one bar.</summary>
    public double Weight { get; init; }

    /// <summary>Its deliveries have a least value or weight.</summary>
    public bool HasDeliveryMinimum { get; init; }

    /// <summary>The periods with a locked purchase, to which any number of packs may be added.</summary>
    public int[] Ordered { get; init; } = [];

    public Component[] Parts { get; init; } = [];

    public Component[] Subassemblies { get; init; } = [];

    /// <summary>0 unless it goes into another product, and then more than that product's.</summary>
    public int Depth { get; init; }

    /// <summary>Null when all demand must be met.</summary>
    public ShortageData? Shortage { get; init; }

    /// <summary>Surplus is forbidden, and a plan can choose between making some and leaving some over.</summary>
    public bool IsMadeOrLeft { get; init; }

    /// <summary>A lot cannot simply be made one unit smaller.</summary>
    public bool HasOrderRules => PackSize is not null || MinOrder > 0 || HasDeliveryMinimum;

    public bool MayBeLate => BacklogCost is not null;

    /// <summary>The cost of an inventory at the end of a period, or of a backlog if it is negative.</summary>
    public double CostOfLevel(int period, double level) =>
        level * (level > 0 ? HoldingCost[period] : -BacklogCost?[period] ?? 0);

    public double MinOrderIn(int period) => Ordered.Contains(period) ? 0 : MinOrder;

    public double TicksOf(int period, double lot) => lot > 0 ? SetupTicks[period] + (lot * UnitTicks[period]) : 0;
}
