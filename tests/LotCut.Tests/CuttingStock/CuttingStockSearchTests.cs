using LotCut.CuttingStock;

namespace LotCut.Tests.CuttingStock;

public class CuttingStockSearchTests
{
    [Theory]
    [InlineData(true, 1, 1)]
    [InlineData(false, 1, 1)]
    [InlineData(false, 2, 1_000_000_000_000_000)]
    public void The_optimum_is_that_of_trying_every_packing(bool usesHeuristics, int threads, long scale)
    {
        for (int seed = 0; seed < 50; seed++)
        {
            Cutting cutting = Cutting.Draw(new Random(seed), 3 + seed % 2, scale);
            List<BarGroup> optimum = cutting.Optimum();

            cutting.Solve(usesHeuristics, threads, optimum);

            Assert.Equal(optimum.Sum(group => group.Bars), cutting.BarsToBeat);
            Assert.Equal(cutting.BarsToBeat, cutting.Bound);
        }
    }

    [Fact]
    public void The_tree_alone_keeps_the_packing_that_dives_find()
    {
        int nodes = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            Cutting dived = Cutting.Draw(new Random(seed), 10 + seed).Solve();

            Cutting branched = Cutting.Draw(new Random(seed), 10 + seed).Solve(usesHeuristics: false, optimum: dived.Packing);

            Assert.Equal(dived.BarsToBeat, branched.BarsToBeat);
            Assert.Equal(dived.BarsToBeat, branched.Bound);
            nodes += branched.Nodes;
        }
        Assert.True(nodes > 200, "The draws must reach the tree.");
    }

    /// <summary>Halves, thirds and fifths fill 3k + 1.97 bars, but no bar that mixes them is full enough for 3k + 2 to do.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(10_000_000)]
    public void An_optimum_above_the_rounded_relaxation_is_proven_in_few_nodes_whatever_the_demands(long k)
    {
        Cutting cutting = new Cutting(30, [15, 10, 6], [2 * k + 1, 3 * k + 2, 5 * k + 4]) { NodeLimit = 100 }.Solve();

        Assert.Equal(3 * k + 3, cutting.BarsToBeat);
        Assert.Equal(3 * k + 3, cutting.Bound);
    }

    [Fact]
    public void Millions_of_pieces_to_a_bar_are_packed()
    {
        Cutting cutting = new Cutting(100_000_000, [1001, 7, 3], [12_345, 100_000_000, 500_000_000]).Solve();

        Assert.Equal((23, 23), (cutting.BarsToBeat, cutting.Bound));
    }

    [Fact]
    public void Thousands_of_lengths_are_repacked_in_samples()
    {
        var random = new Random(1);
        long[] widths = [.. Enumerable.Range(0, 1600).Select(piece => 40_000L - 12 * piece - random.Next(12))];
        var greedy = new Cutting(100_000, widths, [.. widths.Select(_ => 1L)]) { NodeLimit = 0 };
        var sampled = new Cutting(100_000, widths, [.. widths.Select(_ => 1L)]) { NodeLimit = 70 };

        Assert.Throws<OperationCanceledException>(() => greedy.Solve());
        Assert.Throws<OperationCanceledException>(() => sampled.Solve());

        Assert.InRange(sampled.BarsToBeat, sampled.Bound, greedy.BarsToBeat - 1);
    }

    [Fact]
    public void A_piece_longer_than_the_bar_leaves_no_packing() => Assert.Equal(long.MaxValue, new Cutting(10, [11, 3], [1, 1]).Solve().Bound);

    [Fact]
    public void One_thread_repeats()
    {
        Cutting first = Cutting.Draw(new Random(5), 60).Solve();
        Cutting second = Cutting.Draw(new Random(5), 60).Solve();

        Assert.Equal(first.Nodes, second.Nodes);
        Assert.Equal(first.Packing, second.Packing);
    }

    [Fact]
    public void The_watch_catches_a_bound_above_the_known_packing()
    {
        var cutting = new Cutting(30, [15, 10, 6], [1, 2, 4]);
        BarGroup[] overfull = [new(Cutting.Pattern(0, 1, 2), 1), new(Cutting.Pattern(1, 2, 2, 2), 1)];

        Assert.Throws<InvalidOperationException>(() => cutting.Solve(optimum: overfull));
    }
}
