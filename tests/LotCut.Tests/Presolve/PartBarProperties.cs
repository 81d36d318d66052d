using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Presolve;

/// <summary>Holds the limits of presolve against brute force, with part bars on hand, arriving and in packs.</summary>
public class PartBarProperties
{
    /// <summary>Brute force counts in tenths of a bar, and goes well past any purchase that could pay.</summary>
    private const int MostBought = 200, MostHeld = 300;

    [Theory]
    [InlineData(0.5, null, 0, 0.5)]
    [InlineData(0, 1.5, 1, 3)]
    public void A_part_bar_is_topped_up_and_cut_where_it_is_dear_to_hold(
        double onHand, double? pack, int demand, double cost)
    {
        var stock = new Stock
        {
            Name = "bar",
            Length = 10,
            UnitCost = 1,
            HoldingCost = 10,
            InitialInventory = (decimal)onHand,
            PackSize = (decimal?)pack,
        };

        Plan plan = Exactly.Solve(Plant(stock, [demand]));

        Assert.Equal((PlanStatus.Optimal, (decimal)cost), (plan.Status, plan.Cost));
    }

    [Fact]
    public void The_optimum_is_that_of_brute_force()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            Instance instance = Draw(new Random(seed));
            double best = BruteForce(instance);

            Plan plan = Exactly.Solve(instance);

            PlanStatus status = double.IsFinite(best) ? PlanStatus.Optimal : PlanStatus.Infeasible;
            bool isAsCheap = plan.Cost is not { } cost || Math.Abs((double)cost - best) < 1e-4;
            Assert.True(plan.Status == status && isAsCheap, $"Seed {seed}: {plan.Status} at {plan.Cost}, not {best}");
        }
    }

    /// <summary>A bar gives one piece and no waste, so only the count of bars matters.</summary>
    private static Instance Plant(Stock stock, decimal[] demand) => new()
    {
        Periods = demand.Length,
        Quantities = QuantityRule.Fractional,
        Surplus = SurplusRule.Keep,
        Stocks = [stock],
        Items = [new Item { Name = "piece", Length = stock.Length, Demand = new PerPeriod(demand) }],
    };

    private static Instance Draw(Random random)
    {
        int periods = random.Next(1, 4);
        T OneOf<T>(params T[] values) => values[random.Next(values.Length)];
        decimal[] ByPeriod(params decimal[] values) => [.. Enumerable.Range(0, periods).Select(_ => OneOf(values))];
        var stock = new Stock
        {
            Name = "bar",
            Length = 10,
            UnitCost = new PerPeriod(ByPeriod(0, 1, 1, 3)),
            SetupCost = new PerPeriod(ByPeriod(0, 0, 2)),
            HoldingCost = new PerPeriod(ByPeriod(0, 2, 10, 40)),
            InitialInventory = OneOf(0, 0, 0.5m, 0.1m, 1.2m),
            Arrivals = new PerPeriod(ByPeriod(0, 0, 0, 0.3m, 1)),
            PackSize = OneOf<decimal?>(null, null, 1.5m, 0.4m, 0.7m, 2),
            MinOrder = OneOf(0, 0, 0.5m, 1.5m, 2),
        };
        if (random.Next(3) == 0)
            stock = stock with { Supply = new PerPeriod(ByPeriod(0, 0.6m, 1.5m, 2.5m, 8)) };
        bool isWhole = decimal.IsInteger(stock.PackSize ?? 1) && random.Next(3) == 0;
        return Plant(stock, ByPeriod(0, 0, 1, 2)) with
        {
            Quantities = isWhole ? QuantityRule.Whole : QuantityRule.Fractional,
            Surplus = OneOf(SurplusRule.Keep, SurplusRule.Keep, SurplusRule.None),
        };
    }

    /// <summary>The least cost. A state is the tenths held, and the bars cut so far up to the whole demand.</summary>
    private static double BruteForce(Instance instance)
    {
        Stock stock = instance.Stocks[0];
        int[] demand = [.. Enumerable.Range(0, instance.Periods).Select(t => (int)instance.Items[0].Demand[t])];
        int total = demand.Sum();
        Dictionary<(int Held, int Cut), double> costs = new() { [(Tenths(stock.InitialInventory), 0)] = 0 };
        for (int t = 0; t < instance.Periods; t++)
        {
            Dictionary<(int Held, int Cut), double> bought = [];
            foreach ((int tenths, double price) in Purchases(instance, t))
            {
                int come = tenths + Tenths(stock.Arrivals[t]);
                foreach (((int held, int cut), double cost) in costs.Where(state => state.Key.Held + come <= MostHeld))
                    Offer(bought, (held + come, cut), cost + price);
            }

            costs = [];
            int due = demand[..(t + 1)].Sum();
            double holding = (double)stock.HoldingCost[t] / 10;
            foreach (((int held, int cut), double cost) in bought)
            {
                int most = instance.Surplus == SurplusRule.Keep ? held / 10 : Math.Min(held / 10, total - cut);
                for (int bars = Math.Max(0, due - cut); bars <= most; bars++)
                    Offer(costs, (held - 10 * bars, Math.Min(total, cut + bars)), cost + holding * (held - 10 * bars));
            }
        }

        return costs.Values.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    private static IEnumerable<(int Tenths, double Price)> Purchases(Instance instance, int t)
    {
        Stock stock = instance.Stocks[0];
        int pack = Tenths(stock.PackSize ?? 0.1m);
        int most = stock.Supply is { } supply ? Tenths(supply[t]) : MostBought;
        yield return (0, 0);
        for (int tenths = pack; tenths <= most; tenths += pack)
        {
            if (tenths >= Tenths(stock.MinOrder) && (instance.Quantities != QuantityRule.Whole || tenths % 10 == 0))
                yield return (tenths, (double)(stock.SetupCost[t] + stock.UnitCost[t] * tenths / 10));
        }
    }

    private static void Offer(Dictionary<(int Held, int Cut), double> costs, (int, int) state, double cost) =>
        costs[state] = Math.Min(cost, costs.GetValueOrDefault(state, double.PositiveInfinity));

    private static int Tenths(decimal bars) => (int)(10 * bars);
}
