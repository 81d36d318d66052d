using LotCut.Presolve;

namespace LotCut.Tests.Packing.Annealing;

/// <summary>Seeded pairs of an instance and a valid plan. Demand and limits are drawn tightly around the plan.</summary>
internal sealed class UntidyPlans
{
    private readonly Random _random;
    private readonly int _seed;
    private readonly int _periods;
    private readonly bool _pricesPatterns;

    private UntidyPlans(int seed, bool pricesPatterns)
    {
        _random = new Random(seed);
        _seed = seed;
        _periods = 1 + (seed % 4);
        _pricesPatterns = pricesPatterns;
    }

    public static (Instance Instance, Plan Plan) Draw(int seed, bool pricesPatterns) => new UntidyPlans(seed, pricesPatterns).Draw();

    /// <summary>A plan of one period on the default machine, for items that are named by their lengths.</summary>
    public static (Instance Instance, Plan Plan) CutList(Stock[] stocks, params (string Stock, long Bars, int[] Lengths)[] rows)
    {
        Cut[] cuts =
        [
            .. rows.Select(row => new Cut
            {
                Period = 1,
                Machine = "machine",
                Stock = row.Stock,
                Quantity = row.Bars,
                Pieces = row.Lengths.CountBy(length => $"{length}").ToDictionary(),
            }),
        ];
        var lengths = rows.SelectMany(row => row.Lengths).Distinct();
        var instance = new Instance
        {
            Stocks = stocks,
            Items = [.. lengths.Select(length => new Item { Name = $"{length}", Length = length, Demand = PiecesOf(cuts, $"{length}") })],
        };
        var bought = cuts.Where(cut => stocks.Single(stock => stock.Name == cut.Stock).InitialInventory == 0);
        Purchase[] purchases = [.. bought.Select(cut => new Purchase { Period = 1, Stock = cut.Stock, Quantity = cut.Quantity })];
        return (instance, Priced(instance, new Plan { Status = PlanStatus.Feasible, Cuts = cuts, Purchases = purchases }));
    }

    public static Plan Priced(Instance instance, Plan plan) => plan with { Cost = Valid(instance, plan with { Cost = null }).Cost };

    public static Problem ProblemOf(Instance instance) => ProblemBuilder.Build(instance);

    public static PlanCheck Valid(Instance instance, Plan plan)
    {
        PlanCheck check = PlanChecker.Check(instance, plan);
        Assert.True(check.IsValid, $"{instance.Name}: {string.Join("; ", check.Violations)}");
        return check;
    }

    public static long PiecesOf(IEnumerable<Cut> cuts, string item) => cuts.Sum(cut => cut.Quantity * cut.Pieces.GetValueOrDefault(item));

    private (Instance, Plan) Draw()
    {
        Stock[] stocks = [.. Enumerable.Range(0, _random.Next(2, 5)).Select(DrawStock)];
        Machine[] machines = [.. Enumerable.Range(0, _random.Next(1, 3)).Select(m => DrawMachine(m, stocks))];
        Item[] items = [.. Enumerable.Range(0, _random.Next(3, 9)).Select(DrawItem)];
        Cut[] cuts = [.. Enumerable.Range(0, _random.Next(2, 16)).Select(_ => DrawCut(stocks, machines, items))];
        var instance = new Instance
        {
            Name = $"seed {_seed}",
            Periods = _periods,
            Surplus = Chance(3) ? SurplusRule.Keep : SurplusRule.None,
            Quantities = Chance(4) ? QuantityRule.Fractional : QuantityRule.Whole,
            WasteCost = Chance(2) ? 0 : 0.05m,
            Stocks = stocks,
            Machines = machines,
        };
        instance = instance with { Items = [.. items.Select(item => WithDemand(item, cuts, instance.Surplus))] };
        var plan = new Plan { Status = PlanStatus.Feasible, Cuts = cuts, Purchases = [.. stocks.SelectMany(stock => Buy(stock, cuts))] };
        (instance, plan) = WithProduct(instance, plan);
        instance = WithLimits(instance, plan);
        return (instance, Priced(instance, plan));
    }

    private Stock DrawStock(int k) => new()
    {
        Name = $"S{k}",
        Length = _random.Next(40, 70),
        Material = k == 1 ? "oak" : null,
        SetupCost = Maybe(30),
        SetupTime = Maybe(2),
        UnitCost = Maybe(20),
        UnitTime = Maybe(2),
        HoldingCost = Maybe(2),
        InitialInventory = Chance(3) ? _random.Next(8) : 0,
        Arrivals = Chance(5) ? Maybe(3) : 0,
        MinOffcut = Chance(4) ? _random.Next(3, 20) : null,
        OffcutCost = Maybe(1),
        PackSize = Chance(4) ? _random.Next(2, 6) : null,
        MinOrder = Chance(4) ? _random.Next(2, 9) : 0,
    };

    private Machine DrawMachine(int m, Stock[] stocks) => new()
    {
        Name = $"M{m}",
        SetupCost = Maybe(20),
        SetupTime = Maybe(3),
        CutCost = new PerStock(stocks.ToDictionary(stock => stock.Name, _ => Maybe(2))),
        CutTime = new PerStock(Maybe(2)),
        Kerf = Chance(2) ? 0.3m * (m + 1) : 0,
        Trim = Chance(3) ? 0.7m : 0,
        MaxPieces = Chance(3) ? _random.Next(2, 6) : null,
        Stocks = m > 0 && Chance(2) ? [stocks[0].Name] : null,
        OvertimeLimit = Chance(3) ? Maybe(5) : 0,
        OvertimeCost = Maybe(3),
        PatternCost = _pricesPatterns ? Maybe(15) : 0,
        PatternTime = _pricesPatterns ? Maybe(3) : 0,
    };

