using LotCut.Pricing;
using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// Some bars of a packing, whose pieces are packed again by a short search of their own. For one thread.
/// </summary>
internal sealed class Sample(Standing standing, int mostNodes, int seed) : ICuttingStockListener
{
    private readonly SortedDictionary<int, long> _demands = [];
    private int[] _pieces = [];
    private int _nodes;

    /// <summary>In the pieces of the whole problem.</summary>
    public List<BarGroup> Packing { get; private set; } = [];

    public int Lengths => _demands.Count;

    public long BarsToBeat => Packing.Sum(group => group.Bars);

    public long SufficientBound => BarsToBeat;

    public void Add(BarGroup group)
    {
        Packing.Add(group);
        foreach ((int piece, int count) in group.Pattern.Pieces)
            _demands[piece] = _demands.GetValueOrDefault(piece) + count * group.Bars;
    }

    public void Solve(ArcGraph whole)
    {
        _pieces = [.. _demands.Keys];
        long[] widths = [.. _pieces.Select(piece => whole.Widths[piece])];
        var part =
            new ArcGraph(widths, [.. _pieces.Select(piece => whole.Limits[piece])], whole.Capacity, whole.MaxPieces);
        try
        {
            new CuttingStockSearch(part, [.. _demands.Values], this, 1, seed) { IsSample = true }.Run(
                standing.Stopping);
        }
        catch (OperationCanceledException) when (_nodes > mostNodes)
        {
            // The best packing so far stands.
        }
    }

    public void OnPacking(IReadOnlyList<BarGroup> packing) => Packing = [.. packing.Select(group => group with
    {
        Pattern = new PieceSet([.. group.Pattern.Pieces.Select(entry => entry with { Piece = _pieces[entry.Piece] })]),
    })];

    /// <summary>A sample's bound says nothing of the whole.</summary>
    public void OnBound(long bars)
    {
    }

    public void OnNode()
    {
        standing.BeginNode();
        if (++_nodes > mostNodes)
            throw new OperationCanceledException();
    }
}
