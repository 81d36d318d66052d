namespace LotCut;

/// <summary>What is left at the end of the horizon beyond safety stock, opening inventory included. Immutable.</summary>
public sealed record Surplus
{
    /// <summary>Loose pieces left.</summary>
    public decimal Pieces { get; init; }

    /// <summary>The length of those pieces.</summary>
    public decimal Length { get; init; }

    /// <summary>Units of products left.</summary>
    public decimal Products { get; init; }
}
