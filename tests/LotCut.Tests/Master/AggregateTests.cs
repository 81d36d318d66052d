using LotCut.Master;
using LotCut.Presolve;

namespace LotCut.Tests.Master;

public class AggregateTests
{
    private static readonly Instance Awkward = new()
    {
        Periods = 1,
        Stocks = [new Stock { Name = "bar", Length = 6000, UnitCost = 1 }],
        Items =
        [
            new Item { Name = "long", Length = 4000, Demand = 100 },
            new Item { Name = "third", Length = 2000, Demand = 30 },
            new Item { Name = "awkward", Length = 2100, Demand = 100 },
        ],
    };

    [Fact]
    public void Lengths_alone_do_not_know_what_a_piece_spoils() =>
        Assert.Equal(Math.Ceiling((100 * 4000 + 30 * 2000 + 100 * 2100) / 6000.0), Bound(Awkward, work: 0), 4);

    [Fact]
    public void Dual_weights_count_the_waste_that_no_pattern_avoids()
    {
        // The best plan takes 150 bars. The thirds ride free in it, but must weigh something.
        Assert.InRange(Bound(Awkward, work: 1e6), 135, 150);
    }

    [Fact]
    public void No_piece_weighs_less_than_it_earns_as_surplus()
    {
        Instance keeping = Awkward with { Surplus = SurplusRule.Keep, WasteCost = 1 };

        Assert.True(Bound(keeping, work: 1e6) >= Bound(keeping, work: 0) - 1e-3);
    }

    private static double Bound(Instance instance, double work)
    {
        var model = new Formulation(AggregateRelaxation.Of(ProblemBuilder.Build(instance), work, default));
        var domain = new Domain(model);
        using var columns = new ColumnGeneration(model, domain, new LpContext(default));
        return columns.Solve(domain, new PricingLimits(double.PositiveInfinity)).Bound;
    }
}
