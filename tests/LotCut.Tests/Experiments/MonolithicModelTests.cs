using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Monolithic;

namespace LotCut.Tests.Experiments;

public class MonolithicModelTests
{
    // Instances that HiGHS proves quickly in both graphs. `lotcut bench` runs the whole sets.
    public static TheoryData<string> Quick { get; } = ["t02", "t05", "t16", "m12", "m24", "m27", "m40", "m51"];

    /// <summary>HiGHS takes seconds over each of these. `lotcut bench` runs them.</summary>
    private static readonly string[] SlowShops = ["s03", "s08", "s18", "s19", "s31", "s36", "s39", "s43"];

    /// <summary>The other shop instances, but for those with pattern setups.</summary>
    public static TheoryData<string> Shops() =>
    [
        .. Directory.GetFiles(Repository.File("instances/shop"), "*.json").Order()
            .Where(path => !SlowShops.Contains(Path.GetFileNameWithoutExtension(path)))
            .Where(path => InstanceJson.Load(path).Machines.All(machine => machine.PatternCost == default && machine.PatternTime == default))
            .Select(path => Path.GetFileName(path)),
    ];

    [Theory]
    [MemberData(nameof(Quick))]
    public void Both_graphs_give_the_reference_optimum_and_take_its_plan_as_a_start(string name)
    {
        string folder = Repository.File(name[0] == 't' ? "instances/tiny" : "instances/mixed");
        Instance instance = InstanceJson.Load(Path.Combine(folder, $"{name}.json"));
        Reference reference = Reference.Read(Path.Combine(folder, Reference.FileName))[$"{name}.json"];

        foreach (Plan plan in (Plan[])[RealHighs.Solve(instance, GraphKind.Reduced, ".lp"), RealHighs.Solve(instance, GraphKind.Paper, ".mps")])
        {
            Assert.Equal(reference.Status, plan.Status);
            if (reference.Cost is not { } optimum)
                continue;
            Assert.Equal(optimum, (double)plan.Cost!, 1e-4);
            foreach (MonolithicModel model in Enum.GetValues<GraphKind>().Select(graph => MonolithicModel.Build(instance, graph)))
            {
                double[] start = MipStart.Values(model, plan);
                Assert.Null(model.Milp.FirstViolation(start));
                Assert.Equal(optimum, model.Milp.Objective(start), 1e-4);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Shops))]
    public void Highs_agrees_with_the_reference_on_the_shop_fields(string file)
    {
        Instance instance = InstanceJson.Load(Repository.File($"instances/shop/{file}"));
        Reference reference = Reference.Read(Repository.File($"instances/shop/{Reference.FileName}"))[file];

        Plan plan = RealHighs.Solve(instance);

        Assert.Equal(reference.Status, plan.Status);
        if (reference.Cost is not { } optimum)
            return;
        Assert.Equal(optimum, (double)plan.Cost!, 1e-4);
        foreach (MonolithicModel model in Enum.GetValues<GraphKind>().Select(graph => MonolithicModel.Build(instance, graph)))
        {
            double[] start = MipStart.Values(model, plan);
            Assert.Null(model.Milp.FirstViolation(start));
            Assert.Equal(optimum, model.Milp.Objective(start), 1e-4);
        }
    }

    [Fact]
    public void Export_says_that_it_cannot_hold_pattern_setups()
    {
        using var folder = new TempFolder();

        string error = CliRun.Of("export", Repository.File("instances/shop/s60.json"), "--out", folder["m.mps"]).Exits(2).Error;

        Assert.Contains("machines[0].patternCost (\"M1\"): the arc-flow model cannot hold pattern setups", error);
        Assert.False(File.Exists(folder["m.mps"]));
    }

    [Fact]
    public void The_reduced_graph_starts_an_item_only_where_longer_ones_end()
    {
        var instance = new Instance
        {
            Surplus = SurplusRule.Keep,
            Stocks = [new Stock { Name = "S", Length = 7 }],
            Items = [new Item { Name = "short", Length = 2 }, new Item { Name = "long", Length = 5 }],
        };
        IEnumerable<(int, long)> Pieces(GraphKind kind) =>
            MonolithicModel.Build(instance, kind).Networks[0].Graph.Arcs.Where(arc => arc.Item != Arc.Loss)
                .Select(arc => (arc.Item, arc.From.Position)).Order();

        Assert.Equal([(0, 0), (0, 2), (0, 4), (0, 5), (1, 0)], Pieces(GraphKind.Reduced));
        Assert.Equal(6 + 3, Pieces(GraphKind.Paper).Count());
    }

    [Fact]
    public void A_graph_past_the_limit_is_refused()
    {
        Instance instance = InstanceJson.Load(Repository.File("instances/paper36/p01.json"));
        Assert.Throws<InputException>(() => new ArcGraph(instance, instance.Machines[0], StockFamily.AllOf(instance)[0], GraphKind.Paper, _ => 1, arcLimit: 1000));
    }
}
