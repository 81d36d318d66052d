namespace LotCut;

/// <summary>Demand of one period, for a product or for a loose item, that is given up for good. Immutable.</summary>
public sealed record Shortage
{
    /// <summary>The period in which it was due, counted from 1.</summary>
    public required int Period { get; init; }

    /// <summary>The name of the item; null when the row is for a product.</summary>
    public string? Item { get; init; }

    /// <summary>The name of the product; null when the row is for an item.</summary>
    public string? Product { get; init; }

    /// <summary>The number of pieces or units.</summary>
    public required decimal Quantity { get; init; }
}
