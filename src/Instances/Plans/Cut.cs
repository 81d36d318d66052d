namespace LotCut;

/// <summary>Bars cut to one pattern on one machine in one period. Immutable.</summary>
public sealed record Cut
{
    /// <summary>The period, counted from 1.</summary>
    public required int Period { get; init; }

    /// <summary>The name of the machine.</summary>
    public required string Machine { get; init; }

    /// <summary>The name of the stock.</summary>
    public required string Stock { get; init; }

    /// <summary>The length of the offcuts of that stock that are cut; null for its whole bars.</summary>
    public decimal? Offcut { get; init; }

    /// <summary>Pieces from each bar, by item name.</summary>
    public required IReadOnlyDictionary<string, int> Pieces { get; init => field = Frozen.Copy(value); }

    /// <summary>The number of bars.</summary>
    public required long Quantity { get; init; }
}
