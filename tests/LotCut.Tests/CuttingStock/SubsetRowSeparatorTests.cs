using LotCut.CuttingStock;
using LotCut.Pricing.CuttingStock;

namespace LotCut.Tests.CuttingStock;

public class SubsetRowSeparatorTests
{
    [Fact]
    public void Three_pieces_cannot_be_cut_as_three_half_bars_of_two()
    {
        Subproblem problem = new Cutting(10, [5, 4, 3], [1, 1, 1]).Whole;
        List<PatternUse> halves = [new(Cutting.Pattern(0, 1), 0.5), new(Cutting.Pattern(1, 2), 0.5), new(Cutting.Pattern(0, 2), 0.5)];

        SubsetRow cut = Assert.Single(SubsetRowSeparator.Separate(problem, halves, 10, default));

        Assert.Equal([0, 1, 2], cut.Kinds.Order());
        Assert.Equal(1.5, halves.Sum(use => use.Bars * cut.Coefficient(use.Pattern)));
        Assert.Equal(1, cut.Demand(problem.Demands) / 2);
    }
}
