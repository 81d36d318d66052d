using ClosedXML.Excel;
using LotCut.Cli;
using LotCut.Presentation;
using LotCut.Tests.Reports;

namespace LotCut.Tests.Cli;

public sealed class SolveOutputsTests : IDisposable
{
    private static readonly string Tiny = Repository.File("instances/tiny/t01.json");
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_out_gets_the_same_plan()
    {
        string[] paths = [_folder["p.json"], _folder["p.xlsx"], _folder["p/"]];

        CliRun run = CliRun.Of(["solve", Tiny, "--gap", "0", "--threads", "1", "--out", "-", .. paths.SelectMany(path => new[] { "--out", path })]);

        Assert.Equal(5105.48m, PlanJson.Parse(run.Exits(0).Out).Cost);
        Assert.All(paths, path => Assert.Equal("valid, cost 5105.48\n", CliRun.Of("check", Tiny, path).Exits(0).Out));
    }

    [Theory]
    [InlineData("--out p.json --out p.json", "would overwrite")]
    [InlineData("--out p/ --rack p/cuts.csv", "cuts.csv")]
    [InlineData("--out - --out -", "--out: the plan goes to standard output already")]
    [InlineData("--rack rack.json", "name a .csv or an .xlsx file")]
    [InlineData("--rack rack.csv", "a job of one period")]
    public void Outputs_that_cannot_all_be_written_are_refused_before_the_work(string options, string message)
    {
        CliRun run = CliRun.Of(["solve", Tiny, .. options.Split(' ').Select(word => word[0] == '-' ? word : _folder[word])]).Exits(2);

        Assert.Contains(message, run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }

    [Theory]
    [InlineData("days365.json")]
    [InlineData("okT1000.json")]
    public void A_long_horizon_gets_a_plan_in_a_workbook_and_a_report(string name)
    {
        string instance = Repository.File($"tests/LotCut.Tests/Cli/LongHorizons/{name}");

        // At a gap of 1 the first plan ends the search, however slow the machine.
        string[] search = ["--gap", "1", "--threads", "1", "--time-limit", "600"];
        CliRun.Of(["solve", instance, .. search, "--out", _folder["p.xlsx"], "--report", _folder["p.html"]]).Exits(0);

        CliRun.Of("check", instance, _folder["p.xlsx"]).Exits(0);
        Assert.Contains("Totals for each part", File.ReadAllText(_folder["p.html"]));
    }

    [Fact]
    public void However_long_the_writing_may_take_the_search_has_time_for_a_plan()
    {
        var options = new SolveOptions { Threads = 1, Gap = 0 };

        Plan plan = Solver.Solve(InstanceJson.Load(Tiny), options with { TimeToWrite = _ => TimeSpan.FromDays(1) });

        Assert.Equal(5105.48m, plan.Cost);
    }

    [Fact]
    public void Bars_that_are_paid_for_are_on_hand_everywhere_and_the_workbook_still_checks()
    {
        string[] job = [_folder.Write("job.csv", "Length,Qty\n900,1\n220,1\n"), "--stock", "1000:8", "--stock", "250:0:3"];

        CliRun run = CliRun.Of(["solve", .. job, "--threads", "1", "--out", _folder["p.xlsx"], "--report", _folder["p.html"]]).Exits(0);

        Assert.StartsWith("Buy 1 x 1000\nOn hand: 1 x 250\n", run.Out.ReplaceLineEndings("\n"));
        Assert.Contains("Total 1 1,000 8.00 On hand, not to buy Bar length Bars to take 250 1", PageText.Text(File.ReadAllText(_folder["p.html"])));
        using var workbook = new XLWorkbook(_folder["p.xlsx"]);
        Assert.Equal(["Stock", "1000"], workbook.Worksheet("purchases").Column(2).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal("valid, cost 8\n", CliRun.Of(["check", .. job, _folder["p.xlsx"]]).Exits(0).Out);
    }

    [Theory]
    [InlineData("rack.csv")]
    [InlineData("rack.xlsx")]
    public void The_rack_after_one_job_is_the_stock_of_the_next(string name)
    {
        string first = _folder.Write("first.json", """
            {"unit": "mm", "periods": 1, "machines": [{"name": "saw", "kerf": 2.5}],
             "stocks": [{"name": "Oak 1000", "length": 1000, "material": "Oak", "unitCost": 8, "minOffcut": 300},
                        {"name": "R1", "length": 250, "material": "Ash", "supply": 3}],
             "items": [{"name": "a", "length": 600, "material": "Oak", "demand": 2}, {"name": "b", "length": 220, "material": "Ash", "demand": 1}]}
            """);
        CliRun.Of("solve", first, "--threads", "1", "--rack", _folder[name]).Exits(0);

        string second = _folder.Write("second.csv", "Length (mm),Qty,Material\n390,1,Oak\n100,1,Ash\n");
        Instance next = InstanceJson.Parse(CliRun.Of("convert", second, "--stock", _folder[name], "--out", "-").Exits(0).Out);

        Assert.Equal(
            [("Ash", 250, 0, 2), ("Oak", 1000, 8, null), ("Oak", 397.5m, 0, 2)],
            next.Stocks.Select(stock => (stock.Material, stock.Length, stock.UnitCost[0], stock.Supply?[0] + stock.InitialInventory)));
    }

    [Fact]
    public void In_a_job_with_no_prices_the_last_offcut_is_on_hand_and_not_bought_again()
    {
        string first = _folder.Write("first.csv", "Length,Qty\n600,1\n");
        CliRun.Of("solve", first, "--stock", "1000", "--min-offcut", "300", "--threads", "1", "--rack", _folder["rack.csv"]).Exits(0);

        CliRun run = CliRun.Of("solve", _folder.Write("second.csv", "Length,Qty\n390,1\n"), "--stock", _folder["rack.csv"], "--threads", "1");

        Assert.Equal(["Name,Length,Price,Count", ",1000,,", "offcut,400,0,1"], File.ReadAllLines(_folder["rack.csv"]));
        Assert.StartsWith("On hand: 1 x offcut (400)", run.Exits(0).Out);
    }

    [Fact]
    public void How_the_columns_were_taken_stands_in_the_summary_the_report_and_the_workbook()
    {
        string job = _folder.Write("job.csv", "Len,Qty\n900,1\n");

        CliRun run = CliRun.Of("solve", job, "--stock", "1000", "--threads", "1", "--out", _folder["p/"], "--report", _folder["p.html"]).Exits(0);

        Assert.Matches("(?s)Status.*Read +Columns of job.csv: \"Len\" as length", run.Out);
        Assert.Contains("job.csv \"Len\" as length", PageText.Text(File.ReadAllText(_folder["p.html"])));
        Assert.Contains("column,job.csv,Len,length", File.ReadAllLines(_folder["p/how-it-was-read.csv"]));
    }

    [Fact]
    public void The_summary_ends_with_the_doubts() => Assert.EndsWith(
        "Check               Row 7\\u001b was set aside.\n                    So was row 8.\n",
        PlanSummary.Of(new ReadingNotes("", [], ["Row 7\u001b was set aside.", "So was row 8."], ["Kerf 3."])).ReplaceLineEndings("\n"));

    [Fact]
    public void The_report_and_the_tables_say_why_there_is_no_plan_as_the_summary_does()
    {
        string job = _folder.Write("job.json", """
            {"periods": 1, "stocks": [{"name": "bar", "length": 100}], "items": [{"name": "mast", "length": 140, "demand": 1}]}
            """);

        CliRun run = CliRun.Of("solve", job, "--threads", "1", "--out", _folder["p/"], "--report", _folder["p.html"]).Exits(3);

        string why = run.Out.Split('\n').First(line => line.Contains("mast", StringComparison.Ordinal))[20..].Trim();
        Assert.Contains(why, PageText.Text(File.ReadAllText(_folder["p.html"])));
        Assert.Contains(why, PageText.Text(CliRun.Of("report", job, _folder["p/"], "--out", "-").Exits(0).Out));
        Assert.Contains("mast", File.ReadAllText(_folder["p/summary.csv"]));
    }

    [Fact]
    public void The_summary_counts_patterns_and_offcuts_and_names_the_late_orders() => Assert.Matches(
        @"Offcuts kept +2, of 5,200 mm in all\s+Patterns +5\s+Surplus +none\s+Orders +2, 1 late: ""A"" by 1 period",
        PlanSummary.Of(new ShopPlan(DoorShop.Instance, DoorShop.Plan)));

    [Fact]
    public void The_listing_has_what_to_order_the_notes_the_fate_of_remainders_and_the_totals()
    {
        string[] lines = PlanListing.Of(new ShopPlan(DoorShop.Instance, DoorShop.Plan)).Split(Environment.NewLine, StringSplitOptions.TrimEntries);

        Assert.Equal(["Period 1 (W1)", "Order 4 x bar (1 pack of 4) for W2"], lines[..2]);
        Assert.Contains("Get 5 x Hinge", lines);
        Assert.Contains("1 x bar (5000): 2 x Stile 2000 [45°/90°]; remainder 1000, keep", lines);
        Assert.Contains("1 x R7 (900): 1 x Head (800); remainder 100, scrap", lines);
        Assert.Contains("In all: 4 x Stile 2000, 2 x Head (800)", lines);
    }
}
