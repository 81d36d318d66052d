namespace LotCut.Tests.BranchAndBound;

/// <summary>Switches the works fields on at random in a seeded instance.</summary>
internal sealed class RandomWorks(int seed)
{
    private readonly Random _random = new(seed);

    public static Instance Of(Instance instance, int seed)
    {
        var draw = new RandomWorks(seed);
        instance = seed / 21 % 3 == 0 ? instance : draw.WithRules(instance);
        instance = seed / 7 % 3 == 0 ? instance : draw.WithShortages(instance);
        return seed / 7 % 3 == 1 ? instance : draw.WithLocks(instance);
    }

    private Instance WithRules(Instance instance)
    {
        bool Chance(int oneIn) => _random.Next(oneIn) == 0;
        int Maybe(int most) => Chance(2) ? _random.Next(most + 1) : 0;
        Dictionary<string, decimal> Times() => instance.Products.ToDictionary(product => product.Name, _ => (decimal)Maybe(2));
        decimal demand = instance.Products.Sum(product => product.Demand.Total(instance.Periods)) / instance.Periods;
        return instance with
        {
            Suppliers = [new Supplier { Name = "mill", DeliveryCost = Maybe(20), MinValue = Maybe(12), MinWeight = Maybe(8) }],
            WorkCentres = Chance(2) ? [new WorkCentre { Name = "paint", Capacity = 3 + Math.Round(2 * demand), SetupTime = Times(), UnitTime = Times() }] : [],
            Stocks = [.. instance.Stocks.Select(stock => stock with
            {
                Supplier = Chance(3) ? null : "mill",
                Weight = _random.Next(2, 5),
                SafetyStock = Chance(4) ? PerPeriod.From(instance.Periods, _ => Maybe(2)) : 0,
            })],
            Machines = [.. instance.Machines.Select(machine => machine with { PieceTime = Maybe(2) / 4m })],
            Items = [.. instance.Items.Select(item => Chance(4) && instance.Stocks.FirstOrDefault(stock => stock.Material == item.Material) is { } only
                ? item with { Stocks = [only.Name] }
                : item)],
        };
    }

    private Instance WithShortages(Instance instance)
    {
        PerPeriod? Cost() => _random.Next(3) == 0 ? null : PerPeriod.From(instance.Periods, _ => _random.Next(0, 25));
        PerPeriod? Limit() => _random.Next(3) == 0 ? PerPeriod.From(instance.Periods, _ => _random.Next(0, 4)) : null;
        return instance with
        {
            Items = [.. instance.Items.Select(item => item with { ShortageCost = Cost(), ShortageLimit = Limit() })],
            Products = [.. instance.Products.Select(each => each with { ShortageCost = Cost(), ShortageLimit = Limit() })],
        };
    }

    /// <summary>Some rows of a plan for other demand, so that they may be too many, too few, or too late.</summary>
    private Instance WithLocks(Instance instance)
    {
        PerPeriod Shaken(PerPeriod demand) => PerPeriod.From(instance.Periods, t => Math.Max(0, demand[t] + _random.Next(-1, 2)));
        Instance other = instance with
        {
            Items = [.. instance.Items.Select(item => item with { Demand = Shaken(item.Demand) })],
            Products = [.. instance.Products.Select(product => product with { Demand = Shaken(product.Demand) })],
        };
        Plan plan = Solver.Solve(other, Exactly.Options with { NodeLimit = 1, Without = ["tidying"] });
        int frozen = _random.Next(4) == 0 ? 1 : 0;
        bool IsChosen(int period) => period <= frozen || _random.Next(2) == 0;
        decimal Part(decimal quantity, int period) => period > frozen && quantity > 1 && _random.Next(3) == 0 ? quantity - 1 : quantity;
        return instance with
        {
            FrozenPeriods = frozen,
            Locked = new LockedRows
            {
                Purchases = [.. plan.Purchases.Where(row => IsChosen(row.Period)).Select(row => row with { Quantity = Part(row.Quantity, row.Period) })],
                Cuts = [.. plan.Cuts.Where(row => IsChosen(row.Period)).Select(row => row with { Quantity = (long)Part(row.Quantity, row.Period) })],
                Assemblies = [.. plan.Assemblies.Where(row => IsChosen(row.Period))],
            },
        };
    }
}
