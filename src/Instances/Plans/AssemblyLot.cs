namespace LotCut;

/// <summary>Units of one product assembled in one period. Immutable.</summary>
public sealed record AssemblyLot
{
    /// <summary>The period, counted from 1.</summary>
    public required int Period { get; init; }

    /// <summary>The name of the product.</summary>
    public required string Product { get; init; }

    /// <summary>The number of units.</summary>
    public required decimal Quantity { get; init; }
}
