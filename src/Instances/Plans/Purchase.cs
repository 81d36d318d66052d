namespace LotCut;

/// <summary>Bars of one stock bought in one period. Immutable.</summary>
public sealed record Purchase
{
    /// <summary>The period, counted from 1.</summary>
    public required int Period { get; init; }

    /// <summary>The name of the stock.</summary>
    public required string Stock { get; init; }

    /// <summary>The number of bars.</summary>
    public required decimal Quantity { get; init; }
}
