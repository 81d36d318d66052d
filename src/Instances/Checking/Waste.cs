namespace LotCut;

/// <summary>What the cut bars did not turn into items, kerf and trim included. A kept offcut is not waste. Immutable.</summary>
public sealed record Waste
{
    /// <summary>The length wasted.</summary>
    public decimal Length { get; init; }

    /// <summary>The length of all whole bars cut.</summary>
    public decimal LengthCut { get; init; }

    /// <summary>The part of the waste that is remainders thrown away; the rest is kerf and trim.</summary>
    public decimal Scrap { get; init; }

    /// <summary>The remainders of at least <see cref="Stock.MinOffcut"/> that are kept, and not cut again.</summary>
    public decimal Offcuts { get; init; }

    /// <summary>The length of all those offcuts.</summary>
    public decimal OffcutLength { get; init; }

    /// <summary>The number of offcuts that are cut again: see <see cref="Stock.ReuseOffcuts"/>.</summary>
    public decimal OffcutsCut { get; init; }

    /// <summary>The length wasted as a share of the length cut, from 0 to 1.</summary>
    public double Share => LengthCut > 0 ? (double)Length / (double)LengthCut : 0;
}
