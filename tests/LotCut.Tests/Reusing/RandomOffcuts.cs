using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Reusing;

/// <summary>Seeded plants that reuse offcuts, with the other fields on at random.</summary>
internal sealed class RandomOffcuts(int seed)
{
    private readonly Random _random = new(seed);
    private readonly int _periods = 2 + seed % 2;

    /// <summary>Three or four loose pieces, which is few enough for <see cref="EveryPlan"/>.</summary>
    public static Instance FewPieces(int seed)
    {
        var draw = new RandomOffcuts(seed);
        Instance instance = draw.Plant() with { Name = $"seed {seed}" };
        return draw.Chance(3) ? draw.WithLocks(instance) : instance;
    }

    /// <summary>With products, shortages and all other fields.</summary>
    public static Instance Works(int seed)
    {
        var draw = new RandomOffcuts(seed);
        Instance instance = RandomInstances.Tiny(seed);
        instance = instance with
        {
            Quantities = seed % 7 == 0 ? QuantityRule.Fractional : instance.Quantities,
            Stocks = [.. instance.Stocks.Select(stock => stock with
            {
                Length = stock.Length + 4,
                UnitCost = draw.Figure(30, 60),
                MinOffcut = stock.MinOffcut ?? 2,
                ReuseOffcuts = true,
            })],
            Products = [.. instance.Products.Select(product => product with { HoldingCost = draw.Figure(20, 60) })],
            Items = [.. instance.Items.Select(item => item with { HoldingCost = draw.Figure(8, 30) })],
        };
        return RandomWorks.Of(instance, seed);
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private int Maybe(int most) => Chance(2) ? _random.Next(most + 1) : 0;

    private PerPeriod Figure(int least, int most) => PerPeriod.From(_periods, _ => _random.Next(least, most + 1));

    private Instance Plant()
    {
        Stock[] stocks = [.. Enumerable.Range(0, Chance(3) ? 2 : 1).Select(Stock)];
        int[] due = [.. Enumerable.Range(0, _random.Next(3, 5)).Select(_ => _random.Next(2 * _periods))];
        return new Instance
        {
            Periods = _periods,
            WasteCost = Maybe(4) / 2m,
            Surplus = Chance(4) ? SurplusRule.Keep : SurplusRule.None,
            Suppliers = [new Supplier { Name = "mill", DeliveryCost = Maybe(10) }],
            Stocks = stocks,
            Machines = [.. Enumerable.Range(0, Chance(3) ? 2 : 1).Select(Machine)],
            Items = [.. Enumerable.Range(0, 2).Select(i => new Item
            {
                Name = $"I{i}",
                Length = _random.Next(3, 9),
                HoldingCost = Figure(0, 20),
                Demand = PerPeriod.From(_periods, t => due.Count(piece => piece == (2 * t) + i)),
                Stocks = Chance(6) ? [stocks[^1].Name] : null,
            })],
        };
    }

    private Stock Stock(int k) => new()
    {
        Name = $"S{k}",
        Length = _random.Next(13, 26),
        UnitCost = Figure(15, 40),
        SetupCost = Maybe(10),
        HoldingCost = Chance(3) ? 0 : Figure(0, 7),
        InitialInventory = Chance(4) ? 1 : 0,
        Supply = Chance(5) ? Figure(0, 1) : null,
        PackSize = Chance(6) ? 2 : null,
        SafetyStock = Chance(10) ? 1 : 0,
        Supplier = Chance(2) ? "mill" : null,
        MinOffcut = _random.Next(2, 7),
        OffcutCost = Chance(2) ? Figure(0, 4) : 0,
        ReuseOffcuts = k == 0 || Chance(2),
    };

    private Machine Machine(int m) => new()
    {
        Name = $"M{m}",
        Kerf = Maybe(2) / 2m,
        Trim = Maybe(2) / 2m,
        MaxPieces = Chance(5) ? _random.Next(1, 3) : null,
        SetupCost = Maybe(8),
        CutCost = new PerStock(Figure(0, 3)),
        CutTime = 1,
        PieceTime = Maybe(1),
        PatternCost = Chance(2) ? Figure(0, 9) : 0,
        PatternTime = Maybe(1),
        Capacity = Chance(3) ? Figure(2, 6) : null,
        OvertimeLimit = Maybe(2),
        OvertimeCost = 3,
    };

    /// <summary>Some cuts of a plan for other costs, so that one may wait for an offcut that no lock leaves.</summary>
    private Instance WithLocks(Instance instance)
    {
        Instance other = instance with { Items = [.. instance.Items.Select(x => x with { HoldingCost = 40 })] };
        Plan plan = Exactly.Solve(other);
        int frozen = Chance(3) ? 1 : 0;
        LockedRows locked = plan.Rows().In(1, frozen)
            .Plus(new LockedRows { Cuts = [.. plan.Cuts.Where(row => row.Period > frozen && Chance(2))] });
        return instance with { FrozenPeriods = frozen, Locked = locked };
    }
}
