namespace LotCut.Tests.BranchAndBound;

/// <summary>Seeded instances in which every optional field is on at random, and costs vary by period.</summary>
internal sealed class RandomInstances(int seed, int periods, int scale, bool hasShopFields = false)
{
    private readonly Random _random = new(seed);

    /// <summary>Small enough for <see cref="BruteForce"/>.</summary>
    public static Instance VerySmall(int seed) =>
        new RandomInstances(seed, 1 + seed % 3, 1, hasShopFields: seed / 6 % 2 == 0).Draw(seed % 3 == 2 ? 1 : 2, 2, 1 + seed % 2);

    /// <summary>Proven in a moment, even with the shop fields.</summary>
    public static Instance Tiny(int seed) => new RandomInstances(seed, 2 + seed % 2, 3, hasShopFields: true).Draw(2, 3, 2);

    /// <summary>Large enough for cuts, fixing and branching to happen.</summary>
    public static Instance Small(int seed) => new RandomInstances(seed, 2 + seed % 3, 6).Draw(3, 4, 2) with
    {
        Quantities = seed % 5 == 0 ? QuantityRule.Fractional : QuantityRule.Whole,
    };

    /// <summary>
    /// Two materials, with the shop fields. In two seeds of three every machine charges for its patterns.
    /// </summary>
    public static Instance TwoMaterials(int seed)
    {
        var draw = new RandomInstances(seed, 2 + seed % 2, 3);
        Stock[] stocks = [draw.DrawStock(0, null), draw.DrawStock(1, "oak")];
        Item[] items = [.. Enumerable.Range(0, 4).Select(i => draw.DrawItem(i, stocks[i % 2].Material))];
        Machine machine = draw.DrawMachine(0, stocks) with { Stocks = null, Capacity = draw.Figure(30, 60) };
        Instance instance = draw.WithShopFields(new Instance
        {
            Name = $"two materials {seed}",
            Periods = 2 + seed % 2,
            Surplus = seed % 5 == 0 ? SurplusRule.Keep : SurplusRule.None,
            WasteCost = seed % 4 / 2m,
            Stocks = stocks,
            Items = items,
            Machines = [machine],
            Products = [draw.DrawProduct(0, items), draw.DrawProduct(1, items)],
        });
        Machine charging = machine with { PatternCost = draw.Figure(2, 15), PatternTime = draw.Maybe(0, 2) };
        return instance with { Machines = [seed % 3 == 0 ? machine : charging] };
    }

    /// <summary>Several products with setup times on one tight capacity, and nothing to cut.</summary>
    public static Instance LotSizing(int seed)
    {
        var draw = new RandomInstances(seed, 5, 12);
        Product DrawProduct(int f) => draw.DrawProduct(f, []) with { SetupCost = draw.Figure(10, 90), UnitTime = 1, HoldingCost = 2 };
        Product[] products = [.. Enumerable.Range(0, 4).Select(DrawProduct)];
        if (seed % 3 == 0 && products[1].BacklogCost is null)
            products[0] = products[0] with { Subassemblies = new Dictionary<string, int> { [products[1].Name] = 1 } };
        return new Instance
        {
            Name = $"lot sizing {seed}",
            Periods = 5,
            AssemblyCapacity = draw.Figure(30, 45),
            Quantities = seed % 2 == 0 ? QuantityRule.Fractional : QuantityRule.Whole,
            Products = products,
        };
    }

    private Instance Draw(int mostStocks, int mostItems, int mostProducts)
    {
        bool materials = Chance(4);
        Stock[] stocks = [.. Enumerable.Range(0, _random.Next(1, mostStocks + 1)).Select(k => DrawStock(k, materials && k == 1 ? "oak" : null))];
        Item[] items = [.. Enumerable.Range(0, _random.Next(1, mostItems + 1)).Select(i => DrawItem(i, stocks[_random.Next(stocks.Length)].Material))];
        var instance = new Instance
        {
            Name = $"seed {seed}",
            Periods = periods,
            Surplus = Chance(2) ? SurplusRule.Keep : SurplusRule.None,
            WasteCost = Chance(3) ? 0 : _random.Next(1, 5) / 2m,
            StockCapacity = Chance(3) ? Figure(4 * scale, 9 * scale) : null,
            AssemblyCapacity = Chance(2) ? Figure(2 * scale, 6 * scale) : null,
            Stocks = stocks,
            Items = items,
            Machines = [.. Enumerable.Range(0, _random.Next(1, 3)).Select(m => DrawMachine(m, stocks))],
            Products = [.. Enumerable.Range(0, _random.Next(scale > 1 ? 1 : 0, mostProducts + 1)).Select(f => DrawProduct(f, items))],
        };
        return hasShopFields ? WithShopFields(instance) : instance;
    }

