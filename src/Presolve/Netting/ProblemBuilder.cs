namespace LotCut.Presolve;

/// <summary>
/// Turns a valid instance into a <see cref="Problem"/>, in exact decimals. <see cref="PlanRows"/> leads back.
/// </summary>
internal sealed class ProblemBuilder
{
    private readonly Instance _instance;
    private readonly Findings _findings = new();
    private readonly Disposal _disposal;
    private readonly Affordable _affordable;
    private readonly Grid _lengths;
    private readonly Item[] _items;
    private readonly int[][] _materials;
    private readonly int[][] _stocksOf;
    private readonly MachineBuilder[] _machines;
    private readonly RouteBuilder _routes;
    private readonly ItemData[] _itemData;
    private readonly Saw?[][] _saws;

    /// <summary>By stock: the most needed pieces of its material that are cut from each period on.</summary>
    private readonly double[][] _piecesFrom;

    /// <summary>By stock that stands for an offcut: the most that are ever on hand.</summary>
    private readonly Dictionary<int, double> _mostOffcuts = [];

    private ProblemBuilder(Instance instance, double ceiling)
    {
        _instance = instance;
        _disposal = new Disposal(instance);
        _affordable = new Affordable(instance, ceiling);
        _lengths = Grid.Within(Lengths(instance), Limits.Positions);
        _items = [.. instance.Items.OrderByDescending(item => item.Length)];
        _materials =
            [.. Enumerable.Range(0, _items.Length).GroupBy(i => _items[i].Material).Select(own => own.ToArray())];
        ILookup<string?, int> stocks =
            Enumerable.Range(0, instance.Stocks.Count).ToLookup(k => instance.Stocks[k].Material);
        _stocksOf = Array.ConvertAll(_materials, own => stocks[_items[own[0]].Material].ToArray());
        _machines = [.. instance.Machines.Select((_, m) => new MachineBuilder(instance, m))];
        _routes = new RouteBuilder(instance, _affordable);
        _itemData = new ItemData[_items.Length];
        _saws = [.. instance.Stocks.Select(_ => new Saw?[_machines.Length])];
        _piecesFrom = [.. Enumerable.Repeat(new double[instance.Periods], instance.Stocks.Count)];
    }

    /// <param name="instance">The instance.</param>
    /// <param name="ceiling">The cost of a plan. Dearer plans may be left out.</param>
    public static Problem Build(Instance instance, double ceiling = double.PositiveInfinity) =>
        new ProblemBuilder(instance.WithOrdersFolded(), ceiling).Build();

    private static HashSet<decimal> Lengths(Instance instance) =>
    [
        .. instance.Items.Select(item => item.Length),
        .. instance.Stocks.SelectMany(stock => new[] { stock.Length, stock.MinOffcut ?? 0 }),
        .. instance.Machines.SelectMany(machine => new[] { machine.Kerf, 2 * machine.Trim }),
    ];

    private Problem Build()
    {
        IEnumerable<PerPeriod> assemblyTimes =
            _instance.Products.SelectMany(each => new[] { each.SetupTime, each.UnitTime });
        var clock = new Clock(_instance.AssemblyCapacity, assemblyTimes, _instance.Periods);
        var products = new ProductNetting(_instance, _items, _disposal, _affordable, _findings, clock);
        for (int material = 0; material < _materials.Length; material++)
            AddMaterial(material, products.OfItems);
        Route[] routes = _routes.Routes;
        Level assembly = LevelOf(products.Products, _instance.AssemblyCapacity, SoftLimits.AssemblyTime, clock);
        _findings.AddCost(_instance.Settled?.Cost ?? 0, 1);
        return new Problem
        {
            Source = _instance,
            Purchasing = Purchasing(),
            Assembly = assembly with { CapacityTicks = Frost.Given(_instance, assembly.CapacityTicks) },
            WorkCentres = WorkCentres.Of(_instance, products.Products),
            Suppliers = SupplierData.AllOf(_instance),
            Items = _itemData,
            Machines = Array.ConvertAll(_machines, machine => machine.Build()),
            Routes = routes,
            Saws = _saws,
            Materials = _materials,
            StocksOf = _stocksOf,
            UsersFirst = products.UsersFirst,
            LengthStep = (double)_lengths.Step,
            WasteCost = (double)_instance.WasteCost,
            Offset = _findings.Offset,
            CostStep = CostStep.Of(_instance),
            PatternSetups = Array.Exists(routes, route => route.HasPatternSetups)
                ? PatternSetups.Counted
                : PatternSetups.None,
            ReadyPatterns = ReadyPatterns(),
            ForcedSurplus = _findings.ForcedSurplus,
            HasLooseLimits = _findings.HasLooseLimits,
        };
    }

