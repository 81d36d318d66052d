using LotCut.Master;

namespace LotCut.Tests.Master;

public class CarryingTests
{
    [Fact]
    public void An_inventory_that_only_carries_pieces_on_has_loose_bounds_until_it_is_branched_on()
    {
        using var small = new SmallModel(SmallModel.Cutting(0, 3, 0, 6));
        var layout = new LpLayout(small.Model, small.Domain);
        int[] level = small.Model.Items.Level[0];
        (double, double) Widest(int j) => layout.RangeOf(j, 0, small.Domain.Upper[j]);
        Assert.Equal((-1, 19), Widest(level[0]));
        Assert.Equal((0, 6), Widest(level[1]));
        Assert.Equal((-1, 13), Widest(level[2]));
        Assert.Equal((1, 2), layout.RangeOf(level[2], 1, 2));
    }

    [Fact]
    public void Such_an_inventory_earns_nothing_by_going_below_zero()
    {
        Instance plant = SmallModel.Cutting(0, 3, 0, 6);
        using var small = new SmallModel(plant with { Items = [plant.Items[0] with { HoldingCost = 5 }] });
        Relaxation relaxation = small.Solve();
        Assert.Equal(3, relaxation.Objective, 6);
        Assert.Equal(3, relaxation.Bound, 6);
    }
}