    private Instance WithShopFields(Instance instance)
    {
        Product[] products = [.. instance.Products];
        if (products.Length == 2 && Chance(2))
        {
            products[0] = products[0] with { Subassemblies = new Dictionary<string, int> { [products[1].Name] = _random.Next(1, scale > 1 ? 3 : 2) } };
            products[1] = products[1] with { BacklogCost = null };
        }
        return instance with
        {
            Products = products,
            Stocks = [.. instance.Stocks.Select(stock => stock with
            {
                MinOffcut = Chance(2) ? _random.Next(1, 7) : null,
                OffcutCost = Maybe(0, 8),
                LeadTime = Chance(8) ? 1 : 0,
                PackSize = Chance(4) ? _random.Next(2, 4) : null,
                MinOrder = Chance(4) ? _random.Next(2, 4) : 0,
            })],
            Machines = [.. instance.Machines.Select(machine => Chance(3) ? machine with { PatternCost = Maybe(1, 9), PatternTime = Maybe(0, 1) } : machine)],
            Orders = Chance(3) ? [new Order { Name = "order", Item = instance.Items[0].Name, Period = _random.Next(1, periods + 1), Quantity = 1 }] : [],
        };
    }

    private Stock DrawStock(int k, string? material) => new()
    {
        Name = $"S{k}",
        Length = _random.Next(10, 16),
        Material = material,
        SetupCost = Maybe(0, 20 * scale),
        SetupTime = Maybe(0, 2),
        UnitCost = Figure(1, 8),
        UnitTime = Figure(0, 2),
        HoldingCost = Maybe(0, 4),
        InitialInventory = Chance(4) ? _random.Next(1, 2 * scale + 1) : 0,
        Arrivals = Chance(6) ? Figure(0, scale) : 0,
        Supply = Chance(4) ? Figure(0, 3 * scale) : null,
    };

    private Item DrawItem(int i, string? material) => new()
    {
        Name = $"I{i}",
        Length = _random.Next(scale > 1 ? 8 : 14, 30) / 4m,
        Material = material,
        HoldingCost = Maybe(0, 3),
        Demand = Chance(2) ? Figure(0, 2 * scale) : 0,
        InitialInventory = Chance(5) ? _random.Next(1, 3 * scale + 1) : 0,
    };

    private Machine DrawMachine(int m, Stock[] stocks) => new()
    {
        Name = $"M{m}",
        SetupCost = Maybe(0, 15 * scale),
        SetupTime = Maybe(0, 2),
        Capacity = Chance(3) ? null : Figure(4 * scale, 8 * scale),
        CutCost = Chance(2) ? 1 : new PerStock(stocks.ToDictionary(stock => stock.Name, _ => Figure(0, 3))),
        CutTime = new PerStock(stocks.ToDictionary(stock => stock.Name, stock => Chance(2) ? stock.Length / 8 : Figure(0, 2))),
        Kerf = Chance(3) ? 0.25m : 0,
        Trim = Chance(5) ? 0.5m : 0,
        MaxPieces = Chance(5) ? _random.Next(1, 4) : null,
        Stocks = Chance(6) ? [stocks[_random.Next(stocks.Length)].Name] : null,
        OvertimeLimit = Chance(4) ? Figure(0, 3 * scale) : 0,
        OvertimeCost = Figure(0, 3),
    };

    private Product DrawProduct(int f, Item[] items)
    {
        bool late = Chance(4);
        return new Product
        {
            Name = $"P{f}",
            Demand = Figure(0, scale),
            Parts = items.ToDictionary(item => item.Name, _ => _random.Next(0, scale > 1 ? 3 : 2)),
            SetupCost = Maybe(0, 20 * scale),
            SetupTime = Maybe(0, 2),
            UnitCost = Maybe(0, 2),
            UnitTime = Figure(0, 2),
            HoldingCost = Maybe(0, 4),
            InitialInventory = Chance(5) ? _random.Next(1, 2 * scale + 1) : 0,
            SafetyStock = !late && Chance(4) ? Figure(0, 1) : 0,
            BacklogCost = late ? Figure(0, 6) : null,
        };
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private PerPeriod Maybe(int least, int most) => Chance(4) ? 0 : Figure(least, most);

    private PerPeriod Figure(int least, int most) =>
        Chance(2) ? _random.Next(least, most + 1) : new PerPeriod(Enumerable.Range(0, periods).Select(_ => (decimal)_random.Next(least, most + 1)));
}
