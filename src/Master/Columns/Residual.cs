using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>Bars that a dive has fixed, and the pieces that are left for further bars to cut. Immutable.</summary>
internal sealed class Residual
{
    private readonly double[] _left;

    public Residual(Problem problem, Dictionary<Column, double> bars)
    {
        Fixed = bars;
        _left = [.. problem.Items.Select(item => item.MostPieces)];
        foreach ((Column column, double count) in bars)
            Array.ForEach(column.Pattern.Pieces, piece => _left[piece.Item] -= count * piece.Count);
        var graphs = problem.Routes.DistinctBy(route => route.Graph).ToDictionary(route => route.Graph, route =>
            route.Graph.Limited([.. problem.Materials[route.Material].Select(item => (int)Math.Clamp(_left[item], 0, int.MaxValue))]));
        Graphs = [.. problem.Routes.Select(route => graphs[route.Graph])];
    }

    public Dictionary<Column, double> Fixed { get; }

    /// <summary>By route: its graph, with no more copies of a piece than are left.</summary>
    public ArcGraph[] Graphs { get; }

    public bool Allows(Pattern pattern)
    {
        foreach ((int item, int count) in pattern.Pieces)
        {
            if (count > _left[item])
                return false;
        }
        return true;
    }

    public (double Lower, double Upper) Range(Column column) =>
        Fixed.GetValueOrDefault(column) is var bars && Allows(column.Pattern) ? (bars, double.PositiveInfinity) : (bars, bars);
}
