using System.Globalization;
using System.Text.RegularExpressions;
using LotCut.Cli;
using LotCut.Planning;
using LotCut.Tests.BranchAndBound;
using LotCut.Tests.Planning;

namespace LotCut.Tests.Cli;

/// <summary>Remedies are read from the printed text and applied as a planner would.</summary>
public class DiagnosisTests
{
    private static readonly Instance Shop = new()
    {
        Periods = 2,
        Stocks = [new Stock { Name = "bar", Length = 10, UnitCost = 1 }],
        Machines = [new Machine { Name = "M1", CutTime = 10, Capacity = 25 }],
        Items = [new Item { Name = "leg", Length = 5 }],
        Products = [new Product { Name = "stool", Demand = PerPeriod.Of(0, 5), Parts = new Dictionary<string, int> { ["leg"] = 2 } }],
    };

    public static TheoryData<string> InfeasibleFiles() =>
        [.. ReferenceOptimaTests.References().Where(row => (string)row[1] == "infeasible").Select(row => (string)row[0])];

    [Theory]
    [MemberData(nameof(InfeasibleFiles))]
    public void Each_printed_remedy_gives_a_plan(string file)
    {
        string path = Repository.File($"instances/{file}");
        AssertRemediesWork(InstanceJson.Load(path), CliRun.Of("solve", path, "--threads", "1").Exits(3).Out);
    }

    [Fact]
    public void Remedies_work_on_random_plants()
    {
        Instance[] infeasible = [.. Enumerable.Range(0, 400).Select(RandomInstances.VerySmall)
            .Select((plant, seed) => seed % 8 > 0 ? plant : plant with { Items = [plant.Items[0] with { Length = 20 }, .. plant.Items.Skip(1)] })
            .Where(plant => Exactly.Solve(plant).IsAbsent)];
        Assert.True(infeasible.Length > 40);
        Array.ForEach(infeasible, plant => AssertRemediesWork(plant, Explain(plant)));
    }

    [Fact]
    public void Remedies_work_on_random_shops()
    {
        Instance[] infeasible =
        [
            .. Enumerable.Range(0, 120).Select(seed => RandomShops.WithShopFields(RandomInstances.VerySmall(seed), seed))
                .Select((shop, seed) => seed % 8 > 0 ? shop : shop with { Items = [shop.Items[0] with { Length = 20 }, .. shop.Items.Skip(1)] })
                .Where(shop => Exactly.Solve(shop).IsAbsent),
        ];
        Assert.InRange(infeasible.Length, 15, 120);
        Array.ForEach(infeasible, shop => AssertRemediesWork(shop, Explain(shop)));
    }

    [Fact]
    public void The_least_machine_time_counts_whole_bars()
    {
        string text = Explain(Shop);
        Assert.Contains("too little machine time: 5 more is the least that would do", text);
        Assert.Matches("period [12]: machine \"M1\" is 5 short", text);
    }

    [Fact]
    public void Limits_that_must_rise_together_are_given_together()
    {
        Instance instance = Shop with { Stocks = [Shop.Stocks[0] with { Supply = 2 }] };
        string text = Explain(instance);
        Assert.Contains("these would do together", text);
        Assert.Contains("the supply of stock \"bar\" is 1 short", text);
        AssertRemediesWork(instance, text);
    }

    [Fact]
    public void An_item_that_fits_no_stock_is_named_with_the_demand_that_has_to_go()
    {
        string text = Explain(Shop with { Items = [Shop.Items[0] with { Length = 11, InitialInventory = 5 }] });
        Assert.Contains("item \"leg\" is longer than any stock of its material: 11 against 10", text);
        Assert.Contains("period 2: the demand for product \"stool\" has to go down by 3", text);
    }

