namespace LotCut.Reports.Sawing;

/// <summary>Bars of one stock that are cut alike, with the pieces in cutting order: longest first.</summary>
internal sealed record SawPattern(Machine Machine, Stock Stock, IReadOnlyList<(Item Item, int Count)> Pieces, long Bars)
{
    public long PiecesPerBar => Pieces.Sum(piece => (long)piece.Count);

    /// <summary>
    /// What is left of a bar once both ends are trimmed and every piece is cut free. The last piece needs no room for a kerf,
    /// but the blade still takes one from whatever lies behind it.
    /// </summary>
    public decimal Remainder =>
        Math.Max(0, Stock.Length - 2 * Machine.Trim - Pieces.Sum(piece => piece.Count * (piece.Item.Length + Machine.Kerf)));
}
