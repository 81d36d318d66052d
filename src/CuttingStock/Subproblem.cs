using System.Collections.Immutable;
using LotCut.Pricing;
using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// The pieces that are left to pack after some decisions, and the bars that they may take. Immutable.
/// </summary>
/// <remarks>
/// Its patterns hold kinds. The first kinds are the graph's pieces; a join adds one, and none ever changes its index.
/// </remarks>
internal sealed record Subproblem
{
    public required long Capacity { get; init; }

    public required int MaxPieces { get; init; }

    public required PieceKind[] Kinds { get; init; }

    /// <summary>By kind: the pieces that are in no fixed bar.</summary>
    public required long[] Demands { get; init; }

    /// <summary>Only a packing with at most this many bars, the fixed ones included, is sought.</summary>
    public long Target { get; init; } = long.MaxValue;

    public ImmutableStack<BarGroup> Fixed { get; private init; } = [];

    public long FixedBars { get; private init; }

    /// <summary>The most further bars of certain patterns.</summary>
    public IReadOnlyDictionary<PieceSet, long> Caps { get; private init; } = new Dictionary<PieceSet, long>();

    public bool HasConflictsOrCaps => Caps.Count > 0 || Array.Exists(Kinds, kind => kind.Conflicts.Length > 0);

    public long BarsLeft => Target - FixedBars;

    /// <summary>The number of kinds that have pieces left.</summary>
    public int OpenKinds => Demands.Length - Demands.AsSpan().Count(0);

    /// <summary>The bars that the pieces left would fill if they could be cut up.</summary>
    public long BarsByLength => (long)((Length + Capacity - 1) / Capacity);

    /// <summary>
    /// The most that one bar may waste, since all bars together waste no more. It is negative when the pieces are too
    /// long.
    /// </summary>
    public long MostWaste => (long)Int128.Clamp(Math.BigMul(BarsLeft, Capacity) - Length, -1, Capacity);

    private Int128 Length
    {
        get
        {
            Int128 length = 0;
            for (int kind = 0; kind < Kinds.Length; kind++)
                length += Math.BigMul(Demands[kind], Kinds[kind].Width);
            return length;
        }
    }

    public static Subproblem Of(ArcGraph graph, long[] demands) => new()
    {
        Capacity = graph.Capacity,
        MaxPieces = graph.MaxPieces,
        Kinds = [.. graph.Widths.Select((width, piece) =>
            new PieceKind(width, 1, new PieceSet(new PieceCount(piece, 1)), []))],
        Demands = demands,
    };

    /// <summary>The kinds that have pieces left, longest first.</summary>
    public List<int> LongestFirst()
    {
        List<int> kinds = [];
        for (int kind = 0; kind < Kinds.Length; kind++)
        {
            if (Demands[kind] > 0)
                kinds.Add(kind);
        }
        kinds.Sort((a, b) => Kinds[a].Width == Kinds[b].Width ? a - b : Kinds[b].Width.CompareTo(Kinds[a].Width));
        return kinds;
    }

    public PatternRules Rules() => new(Kinds, Demands, Capacity, MaxPieces, MostWaste, Caps);

    /// <summary>
    /// Fixes these bars. Pieces that have run out are left out of them, and so are bars with no piece.
    /// </summary>
    public Subproblem Fix(IEnumerable<BarGroup> groups)
    {
        long[] demands = [.. Demands];
        var caps = new Dictionary<PieceSet, long>(Caps);
        ImmutableStack<BarGroup> all = Fixed;
        long allBars = FixedBars;
        foreach (BarGroup group in groups)
        {
            long left = group.Bars;
            while (left > 0 && Trimmed(group.Pattern, demands) is { Pieces.Length: > 0 } pattern)
            {
                long bars = left;
                foreach ((int kind, int count) in pattern.Pieces)
                    bars = Math.Min(bars, demands[kind] / count);
                foreach ((int kind, int count) in pattern.Pieces)
                    demands[kind] -= bars * count;
                if (caps.TryGetValue(pattern, out long cap))
                    caps[pattern] = Math.Max(0, cap - bars);
                all = all.Push(new BarGroup(pattern, bars));
                allBars += bars;
                left -= bars;
            }
        }
        return this with { Demands = demands, Caps = caps, Fixed = all, FixedBars = allBars };
    }

    /// <summary>The packings with at most so many further bars of a pattern.</summary>
    public Subproblem Cap(PieceSet pattern, long bars) =>
        this with { Caps = new Dictionary<PieceSet, long>(Caps) { [pattern] = bars } };

    /// <summary>
    /// The packings in which some bar holds both kinds. One piece of each becomes a new, last kind, with the conflicts
    /// of both.
    /// </summary>
    public Subproblem Join(int first, int second)
    {
        int joined = Kinds.Length;
        (PieceKind a, PieceKind b) = (Kinds[first], Kinds[second]);
        int[] conflicts = [.. a.Conflicts.Union(b.Conflicts)];
        var contents = new PieceSet([.. a.Contents.Pieces, .. b.Contents.Pieces]);
        PieceKind[] kinds = [.. Kinds, new PieceKind(a.Width + b.Width, a.Size + b.Size, contents, conflicts)];
        foreach (int other in conflicts)
            kinds[other] = WithConflict(kinds[other], joined);
        long[] demands = [.. Demands, 1];
        demands[first]--;
        demands[second]--;
        return this with { Kinds = kinds, Demands = demands };
    }

    /// <summary>The packings in which no bar holds both kinds.</summary>
    public Subproblem Part(int first, int second)
    {
        PieceKind[] kinds = [.. Kinds];
        kinds[first] = WithConflict(Kinds[first], second);
        kinds[second] = WithConflict(Kinds[second], first);
        return this with { Kinds = kinds };
    }

    /// <summary>The same pieces with no conflicts and no caps, which keeps every packing.</summary>
    public Subproblem Relaxed() => this with
    {
        Kinds = Array.ConvertAll(Kinds, kind => kind.Conflicts.Length == 0 ? kind : kind with { Conflicts = [] }),
        Caps = new Dictionary<PieceSet, long>(),
    };

    /// <summary>The fixed bars and these, as patterns of the graph's pieces.</summary>
    public List<BarGroup> Packing(IEnumerable<BarGroup> rest) => BarGroup.Merged(Fixed.Concat(rest).Select(Unjoined));

    private BarGroup Unjoined(BarGroup group)
    {
        List<PieceCount> pieces = [];
        foreach ((int kind, int copies) in group.Pattern.Pieces)
        {
            foreach ((int piece, int count) in Kinds[kind].Contents.Pieces)
                pieces.Add(new PieceCount(piece, copies * count));
        }
        return new BarGroup(new PieceSet([.. pieces]), group.Bars);
    }

    private static PieceKind WithConflict(PieceKind kind, int other) =>
        kind with { Conflicts = [.. kind.Conflicts, other] };

    private static PieceSet Trimmed(PieceSet pattern, long[] demands) =>
        Array.TrueForAll(pattern.Pieces, entry => entry.Count <= demands[entry.Piece])
            ? pattern
            : new PieceSet([.. pattern.Pieces
            .Select(entry => entry with { Count = (int)Math.Min(entry.Count, demands[entry.Piece]) })]);
}
