namespace LotCut.Pricing;

/// <summary>
/// The graph whose paths are the cutting patterns of one material under one set of cutting rules. Immutable.
/// </summary>
/// <remarks>
/// A node is a position on the bar, in grid steps; under a piece limit it is a position and the number of pieces so
/// far. An arc lays one piece, with its kerf, at a node. A path starts at node 0 and takes its pieces in the order of
/// <see cref="Widths"/>, so each pattern has exactly one path. A bar holds the paths that end at or before its
/// capacity.
/// </remarks>
internal sealed class ArcGraph
{
    /// <summary>
    /// One sweep over this many nodes takes a few milliseconds, which is how long a cancellation waits.
    /// </summary>
    private const long MostTableNodes = 1 << 22;

    /// <summary>The memory that one thread's table may take.</summary>
    private const double MostTableBytes = 160e6;

    /// <param name="widths">Each piece's length plus one kerf, in grid steps, longest first.</param>
    /// <param name="limits">The most copies of each piece in one pattern.</param>
    /// <param name="capacity">The longest bar's usable length plus one kerf, in grid steps: at most 10¹⁸.</param>
    /// <param name="maxPieces">The most pieces in one pattern.</param>
    public ArcGraph(long[] widths, int[] limits, long capacity, int maxPieces = int.MaxValue)
    {
        Widths = widths;
        Capacity = capacity;
        Limits = new int[widths.Length];
        long narrowest = widths.Length > 0 ? widths.Min() : 1;
        MaxPieces = widths.Length > 0 && capacity / narrowest > maxPieces ? maxPieces : int.MaxValue;
        MostPieces = Math.Min(MaxPieces, capacity / narrowest);
        for (int piece = 0; piece < widths.Length; piece++)
        {
            long fitting = Math.Min(maxPieces, capacity / widths[piece]);
            Limits[piece] = (int)Math.Min(limits[piece], fitting);
            Layers += Limits[piece] == fitting ? 1 : 1 + int.Log2(Limits[piece]);
        }

        long positions = (capacity / Sweep.Lanes + 1) * Sweep.Lanes;
        long counts = CountsPieces ? MaxPieces + 1L : 1;
        Stride = Math.Min(positions, long.MaxValue / 2 / counts);
        Nodes = counts * Stride;

        HasTable = Nodes <= MostTableNodes && Nodes * (sizeof(double) + Layers / 8.0) <= MostTableBytes;
    }

    public long[] Widths { get; }

    public int[] Limits { get; }

    public long Capacity { get; }

    /// <summary>The piece limit, or <see cref="int.MaxValue"/> when it excludes no pattern.</summary>
    public int MaxPieces { get; }

    public bool CountsPieces => MaxPieces != int.MaxValue;

    /// <summary>No pattern has more pieces.</summary>
    public long MostPieces { get; }

    /// <summary>The nodes of one piece count: node = count · stride + position.</summary>
    /// <remarks>
    /// Where that would pass 2⁶², the stride is shorter than the bar, and two paths could meet at a node with different
    /// counts. An arc's flow and price still mean the same, but a path that is pieced together from flows must be
    /// checked to fit.
    /// </remarks>
    public long Stride { get; }

    /// <summary>The size of a table over the nodes.</summary>
    public long Nodes { get; }

    /// <summary>The sweeps that fill such a table.</summary>
    public long Layers { get; }

    /// <summary>True when such a table is small enough to keep, so that pricing never runs out of steps.</summary>
    public bool HasTable { get; }

    /// <summary>The same nodes and arcs, with these further limits on the copies of each piece.</summary>
    public ArcGraph Limited(int[] limits) => new(Widths, [.. limits.Zip(Limits, Math.Min)], Capacity, MaxPieces);

    /// <summary>How far an arc of this piece moves a path's node.</summary>
    public long Step(int piece) => Widths[piece] + (CountsPieces ? Stride : 0);

    /// <summary>True when the bar or the piece limit stops this piece before its own limit does.</summary>
    public bool IsUnbounded(int piece) => Limits[piece] >= Math.Min(MaxPieces, Capacity / Widths[piece]);
}
