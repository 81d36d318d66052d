using LotCut.Pricing;

namespace LotCut.Packing;

/// <summary>
/// Lists the patterns of a route that lose least against its best one at given prices. For one thread.
/// </summary>
internal sealed class CheapPatterns(Problem problem, CancellationToken cancellation)
{
    /// <summary>
    /// Patterns kept for each item as the longest piece, so that every item has some; and the search steps for them.
    /// </summary>
    private const int PerItem = 200, StepsPerItem = 20000;

    private readonly KnapsackTable _ceiling = new(new Effort { Cancellation = cancellation });
    private readonly PriorityQueue<Pattern, double> _kept = new();
    private double[] _prices = [];
    private int[] _counts = [];
    private double _least;
    private int _steps;

    public long Work { get; private set; }

    /// <summary>Patterns with their losses, none above <paramref name="mostLoss"/>, in no order.</summary>
    public List<(Pattern Pattern, double Loss)> List(Route route, double[] itemPrices, double mostLoss)
    {
        _prices = [.. problem.Materials[route.Material].Select(item => Math.Max(0, itemPrices[item]))];
        _counts = new int[_prices.Length];
        FillCeiling(route);
        double best = _ceiling.Value(route.Capacity);
        List<(Pattern, double)> patterns = [];
        for (int first = 0; first < _prices.Length; first++)
        {
            if (route.Graph.Limits[first] == 0 || route.Graph.Widths[first] > route.Capacity)
                continue;
            (_least, _steps) = (best - mostLoss, StepsPerItem);
            _counts[first]++;
            Extend(route, first, route.Capacity - route.Graph.Widths[first], 1, _prices[first]);
            _counts[first]--;
            Work += (StepsPerItem - _steps) / 100 + _kept.Count / 4;
            while (_kept.TryDequeue(out Pattern? pattern, out double value))
                patterns.Add((pattern, best - value));
        }
        return patterns;
    }

    /// <summary>The most value that fits in each amount of room.</summary>
    private void FillCeiling(Route route)
    {
        _ceiling.Reset((int)route.Capacity);
        for (int piece = 0; piece < _prices.Length; piece++)
        {
            long width = route.Graph.Widths[piece];
            if (width <= route.Capacity)
                _ceiling.Add(piece, width, route.Graph.Limits[piece], _prices[piece]);
        }
        Work += route.Graph.Nodes * (20 + _prices.Length) / 8000;
    }

    private void Extend(Route route, int from, long room, int pieces, double value)
    {
        if (value >= _least)
        {
            _kept.Enqueue(Pattern.Of(problem, route, _counts), value);
            if (_kept.Count > PerItem)
                _kept.Dequeue();
            if (_kept.Count == PerItem && _kept.TryPeek(out _, out double worst))
                _least = Math.BitIncrement(worst);
        }
        ArcGraph graph = route.Graph;
        for (int piece = from;
            piece < _prices.Length && pieces < Math.Min(graph.MaxPieces, 200) && _steps-- > 0;
            piece++)
        {
            long left = room - graph.Widths[piece];
            if (left < 0 || _counts[piece] >= graph.Limits[piece]
                || value + _prices[piece] + _ceiling.Value(left) < _least)
                continue;
            _counts[piece]++;
            Extend(route, piece, left, pieces + 1, value + _prices[piece]);
            _counts[piece]--;
        }
    }
}
