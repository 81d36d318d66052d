using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LotCut.Pricing;

/// <summary>Finds the most valuable cutting pattern for every bar length in one sweep of an arc graph.</summary>
/// <remarks>
/// With a price πᵢ per piece and μₐ per arc, a pattern is worth Σᵢ πᵢ·aᵢ + Σₐ μₐ: a longest path from node 0. Pieces
/// enter one layer at a time, longest first, and best[n] is the longest path that ends exactly at node n.
/// One pricer serves any number of graphs on one thread, and allocates only when it meets a larger one.
/// </remarks>
internal sealed unsafe class Pricer
{
    private const int Alignment = Sweep.Lanes * sizeof(double);

    private readonly List<Layer> _layers = [];
    private double[] _storage = [];
    private double* _best;
    private byte[] _taken = [];
    private ArcGraph _graph = new([], [], 0);
    private int _nodes;

    /// <summary>Computes the longest paths, for <see cref="BestEnd"/>, <see cref="Value"/> and <see cref="Trace"/>.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="prices">A price for each piece of the graph, of either sign.</param>
    /// <param name="arcs">Prices of single arcs, one per arc, in order of piece and then node.</param>
    /// <param name="cancellation">Checked between layers.</param>
    public void Run(ArcGraph graph, ReadOnlySpan<double> prices, ReadOnlySpan<ArcPrice> arcs = default, CancellationToken cancellation = default) =>
        Run<Sweep>(graph, prices, arcs, cancellation);

