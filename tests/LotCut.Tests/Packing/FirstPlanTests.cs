using LotCut.Packing;
using LotCut.Presolve;

namespace LotCut.Tests.Packing;

public class FirstPlanTests
{
    private static readonly Stock Bar = new() { Name = "bar", Length = 10, UnitCost = 1 };
    private static readonly Item Half = new() { Name = "half", Length = 5 };
    private static readonly Product Frame = new() { Name = "frame", Parts = new Dictionary<string, int> { ["half"] = 2 } };

    [Fact]
    public void Demand_is_late_only_while_no_bars_can_arrive()
    {
        Plan plan = Best(new Instance
        {
            Periods = 3,
            Stocks = [Bar with { InitialInventory = 4, LeadTime = 2 }],
            Items = [Half],
            Products = [Frame with { Demand = PerPeriod.Of(10, 0, 0), BacklogCost = 5 }],
        });

        Assert.Equal([(1, 4m), (3, 6m)], plan.Assemblies.Select(lot => (lot.Period, lot.Quantity)));
    }

    [Fact]
    public void A_run_finishes_its_needs_and_leaves_what_is_over_to_the_next_period()
    {
        Plan plan = Best(new Instance
        {
            Periods = 2,
            Stocks = [Bar],
            Machines = [new Machine { Name = "saw", PatternCost = 5 }],
            Items =
            [
                new Item { Name = "long", Length = 6, Demand = PerPeriod.Of(7, 3), HoldingCost = 0.01m },
                new Item { Name = "short", Length = 2, Demand = PerPeriod.Of(9, 11), HoldingCost = 0.01m },
            ],
        });

        Assert.Equal((1, 10), (plan.Cuts.Count, (int)plan.Cuts[0].Quantity));
    }

    [Fact]
    public void Scarce_bars_go_to_the_product_that_may_not_be_late()
    {
        Plan plan = Best(new Instance
        {
            Periods = 2,
            Stocks = [Bar with { Supply = 5 }],
            Items = [Half],
            Products = [Frame with { Demand = PerPeriod.Of(5, 0), BacklogCost = 1 }, Frame with { Name = "urgent", Demand = PerPeriod.Of(5, 0) }],
        });

        Assert.Equal([(1, "urgent"), (2, "frame")], plan.Assemblies.Select(lot => (lot.Period, lot.Product)));
    }

    [Fact]
    public void Pieces_are_cut_before_a_shutdown()
    {
        Plan plan = Best(new Instance
        {
            Periods = 3,
            Stocks = [Bar],
            Machines = [new Machine { Name = "saw", CutTime = 1, Capacity = PerPeriod.Of(9, 3, 0) }],
            Items = [Half with { Demand = PerPeriod.Of(0, 0, 10), HoldingCost = 1 }],
        });

        Assert.Equal([(1, 2L), (2, 3L)], plan.Cuts.Select(cut => (cut.Period, cut.Quantity)));
    }

    [Fact]
    public void Lots_and_purchases_are_merged_where_a_setup_costs_more_than_holding()
    {
        Plan plan = Best(new Instance
        {
            Periods = 4,
            AssemblyCapacity = 20,
            Stocks = [Bar with { SetupCost = 100, HoldingCost = 0.1m }],
            Items = [Half with { HoldingCost = 1 }],
            Products = [Frame with { Demand = 10, SetupCost = 50, UnitTime = 1, HoldingCost = 1 }],
        });

        Assert.Equal([(1, 20m), (3, 20m)], plan.Assemblies.Select(lot => (lot.Period, lot.Quantity)));
        Assert.Equal(40, Assert.Single(plan.Purchases).Quantity);
    }

    [Fact]
    public void A_purchase_is_in_whole_packs_and_no_less_than_the_least_order()
    {
        Plan plan = Best(new Instance
        {
            Quantities = QuantityRule.Fractional,
            Stocks = [Bar with { PackSize = 2.5m, MinOrder = 8 }],
            Items = [Half with { Demand = 2 }],
        });

        Assert.Equal(10, Assert.Single(plan.Purchases).Quantity);
    }

    [Fact]
    public void An_offcut_on_hand_is_cut_before_a_bar_is_bought()
    {
        Plan plan = Best(new Instance
        {
            Stocks = [Bar, new Stock { Name = "offcut", Length = 6, InitialInventory = 1, Supply = 0 }],
            Items = [Half with { Demand = 3 }],
        });

        Assert.Equal(1, plan.Cost);
    }

