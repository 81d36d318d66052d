using LotCut.Planning;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Planning;

public class ReplanningTests
{
    private static readonly SolveOptions Quick = Exactly.Options with { NodeLimit = 0, Gap = 0.05, Without = ["tidying"] };

    private static readonly Instance Shop = new()
    {
        Name = "shop",
        Periods = 3,
        Stocks = [new Stock { Name = "bar", Length = 10, UnitCost = 10, HoldingCost = 1 }],
        Machines = [new Machine { Name = "saw", CutTime = 1, Capacity = 4 }],
        Items =
        [
            new Item { Name = "leg", Length = 4, HoldingCost = 1 },
            new Item { Name = "rail", Length = 3, HoldingCost = 1, Demand = PerPeriod.Of(0, 3, 0) },
        ],
        Products = [new Product { Name = "stool", Parts = new Dictionary<string, int> { ["leg"] = 2 }, HoldingCost = 3 }],
        Orders = [Stools("A", 1, 2), Stools("B", 3, 2)],
    };

    private static Order Stools(string name, int period, int units) => new() { Name = name, Product = "stool", Period = period, Quantity = units };

    private static Cut Legs(int period, int legs, int bars) =>
        new() { Period = period, Machine = "saw", Stock = "bar", Pieces = new Dictionary<string, int> { ["leg"] = legs }, Quantity = bars };

    private static Plan Steady(Instance instance, Plan start, decimal share, SolveOptions? options = null) =>
        Replanner.Solve(instance, (options ?? Exactly.Options) with { Start = start }, new ReplanOptions { Steady = share });

    private static string Why(Instance instance) => string.Join('\n',
        Planner.WhyNoPlan(instance, Exactly.Solve(instance), Exactly.Options).SelectMany(reason => reason.Changes.Prepend(reason.Text)));

    [Fact]
    public void A_late_piece_leaves_the_near_weeks_alone_and_a_rush_order_most_of_their_bars()
    {
        Instance steel = InstanceJson.Load(Repository.File("instances/shops/steel-weeks.json"));
        Plan first = Solver.Solve(steel, Quick);
        PlanChanges After(int period, int pieces)
        {
            Instance more = steel with { Orders = [.. steel.Orders, new Order { Name = "new", Item = "701-b1", Period = period, Quantity = pieces }] };
            return new PlanChanges(more, first, Steady(more, first, 0.01m, Quick));
        }

        Assert.DoesNotContain(After(period: 5, pieces: 1).ByPeriod(), each => each.Period <= 2 && each.IsChanged);
        List<PeriodChange> near = After(period: 2, pieces: 6).ByPeriod().FindAll(each => each.Period <= 2);
        Assert.True(near.Sum(each => each.BarsAdded) > 0 && near.Sum(each => each.BarsKept) >= 9 * near.Sum(each => each.BarsDropped));
    }

    [Fact]
    public void A_steady_plan_costs_at_most_its_share_more_than_the_best()
    {
        Plan first = Exactly.Solve(Shop);
        Instance more = Shop with { Items = [Shop.Items[0], Shop.Items[1] with { Demand = PerPeriod.Of(0, 4, 0) }] };
        decimal best = Exactly.Solve(more).Cost!.Value;

        Plan loose = Steady(more, first, 0.5m), strict = Steady(more, first, 0);

        Assert.Equal(0, first.Rows().Beyond(loose.Rows()).Count);
        Assert.InRange(loose.Cost!.Value, best + 1, 1.5m * best);
        Assert.Equal((PlanStatus.Feasible, best), (loose.Status, loose.LowerBound));
        Assert.Equal((PlanStatus.Optimal, best), (strict.Status, strict.Cost));
    }

    [Fact]
    public void A_cancelled_order_takes_only_its_own_rows_away()
    {
        Plan first = Exactly.Solve(Shop);
        Instance less = Shop with { Orders = [Shop.Orders[0]] };

        Plan plan = Steady(less, first, 1);

        Assert.True(PlanChecker.Check(less, plan).IsValid);
        Assert.Equal(0, plan.Rows().Beyond(first.Rows()).Count);
        Assert.Equal(0, first.Rows().In(1, 2).Beyond(plan.Rows()).Count);
    }

