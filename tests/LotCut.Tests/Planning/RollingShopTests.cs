using LotCut.Planning;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Planning;

/// <summary>Rolling forward with lead times, orders, sub-assemblies and kept offcuts.</summary>
public class RollingShopTests
{
    private static readonly SolveOptions AnyPlan = Exactly.Options with { Gap = 1 };

    [Fact]
    public void A_purchase_that_has_been_ordered_becomes_an_arrival_and_keeps_its_time()
    {
        var shop = new Instance
        {
            Periods = 4,
            StockCapacity = 10,
            Stocks = [new Stock { Name = "bar", Length = 1, LeadTime = 2, SetupTime = 1, UnitTime = 2, UnitCost = 1, Arrivals = 1 }],
        };
        var plan = new Plan
        {
            Status = PlanStatus.Feasible,
            Purchases = [new Purchase { Period = 3, Stock = "bar", Quantity = 3 }, new Purchase { Period = 4, Stock = "bar", Quantity = 4 }],
        };

        Instance next = Roller.Roll(shop, plan, 1).Next;

        Assert.Equal((2, PerPeriod.Of(1, 4, 1)), (next.Stocks[0].LeadTime, next.Stocks[0].Arrivals));
        Assert.Equal(PerPeriod.Of(10, 3, 10), next.StockCapacity);
        Assert.Equal(
            [new Purchase { Period = 3, Stock = "bar", Quantity = 4 }], Roller.Roll(shop, plan, 1).Rest.Purchases);
    }

    [Fact]
    public void Open_orders_are_carried_by_name_and_late_ones_keep_their_turn()
    {
        Instance next = Roller.Roll(PeggingTests.Doors, PeggingTests.Plan, 2).Next;

        Assert.Equal([("B", "door", 1, 1m), ("C", "door", 1, 1m)], next.Orders.Select(line => (line.Name, line.Product!, line.Period, line.Quantity)));
        Assert.Equal(PerPeriod.Of(1), next.Products[1].Demand);
    }

    [Fact]
    public void Kept_offcuts_return_to_the_rack_by_the_rule_of_their_stock_unless_another_is_given()
    {
        Instance doors = PeggingTests.Doors with { Stocks = [PeggingTests.Doors.Stocks[0] with { MinOffcut = 20, OffcutCost = PerPeriod.Of(1, 2, 3) }] };

        Stock offcut = Roller.Roll(doors, PeggingTests.Plan, 1).Next.Stocks[1];

        Assert.Equal(("bar offcut 20", 4, 20, PerPeriod.Of(2, 3)), (offcut.Name, offcut.InitialInventory, offcut.MinOffcut, offcut.OffcutCost));
        Assert.Single(Roller.Roll(doors, PeggingTests.Plan, 1, new() { MinOffcut = 21 }).Next.Stocks);
    }

    [Fact]
    public void The_periods_done_and_any_plan_for_the_next_instance_join_into_a_valid_plan()
    {
        (int rolled, int withOrdersPlaced) = (0, 0);
        for (int seed = 0; seed < 80; seed++)
        {
            Instance shop = RandomShops.WithShopFields(RandomInstances.Small(seed), seed);
            Plan plan = Solver.Solve(shop, AnyPlan);
            if (plan.IsAbsent)
                continue;
            int done = 1 + (seed / 3 % (shop.Periods - 1));
            Rolled week = Roller.Roll(shop, plan, done, new() { MinOffcut = Limits.Number });
            Instance next = week.Next;

            // Other prices make another plan, as a new week would.
            Instance repriced = next with { WasteCost = 9, Stocks = [.. next.Stocks.Select(stock => stock with { UnitCost = next.Series(t => 9 - t) })] };
            Plan joined = Join(shop, plan, done, Solver.Solve(repriced, AnyPlan));

            Assert.True(PlanChecker.Check(next, week.Rest).IsValid, shop.Name);
            Assert.True(PlanChecker.Check(shop, joined).IsValid, $"{shop.Name}: {PlanChecker.Check(shop, joined).Summary}");
            rolled++;
            withOrdersPlaced += Placed(shop, plan, done).Any(row => row.Period > done) ? 1 : 0;
        }
        Assert.True(rolled >= 25 && withOrdersPlaced >= 3, $"{rolled} rolled, {withOrdersPlaced} with purchases on order");
    }

    [Fact]
    public void The_door_plant_rolled_week_by_week_joins_into_a_valid_plan()
    {
        using var folder = new TempFolder();
        CliRun.Of("convert", Repository.File("examples/door-plant"), "--out", folder["plant.json"]).Exits(0);
        Instance plant = InstanceJson.Load(folder["plant.json"]);

        PlanCheck check = PlanChecker.Check(plant, RollToTheEnd(plant));

        Assert.True(plant.Periods >= 8 && plant.Orders.Count > 0 && plant.Stocks.Any(stock => stock.LeadTime > 1));
        Assert.Empty(check.Violations);
    }

    /// <summary>Each week is planned afresh, so nothing but the rolled instance ties it to the weeks before.</summary>
    private static Plan RollToTheEnd(Instance instance)
    {
        Plan plan = Solver.Solve(instance, AnyPlan);
        if (instance.Periods == 1)
            return plan;
        return Join(instance, plan, 1, RollToTheEnd(Roller.Roll(instance, plan, 1).Next));
    }

    private static IEnumerable<Purchase> Placed(Instance instance, Plan plan, int done) =>
        plan.Purchases.Where(row => row.Period - instance.Stocks.Single(stock => stock.Name == row.Stock).LeadTime <= done);

    private static Plan Join(Instance instance, Plan first, int done, Plan next) => new()
    {
        Status = PlanStatus.Feasible,
        Purchases = [.. Placed(instance, first, done), .. next.Purchases.Select(row => row with { Period = row.Period + done })],
        Cuts = [.. first.Cuts.Where(row => row.Period <= done), .. next.Cuts.Select(row => row with { Period = row.Period + done })],
        Assemblies = [.. first.Assemblies.Where(row => row.Period <= done), .. next.Assemblies.Select(row => row with { Period = row.Period + done })],
    };
}
