using LotCut.Planning;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Reusing;

public sealed class OffcutTests : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>One drum of 100 gives 30 on each of three days, and leaves 70, 40 and 10.</summary>
    private static Instance Drum => new()
    {
        Periods = 3,
        PeriodLabels = ["Mon", "Tue", "Wed"],
        Stocks =
        [
            new() { Name = "drum", Length = 100, UnitCost = 50, HoldingCost = 1, MinOffcut = 10, ReuseOffcuts = true },
        ],
        Items = [new Item { Name = "cable", Length = 30, HoldingCost = 9, Demand = 1 }],
    };

    private static Plan DayByDay => new()
    {
        Status = PlanStatus.Feasible,
        Purchases = [new Purchase { Period = 1, Stock = "drum", Quantity = 1 }],
        Cuts = [CutOf(1, null), CutOf(2, 70), CutOf(3, 40)],
    };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_offcut_costs_its_share_of_the_holding_cost_from_the_period_that_leaves_it()
    {
        PlanCheck check = PlanChecker.Check(Drum, DayByDay);
        Assert.Empty(check.Violations);
        Assert.Equal(0.7m + 0.4m + 0.1m, check.Costs.StockHolding);
        Assert.Equal(new Waste { LengthCut = 100, Offcuts = 1, OffcutLength = 10, OffcutsCut = 2 }, check.Waste);
    }

    [Theory]
    [InlineData(1, 70, "period 1: the plan cuts 1 offcut of 70 from stock \"drum\", but earlier periods leave 0")]
    [InlineData(2, 71, "period 2: the plan cuts 1 offcut of 71 from stock \"drum\", but earlier periods leave 0")]
    [InlineData(2, 29, "they need 30, and the offcut of 29 from \"drum\" gives 29")]
    public void An_offcut_must_be_there_and_long_enough(int period, int length, string fault)
    {
        Plan plan = DayByDay with { Cuts = [CutOf(1, null), CutOf(period, length), CutOf(3, 40)] };
        Assert.Contains(fault, string.Join('\n', PlanChecker.Check(Drum, plan).Violations));
    }

    [Fact]
    public void No_offcut_is_cut_without_the_field_and_the_field_needs_a_shortest_offcut()
    {
        Instance without = Drum with { Stocks = [Drum.Stocks[0] with { ReuseOffcuts = false }] };
        Assert.Contains("does not have reuseOffcuts", PlanChecker.Check(without, DayByDay).Violations[0]);
        Instance keepsNone = Drum with { Stocks = [Drum.Stocks[0] with { MinOffcut = null }] };
        Assert.Contains("needs minOffcut", Assert.Throws<InputException>(() => Solver.Solve(keepsNone)).Message);
    }

    [Fact]
    public void The_tubes_of_the_example_are_two_and_not_three()
    {
        Instance shop = InstanceJson.Load(Repository.File("examples/offcuts.json"));
        Instance reusing = shop with { Stocks = [shop.Stocks[0] with { MinOffcut = 1000, ReuseOffcuts = true }] };
        Assert.Equal(3, Exactly.Solve(shop).Purchases.Sum(row => row.Quantity));
        Plan plan = Exactly.Solve(reusing);
        Assert.Equal((PlanStatus.Optimal, 60), (plan.Status, plan.Cost));
    }

    [Fact]
    public void The_cable_distributor_saves_by_cutting_its_drums_again()
    {
        Instance cable = InstanceJson.Load(Repository.File("examples/cable.json"));
        Instance without = cable with { Stocks = [.. cable.Stocks.Select(x => x with { ReuseOffcuts = false })] };
        SolveOptions brief = Exactly.Options with { WorkLimit = 100_000, Without = ["tidying"] };
        Plan plan = Solver.Solve(cable, brief);
        Assert.True(plan.Cost < 0.99m * Solver.Solve(without, brief).Cost, $"it costs {plan.Cost}");
    }

    [Fact]
    public void A_start_is_kept_by_a_search_with_no_time()
    {
        Plan plan = Solver.Solve(Drum, new SolveOptions { Start = DayByDay, TimeLimit = TimeSpan.Zero });
        Assert.Equal(51.2m, plan.Cost);
    }

    [Fact]
    public void A_locked_cut_of_an_offcut_brings_the_rows_that_leave_it()
    {
        Instance locked = new Locking { Periods = [3] }.Apply(Drum, DayByDay);
        Assert.Equal([null, 70m, 40m], locked.Locked.Cuts.Select(cut => cut.Offcut));
    }

    [Fact]
    public void A_changed_row_frees_the_later_cuts_of_its_offcut()
    {
        Instance wider = Drum with { Machines = [new Machine { Name = "machine", Kerf = 1 }] };
        Assert.Equal([null], Salvage.Of(wider, DayByDay).Cuts.Select(cut => cut.Offcut));
    }

    [Fact]
    public void A_plan_with_too_little_stock_gives_up_only_what_the_offcuts_cannot_give()
    {
        Instance scarce = Drum with
        {
            Stocks = [Drum.Stocks[0] with { InitialInventory = 1, Supply = 0 }],
            Machines = [new Machine { Name = "machine", MaxPieces = 1 }],
            Items = [Drum.Items[0] with { Length = 40 }],
        };
        string file = Save(scarce);
        CliRun run = CliRun.Of("solve", file).Exits(3);
        Assert.Contains("runs out", run.Out + run.Error);
        CliRun.Of("solve", file, "--partial", "--out", _folder["plan.json"]).Exits(0);
        Assert.Equal(1, PlanJson.Load(_folder["plan.json"]).Shortages.Sum(row => row.Quantity));
    }

    [Fact]
    public void Sheets_and_tables_name_the_tag_of_an_offcut_and_read_back()
    {
        string file = Save(Drum);
        string tables = _folder["plan"] + "/";
        CliRun run = CliRun.Of("solve", file, "--out", tables, "--report", _folder["plan.html"]).Exits(0);
        Assert.Contains("1 x offcut 70 of drum", run.Out);
        Assert.Contains("R2 from Tue, No. 1", File.ReadAllText(_folder["plan.html"]));
        Assert.Contains("R1 from Mon, No. 1", File.ReadAllText(_folder["plan/cuts.csv"]));
        CliRun.Of("check", file, tables).Exits(0);
    }

    [Fact]
    public void Rolled_tables_give_an_offcut_the_tag_that_its_saw_sheet_has()
    {
        string plant = _folder["plant"] + "/";
        string next = _folder["next"] + "/";
        string plan = _folder.Write("plan.json", PlanJson.ToJson(Drum, DayByDay));
        CliRun.Of("convert", Save(Drum), "--out", plant).Exits(0);
        CliRun run = CliRun.Of("roll", plant, plan, "--done", "2", "--out", next, "--rest", _folder["rest.json"]);
        Assert.DoesNotContain("could not be carried over", run.Exits(0).Error);
        Assert.StartsWith("R2,40,", Assert.Single(File.ReadAllLines(_folder["next/offcuts.csv"])[1..]));
        CliRun.Of("check", next, _folder["rest.json"]).Exits(0);
    }

    [Fact]
    public void A_bar_that_was_not_cut_leaves_no_offcut_for_the_next_period()
    {
        string plan = _folder.Write("plan.json", PlanJson.ToJson(Drum, DayByDay));
        string happened = _folder.Write("happened.csv", "Period,What\nMon,not cut\n");
        CliRun run = CliRun.Of("roll", Save(Drum), plan, "--done", "2", "--happened", happened).Exits(0);
        Assert.Contains("for lack of the offcut of 70 from \"drum\"", run.Error);
    }

    [Fact]
    public void A_spoiled_offcut_leaves_the_rack_and_no_whole_bar_does()
    {
        string plan = _folder.Write("plan.json", PlanJson.ToJson(Drum, DayByDay));
        string happened = _folder.Write("happened.csv", "Period,What,Name,Quantity,Offcut\nTue,spoiled,drum,1,70\n");
        CliRun run = CliRun.Of("roll", Save(Drum), plan, "--done", "2", "--happened", happened).Exits(0);
        Assert.Contains("On hand: 0 bars, 0 offcuts", run.Error);
    }

    [Fact]
    public void Export_refuses_the_field()
    {
        CliRun run = CliRun.Of("export", Save(Drum), "--out", _folder["model.mps"]).Exits(2);
        Assert.Contains("reuseOffcuts", run.Error);
    }

    private static Cut CutOf(int period, decimal? offcut) => new()
    {
        Period = period,
        Machine = "machine",
        Stock = "drum",
        Offcut = offcut,
        Pieces = new Dictionary<string, int> { ["cable"] = 1 },
        Quantity = 1,
    };

    private string Save(Instance instance) => _folder.Write("plant.json", InstanceJson.ToJson(instance));
}
