namespace LotCut.Presolve;

/// <summary>
/// One stock on one machine. Lengths are in steps of <see cref="Problem.LengthStep"/>. Arrays run over periods.
/// </summary>
internal sealed class Saw
{
    public required int Stock { get; init; }

    public required int Machine { get; init; }

    public required int Material { get; init; }

    public required long BarLength { get; init; }

    /// <summary>
    /// The bar less both trims, plus one kerf: pieces fit when they take no more than this with a kerf each.
    /// </summary>
    public required long Room { get; init; }

    public required long Kerf { get; init; }

    public required int MaxPieces { get; init; }

    /// <summary>The shortest remainder that is kept; longer than any bar when none is.</summary>
    public required long MinOffcut { get; init; }

    public required double[] OffcutCost { get; init; }

    public required double[] CutCost { get; init; }

    /// <summary>The time of a bar, in its machine's ticks.</summary>
    public required double[] BarTicks { get; init; }

    /// <summary>The time of a piece, likewise.</summary>
    public required double[] PieceTicks { get; init; }

    /// <summary>By <see cref="ItemData.Piece"/>: it may not be cut from this stock. Empty if all may.</summary>
    public required bool[] IsBarred { get; init; }

    public bool Allows(ItemData item) => IsBarred.Length == 0 || !IsBarred[item.Piece];

    /// <summary>True if a bar can give one such piece.</summary>
    public bool Takes(ItemData item) => item.Size + Kerf <= Room && Allows(item);

    /// <summary>The room that so many pieces of this total length leave; negative when they do not fit.</summary>
    public long Free(long length, int pieces) => Room - length - (pieces * Kerf);

    /// <summary>The offcut that is kept of a bar with so much room free, or 0.</summary>
    public long Kept(long free) => free - Kerf >= MinOffcut ? free - Kerf : 0;

    /// <summary>True if both take the same patterns from the same stock.</summary>
    public bool CutsLike(Saw other) =>
        other.Stock == Stock && other.Room == Room && other.Kerf == Kerf && other.MaxPieces == MaxPieces;
}
