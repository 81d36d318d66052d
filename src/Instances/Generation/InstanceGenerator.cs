using MathNet.Numerics.Random;

namespace LotCut;

/// <summary>Draws seeded instances from the ranges of the paper's Table 2. Thread-safe.</summary>
public static class InstanceGenerator
{
    /// <summary>In a larger plant than the paper's, a product draws its parts from about this many items, not from all.</summary>
    private const double ItemsPerProduct = 20;

    /// <summary>Draws one instance. Capacities are tight, so a very small one, or a capacity factor below 1, may have no plan.</summary>
    /// <exception cref="InputException">An option is out of range, or the instance would be past the size limits.</exception>
    public static Instance Generate(GeneratorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Validate(options);
        // The sizes go into the seed, so that the classes drawn with one seed are independent of each other.
        int[] sizes = [options.Items, options.Periods, options.Stocks, options.Products, options.Machines];
        var random = new MersenneTwister(sizes.Aggregate(options.Seed, (seed, size) => unchecked((seed * 1_000_003) + size)), threadSafe: false);

        Stock[] stocks = [.. Lengths(random, options.Stocks, options.MinStockLength, options.MaxStockLength).Order()
            .Select((length, k) => DrawStock(random, k, length, options))];
        Machine[] machines = [.. Enumerable.Range(0, options.Machines).Select(m => DrawMachine(random, m, stocks))];
        Product[] products = [.. Enumerable.Range(0, options.Products).Select(f => DrawProduct(random, f, options))];
        // Items come last: their range is what a and b change, and everything else stays as it was.
        Item[] items = DrawItems(random, stocks, options);
        var instance = new Instance
        {
            Name = options.Name,
            Periods = options.Periods,
            Surplus = SurplusRule.Keep,
            WasteCost = options.WasteCost,
            Stocks = stocks,
            Machines = machines,
            Items = items,
            Products = [.. products.Select(product => product with { HoldingCost = options.ProductHoldingFactor * items[0].HoldingCost[0] * 10 })],
        };
        InstanceValidator.Validate(instance);
        instance = LotForLot.WithCapacities(instance, options.CapacityFactor);
        InstanceValidator.Validate(instance);
        return instance;
    }

    private static void Validate(GeneratorOptions o)
    {
        Require(o is { Items: > 0, Products: > 0, Stocks: > 0, Machines: > 0 }, "there must be an item, a product, a stock and a machine");
        SizeRules.CheckCounts(o.Periods, o.Items, o.Products, o.Stocks, o.Machines, null);
        Require(o.MinStockLength >= 1 && o.MaxStockLength <= Limits.GridSteps, $"stock must measure 1 to {Wording.Grouped(Limits.GridSteps)}");
        Require(o.MinStockLength <= o.MaxStockLength, $"the least stock length, {o.MinStockLength}, is above the greatest, {o.MaxStockLength}");
        Require(o.MinDemand >= 0 && o.MaxDemand <= Limits.Number, $"demand must be from 0 to {Wording.Grouped(Limits.Number)}");
        Require(o.MinDemand <= o.MaxDemand, $"the least demand, {o.MinDemand}, is above the greatest, {o.MaxDemand}");
        Require(o.MinItemFactor >= 0 && o.MinItemFactor <= o.MaxItemFactor && o.MaxItemFactor <= 1, "the item length factors need 0 <= a <= b <= 1");
        decimal[] factors = [o.ItemHoldingFactor, o.StockHoldingFactor, o.ProductHoldingFactor, o.WasteCost, o.CapacityFactor];
        Require(factors.All(factor => factor is >= 0 and <= Limits.Number), $"costs and factors must be from 0 to {Wording.Grouped(Limits.Number)}");

        static void Require(bool holds, string cause)
        {
            if (!holds)
                throw new InputException(null, null, cause);
        }
    }

    private static Stock DrawStock(Random random, int k, int length, GeneratorOptions options) => new()
    {
        Name = $"S{k + 1}",
        Length = length,
        SetupCost = SetupCost(random),
        SetupTime = SetupTime(random),
        UnitCost = 0.05m * length,
        UnitTime = 0.01m * length,
        HoldingCost = options.StockHoldingFactor * length,
    };

    private static Machine DrawMachine(Random random, int m, Stock[] stocks) => new()
    {
        Name = $"M{m + 1}",
        SetupCost = SetupCost(random),
        SetupTime = SetupTime(random),
        CutCost = new PerStock(stocks.ToDictionary(stock => stock.Name, stock => new PerPeriod(0.1m * stock.Length))),
        CutTime = new PerStock(stocks.ToDictionary(stock => stock.Name, stock => new PerPeriod(0.02m * stock.Length))),
    };

    private static Product DrawProduct(Random random, int f, GeneratorOptions options)
    {
        var parts = new OrderedDictionary<string, int>();
        while (parts.Count == 0)
        {
            for (int i = 0; i < options.Items; i++)
            {
                if (random.NextDouble() < ItemsPerProduct / options.Items && Between(random, 0, 2) is > 0 and int count)
                    parts.Add($"I{i + 1}", count);
            }
        }
        return new Product
        {
            Name = $"P{f + 1}",
            Parts = parts,
            Demand = new PerPeriod(Enumerable.Range(0, options.Periods).Select(_ => (decimal)Between(random, options.MinDemand, options.MaxDemand))),
            SetupCost = SetupCost(random),
            SetupTime = SetupTime(random),
            UnitCost = 2,
            UnitTime = 5,
        };
    }

    private static Item[] DrawItems(Random random, Stock[] stocks, GeneratorOptions options)
    {
        decimal mean = stocks.Average(stock => stock.Length);
        int shortest = Math.Max(1, (int)Math.Ceiling(options.MinItemFactor * mean));
        int longest = Math.Max(shortest, (int)(options.MaxItemFactor * mean));
        return [.. Lengths(random, options.Items, shortest, longest).OrderDescending()
            .Select((length, i) => new Item { Name = $"I{i + 1}", Length = length, HoldingCost = options.ItemHoldingFactor * length })];
    }

    /// <summary>Whole lengths that differ, as far as the range has that many.</summary>
    private static List<int> Lengths(Random random, int count, int least, int most)
    {
        var (lengths, drawn) = (new List<int>(), new HashSet<int>());
        while (lengths.Count < count)
        {
            int length = Between(random, least, most);
            if (drawn.Count > most - least || drawn.Add(length))
                lengths.Add(length);
        }
        return lengths;
    }

    private static int SetupCost(Random random) => Between(random, 100, 500);

    private static int SetupTime(Random random) => Between(random, 10, 50);

    private static int Between(Random random, int least, int most) => least + (int)(random.NextDouble() * (most - least + 1));
}
