namespace LotCut;

/// <summary>What the cut bars did not turn into items, kerf and trim included. Immutable.</summary>
public sealed record Waste
{
    /// <summary>The length wasted.</summary>
    public decimal Length { get; init; }

    /// <summary>The length of all bars cut.</summary>
    public decimal LengthCut { get; init; }

    /// <summary>The length wasted as a share of the length cut, from 0 to 1.</summary>
    public double Share => LengthCut > 0 ? (double)Length / (double)LengthCut : 0;
}
