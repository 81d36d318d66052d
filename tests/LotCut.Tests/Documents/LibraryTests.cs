namespace LotCut.Tests.Documents;

/// <summary>A program gets from the public classes what a user gets from the command line.</summary>
public sealed class LibraryTests : IDisposable
{
    private static readonly SolveOptions Exact = new() { Threads = 1, Gap = 0 };

    // Alone, assembly saves 2 of holding by a second setup of 1; together with the saw's setup of 50, one lot is cheaper.
    internal static readonly Instance Shop = InstanceJson.Parse("""
        {"name": "shop", "periods": 2, "stocks": [{"name": "S", "length": 10, "unitCost": 5}],
         "machines": [{"name": "saw", "setupCost": 50}], "items": [{"name": "A", "length": 5, "holdingCost": 10}],
         "products": [{"name": "P", "demand": 2, "parts": {"A": 1}, "setupCost": 1, "holdingCost": 1}]}
        """);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task An_awaited_solve_gives_the_plan_and_is_not_thrown_away_by_cancelling()
    {
        Plan plan = await Solver.SolveAsync(Shop, Exact);
        Plan stopped = await Solver.SolveAsync(Shop, Exact with { Start = plan }, null, new CancellationToken(canceled: true));

        Assert.Equal((63, 63), (plan.Cost, stopped.Cost));
        await Assert.ThrowsAsync<InputException>(() => Solver.SolveAsync(Shop with { Periods = 0 }));
    }

    [Fact]
    public void Planning_level_by_level_costs_more_or_finds_nothing()
    {
        Assert.Equal(82, Planner.SolveSequentially(Shop, Exact)?.Cost);
        Assert.Null(Planner.SolveSequentially(Shop with { Stocks = [] }, Exact));
    }

    [Fact]
    public void Rolling_carries_what_was_made_into_the_next_instance()
    {
        Plan plan = Solver.Solve(Shop, Exact);
        (Instance next, Plan remaining) = Planner.Roll(Shop, plan, 1);

        Assert.Equal((1, 2, true), (next.Periods, next.Products[0].InitialInventory, PlanChecker.Check(next, remaining).IsValid));
        Assert.Throws<ArgumentOutOfRangeException>(() => Planner.Roll(Shop, plan, 2));
    }

    [Fact]
    public void The_reason_for_no_plan_reaches_the_report()
    {
        Instance tooLong = Shop with { Items = [Shop.Items[0] with { Length = 11 }] };
        Plan none = Solver.Solve(tooLong, Exact);
        IReadOnlyList<NoPlanReason> reasons = Planner.WhyNoPlan(tooLong, none, Exact);

        Assert.StartsWith("Item \"A\" is longer than any stock", reasons[0].Text);
        Assert.NotEmpty(reasons[0].Changes);
        Assert.Contains("is longer than any stock", new PlanDocuments(tooLong, none) { WhyNoPlan = reasons }.ToHtml());
        Assert.Empty(Planner.WhyNoPlan(Shop, Solver.Solve(Shop, Exact)));
    }

    [Theory]
    [InlineData("mps")]
    [InlineData("lp")]
    public void The_model_is_the_one_that_export_writes(string ending)
    {
        InstanceJson.Save(Shop, _folder["shop.json"]);
        CliRun.Of("export", _folder["shop.json"], "--out", _folder[$"tool.{ending}"]).Exits(0);
        MilpFile.Save(Shop, _folder[$"library.{ending}"]);

        Assert.Equal(File.ReadAllText(_folder[$"tool.{ending}"]), File.ReadAllText(_folder[$"library.{ending}"]));
    }

    [Theory]
    [InlineData("{0}.xlsx")]
    [InlineData("{0}/")]
    public void An_instance_and_its_plan_come_back_from_their_tables(string form)
    {
        string In(string name) => _folder[form.Replace("{0}", name, StringComparison.Ordinal)];
        Spreadsheet.Save(Shop, In("shop"));
        new PlanDocuments(Shop, Solver.Solve(Shop, Exact)).SaveTables(In("plan"));

        Assert.Equal(InstanceJson.ToJson(Shop), InstanceJson.ToJson(Spreadsheet.Load(In("shop")).Instance));
        Assert.Equal(63, PlanChecker.Check(Shop, Spreadsheet.LoadPlan(Shop, In("plan"))).Cost);
    }

    [Fact]
    public void A_cut_list_is_read_as_the_command_line_reads_it_and_its_notes_reach_the_report()
    {
        string list = _folder.Write("list.csv", "Zorp;Qty;Shelf\n1,200;2;top\n;1;low\n");
        Spreadsheet sheet = Spreadsheet.Load(list, new SpreadsheetOptions
        {
            Stock = ["6:20"],
            Kerf = 0.003m,
            Trim = 0.01m,
            MinOffcut = 0.5m,
            PatternCost = 2,
            SkipNoLength = true,
            Unit = "m",
            DecimalComma = true,
            Columns = ["length=Zorp"],
            Ignore = ["Shelf"],
        });
        string typed = "--stock 6:20 --kerf 0.003 --trim 0.01 --min-offcut 0.5 --pattern-cost 2 --skip-no-length --unit m --decimal comma";
        CliRun run = CliRun.Of(["convert", list, .. typed.Split(' '), "--column", "length=Zorp", "--ignore", "Shelf", "--out", "-"]);
        new PlanDocuments(sheet.Instance, Solver.Solve(sheet.Instance, Exact)) { Source = sheet }.SaveReport(_folder["plan.html"]);

        Assert.Equal(run.Exits(0).Out, InstanceJson.ToJson(sheet.Instance));
        Assert.Contains("\"Shelf\"", string.Join('\n', sheet.Notes));
        Assert.Contains("Shelf", File.ReadAllText(_folder["plan.html"]));
    }

    [Fact]
    public void Nothing_is_written_from_a_plan_that_is_not_valid_or_to_a_name_that_holds_one_table()
    {
        Plan plan = Solver.Solve(Shop, Exact);
        Assert.Throws<InputException>(() => new PlanDocuments(Shop, plan with { Purchases = [] }).SaveReport(_folder["plan.html"]));
        Assert.Throws<InputException>(() => new PlanDocuments(Shop, plan).SaveTables(_folder["plan.csv"]));
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }
}
