namespace LotCut.Packing;

/// <summary>Bars that are cut alike in one slot. Immutable.</summary>
internal sealed class Run(Slot slot, PieceSet pieces, long bars)
{
    public Slot Slot { get; } = slot;

    public PieceSet Pieces { get; } = pieces;

    public long Bars { get; } = bars;

    /// <summary>Equal for runs that differ only in their number of bars.</summary>
    public ulong Key { get; } = slot.Key + pieces.Key;

    /// <summary>Equal for runs that count as one pattern.</summary>
    public ulong PatternKey => Slot.Key + Pieces.LengthKey;

    public long Free => Slot.Saw.Free(Pieces.Length, Pieces.Pieces);

    /// <summary>Each of its items may be cut from its stock.</summary>
    public bool IsAllowed => Slot.Saw.IsBarred.Length == 0 || Array.TrueForAll(Pieces.Kinds, Slot.Saw.Allows);

    public static Run Of(Problem problem, Batch batch)
    {
        ItemData[] kinds = Array.ConvertAll(batch.Pieces, piece => problem.Items[piece.Item]);
        var pieces = new PieceSet(kinds, Array.ConvertAll(batch.Pieces, piece => piece.Count));
        return new Run(new Slot(problem.Saws[batch.Stock][batch.Machine]!, batch.Period), pieces, batch.Bars);
    }

    public Run WithBars(long count) => new(Slot, Pieces, count);

    public Batch ToBatch()
    {
        (int, int)[] pieces = [.. Pieces.Kinds.Select(item => item.Index).Zip(Pieces.Counts)];
        Array.Sort(pieces);
        return new Batch(Slot.Period, Slot.Saw.Machine, Slot.Saw.Stock, pieces, Bars);
    }
}