    /// <summary>Few lengths and holding costs, so that items often share one or both.</summary>
    private Item DrawItem(int i) => new()
    {
        Name = $"I{i}",
        Length = _random.Next(2, 8) * 3.1m,
        Material = i % 4 == 1 ? "oak" : null,
        HoldingCost = Chance(2) ? 0.1m : Maybe(1),
    };

    private Cut DrawCut(Stock[] stocks, Machine[] machines, Item[] items)
    {
        Machine machine = Pick(machines);
        Stock stock = Pick([.. stocks.Where(stock => machine.Stocks?.Contains(stock.Name) ?? true)]);
        Item[] choice = [.. items.Where(item => item.Material == stock.Material)];
        List<string> pieces = [];
        decimal room = stock.Length - (2 * machine.Trim) + machine.Kerf;
        for (Item item = Pick(choice); item.Length + machine.Kerf <= room && pieces.Count != machine.MaxPieces; item = Pick(choice))
        {
            pieces.Add(item.Name);
            room -= item.Length + machine.Kerf;
        }

        return new Cut
        {
            Period = _random.Next(_periods) + 1,
            Machine = machine.Name,
            Stock = stock.Name,
            Pieces = pieces.CountBy(name => name).ToDictionary(),
            Quantity = _random.Next(1, 5),
        };
    }

    private Item WithDemand(Item item, Cut[] cuts, SurplusRule surplus)
    {
        int onHand = Chance(4) ? _random.Next(4) : 0;
        decimal[] demand = new decimal[_periods];
        demand[_random.Next(_periods)] = onHand;
        foreach (Cut cut in cuts.Where(_ => surplus == SurplusRule.None || !Chance(6)))
            demand[Chance(2) ? cut.Period - 1 : _random.Next(cut.Period - 1, _periods)] += PiecesOf([cut], item.Name);
        return item with { InitialInventory = onHand, Demand = new PerPeriod(demand) };
    }

    /// <summary>Turns the first item's demand into that of a product, which takes two pieces where half units are allowed.</summary>
    private (Instance, Plan) WithProduct(Instance instance, Plan plan)
    {
        Item item = instance.Items[0];
        int parts = instance.Quantities == QuantityRule.Whole ? 1 : 2;
        PerPeriod units = item.Demand.Map(pieces => pieces / parts);
        var product = new Product { Name = "P", Demand = units, Parts = new Dictionary<string, int> { [item.Name] = parts } };
        var lots = Enumerable.Range(0, _periods).Select(t => new AssemblyLot { Period = t + 1, Product = "P", Quantity = units[t] });
        Item[] items = [item with { Demand = 0 }, .. instance.Items.Skip(1)];
        return (instance with { Products = [product], Items = items }, plan with { Assemblies = [.. lots] });
    }

    private IEnumerable<Purchase> Buy(Stock stock, Cut[] cuts)
    {
        decimal held = stock.InitialInventory;
        decimal pack = stock.PackSize ?? 1;
        for (int t = 0; t < _periods; t++)
        {
            held += stock.Arrivals[t] - cuts.Where(cut => cut.Stock == stock.Name && cut.Period == t + 1).Sum(cut => cut.Quantity);
            if (held >= 0)
                continue;
            decimal lot = Math.Ceiling(Math.Max(-held, stock.MinOrder) / pack) * pack;
            held += lot;
            yield return new Purchase { Period = t + 1, Stock = stock.Name, Quantity = lot };
        }
    }

    private Instance WithLimits(Instance instance, Plan plan)
    {
        PlanCheck check = Valid(instance, plan);
        return instance with
        {
            StockCapacity = Limit(t => check.PurchaseLoad[t]),
            Machines = [.. instance.Machines.Select((machine, m) => WithCapacity(machine, check.MachineLoad[m]))],
            Stocks = [.. instance.Stocks.Select(stock => WithLimits(stock, [.. plan.Purchases.Where(purchase => purchase.Stock == stock.Name)]))],
        };
    }

    private Machine WithCapacity(Machine machine, decimal[] load) =>
        machine with { Capacity = Limit(t => Math.Max(0, load[t] - machine.OvertimeLimit[t])) };

    private Stock WithLimits(Stock stock, Purchase[] purchases) => stock with
    {
        Supply = Limit(t => purchases.Where(purchase => purchase.Period == t + 1).Sum(purchase => purchase.Quantity)),
        LeadTime = Chance(2) && purchases.Length > 0 ? purchases[0].Period - 1 : 0,
    };

    private PerPeriod? Limit(Func<int, decimal> used) =>
        Chance(2) ? null : new PerPeriod(Enumerable.Range(0, _periods).Select(t => used(t) + (Chance(2) ? 0 : _random.Next(6))));

    private PerPeriod Maybe(int most) => _random.Next(3) switch
    {
        0 => 0,
        1 => _random.Next(most + 1),
        _ => new PerPeriod(Enumerable.Range(0, _periods).Select(_ => (decimal)_random.Next(most + 1))),
    };

    private T Pick<T>(T[] choice) => choice[_random.Next(choice.Length)];

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;
}
