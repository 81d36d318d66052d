using LotCut.CuttingStock;
using LotCut.Pricing;
using LotCut.Pricing.CuttingStock;

namespace LotCut.Tests.CuttingStock;

/// <summary>A cutting-stock problem, and a listener that checks every packing of it.</summary>
internal sealed class Cutting(long capacity, long[] widths, long[] demands, int maxPieces = int.MaxValue) : ICuttingStockListener
{
    private int _nodes;

    public ArcGraph Graph { get; } = new(widths, [.. widths.Select(_ => int.MaxValue)], capacity, maxPieces);

    public Subproblem Whole => Subproblem.Of(Graph, demands);

    public IReadOnlyList<BarGroup> Packing { get; private set; } = [];

    public long BarsToBeat { get; private set; } = long.MaxValue;

    public long SufficientBound => BarsToBeat;

    public long Bound { get; private set; }

    public int Nodes => _nodes;

    public int NodeLimit { get; init; } = 20_000;

    /// <summary>Bars cut at random into pieces of a fifth to a half of their length, a few of them then changed by a step.</summary>
    public static Cutting Draw(Random random, int bars, long scale = 1)
    {
        int capacity = random.Next(20, 120);
        List<long> pieces = [];
        for (int bar = 0; bar < bars; bar++)
        {
            for (int room = capacity; room > 1;)
            {
                int width = Math.Min(room, random.Next(capacity / 5, capacity / 2));
                room -= width;
                pieces.Add(Math.Max(1, width + (random.Next(3) == 0 ? random.Next(-1, 2) : 0)) * scale + random.NextInt64(scale / 100));
            }
        }
        var kinds = pieces.CountBy(width => width).OrderByDescending(kind => kind.Key).ToArray();
        int maxPieces = random.Next(4) == 0 ? random.Next(2, 5) : int.MaxValue;
        return new Cutting(capacity * scale + scale / 2, [.. kinds.Select(kind => kind.Key)], [.. kinds.Select(kind => (long)kind.Value)], maxPieces);
    }

    public static PieceSet Pattern(params int[] pieces) => new([.. pieces.Select(piece => new PieceCount(piece, 1))]);

    public Cutting Solve(bool usesHeuristics = true, int threads = 1, IReadOnlyList<BarGroup>? optimum = null)
    {
        new CuttingStockSearch(Graph, demands, this, threads, 0) { UsesHeuristics = usesHeuristics, KnownOptimum = optimum }.Run(default);
        return this;
    }

    /// <summary>An optimal packing, by trying every bar around the longest piece left.</summary>
    public List<BarGroup> Optimum()
    {
        Dictionary<string, List<BarGroup>> known = [];
        return BarGroup.Merged(Best(demands));

        List<BarGroup> Best(long[] left)
        {
            int first = Array.FindIndex(left, demand => demand > 0);
            string key = string.Join(',', left);
            if (first < 0)
                return [];
            if (known.TryGetValue(key, out List<BarGroup>? best))
                return best;
            known[key] = Bars(left, first, capacity, maxPieces, []).Select(bar => BestWith(bar, left)).MinBy(packing => packing.Count)!;
            return known[key];
        }

        List<BarGroup> BestWith(int[] bar, long[] left) =>
            [new(Pattern(bar), 1), .. Best([.. left.Select((demand, piece) => demand - bar.Count(own => own == piece))])];
    }

    public void OnPacking(IReadOnlyList<BarGroup> packing)
    {
        long[] cut = new long[demands.Length];
        foreach ((PieceSet pattern, long bars) in packing)
        {
            Assert.True(bars > 0);
            Assert.InRange(pattern.Pieces.Sum(entry => entry.Count * widths[entry.Piece]), 1, capacity);
            Assert.InRange(pattern.Pieces.Sum(entry => entry.Count), 1, maxPieces);
            Array.ForEach(pattern.Pieces, entry => cut[entry.Piece] += entry.Count * bars);
        }
        Assert.Equal(demands, cut);
        Packing = packing;
        BarsToBeat = packing.Sum(group => group.Bars);
    }

    public void OnBound(long bars) => Bound = bars;

    public void OnNode()
    {
        if (Interlocked.Increment(ref _nodes) > NodeLimit)
            throw new OperationCanceledException();
    }

    /// <summary>The bars that start with these pieces and this one, and that no later piece still fits.</summary>
    private List<int[]> Bars(long[] left, int piece, long room, int piecesLeft, int[] before)
    {
        if (piecesLeft == 0 || widths[piece] > room || before.Count(own => own == piece) == left[piece])
            return [];
        int[] bar = [.. before, piece];
        List<int[]> longer = [.. Enumerable.Range(piece, left.Length - piece).SelectMany(next => Bars(left, next, room - widths[piece], piecesLeft - 1, bar))];
        return longer.Count > 0 ? longer : [bar];
    }
}
