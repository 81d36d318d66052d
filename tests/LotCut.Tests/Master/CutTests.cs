using LotCut.Master;

namespace LotCut.Tests.Master;

/// <summary>Each family of cuts, on the smallest plant where it raises the bound.</summary>
public class CutTests
{
    [Fact]
    public void A_cover_makes_a_small_lot_pay_its_whole_setup()
    {
        // The LP makes 10 of at most 210 units in the second period, and pays 10/210 of the setup for them.
        using var small = new SmallModel(SmallModel.LotSizing(1, 10, 200));
        Assert.Equal(200 + 100 * 10 / 210.0, small.Solve().Bound, 6);
        Assert.Equal(200 + 10, small.BoundWith(Covers), 6);
    }

    [Fact]
    public void A_cover_of_a_subassembly_counts_the_demand_for_its_user()
    {
        Product door = new() { Name = "door", Demand = PerPeriod.Of(1, 5, 100), HoldingCost = 9, Subassemblies = new Dictionary<string, int> { ["leaf"] = 2 } };
        using var small = new SmallModel(new Instance { Periods = 3, Products = [door, new Product { Name = "leaf", SetupCost = 100, HoldingCost = 1 }] });
        Assert.InRange(small.Solve().Bound, 200, 205);
        Assert.Equal(200 + 10, small.BoundWith(Covers), 6);
    }

    [Fact]
    public void A_cover_of_a_material_makes_the_first_purchase_pay_its_setup()
    {
        Instance plant = SmallModel.Cutting(3, 300);
        using var small = new SmallModel(plant with
        {
            Stocks = [plant.Stocks[0] with { SetupCost = 50, HoldingCost = 1 }],
            Items = [plant.Items[0] with { HoldingCost = 1 }],
        });
        Assert.InRange(small.Solve().Bound, 101, 120);
        Assert.Equal(101 + 2 * 50, small.BoundWith(Covers), 5);
    }

    [Fact]
    public void A_late_unit_stays_in_the_backlog_until_the_next_setup()
    {
        // 10 units are 2 periods late, at 1 a period. The point owes them after the first period, but not after the second.
        Instance plant = SmallModel.LotSizing(10, 0, 0);
        using var small = new SmallModel(plant with { Products = [plant.Products[0] with { BacklogCost = 1 }] });
        LotVariables lot = small.Model.Products.Lots[0];
        double[] values = new double[small.Model.Variables.Length];
        values[small.Model.Products.Late[0][0]] = 10;
        values[lot.Backlog[0]] = 10;
        values[lot.Setup[1]] = 0.2;

        List<Violated> cuts = [];
        new BacklogCuts(small.Model).Separate(new LpPoint(new Solution(values, []), small.Domain, []), cuts);
        Row cut = cuts[0].Row;
        Assert.Equal(-8, cut.Activity(values), 9);
        values[lot.Backlog[1]] = 8;
        Assert.Equal(0, cut.Activity(values), 9);
    }

    [Fact]
    public void Seven_pieces_at_three_a_bar_take_three_whole_bars()
    {
        using var small = new SmallModel(SmallModel.Cutting(7));
        Assert.Equal(7 / 3.0, small.Solve().Bound, 6);
        Assert.Equal(3, small.BoundWith(model => new WholeBarCuts(model, new Inventories(model), new LotCut.Pricing.Pricer(), CancellationToken.None)), 6);
    }

    [Fact]
    public void A_shift_holds_only_whole_units()
    {
        // Two products share 5 hours at 2 a unit, so the second period makes 2 of its 4 units and not 2.5.
        Product product = new() { Name = "P", Demand = PerPeriod.Of(0, 2), UnitTime = 2, HoldingCost = 1 };
        using var small = new SmallModel(new Instance { Periods = 2, AssemblyCapacity = 5, Products = [product, product with { Name = "Q" }] });
        Assert.Equal(1.5, small.Solve().Bound, 6);
        Assert.Equal(2, small.BoundWith(model => new CapacityCuts(model)), 6);
    }

