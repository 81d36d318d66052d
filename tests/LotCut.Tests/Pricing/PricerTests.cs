using LotCut.Pricing;

namespace LotCut.Tests.Pricing;

public class PricerTests
{
    [Fact]
    public void The_best_pattern_is_that_of_listing_them_all()
    {
        var pricer = new Pricer();
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            var (graph, limits, maxPieces, prices, arcs) = Draw(random, 60, 4);
            int capacity = random.Next(1, graph.Capacity + 1);
            var values = Patterns(graph.Widths, limits, capacity, maxPieces).Where(counts => counts.Sum() > 0)
                .ToDictionary(counts => string.Join(',', counts), counts => Value(graph, counts, prices, arcs));

            pricer.Run(graph, prices, arcs);
            int end = pricer.BestEnd(capacity);
            Assert.Equal(values.Count == 0, end < 0);
            if (end < 0)
                continue;
            int[] best = new int[prices.Length];
            pricer.Trace(end, best);
            Assert.Equal(values.Values.Max(), pricer.Value(end), 9);
            Assert.Equal(values.Values.Max(), values[string.Join(',', best)], 9);
        }
    }

    [Fact]
    public void The_vector_kernel_agrees_with_the_scalar_one_at_every_node()
    {
        Pricer vector = new(), scalar = new();
        for (int seed = 0; seed < 200; seed++)
        {
            var (graph, _, _, prices, arcs) = Draw(new Random(seed), 700, 12);
            vector.Run(graph, prices, arcs);
            scalar.Run<ScalarSweep>(graph, prices, arcs);
            var nodes = Enumerable.Range(0, (int)graph.Nodes);
            Assert.Equal(nodes.Select(scalar.Value), nodes.Select(vector.Value));
        }
    }

    [Fact]
    public void A_sweep_allocates_nothing_once_its_buffers_have_grown()
    {
        var (graph, _, _, prices, arcs) = Draw(new Random(1), 5000, 30);
        var pricer = new Pricer();
        int[] counts = new int[prices.Length];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            pricer.Run(graph, prices, arcs);
            pricer.Trace(pricer.BestEnd(graph.Capacity), counts);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Assert.True(Allocated() > 0);
        Assert.Equal(0, Allocated());
    }

    private static (ArcGraph, int[], int, double[], ArcPrice[]) Draw(Random random, int longest, int mostItems)
    {
        int capacity = random.Next(10, longest), maxPieces = random.Next(2) == 0 ? random.Next(1, 5) : int.MaxValue;
        int[] widths = [.. Enumerable.Range(0, random.Next(1, mostItems + 1)).Select(_ => random.Next(3, capacity / 2 + 3)).OrderDescending()];
        int[] limits = [.. widths.Select(_ => random.Next(2) == 0 ? random.Next(0, 6) : int.MaxValue)];
        var graph = new ArcGraph(widths, limits, capacity, maxPieces);
        double[] prices = [.. widths.Select(width => width * (1.5 * random.NextDouble() - 0.5))];
        var arcs = Enumerable.Range(0, random.Next(2) * 8)
            .Select(_ => (Piece: random.Next(widths.Length), Node: Enumerable.Range(0, random.Next(3)).Sum(_ => graph.Step(random.Next(widths.Length)))))
            .Distinct().Order().Select(arc => new ArcPrice(arc.Piece, arc.Node, 40 * random.NextDouble() - 20));
        return (graph, limits, maxPieces, prices, [.. arcs]);
    }

    private static IEnumerable<int[]> Patterns(int[] widths, int[] limits, int room, int pieces) => widths.Length == 0
        ? [[]]
        : Enumerable.Range(0, Math.Min(Math.Min(limits[0], pieces), room / widths[0]) + 1).SelectMany(count =>
            Patterns(widths[1..], limits[1..], room - count * widths[0], pieces - count).Select(rest => (int[])[count, .. rest]));

    private static double Value(ArcGraph graph, int[] counts, double[] prices, ArcPrice[] arcs)
    {
        (double value, int node) = (0, 0);
        foreach (int piece in counts.SelectMany((count, piece) => Enumerable.Repeat(piece, count)))
        {
            value += prices[piece] + arcs.Where(arc => arc.Piece == piece && arc.Node == node).Sum(arc => arc.Price);
            node += graph.Step(piece);
        }
        return value;
    }
}
