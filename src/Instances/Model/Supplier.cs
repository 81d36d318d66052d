namespace LotCut;

/// <summary>Who sells some stocks. All that is bought of them for one period is one delivery. Immutable.</summary>
public sealed record Supplier
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>Charged once for each delivery.</summary>
    public PerPeriod DeliveryCost { get; init; }

    /// <summary>The least that a delivery is worth, at its stocks' unit costs.</summary>
    public decimal MinValue { get; init; }

    /// <summary>The least that a delivery weighs.</summary>
    public decimal MinWeight { get; init; }

    internal bool HasMinimum => MinValue > 0 || MinWeight > 0;
}