    [Fact]
    public void Any_change_to_a_plant_is_mended_into_a_valid_plan_within_the_share()
    {
        int mended = 0;
        foreach (int seed in Seeds.Take(16, stream: 41))
        {
            var random = new Random(seed);
            Instance before = RandomInstances.Tiny(seed);
            PerPeriod Shaken(PerPeriod figure) => before.Series(t => Math.Max(0, figure[t] + random.Next(-1, 2)));
            Instance after = before with
            {
                Stocks = [.. before.Stocks.Select(stock => stock with { InitialInventory = Math.Max(0, stock.InitialInventory - 1) })],
                Machines = [.. before.Machines.Select(machine => machine with { Capacity = machine.Capacity?.Map(time => time - 2) })],
                Products = [.. before.Products.Select(product => product with { Demand = Shaken(product.Demand) })],
            };
            Plan first = Solver.Solve(before, Quick), best = Exactly.Solve(after);
            if (first.IsAbsent || best.IsAbsent)
                continue;
            Plan plan = Steady(after, first, 0.2m);
            Assert.True(PlanChecker.Check(after, plan).IsValid && plan.Cost <= 1.2m * best.Cost, after.Name);
            mended++;
        }
        Assert.True(mended > 5, $"only {mended} plans were mended");
    }

    [Fact]
    public void A_partial_plan_gives_up_only_what_cannot_be_cut_and_passes_only_a_partial_check()
    {
        Instance instance = Shop with { Items = [Shop.Items[0], Shop.Items[1] with { Length = 11 }] };

        Plan plan = Replanner.Solve(instance, Exactly.Options, new ReplanOptions { Partial = true });

        Assert.Equal(new Shortage { Period = 2, Item = "rail", Quantity = 3 }, Assert.Single(plan.Shortages));
        Assert.Equal((PlanStatus.Optimal, 40), (plan.Status, plan.Cost));
        Assert.True(PlanChecker.CheckPartial(instance, plan).IsValid);
        Assert.Contains("has no shortageCost", Assert.Single(PlanChecker.Check(instance, plan).Violations));
    }

    [Fact]
    public void A_partial_plan_says_how_many_the_stock_can_make_and_the_last_order_goes_short()
    {
        Instance instance = Shop with
        {
            Stocks = [Shop.Stocks[0] with { Supply = 0, InitialInventory = 3 }],
            Items = [Shop.Items[0]],
            Orders = [Stools("A", 1, 2), Stools("B", 2, 1), Stools("C", 2, 1)],
        };

        Plan plan = Replanner.Solve(instance, Exactly.Options, new ReplanOptions { Partial = true });

        Assert.Equal([("A", 0m), ("B", 0m), ("C", 1m)], OrderStatus.AllOf(instance, plan).Select(order => (order.Name, order.GivenUp)));
    }

    [Fact]
    public void A_plant_that_can_meet_all_demand_gets_its_usual_plan_when_a_partial_one_would_do()
    {
        Plan plan = Replanner.Solve(Shop, Exactly.Options, new ReplanOptions { Partial = true });

        Assert.Equal((Exactly.Solve(Shop).Cost, 0), (plan.Cost, plan.Shortages.Count));
    }

    [Fact]
    public void A_real_shop_with_a_third_of_its_saw_time_still_makes_much_without_any_node()
    {
        Instance shop = InstanceJson.Load(Repository.File("instances/shops/windows-s.json"));
        shop = shop with
        {
            Machines = [.. shop.Machines.Select(machine => machine with { Capacity = machine.Capacity?.Map(time => Math.Round(time / 3)) })],
            Products = [.. shop.Products.Select(product => product with { SafetyStock = 0 })],
        };

        Plan plan = Replanner.Solve(shop, Quick, new ReplanOptions { Partial = true });

        List<DemandLine> lines = DemandLine.AllOf(shop, plan);
        Assert.InRange(lines.Sum(line => line.GivenUp) / lines.Sum(line => line.Quantity), 0.01m, 0.7m);
    }