    /// <summary>The same, with a chosen kernel.</summary>
    public void Run<TSweep>(ArcGraph graph, ReadOnlySpan<double> prices, ReadOnlySpan<ArcPrice> arcs = default, CancellationToken cancellation = default)
        where TSweep : struct, ISweep
    {
        Reset(graph);
        bool pricesArcs = !arcs.IsEmpty;
        for (int piece = 0; piece < prices.Length; piece++)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = 0;
            while (count < arcs.Length && arcs[count].Piece == piece)
                count++;
            // A worthless piece can still carry a path onto, or past, a priced arc.
            if (graph.Limits[piece] > 0 && (prices[piece] > 0 || pricesArcs))
                AddPiece<TSweep>(piece, prices[piece], arcs[..count]);
            arcs = arcs[count..];
        }
        if (!pricesArcs)
            AddLonePieces(prices);
    }

    /// <summary>The node where the best pattern of at least one piece ends on a bar of this capacity, or −1 if none fits.</summary>
    public int BestEnd(int capacity)
    {
        int end = -1;
        double most = double.NegativeInfinity;
        for (int start = 0; start < _nodes; start += _graph.Stride)
        {
            var row = new ReadOnlySpan<double>(_best + start + 1, capacity);
            double value = Max(row);
            if (value > most)
                (most, end) = (value, start + 1 + row.LastIndexOf(value));
        }
        return end;
    }

    /// <summary>The worth of the best pattern that ends at this node.</summary>
    public double Value(int end) => _best[end];

    /// <summary>Adds the pieces of the best pattern that ends at this node to <paramref name="counts"/>.</summary>
    public void Trace(int end, Span<int> counts)
    {
        for (int index = _layers.Count - 1; end > 0; index--)
        {
            Layer layer = _layers[index];
            if (layer.Kind == LayerKind.Lone)
            {
                if (end == _graph.Step(layer.Piece))
                    (counts[layer.Piece], end) = (counts[layer.Piece] + 1, 0);
                continue;
            }
            while ((_taken[(long)index * (_nodes >> 3) + (end >> 3)] >> (end & 7) & 1) != 0)
            {
                counts[layer.Piece] += layer.Copies;
                end -= layer.Copies * _graph.Step(layer.Piece);
                if (layer.Kind == LayerKind.Once)
                    break;
            }
        }
    }

    private void Reset(ArcGraph graph)
    {
        (_graph, _nodes) = (graph, checked((int)graph.Nodes));
        if (_storage.Length < _nodes + Sweep.Lanes)
        {
            _storage = GC.AllocateUninitializedArray<double>(_nodes + Sweep.Lanes, pinned: true);
            _best = (double*)(((nint)Unsafe.AsPointer(ref _storage[0]) + Alignment - 1) & -Alignment);
        }
        new Span<double>(_best, _nodes).Fill(double.NegativeInfinity);
        _best[0] = 0;
        _layers.Clear();
    }

    private void AddPiece<TSweep>(int piece, double price, ReadOnlySpan<ArcPrice> arcs)
        where TSweep : struct, ISweep
    {
        if (_graph.IsUnbounded(piece))
        {
            AddLayer<TSweep>(new Layer(piece, 1, LayerKind.Repeating), price, arcs);
            return;
        }
        // Bundles of 1, 2, 4, … copies make every count up to the limit; priced arcs need each copy on its own.
        for (int left = _graph.Limits[piece], bundle = 1; left > 0; left -= bundle, bundle = arcs.IsEmpty ? 2 * bundle : 1)
            AddLayer<TSweep>(new Layer(piece, Math.Min(bundle, left), LayerKind.Once), price, arcs);
    }

    private void AddLayer<TSweep>(Layer layer, double price, ReadOnlySpan<ArcPrice> arcs)
        where TSweep : struct, ISweep
    {
        int bytes = _nodes >> 3, offset = checked(_layers.Count * bytes);
        if (_taken.Length < offset + bytes)
            Array.Resize(ref _taken, (int)Math.Min(Array.MaxLength, 3L * (offset + bytes) / 2));
        _taken.AsSpan(offset, bytes).Clear();
        _layers.Add(layer);

        int width = layer.Copies * _graph.Widths[layer.Piece], step = layer.Copies * _graph.Step(layer.Piece);
        int firstRow = step - width, rows = (_nodes - firstRow) / _graph.Stride;
        bool up = layer.Kind == LayerKind.Repeating;
        fixed (byte* taken = &_taken[offset])
        {
            for (int row = 0; row < rows; row++)
            {
                int start = firstRow + (up ? row : rows - 1 - row) * _graph.Stride;
                SweepRow<TSweep>(taken, start + width, start + _graph.Capacity + 1, step, layer.Copies * price, arcs, up);
            }
        }
    }

    /// <summary>Sweeps the heads from ≤ n &lt; to, stopping at each priced arc to relax it on its own.</summary>
    private void SweepRow<TSweep>(byte* taken, int from, int to, int step, double price, ReadOnlySpan<ArcPrice> arcs, bool up)
        where TSweep : struct, ISweep
    {
        for (int index = 0; index < arcs.Length; index++)
        {
            ArcPrice arc = arcs[up ? index : arcs.Length - 1 - index];
            int head = arc.Node + step;
            if (head < from || head >= to)
                continue;
            if (up)
                TSweep.Up(_best, taken, from, head, step, price);
            else
                TSweep.Down(_best, taken, head + 1, to, step, price);
            ScalarSweep.Up(_best, taken, head, head + 1, step, price + arc.Price);
            (from, to) = up ? (head + 1, to) : (from, head);
        }
        if (up)
            TSweep.Up(_best, taken, from, to, step, price);
        else
            TSweep.Down(_best, taken, from, to, step, price);
    }

    /// <summary>A bar may not be cut to nothing, so where no piece of value fits, a worthless one alone is the best pattern.</summary>
    private void AddLonePieces(ReadOnlySpan<double> prices)
    {
        for (int piece = 0; piece < prices.Length; piece++)
        {
            if (prices[piece] <= 0 && _graph.Limits[piece] > 0 && prices[piece] > _best[_graph.Step(piece)])
            {
                _best[_graph.Step(piece)] = prices[piece];
                _layers.Add(new Layer(piece, 1, LayerKind.Lone));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Max(ReadOnlySpan<double> values)
    {
        Vector512<double> lanes = Vector512.Create(double.NegativeInfinity);
        for (; values.Length >= Sweep.Lanes; values = values[Sweep.Lanes..])
            lanes = Vector512.MaxNative(lanes, Vector512.Create(values));
        double most = double.NegativeInfinity;
        for (int lane = 0; lane < Sweep.Lanes; lane++)
            most = double.MaxNative(most, lanes[lane]);
        foreach (double value in values)
            most = double.MaxNative(most, value);
        return most;
    }

    private enum LayerKind { Repeating, Once, Lone }

    private readonly record struct Layer(int Piece, int Copies, LayerKind Kind);
}
