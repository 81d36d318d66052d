using System.Text.RegularExpressions;
using LotCut.Tests.Spreadsheets;
using static LotCut.Tests.Reports.PageText;

namespace LotCut.Tests.Reports;

/// <summary>Tags, heats and locations on paper, and their agreement with the tables for the next job.</summary>
public sealed partial class TracedPaperTests : SheetTest
{
    private static readonly string Shop = Repository.File("examples/spreadsheets/steel-shop");

    [Fact]
    public void A_sheet_gives_the_tag_heat_and_location_of_a_remnant_and_a_box_for_a_new_bar()
    {
        string text = Text(CliRun.Of("report", Shop, SavePlan(), "--out", "-").Exits(0).Out);

        Assert.Contains("1 × 6900 R-1040 UB 305x165x40 Heat No A7627 · Rack A 4800", text);
        Assert.Contains("2 × 10000 UC 10 m UC 152x152x23 1 × Heat No B4545 Heat/batch", text);
        Assert.Contains("2068 keep R-1044", text);
        Assert.Contains("Time (min)", text);
    }

    [Fact]
    public void Labels_have_the_tags_that_rolling_gives()
    {
        string plan = SavePlan();
        CliRun.Of("report", Shop, plan, "--labels", "L7160", "--period", "W10", "--offcuts-only").Exits(0);
        CliRun.Of("roll", Shop, plan, "--done", "1", "--out", PathOf("next") + "/").Exits(0);

        var rolled = File.ReadLines(PathOf("next/offcuts.csv")).Skip(2).Select(line => line.Split(','));

        Assert.Equal(3, rolled.Count());
        Assert.Equal(
            rolled.Select(cells => $"{cells[0]} {cells[2]} {cells[3]}").Order(),
            Offcuts(File.ReadAllText(PathOf("plan-labels.html"))));
    }

    [Fact]
    public void Labels_have_the_tags_and_heats_that_the_rack_gets()
    {
        string parts = Save("parts.csv", "Mark,Length (mm),Qty\na,3400,1\nb,2000,2\nc,2600,1");
        string stock = Save("offcuts.csv", "Length (mm),Count,Heat No\n3500,2,A1\n3500,1,B2\n3300,1,C3");
        string[] job = [parts, "--stock", stock, "--min-offcut", "500"];
        CliRun.Of(["solve", .. job, "--threads", "1", "--out", PathOf("p.json"), "--rack", PathOf("after.csv")])
            .Exits(0);

        string html = CliRun.Of(["report", .. job, PathOf("p.json"), "--labels", "5160", "--out", "-"]).Exits(0).Out;

        var rack = File.ReadLines(PathOf("after.csv")).Skip(1).Select(line => line.Split(','));
        Assert.Equal(3, rack.Count());
        Assert.Equal(rack.Select(cells => $"{cells[0]} {cells[1]} {cells[^1]}").Order(), Offcuts(html));
    }

    private static IEnumerable<string> Offcuts(string html) => Offcut().Matches(Text(html))
        .Select(label => $"{label.Groups[1]} {label.Groups[2]} {label.Groups[3]}")
        .Order();

    [GeneratedRegex(@"Offcut (\S+) (\d+) mm .*?Heat No (\S+) Left")]
    private static partial Regex Offcut();

    /// <summary>Builds the first order and gives up the others. The rows are not in the order of the sheet.</summary>
    private string SavePlan()
    {
        Instance instance = Spreadsheet.Load(Shop).Instance;
        var rows = new Plan
        {
            Cuts =
            [
                Cut("R-1040", "rafter", 1, bars: 1),
                Cut("UC 10 m", "column", 3, bars: 2),
                Cut("UB 12.2 m", "rafter", 1, bars: 2),
            ],
            Assemblies = [new() { Period = 1, Product = "Frame", Quantity = 3 }],
            Shortages =
            [
                new() { Period = 2, Product = "Frame", Quantity = 1 },
                new() { Period = 3, Product = "Frame", Quantity = 3 },
            ],
        };
        Plan plan = LotCut.Planning.Roller.Priced(instance, rows);
        return Save("plan.json", PlanWriter.Write(instance, plan, PlanChecker.CheckPartial(instance, plan)));

        static Cut Cut(string stock, string item, int pieces, int bars) => new()
        {
            Period = 1,
            Machine = "Band saw",
            Stock = stock,
            Pieces = new Dictionary<string, int> { [item] = pieces },
            Quantity = bars,
        };
    }
}
