namespace LotCut.Pricing;

/// <summary>The graph whose paths are the cutting patterns of one material under one set of cutting rules. Immutable.</summary>
/// <remarks>
/// A node is a position on the bar, in grid steps; under a piece limit it is a position and the number of pieces so far.
/// An arc lays one piece, with its kerf, at a node. A path starts at node 0 and takes its pieces in the order of
/// <see cref="Widths"/>, so each pattern has exactly one path. A bar holds the paths that end at or before its capacity.
/// </remarks>
internal sealed class ArcGraph
{
    /// <param name="widths">Each piece's length plus one kerf, in grid steps, longest first.</param>
    /// <param name="limits">The most copies of each piece in one pattern.</param>
    /// <param name="capacity">The longest bar's usable length plus one kerf, in grid steps.</param>
    /// <param name="maxPieces">The most pieces in one pattern.</param>
    public ArcGraph(int[] widths, int[] limits, int capacity, int maxPieces = int.MaxValue)
    {
        Widths = widths;
        Capacity = capacity;
        Limits = [.. limits.Select((limit, piece) => Math.Min(Math.Min(limit, maxPieces), capacity / widths[piece]))];
        MaxPieces = widths.Any(width => capacity / width > maxPieces) ? maxPieces : int.MaxValue;
        Stride = (capacity / Sweep.Lanes + 1) * Sweep.Lanes;
    }

    private ArcGraph(ArcGraph graph, int[] limits) =>
        (Widths, Limits, Capacity, MaxPieces, Stride) = (graph.Widths, [.. limits.Zip(graph.Limits, Math.Min)], graph.Capacity, graph.MaxPieces, graph.Stride);

    public int[] Widths { get; }

    public int[] Limits { get; }

    public int Capacity { get; }

    /// <summary>The piece limit, or <see cref="int.MaxValue"/> when it excludes no pattern.</summary>
    public int MaxPieces { get; }

    public bool CountsPieces => MaxPieces != int.MaxValue;

    /// <summary>The nodes of one piece count: node = count · stride + position.</summary>
    public int Stride { get; }

    /// <summary>The number of nodes.</summary>
    public long Nodes => (CountsPieces ? MaxPieces + 1L : 1) * Stride;

    /// <summary>The bytes that a pricer needs for this graph when no arc has a price of its own.</summary>
    public double PricerBytes => Nodes * (sizeof(double) + Enumerable.Range(0, Widths.Length)
        .Sum(piece => IsUnbounded(piece) ? 1 : Math.Log2(Limits[piece] + 1) + 1) / 8);

    /// <summary>The same nodes and arcs, with these further limits on the copies of each piece.</summary>
    public ArcGraph Limited(int[] limits) => new(this, limits);

    /// <summary>A graph on a grid so many times coarser, which no width is shorter than.</summary>
    /// <param name="factor">Steps of this grid in one of that.</param>
    /// <param name="roundUp">With widths rounded up, all its patterns are patterns of this graph; rounded down, the other way round.</param>
    public ArcGraph Coarse(int factor, bool roundUp) =>
        new([.. Widths.Select(width => (width + (roundUp ? factor - 1 : 0)) / factor)], Limits, Capacity / factor, MaxPieces);

    /// <summary>How far an arc of this piece moves a path's node.</summary>
    public int Step(int piece) => Widths[piece] + (CountsPieces ? Stride : 0);

    /// <summary>True when the bar or the piece limit stops this piece before its own limit does.</summary>
    public bool IsUnbounded(int piece) => Limits[piece] >= Math.Min(MaxPieces, Capacity / Widths[piece]);
}
