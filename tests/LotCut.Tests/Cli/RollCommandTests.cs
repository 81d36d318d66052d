namespace LotCut.Tests.Cli;

public sealed class RollCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Twelve_weeks_rolled_one_at_a_time_join_into_a_valid_plan()
    {
        string shop = Repository.File("examples/window-shop.json");

        PlanCheck check = PlanChecker.Check(InstanceJson.Load(shop), RollThrough(shop, "0.2"));

        Assert.Equal(12, InstanceJson.Load(shop).Periods);
        Assert.Empty(check.Violations);
    }

    [Fact]
    public void Optimal_steps_join_into_an_optimal_plan_whatever_the_fields()
    {
        var optima = File.ReadLines(Repository.File("instances/mixed/reference.tsv")).Select(line => line.Split('\t')).Where(row => row[1] == "optimal")
            .Select(row => (Path: Repository.File($"instances/mixed/{row[0]}"), Cost: double.Parse(row[2], System.Globalization.CultureInfo.InvariantCulture)))
            .Where(optimum => InstanceJson.Load(optimum.Path).Periods > 1).Take(12).ToList();

        Assert.NotEmpty(optima);
        Assert.All(optima, optimum =>
        {
            PlanCheck check = PlanChecker.Check(InstanceJson.Load(optimum.Path), RollThrough(optimum.Path, "0"));
            Assert.Empty(check.Violations);
            Assert.Equal(optimum.Cost, (double)check.Cost, 0.001);
        });
    }

    [Fact]
    public void An_offcut_saves_a_bar_the_next_day()
    {
        string shop = Repository.File("examples/offcuts.json");
        CliRun.Of("solve", shop, "--gap", "0", "--out", _folder["plan.json"]).Exits(0);
        CliRun.Of("roll", shop, _folder["plan.json"], "--done", "1", "--min-offcut", "1000", "--out", _folder["next.json"]).Exits(0);

        Plan next = PlanJson.Parse(CliRun.Of("solve", _folder["next.json"], "--gap", "0", "--out", "-").Exits(0).Out);

        Assert.Equal((90, 0), (PlanJson.Load(_folder["plan.json"]).Cost, next.Cost));
        Assert.Equal(("tube offcut 1594", 2), (Assert.Single(next.Cuts).Stock, next.Cuts[0].Quantity));
    }

    [Fact]
    public void The_steel_shop_is_planned_again_after_its_miscut_and_its_late_delivery()
    {
        string shop = Repository.File("examples/spreadsheets/steel-shop");
        (string plan, string next, string rest) = (_folder["plan.xlsx"], _folder["next.xlsx"], _folder["rest.json"]);
        CliRun.Of("solve", shop, "--gap", "0", "--threads", "1", "--out", plan).Exits(0);

        string[] options = ["--done", "1", "--happened", $"{shop}-happened.csv", "--keep-horizon"];
        string said = CliRun.Of(["roll", shop, plan, .. options, "--out", next, "--rest", rest]).Exits(0).Error;

        Assert.DoesNotContain("Check:", said);
        Assert.Contains("3 periods left", said);
        Assert.Contains("\"J-101\"", said);
        CliRun.Of("solve", next, "--start", rest, "--gap", "0.1", "--threads", "1").Exits(0);
    }

    /// <summary>Solves afresh in each period, carries out that period, and rolls; returns the periods that were carried out.</summary>
    private Plan RollThrough(string instance, string gap)
    {
        var joined = new Plan { Status = PlanStatus.Feasible };
        int periods = InstanceJson.Load(instance).Periods;
        for (int t = 1; t <= periods; t++)
        {
            string planFile = _folder[$"plan{t}.json"], next = _folder[$"next{t}.json"];
            CliRun.Of("solve", instance, "--gap", gap, "--threads", "1", "--out", planFile).Exits(0);
            Plan plan = PlanJson.Load(planFile);
            joined = joined with
            {
                Purchases = [.. joined.Purchases, .. plan.Purchases.Where(row => row.Period == 1).Select(row => row with { Period = t })],
                Cuts = [.. joined.Cuts, .. plan.Cuts.Where(row => row.Period == 1).Select(row => row with { Period = t })],
                Assemblies = [.. joined.Assemblies, .. plan.Assemblies.Where(row => row.Period == 1).Select(row => row with { Period = t })],
            };
            if (t < periods)
            {
                CliRun.Of("roll", instance, planFile, "--done", "1", "--out", next, "--rest", _folder["rest.json"]).Exits(0);
                CliRun.Of("check", next, _folder["rest.json"]).Exits(0);
            }
            instance = next;
        }
        return joined;
    }
}
