using System.Globalization;
using LotCut.Planning;
using MathNet.Numerics.Distributions;

namespace LotCut.Tests.Planning;

public sealed class SimulationTests
{
    private static readonly Good Loaf = Good.Product("loaf");
    private static readonly SimulationSettings Exact = new() { Gap = 0, Work = 5000 };

    [Theory]
    [InlineData(100, 4, 10, 1)]
    [InlineData(100, 4, 5, 0)]
    [InlineData(40, 1, 30, 2)]
    public void One_product_in_one_period_gets_the_newsvendors_quantity(int mean, int cost, int shortage, int holding)
    {
        var simulation = new Simulation(new Spreads(Bakery([mean], cost, shortage, holding), _ => 0.3m), Exact);
        decimal Quantile(double chance) => (decimal)Math.Round(Normal.InvCDF(mean, 0.3 * mean, chance));

        List<Plan> plans = simulation.Play(simulation.Truth(1), 1);

        decimal[] expected = [mean, Quantile(0.95), Quantile((shortage - cost) / (double)(shortage + holding))];
        Assert.Equal(expected, plans.Select(plan => plan.Assemblies.Single().Quantity));
    }

    [Fact]
    public void A_draw_costs_what_was_made_held_and_lost()
    {
        // The forecast makes 10, safety stocks 20, and the newsvendor 12: (10 − 4) / (10 + 1) lies between 1/4 and 3/4.
        Instance bakery = Bakery([10], cost: 4, shortage: 10, holding: 1);
        var simulation = new Simulation(new Scenarios(bakery, [Path(1, 6), Path(2, 12), Path(1, 20)]), Exact);
        int draw = Enumerable.Range(1, 99).First(each => simulation.Truth(each).Products[0].Demand[0] == 20);

        DrawResult result = simulation.Run(draw);

        Outcome[] expected =
            [new("forecast", 140, 0.5, 1), new("safety stocks 95%", 80, 1, 0), new("hedged", 128, 0.6, 1)];
        Assert.Equal(expected, result.Outcomes);
        Assert.Equal(80, result.Bound);
    }

    [Fact]
    public void Without_setups_no_policy_is_cheaper_than_the_hedged_one()
    {
        int[] units = [2, 5, 9];
        Instance bakery = Bakery([5, 5], cost: 4, shortage: 7, holding: 1);
        var paths = units.SelectMany(_ => units, (first, second) => new decimal[] { first, second }).ToList();
        var uncertainty = new Scenarios(bakery, paths.ConvertAll(path => Path(1, path)));
        var simulation = new Simulation(uncertainty, Exact);
        double After(int periods, int net) => net < 0 ? Least(periods, 0) - (7 * net) : Least(periods, net) + net;
        double Least(int periods, int onHand) => periods == 0 ? 0 : Enumerable.Range(0, 20).Min(made =>
            (4 * made) + units.Average(due => After(periods - 1, onHand + made - due)));

        double mean = paths.Select(path => WithDemand(bakery, path))
            .Average(truth => (double)PlanChecker.Check(truth, simulation.Play(truth, 1)[2]).Cost);

        Assert.Equal(Least(periods: 2, onHand: 0), mean, 1e-9);
    }

    [Fact]
    public void Demand_that_may_wait_is_made_up_and_what_is_open_at_the_end_is_lost()
    {
        Instance bakery = Bakery([10, 10], cost: 4, shortage: 10, holding: 1);
        bakery = bakery with { Products = [bakery.Products[0] with { BacklogCost = 2 }] };
        var simulation = new Simulation(new Scenarios(bakery, [Path(1, 13, 12)]), Exact);

        Outcome forecast = simulation.Run(1).Outcomes[0];

        // It makes 10 and then 13. Three wait for a period, and two are lost.
        Assert.Equal(new Outcome("forecast", (23 * 4) + (3 * 2) + (2 * 10), 0.8, 2), forecast);
    }

    [Fact]
    public void Bars_cannot_be_ordered_within_their_lead_time()
    {
        var bar = new Stock { Name = "bar", Length = 1, UnitCost = 1, HoldingCost = 1, InitialInventory = 4 };
        var shop = new Instance
        {
            Periods = 3,
            Stocks = [bar with { LeadTime = 1 }],
            Items = [new Item { Name = "rod", Length = 1, HoldingCost = 2 }],
            Products = [Bakery([4, 4, 4], 0, 50, 3).Products[0] with
            {
                Parts = new Dictionary<string, int> { ["rod"] = 1 },
                BacklogCost = 9,
            }],
        };
        var simulation = new Simulation(new Scenarios(shop, [Path(1, 7, 4, 4)]), Exact);

        Plan forecast = simulation.Play(simulation.Truth(1), 1)[0];

        Assert.Equal([(2, 4m), (3, 7m)], forecast.Purchases.Select(row => (row.Period, row.Quantity)));
    }

