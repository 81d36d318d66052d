using System.Xml.Linq;

namespace LotCut.Tests.Cli;

public sealed class SimulateCommandTests : IDisposable
{
    private const string Shop = """
        {"format": "lotcut-instance/1", "name": "shop <b>", "periods": ["May", "June"],
         "stocks": [{"name": "bar", "length": 10, "unitCost": 10}],
         "items": [{"name": "rod", "length": 5, "demand": [6, 8], "holdingCost": 1, "shortageCost": 20},
                   {"name": "peg", "length": 2, "demand": [0, 5]}],
         "products": [{"name": "frame", "parts": {"rod": 2}, "demand": 10, "holdingCost": 2, "shortageCost": 40}]}
        """;

    private readonly TempFolder _folder = new();
    private readonly string _shop;
    private readonly string _spreads;

    public SimulateCommandTests()
    {
        _shop = _folder.Write("shop.json", Shop);
        _spreads = _folder.Write("spreads.csv", "Name,Spread\nframe,0.3\nrod,0.2\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Shards_merge_into_what_one_run_gives_on_any_number_of_threads()
    {
        CliRun whole = Simulate("--out", _folder["whole"]).Exits(0);
        Simulate("--shard", "1/2", "--threads", "1", "--out", _folder["1"]).Exits(0);
        Simulate("--shard", "2/2", "--threads", "1", "--out", _folder["2"]).Exits(0);

        CliRun merged = CliRun.Of("merge", _folder["1"], _folder["2"], "--out", _folder["all"]).Exits(0);

        Assert.Equal(whole.Out, merged.Out);
        Assert.Contains("shop <b>: 3 draws, spreads of 20% to 30%", whole.Out);
        Assert.Equal(File.ReadAllText(_folder["whole/draws.csv"]), File.ReadAllText(_folder["all/draws.csv"]));
        var marks = XDocument.Load(_folder["all/cost.svg"]).Descendants();
        Assert.Equal(4, marks.Count(mark => (string?)mark.Attribute("class") == "interval"));
    }

    [Fact]
    public void A_folder_is_resumed_and_keeps_another_simulation_out()
    {
        CliRun first = Simulate("--out", _folder["out"]).Exits(0);

        CliRun again = Simulate("--out", _folder["out"]).Exits(0);
        CliRun other = Simulate("--out", _folder["out"], "--seed", "1").Exits(2);
        CliRun fresh = Simulate("--out", _folder["out"], "--seed", "1", "--fresh").Exits(0);

        Assert.Equal(first.Out, again.Out);
        Assert.DoesNotContain("Draw 1 of", again.Error);
        Assert.Contains("--fresh", other.Error);
        Assert.NotEqual(first.Out.Split('\n')[3], fresh.Out.Split('\n')[3]);
    }

    [Fact]
    public void A_hedged_plan_names_its_model_and_is_valid_for_that()
    {
        string hedged = _folder["hedged.json"];

        CliRun run = CliRun.Of(
            "solve", _shop, "--spreads", _spreads, "--out", _folder["plan.json"], "--hedged-instance", hedged).Exits(0);

        Assert.Contains("that instance alone", run.Out);
        Assert.Equal("shop <b> (hedged for spreads of 20% to 30%)", PlanJson.Load(_folder["plan.json"]).Instance);
        Assert.True(InstanceJson.Load(hedged).Products[0].Demand[0] > 10);
        CliRun.Of("check", hedged, _folder["plan.json"]).Exits(0);
    }

    [Theory]
    [InlineData("--spreads", "Name,Spread\nframe,0.3\nrod,0.2", "Item;Product;Spread\nrod;;0,2\n;Frame;30 %")]
    [InlineData("--spreads", "Name,Spread\nframe,0.3\nrod,0.2", "Product,Spread (%)\nframe,30\nrod,20")]
    [InlineData(
        "--scenarios",
        "Scenario,Product,Period,Quantity\na,frame,May,14\nb,frame,May,14\nc,frame,May,14\nd,frame,May,3",
        "Scenario,Probability,Product,Period,Quantity\nup,75%,frame,May,14\nup,,frame,June,10\ndown,25%,frame,May,3")]
    public void Two_tables_that_say_the_same_give_the_same_hedge(string option, string plain, string other)
    {
        Instance Hedged(string table)
        {
            string file = _folder.Write("table.csv", table);
            CliRun.Of("solve", _shop, option, file, "--hedged-instance", _folder["hedged.json"]).Exits(0);
            return InstanceJson.Load(_folder["hedged.json"]) with { Name = "" };
        }

        Assert.Equal(InstanceJson.ToJson(Hedged(plain)), InstanceJson.ToJson(Hedged(other)));
    }

    [Theory]
    [InlineData("--spreads", "Product,Spread\nframe,30", "such as 0.3 or 30%")]
    [InlineData("--spreads", "Product,Spread\nfram,0.3", "no product or item \"fram\"")]
    [InlineData("--spreads", "Product,Spread\nframe,0.3\nframe,0.2", "in an earlier row")]
    [InlineData("--spreads", "Product,Spread\npeg,0.3", "give it a shortageCost")]
    [InlineData("--scenarios", "Scenario,Product,Period,Quantity\na,frame,July,3", "July")]
    [InlineData("--scenarios", "Scenario,Product,Quantity\na,frame,3", "no column is headed Period; the columns are")]
    [InlineData("--scenarios", "Scenario,Product,Period,Quantity\na,frame,May,3\na,frame,May,4", "earlier row")]
    [InlineData("--scenarios", "Case,Weight,Item,Period,Qty\na,1,frame,May,3\na,2,rod,May,4", "another weight")]
    public void A_bad_table_is_refused_with_its_cause(string option, string table, string cause) =>
        Assert.Contains(cause, CliRun.Of("simulate", _shop, option, _folder.Write("table.csv", table)).Exits(2).Error);

    [Fact]
    public void A_policy_without_a_plan_ends_the_simulation()
    {
        string shop = _folder.Write("long.json", Shop.Replace("\"length\": 2,", "\"length\": 12,"));

        CliRun run = CliRun.Of("simulate", shop, "--spreads", _spreads).Exits(3);

        Assert.Contains("is stuck at the start", run.Error);
    }

    private CliRun Simulate(params string[] options) =>
        CliRun.Of(["simulate", _shop, "--spreads", _spreads, "--draws", "3", "--work", "2", .. options]);
}