    [Fact]
    public void Patterns_are_few_when_their_setups_leave_no_time_for_more()
    {
        Plan plan = Best(new Instance
        {
            Stocks = [Bar],
            Machines = [new Machine { Name = "saw", CutTime = 1, PatternTime = 50, Capacity = 62 }],
            Items = [Half with { Demand = 12 }, new Item { Name = "short", Length = 4, Demand = 12 }],
        });

        Assert.Equal(12, Assert.Single(plan.Cuts).Quantity);
    }

    [Fact]
    public void Waste_becomes_spare_pieces_only_where_they_may_be_kept()
    {
        var instance = new Instance { WasteCost = 1, Stocks = [Bar], Items = [Half with { Demand = 1 }] };

        Assert.Equal(6, Best(instance).Cost);
        Assert.Equal(1, Best(instance with { Surplus = SurplusRule.Keep }).Cost);
    }

    [Fact]
    public void A_sixth_of_an_hour_rounded_up_does_not_fit_48_times_in_a_shift()
    {
        Plan plan = Best(new Instance
        {
            Stocks = [Bar],
            Machines = [new Machine { Name = "fast", Capacity = 8, CutTime = 0.166666666666667m }, new Machine { Name = "dear", CutCost = 1 }],
            Items = [Half with { Demand = 100 }],
        });

        Assert.Equal(47, plan.Cuts.Single(cut => cut.Machine == "fast").Quantity);
    }

    [Theory]
    [InlineData("333.333333333333", 1)]
    [InlineData("333.333333333334", 2)]
    public void The_last_digit_of_a_length_decides_whether_it_fits(string length, int bars)
    {
        var third = new Item { Name = "third", Length = decimal.Parse(length, System.Globalization.CultureInfo.InvariantCulture), Demand = 3 };

        Plan plan = Attempts(new Instance { Stocks = [Bar with { Length = 1000 }], Items = [third] }).Last();

        Assert.Equal(bars, plan.Cuts.Sum(cut => cut.Quantity));
    }

    [Fact]
    public void A_billion_pieces_take_a_few_rows()
    {
        Plan plan = Best(new Instance
        {
            Stocks = [Bar with { Length = 9_999_991 }],
            Items = [Half with { Demand = 500_000_000 }, new Item { Name = "short", Length = 3, Demand = 500_000_000 }],
        });

        Assert.Equal(401, plan.Cost);
        Assert.InRange(plan.Cuts.Count, 1, 40);
    }

    [Fact]
    public void A_fractional_lot_fills_the_capacity_without_passing_it()
    {
        Plan plan = Best(new Instance
        {
            Periods = 2,
            Quantities = QuantityRule.Fractional,
            AssemblyCapacity = 576_000,
            Products = [new Product { Name = "day's work", UnitTime = 86_400, HoldingCost = 1, Demand = PerPeriod.Of(0, 10) }],
        });

        Assert.Equal(10 / 3m, plan.Cost!.Value, precision: 9);
    }

    [Fact]
    public void Soft_limits_are_passed_by_no_more_than_is_needed()
    {
        var instance = new Instance
        {
            Periods = 2,
            AssemblyCapacity = 4,
            StockCapacity = 3,
            Stocks = [Bar with { UnitCost = 0, UnitTime = 1, Supply = 2 }],
            Items = [Half],
            Products = [Frame with { Demand = PerPeriod.Of(0, 10), UnitTime = 1 }],
        };

        Assert.Empty(Attempts(instance));
        Assert.Equal(2 + 4 + 6, Best(instance with { Soft = SoftLimits.AssemblyTime | SoftLimits.BuyingTime | SoftLimits.Supply }).Cost);
    }

    [Fact]
    public void A_piece_that_fits_no_bar_gives_no_plan()
    {
        var instance = new Instance { Stocks = [Bar], Items = [Half with { Demand = 1 }, new Item { Name = "long", Length = 11, Demand = 1 }] };

        Assert.Empty(Attempts(instance));
    }

    [Fact]
    public void Cancellation_ends_the_attempts()
    {
        var instance = new Instance { Stocks = [Bar], Items = [Half with { Demand = 1 }] };

        Assert.Throws<OperationCanceledException>(
            () => Attempts(instance, new CancellationToken(canceled: true)).Any());
    }

    private static IEnumerable<Plan> Attempts(Instance instance, CancellationToken cancellation = default) =>
        FirstPlan.Attempts(ProblemBuilder.Build(instance), new Random(1), new WorkMeter(cancellation));

    /// <summary>The last attempt, checked and priced.</summary>
    private static Plan Best(Instance instance)
    {
        Plan plan = Attempts(instance).Last();
        PlanCheck check = PlanChecker.Check(instance, plan);
        Assert.Empty(check.Violations);
        return plan with { Cost = check.Cost };
    }
}