    private void AddMaterial(int material, Need[] needs)
    {
        int[] members = _materials[material];
        int[] stocks = _stocksOf[material];
        Item[] items = Array.ConvertAll(members, i => _items[i]);
        Stock[] bars = Array.ConvertAll(stocks, k => _instance.Stocks[k]);
        var netting =
            new MaterialNetting(_instance, items, Array.ConvertAll(members, i => needs[i]), bars, _affordable);
        ItemData[] data = netting.BuildItems(material, members, _lengths, _disposal, _findings);
        foreach (ItemData item in data)
            _itemData[item.Index] = item;
        foreach (int k in stocks)
        {
            _piecesFrom[k] = netting.PiecesFrom;
            if (_instance.Stocks[k].Lineage is { IsOffcut: true })
                _mostOffcuts[k] = netting.MostOffcuts(_instance.Stocks[k]);
            bool[] isBarred = Array.ConvertAll(items, item => item.Stocks?.Contains(_instance.Stocks[k].Name) == false);
            isBarred = isBarred.Contains(true) ? isBarred : [];
            _saws[k] = Array.ConvertAll(_machines, machine => machine.SawFor(k, material, _lengths, isBarred));
        }

        _routes.Add(items, data, stocks, netting);
    }

    /// <summary>Each length stands for itself by its first item. Patterns of other lengths cannot be cut.</summary>
    private Batch[] ReadyPatterns()
    {
        if (_instance.Settled is not { Patterns.Count: > 0 } settled)
            return [];
        Dictionary<string, int> stocks = Names.Positions(_instance.Stocks, stock => stock.Name);
        Dictionary<string, int> machines = Names.Positions(_instance.Machines, machine => machine.Name);
        ILookup<(string?, decimal), int> kinds =
            Enumerable.Range(0, _items.Length).ToLookup(i => (_items[i].Material, _items[i].Length));
        List<Batch> patterns = [];
        foreach (ReadyPattern ready in settled.Patterns.Where(ready => stocks.ContainsKey(ready.Stock)))
        {
            int k = stocks[ready.Stock];
            string? material = _instance.Stocks[k].Material;
            if (!ready.Pieces.All(piece => kinds.Contains((material, piece.Length))))
                continue;
            (int, int)[] pieces =
                Array.ConvertAll(ready.Pieces, piece => (kinds[(material, piece.Length)].First(), (int)piece.Count));
            patterns.Add(new Batch(ready.Period, machines[ready.Machine], k, pieces, Bars: 1));
        }
        return [.. patterns];
    }

    private Level Purchasing()
    {
        IEnumerable<PerPeriod> times = _instance.Stocks.SelectMany(stock => new[] { stock.SetupTime, stock.UnitTime });
        var clock = new Clock(_instance.StockCapacity, times, _instance.Periods);
        Lot Build(Stock stock, int k)
        {
            Lot lot = StockNetting.Build(_instance, stock, _piecesFrom[k], _affordable, clock);
            if (_mostOffcuts.TryGetValue(k, out double most))
                Array.Fill(lot.MostLevel, most);
            return lot;
        }

        return LevelOf([.. _instance.Stocks.Select(Build)], _instance.StockCapacity, SoftLimits.BuyingTime, clock);
    }

    private Level LevelOf(Lot[] lots, PerPeriod? capacity, SoftLimits limit, Clock clock) =>
        new(lots, capacity.ToLimits(_instance.Periods), _instance.Soft.HasFlag(limit), clock.Tick, clock.Capacity);
}
