namespace LotCut.Packing;

/// <summary>Runs to take out of a scope, and those to put in their place. It is filled again for each move.</summary>
internal sealed class Move
{
    public List<Run> Removed { get; } = [];

    public List<Run> Added { get; } = [];

    public void Clear()
    {
        Removed.Clear();
        Added.Clear();
    }

    /// <summary>Adds a run unless it cuts nothing.</summary>
    public void Add(Slot slot, PieceSet pieces, long bars)
    {
        if (bars > 0 && pieces.Pieces > 0)
            Added.Add(new Run(slot, pieces, bars));
    }
}