    [Fact]
    public void What_is_carried_out_in_a_period_does_not_depend_on_its_demand()
    {
        Instance bakery = Bakery([10, 10, 10], cost: 4, shortage: 10, holding: 1);
        var simulation = new Simulation(new Spreads(bakery, _ => 0.3m), Exact);

        List<Plan> low = simulation.Play(WithDemand(bakery, [8, 1, 10]), 1);
        List<Plan> high = simulation.Play(WithDemand(bakery, [8, 19, 30]), 1);

        Assert.All(low.Zip(high), pair =>
        {
            Assert.Equal(pair.First.Rows().In(1, 2).Assemblies, pair.Second.Rows().In(1, 2).Assemblies);
            Assert.NotEqual(pair.First.Rows().In(3, 3).Assemblies, pair.Second.Rows().In(3, 3).Assemblies);
        });
    }

    [Theory]
    [InlineData("mixed")]
    [InlineData("shop")]
    [InlineData("works")]
    public void No_spread_gives_the_deterministic_cost(string set)
    {
        Assert.All(Optima(set), optimum =>
        {
            DrawResult result = new Simulation(new Spreads(optimum.Instance, _ => 0), Exact).Run(1);

            Assert.All(result.Outcomes, outcome => Assert.Equal(optimum.Cost, (double)outcome.Cost, 0.001));
            Assert.Equal(optimum.Cost, (double)result.Bound, 0.001);
        });
    }

    [Theory]
    [InlineData("mixed")]
    [InlineData("shop")]
    [InlineData("works")]
    public void No_policy_is_below_the_bound_of_its_draw(string set)
    {
        Assert.All(Optima(set), optimum =>
        {
            Instance priced = DemandTerms.Change(
                optimum.Instance, (_, terms) => terms with { ShortageCost = 200, ShortageLimit = null });
            var simulation = new Simulation(new Spreads(priced, _ => 0.4m), new SimulationSettings { Work = 2 });

            DrawResult result = simulation.Run(1);

            // This solve has not seen the policies' plans.
            Plan foreseen = Solver.Solve(simulation.Truth(1), new SolveOptions { Threads = 1, NodeLimit = 10 });
            Assert.All(result.Outcomes, each => Assert.InRange(foreseen.LowerBound!.Value, 0, each.Cost + 0.001m));
            Assert.InRange(result.Bound, 0.01m, foreseen.Cost!.Value + 0.001m);
        });
    }

    [Fact]
    public void Draws_have_the_stated_mean_and_spread_and_leave_orders_firm()
    {
        Instance bakery = Bakery([100], cost: 4, shortage: 10, holding: 1) with
        {
            Orders = [new Order { Name = "hotel", Product = "loaf", Period = 1, Quantity = 50 }],
        };
        var simulation = new Simulation(new Spreads(bakery, _ => 0.3m), Exact);

        var drawn = LotCut.Experiments.Spread.Of(
            Enumerable.Range(1, 2000).Select(draw => (double?)simulation.Truth(draw).Products[0].Demand[0]))!;

        Assert.Equal(100, drawn.Mean, 2.0);
        Assert.Equal(30, drawn.Deviation!.Value, 1.5);
        Assert.Equal(bakery.Orders, simulation.Truth(1).Orders);
        Assert.Equal(50 + 103, simulation.Play(simulation.Truth(1), 1)[2].Assemblies.Single().Quantity);
    }

    private static Instance Bakery(decimal[] demand, int cost, int shortage, int holding) => new()
    {
        Periods = demand.Length,
        Products =
        [
            new Product
            {
                Name = Loaf.Name,
                Demand = new PerPeriod(demand),
                UnitCost = cost,
                ShortageCost = shortage,
                HoldingCost = holding,
            },
        ],
    };

    private static Instance WithDemand(Instance bakery, decimal[] demand) => DemandTerms.Change(
        bakery with { Surplus = SurplusRule.Keep }, (_, terms) => terms with { Demand = new PerPeriod(demand) });

    private static Scenario Path(decimal weight, params decimal[] demand) =>
        new(weight, demand.Index().ToDictionary(due => (Loaf, due.Index), due => due.Item));

    /// <summary>The first few instances of a set that have several periods and a known optimum.</summary>
    private static List<(Instance Instance, double Cost)> Optima(string set)
    {
        var optima = File.ReadLines(Repository.File($"instances/{set}/reference.tsv"))
            .Select(line => line.Split('\t'))
            .Where(row => row[1] == "optimal" && File.Exists(Repository.File($"instances/{set}/{row[0]}")))
            .Select(row => (
                Instance: InstanceJson.Load(Repository.File($"instances/{set}/{row[0]}")),
                Cost: double.Parse(row[2], CultureInfo.InvariantCulture)))
            .Where(optimum => optimum.Instance.Periods > 1)
            .Take(3)
            .ToList();
        Assert.NotEmpty(optima);
        return optima;
    }
}