    [Fact]
    public void A_leftover_that_cannot_be_avoided_is_named()
    {
        Instance instance = Shop with { Products = [Shop.Products[0] with { Demand = 1, SafetyStock = PerPeriod.Of(2, 0) }], Machines = [new Machine { Name = "M1" }] };
        Assert.Contains("some of product \"stool\" must be left at the end", Explain(instance));
        AssertRemediesWork(instance, Explain(instance));
    }

    [Fact]
    public void A_search_that_is_stopped_claims_only_its_bound()
    {
        Instance plant = InstanceJson.Load(Repository.File("instances/paper36/p09.json"));
        plant = plant with { Machines = [.. plant.Machines.Select(machine => machine with { Capacity = machine.Capacity!.Value.Map(time => time / 2) })] };
        string text = Explain(plant, Exactly.Options with { NodeLimit = 1 });
        Assert.Contains("at least", text);
        Assert.DoesNotContain("the least", text);
    }

    private static string Explain(Instance instance, SolveOptions? options = null)
    {
        var none = new Plan { Status = PlanStatus.Infeasible };
        IReadOnlyList<NoPlanReason> reasons = Planner.WhyNoPlan(instance, none, options ?? Exactly.Options);
        return PlanSummary.Layout(reasons.SelectMany(reason => reason.Lines));
    }

    private static void AssertRemediesWork(Instance instance, string text)
    {
        string[] parts = Regex.Split(text, "^(?:And|Or|Why(?= +(?:there is too little|some demand is due)))", RegexOptions.Multiline);
        foreach (string remedy in parts.Skip(1).DefaultIfEmpty(""))
        {
            Instance mended = (parts[0] + remedy).Split('\n').Aggregate(instance.WithOrdersFolded(), Apply);
            Assert.False(Solver.Solve(mended, Exactly.Options with { Gap = 1 }).IsAbsent, $"{instance.Name}:\n{text}");
        }
    }

    private static Instance Apply(Instance plant, string line)
    {
        if (line.Contains("set \"surplus\" to \"keep\""))
            return plant with { Surplus = SurplusRule.Keep };
        Match match = Regex.Match(line, "period (\\d+): ([a-zA-Z ]+?) (?:\"(.+)\" )?(is late:|is|has to go down by) ([\\d,.]+)(?: of .* must wait until period (\\d+))?");
        if (!match.Success)
            return plant;
        string name = match.Groups[3].Value;
        decimal amount = decimal.Parse(match.Groups[5].Value, CultureInfo.InvariantCulture) * (match.Groups[4].Value == "is" ? 1 : -1);
        decimal In(int t, int group) => $"{t + 1}" == match.Groups[group].Value ? amount : 0;
        PerPeriod Add(PerPeriod? old) => plant.Series(t => old!.Value[t] + In(t, 1) - In(t, 6));
        return match.Groups[2].Value switch
        {
            "the assembly capacity" => plant with { AssemblyCapacity = Add(plant.AssemblyCapacity) },
            "the time for buying" => plant with { StockCapacity = Add(plant.StockCapacity) },
            "machine" => plant with { Machines = [.. plant.Machines.Select(m => m.Name == name ? m with { Capacity = Add(m.Capacity) } : m)] },
            "work centre" => plant with { WorkCentres = [.. plant.WorkCentres.Select(w => w.Name == name ? w with { Capacity = Add(w.Capacity) } : w)] },
            "the supply of stock" => plant with { Stocks = [.. plant.Stocks.Select(s => s.Name == name ? s with { Supply = Add(s.Supply) } : s)] },
            "the demand for item" => plant with { Items = [.. plant.Items.Select(i => i.Name == name ? i with { Demand = Add(i.Demand) } : i)] },
            "the demand for product" => plant with { Products = [.. plant.Products.Select(p => p.Name == name ? p with { Demand = Add(p.Demand) } : p)] },
            _ => plant with { Products = [.. plant.Products.Select(p => p.Name == name ? p with { SafetyStock = Add(p.SafetyStock) } : p)] },
        };
    }
}
