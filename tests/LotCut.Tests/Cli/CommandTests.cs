using LotCut.Tests.Instances;

namespace LotCut.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _instance, _plan;

    public CommandTests()
    {
        _instance = _folder.Write("small.json", SmallPlant.InstanceText);
        _plan = _folder.Write("plan.json", PlanJson.ToJson(SmallPlant.Instance, SmallPlant.Plan));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_prints_the_cost_of_a_valid_plan() => Assert.Equal("valid, cost 114.75\n", CliRun.Of("check", _instance, _plan).Exits(0).Out);

    [Fact]
    public void Check_lists_each_violation()
    {
        PlanJson.Save(SmallPlant.Instance, SmallPlant.Plan with { Purchases = [] }, _plan);

        Assert.Equal(
            "period 1: stock \"bar\" is short by 1\nperiod 2: stock \"bar\" is short by 1\nnot valid: 2 violations\n",
            CliRun.Of("check", _instance, _plan).Exits(1).Out);
    }

    [Fact]
    public void Half_a_bar_is_a_violation_and_not_bad_input()
    {
        File.WriteAllText(_plan, SmallPlant.Changed(File.ReadAllText(_plan), "{'leg': 2}, 'quantity': 2", "{'leg': 2}, 'quantity': 1.5"));

        Assert.Contains("cuts[0].quantity: 1.5 is not whole", CliRun.Of("check", _instance, _plan).Exits(1).Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "Usage")]
    [InlineData("slove a.json", "did you mean \"solve\"?")]
    [InlineData("solve", "solve needs INPUT")]
    [InlineData("solve --timelimit 5 a.json", "did you mean \"--time-limit\"?")]
    [InlineData("solve a.json --gap 0,01", "--gap must be a number from 0 to 1, not \"0,01\"")]
    [InlineData("solve a.json --time-limit NaN", "--time-limit must be a number")]
    [InlineData("solve a.json --time-limit -1", "--time-limit must be a number")]
    [InlineData("solve a.json --threads 0", "--threads must be a whole number from 1")]
    [InlineData("solve a.json --threads", "--threads")]
    [InlineData("solve missing.json", "missing.json: no such file")]
    [InlineData("roll a.json b.json", "--done")]
    [InlineData("generate --class 37", "from 1 to 36")]
    [InlineData("generate --all", "name a folder with --out")]
    [InlineData("generate --all --items 3 --out x", "leave out --items")]
    [InlineData("generate --seeds 1-3", "--seeds: name a folder with --out")]
    [InlineData("generate --seeds 1-3 --seed 1 --out x", "give either this or --seed")]
    [InlineData("generate --a 0.5", "a <= b")]
    public void Bad_usage_exits_2_with_the_cause(string commandLine, string message)
    {
        CliRun run = CliRun.Of(commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Exits(2);

        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Empty(run.Out);
    }

    [Fact]
    public void No_output_overwrites_an_input_or_another_output()
    {
        string alias = Path.Combine(_folder.Path, ".", "small.json"), plan = File.ReadAllText(_plan);
        string[][] commands =
        [
            ["solve", _instance, "--out", alias],
            ["solve", _instance, "--report", alias],
            ["solve", _instance, "--start", _plan, "--out", _plan],
            ["solve", _instance, "--out", _folder["x.json"], "--report", _folder["x.json"]],
            ["report", _instance, _plan, "--out", _plan],
            ["roll", _instance, _plan, "--done", "1", "--out", alias],
            ["roll", _instance, _plan, "--done", "1", "--rest", _plan],
        ];

        Assert.All(commands, args => Assert.Contains("overwrite", CliRun.Of(args).Exits(2).Error, StringComparison.Ordinal));
        Assert.Equal((SmallPlant.InstanceText, plan), (File.ReadAllText(_instance), File.ReadAllText(_plan)));
    }

    [Theory]
    [InlineData("--out")]
    [InlineData("--report")]
    public void An_output_that_cannot_be_written_is_refused_before_anything_else(string option)
    {
        CliRun run = CliRun.Of("solve", _instance, option, _folder["missing/plan.json"]).Exits(2);

        Assert.Contains("cannot be written", Assert.Single(run.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void Report_writes_beside_the_plan_and_refuses_one_that_is_not_valid()
    {
        CliRun.Of("report", _instance, _plan).Exits(0);
        Assert.Contains("stool", File.ReadAllText(_folder["plan.html"]), StringComparison.Ordinal);

        PlanJson.Save(SmallPlant.Instance, SmallPlant.Plan with { Purchases = [] }, _plan);
        Assert.Contains("short by 1", CliRun.Of("report", _instance, _plan).Exits(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Roll_writes_a_workbook_when_one_is_named()
    {
        CliRun.Of("roll", _instance, _plan, "--done", "1", "--out", _folder["next.xlsx"], "--rest", _folder["rest.json"]).Exits(0);

        Assert.Equal("valid, cost 41\n", CliRun.Of("check", _folder["next.xlsx"], _folder["rest.json"]).Exits(0).Out);
    }

    [Fact]
    public void Generate_draws_for_each_of_several_seeds_what_that_seed_draws_alone()
    {
        CliRun.Of("generate", "--class", "2", "--seeds", "1-2,9", "--out", _folder["set"]).Exits(0);

        var names = Directory.GetFiles(_folder["set"]).Select(Path.GetFileName).Order(StringComparer.Ordinal);
        Assert.Equal(["p02-seed1.json", "p02-seed2.json", "p02-seed9.json"], names);
        CliRun alone = CliRun.Of("generate", "--class", "2", "--seed", "9", "--name", "p02-seed9").Exits(0);
        Assert.Equal(alone.Out, File.ReadAllText(_folder["set/p02-seed9.json"]));
    }

    [Fact]
    public void Generate_prints_one_instance_or_fills_a_folder()
    {
        CliRun.Of("generate", "--all", "--seed", "9", "--out", _folder["set"]).Exits(0);
        Assert.Equal(36, Directory.GetFiles(_folder["set"]).Length);
        Assert.Equal(File.ReadAllText(_folder["set/p17.json"]), CliRun.Of("generate", "--class", "17", "--seed", "9").Exits(0).Out);

        Instance sized = InstanceJson.Parse(CliRun.Of("generate", "--items", "7", "--periods", "3", "--min-demand", "50", "--waste-cost", "2.5").Out);
        Assert.Equal((7, PerPeriod.Of(50, 50, 50), 2.5m), (sized.Items.Count, sized.Products[0].Demand, sized.WasteCost));
    }
}