    [Fact]
    public void A_lock_that_cannot_hold_is_named()
    {
        Assert.Contains("period 2: unlock the row to cut 1 of \"bar\" on \"saw\" into 3 x \"leg\"",
            Why(Shop with { Locked = new LockedRows { Cuts = [Legs(1, 2, 2), Legs(2, 3, 1)] } }));
        Assert.Contains("period 1: let more be planned, with \"frozen\" at 0",
            Why(Shop with { FrozenPeriods = 1, Locked = new LockedRows { Cuts = [Legs(1, 2, 1)] } }));
    }

    [Fact]
    public void A_minimum_or_a_safety_stock_that_cannot_be_met_is_named()
    {
        Stock bar = Shop.Stocks[0] with { Supplier = "mill", Supply = 5 };

        Assert.Contains("lower the minimum of a delivery from \"mill\"", Why(Shop with
        {
            Stocks = [bar],
            Suppliers = [new Supplier { Name = "mill", MinWeight = 1 }],
        }));
        Assert.Contains("lower the safety stock of stock \"bar\"", Why(Shop with
        {
            Stocks = [Shop.Stocks[0] with { LeadTime = 1, InitialInventory = 2, SafetyStock = 3 }],
        }));
    }

    [Fact]
    public void The_checker_names_a_missing_lock_an_addition_to_a_frozen_period_and_too_large_a_shortage()
    {
        Plan plan = Exactly.Solve(Shop) with { Cost = null, LowerBound = null, Status = PlanStatus.Feasible };
        Instance optional = Shop with { Items = [Shop.Items[0], Shop.Items[1] with { ShortageCost = 1, ShortageLimit = 1 }] };
        string Fault(Instance instance, params Shortage[] shortages) => PlanChecker.Check(instance, plan with { Shortages = shortages }).Violations[^1];

        Assert.StartsWith("period 2: a locked row is missing: cut 1", Fault(Shop with { Locked = new LockedRows { Cuts = [Legs(2, 1, 1)] } }));
        Assert.StartsWith("period 1 is frozen, but this is not locked", Fault(Shop with { FrozenPeriods = 1 }));
        Assert.EndsWith("its shortageLimit is 1", Fault(optional, new Shortage { Period = 2, Item = "rail", Quantity = 2 }));
        Assert.EndsWith("its own demand is 0", Fault(optional, new Shortage { Period = 1, Item = "rail", Quantity = 1 }));
    }

    [Fact]
    public void The_commands_lock_a_week_plan_a_rush_order_and_say_what_changed()
    {
        using var folder = new TempFolder();
        InstanceJson.Save(Shop, folder["shop.json"]);
        InstanceJson.Save(Shop with { Orders = [.. Shop.Orders, Stools("Rush", 2, 1)] }, folder["rush.json"]);
        CliRun.Of("solve", folder["shop.json"], "--out", folder["old.json"]).Exits(0);

        CliRun.Of("lock", folder["rush.json"], folder["old.json"], "--freeze", "1", "--saw-sheet", "2:saw", "--out", folder["locked.json"]).Exits(0);
        CliRun solved = CliRun.Of(
            "solve", folder["locked.json"], "--start", folder["old.json"], "--steady", "0.1", "--out", folder["new.json"], "--report", folder["new.html"]);
        string changes = CliRun.Of("compare", folder["locked.json"], folder["old.json"], folder["new.json"]).Exits(0).Out;

        Instance locked = InstanceJson.Load(folder["locked.json"]);
        Assert.Equal((1, 3L), (locked.FrozenPeriods, locked.Locked.Cuts.Sum(row => row.Quantity)));
        Assert.Contains("it costs no more than the best plan found", solved.Exits(0).Out);
        Assert.Contains("Assemble \"stool\": 0 before, 1 now", changes);
        Assert.Contains("5 as they were, 0 dropped, 1 new", changes);
        Assert.Contains("What changed", File.ReadAllText(folder["new.html"]));
        Assert.Contains("there is no period \"9\"",
            CliRun.Of("lock", folder["shop.json"], folder["old.json"], "--period", "9", "--out", folder["x.json"]).Exits(2).Error);
        Assert.Contains("give one with --start", CliRun.Of("solve", folder["shop.json"], "--steady", "0.1").Exits(2).Error);
    }
}
