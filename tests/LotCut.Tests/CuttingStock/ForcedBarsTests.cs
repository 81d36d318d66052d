using LotCut.CuttingStock;

namespace LotCut.Tests.CuttingStock;

public class ForcedBarsTests
{
    [Fact]
    public void Two_pieces_that_fill_a_bar_share_one() =>
        Assert.Equal([new BarGroup(Cutting.Pattern(0, 1), 2)], ForcedBars.Of(new Cutting(100, [70, 30, 11], [2, 3, 5]).Whole, default));

    [Fact]
    public void Three_that_fill_a_bar_share_one_only_while_the_target_leaves_no_other_way()
    {
        Subproblem whole = new Cutting(100, [60, 39, 31, 30, 23, 17], [1, 1, 1, 1, 1, 1]).Whole;

        Assert.Contains(new BarGroup(Cutting.Pattern(0, 4, 5), 1), ForcedBars.Of(whole with { Target = 2 }, default));
        Assert.Empty(ForcedBars.Of(whole with { Target = 3 }, default));
    }

    [Fact]
    public void The_only_pair_that_fills_a_long_piece_is_no_more_than_a_guess_while_others_fill_it_well_enough()
    {
        Subproblem whole = new Cutting(100, [60, 44, 39, 38, 33, 23, 19, 17, 13, 8], [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]).Whole with { Target = 3 };
        var bar = new BarGroup(Cutting.Pattern(0, 5, 7), 1);

        Assert.DoesNotContain(bar, ForcedBars.Of(whole, default));
        Assert.Contains(bar, ForcedBars.Guess(whole, default));
    }

    [Fact]
    public void Forced_bars_never_cost_a_bar()
    {
        int forcedBars = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Cutting cutting = Cutting.Draw(new Random(seed), 3);
            Subproblem whole = cutting.Whole with { Target = cutting.Optimum().Sum(group => group.Bars) };

            Subproblem rest = whole.Fix(ForcedBars.Of(whole, default));

            List<BarGroup> packing = new Cutting(rest.Capacity, cutting.Graph.Widths, rest.Demands, rest.MaxPieces).Optimum();
            Assert.Equal(rest.BarsLeft, packing.Sum(group => group.Bars));
            forcedBars += (int)rest.FixedBars;
        }
        Assert.True(forcedBars > 15, "The draws must force bars.");
    }
}