    [Fact]
    public void Two_lots_that_do_not_fit_one_shift_are_not_both_made_in_it()
    {
        // The second period has time for 15 of its 20 units. With covers alone, half of one product is made early at half a setup each time.
        Product product = new() { Name = "P", Demand = PerPeriod.Of(0, 10), SetupCost = 100, UnitTime = 1, HoldingCost = 1 };
        using var small = new SmallModel(new Instance { Periods = 2, AssemblyCapacity = 15, Products = [product, product with { Name = "Q" }] });
        Assert.Equal(200 + 5, small.BoundWith(Covers), 6);
        Assert.Equal(200 + 10, small.BoundWith(model => new FlowCoverCuts(model, new Inventories(model))), 6);
    }

    [Fact]
    public void Demand_beyond_what_a_setup_can_make_is_held_from_before()
    {
        // 27 units take three setups of at most 10. The first makes 7, and 7 and then 4 are held.
        Instance plant = SmallModel.LotSizing(0, 0, 0, 13, 14);
        using var small = new SmallModel(plant with { AssemblyCapacity = 10, Products = [plant.Products[0] with { UnitTime = 1 }] });
        Assert.InRange(small.Solve().Bound, 280, 290);
        Assert.Equal(300 + 7 + 4, small.BoundWith(model => new MixingCuts(model, new Inventories(model))), 5);
    }

    [Fact]
    public void Packs_that_are_bought_for_one_period_leave_bars_for_the_next()
    {
        // Each period takes at least 7 bars, which come in fives. So 10, 5 and 10 are bought, and 2 are held once.
        Instance plant = SmallModel.Cutting(21, 21, 21);
        using var small = new SmallModel(plant with
        {
            Stocks = [plant.Stocks[0] with { PackSize = 5, HoldingCost = 1 }],
            Items = [plant.Items[0] with { HoldingCost = 1 }],
        });
        Assert.Equal(21, small.Solve().Bound, 5);
        Assert.Equal(25 + 2, small.BoundWith(model => new MixingCuts(model, new Inventories(model))), 5);
    }

    [Fact]
    public void A_stock_that_supplies_all_of_an_item_pays_its_whole_setup()
    {
        // Only the long bar holds the one long piece. Its purchase may be 101 bars, so the LP pays 1/101 of its setup.
        using var small = new SmallModel(new Instance
        {
            Stocks = [new Stock { Name = "short", Length = 3, UnitCost = 1 }, new Stock { Name = "long", Length = 5, UnitCost = 2, SetupCost = 50 }],
            Items = [new Item { Name = "short", Length = 3, Demand = 100 }, new Item { Name = "long", Length = 5, Demand = 1 }],
        });
        Assert.InRange(small.Solve().Bound, 102, 103);
        Assert.Equal(152, small.BoundWith(model => new StockSetupCuts(model, new Inventories(model))), 5);
    }

    [Fact]
    public void A_machine_that_cuts_all_bars_of_a_stock_is_set_up_in_full()
    {
        // The saw's time row allows 101 bars, of which it cuts the one that the free machine does not take.
        using var small = new SmallModel(new Instance
        {
            Stocks = [new Stock { Name = "oak", Length = 1, Material = "oak" }, new Stock { Name = "pine", Length = 1 }],
            Machines = [new Machine { Name = "saw", SetupCost = 50, CutTime = 1, Capacity = 1000 }, new Machine { Name = "free", Stocks = ["pine"] }],
            Items = [new Item { Name = "oak", Length = 1, Material = "oak", Demand = 1 }, new Item { Name = "pine", Length = 1, Demand = 100 }],
        });
        Assert.InRange(small.Solve().Bound, 0.4, 0.5);
        Assert.Equal(50, small.BoundWith(model => new ImpliedBoundCuts(model)), 6);
    }

    [Fact]
    public void A_point_that_drops_pieces_is_told_apart_from_one_that_keeps_them()
    {
        using var small = new SmallModel(SmallModel.Cutting(2, 2));
        double[] values = new double[small.Model.Variables.Length];
        Solution Cutting(double bars) => new(values, [new LotCut.Presolve.Usage(new LotCut.Presolve.Pattern(0, [(0, 2)]), 0, bars)]);
        Assert.Empty(NoDropping.Violated(small.Model, Cutting(2)));
        Assert.Single(NoDropping.Violated(small.Model, Cutting(3)));
    }

    private static ICutFamily Covers(Formulation model) => new CoverCuts(model, new Inventories(model));
}
