using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>Bars that a dive has fixed, and the pieces that are left for further bars to cut. For one thread.</summary>
internal sealed class Residual
{
    private readonly Problem _problem;

    /// <summary>By period and item: the most pieces that further bars of that period may cut.</summary>
    private readonly double[][] _left;
    private readonly Dictionary<(ArcGraph, int), ArcGraph> _graphs = [];

    /// <param name="problem">The problem.</param>
    /// <param name="bars">The bars that are fixed.</param>
    /// <param name="closed">No further bar may be cut of the materials of these columns in their periods.</param>
    public Residual(Problem problem, Dictionary<Column, double> bars, Column[] closed)
    {
        _problem = problem;
        Closed = closed;
        Fixed = bars;
        _left = new double[problem.Periods][];
        for (int t = 0; t < _left.Length; t++)
            _left[t] = new double[problem.Items.Length];
        foreach ((Column column, double count) in bars)
        {
            foreach ((int item, int pieces) in column.Pattern.Pieces)
                _left[column.Period][item] += count * pieces;
        }
        for (int i = 0; i < problem.Items.Length; i++)
            TurnFixedIntoLeft(i);
        foreach (Column column in closed)
        {
            foreach (int item in problem.Materials[problem.Routes[column.Pattern.Route].Material])
                _left[column.Period][item] = 0;
        }
    }

    public Dictionary<Column, double> Fixed { get; }

    public Column[] Closed { get; }

    public Residual With(Dictionary<Column, double> bars) => new(_problem, bars, Closed);

    /// <summary>The same, with no further bar of this column's material in its period.</summary>
    public Residual Close(Column column) => new(_problem, Fixed, [.. Closed, column]);

    /// <summary>The graph of a route in a period, with no more copies of a piece than are left.</summary>
    public ArcGraph Graph(Route route, int period)
    {
        if (_graphs.TryGetValue((route.Graph, period), out ArcGraph? graph))
            return graph;
        graph = route.GraphIn[period];
        int[] limits = Array.ConvertAll(
            _problem.Materials[route.Material], item => (int)Math.Clamp(_left[period][item], 0, int.MaxValue));
        for (int piece = 0; piece < limits.Length; piece++)
        {
            if (limits[piece] < graph.Limits[piece])
                graph = graph.Limited(limits);
        }
        _graphs[(route.Graph, period)] = graph;
        return graph;
    }

    /// <summary>The most pieces of an item that further bars of a period may cut.</summary>
    public double Left(int item, int period) => _left[period][item];

    /// <summary>How many further bars can be cut to this pattern.</summary>
    public double MostRuns(Column column)
    {
        double runs = double.PositiveInfinity;
        foreach ((int item, int count) in column.Pattern.Pieces)
            runs = Math.Min(runs, Math.Floor(_left[column.Period][item] / count));
        return runs;
    }

    public (double Lower, double Upper) Range(Column column)
    {
        double bars = Fixed.GetValueOrDefault(column);
        return MostRuns(column) >= column.Step ? (bars, double.PositiveInfinity) : (bars, bars);
    }

    /// <summary>A further piece in period t counts against what can be used from each earlier period on.</summary>
    private void TurnFixedIntoLeft(int i)
    {
        ItemData item = _problem.Items[i];
        double fixedFrom = 0;
        double mostFrom = 0;
        for (int t = _left.Length - 1; t >= 0; t--)
        {
            fixedFrom += _left[t][i];
            mostFrom = Math.Max(mostFrom, item.MostCut[t]);
            _left[t][i] = mostFrom - fixedFrom;
        }
        for (int t = 1; t < _left.Length; t++)
            _left[t][i] = Math.Min(_left[t][i], _left[t - 1][i]);
    }
}
