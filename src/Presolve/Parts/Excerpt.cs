namespace LotCut.Presolve;

/// <summary>
/// A part of a plan in a run of periods, as an instance of its own, against what the rest of the plan leaves.
/// </summary>
/// <remarks>
/// Its machines have the time that the rest leaves, and are set up for free where the rest sets them up. It may place
/// new orders in its own periods, and change the size of those in others. The plan's shortages stay as they are.
/// </remarks>
internal sealed class Excerpt
{
    private readonly Instance _whole;
    private readonly PeriodRun _run;
    private readonly HashSet<string> _stocks;
    private readonly HashSet<string> _products;

    /// <summary>The plan without the excerpt's rows.</summary>
    private readonly PlanCheck _rest;

    private Excerpt(Instance whole, Plan plan, PeriodRun run, IEnumerable<Stock> stocks, IEnumerable<Product> products)
    {
        _whole = whole;
        Whole = plan;
        _run = run;
        _stocks = [.. stocks.Select(stock => stock.Name)];
        _products = [.. products.Select(product => product.Name)];
        Start = new Plan
        {
            Status = PlanStatus.Feasible,
            Purchases = [.. plan.Purchases.Where(IsOwn)],
            Cuts = [.. plan.Cuts.Where(IsOwn)],
            Assemblies = [.. plan.Assemblies.Where(IsOwn)],
        };
        _rest = PlanChecker.CheckRows(whole, Merge(plan, new Plan()) with { Shortages = [] });
        Instance = whole with
        {
            Settled = whole.Settled is null && whole.Suppliers.Count == 0
                ? null
                : (whole.Settled ?? new Settled()) with { Cost = 0, Deliveries = _rest.Deliveries },
            Stocks = NarrowStocks(),
            Machines = [.. whole.Machines.Select((machine, m) => Narrow(machine, _rest.MachineLoad[m]))],
            StockCapacity = Leftover.Of(whole.StockCapacity, _rest.PurchaseLoad),
        };
    }

    /// <summary>
    /// The instance. Its arrivals are negative where the rest of the plan cuts bars, so it is for the solver alone.
    /// </summary>
    public Instance Instance { get; private set; }

    /// <summary>The plan that it was taken from.</summary>
    public Plan Whole { get; }

    /// <summary>The plan's own rows for it.</summary>
    public Plan Start { get; }

    /// <summary>
    /// The cutting of one material. Assemblies stay as they are, so its only demand is what the rest of the plan does
    /// not cut in time.
    /// </summary>
    /// <remarks>What a plan of it saves, the whole saves too; more, if an order of another period falls away.</remarks>
    /// <param name="problem">The whole problem.</param>
    /// <param name="plan">A valid plan of it.</param>
    /// <param name="index">The material, which has a stock.</param>
    /// <param name="run">The periods.</param>
    public static Excerpt OfMaterial(Problem problem, Plan plan, int index, PeriodRun run)
    {
        Instance whole = Served(problem.Source, plan);
        string? material = whole.Stocks[problem.StocksOf[index][0]].Material;
        var excerpt = new Excerpt(whole, plan, run, StocksOf(problem, index), products: []);
        List<Item> items = [];
        for (int i = 0; i < whole.Items.Count; i++)
        {
            if (whole.Items[i].Material == material)
                items.Add(whole.Items[i] with
                {
                    InitialInventory = 0,
                    Demand = excerpt.Lacking(excerpt._rest.ItemInventory[i]),
                });
        }
        excerpt.Instance = excerpt.Instance with
        {
            Items = whole.Surplus == SurplusRule.Keep ? items : items.FindAll(item => item.Demand.Most() > 0),
            Products = [],
            AssemblyCapacity = null,
            WorkCentres = [],
        };
        return excerpt;
    }

    /// <summary>
    /// All three levels of the plant, between the inventories that the plan has before and after these periods.
    /// </summary>
    /// <param name="problem">The whole problem.</param>
    /// <param name="plan">A valid plan of it.</param>
    /// <param name="run">The periods.</param>
    public static Excerpt OfPlant(Problem problem, Plan plan, PeriodRun run)
    {
        Instance whole = Served(problem.Source, plan);
        var excerpt = new Excerpt(whole, plan, run, whole.Stocks, whole.Products);
        excerpt.Instance = excerpt.Confined(excerpt.Instance);
        return excerpt;
    }

    /// <summary>
    /// The cutting of one material together with the lots of its products, between the inventories that the plan has
    /// before and after these periods. The products' other pieces arrive when the plan cuts them.
    /// </summary>
    /// <param name="problem">The whole problem.</param>
    /// <param name="plan">A valid plan of it.</param>
    /// <param name="index">The material, which has a stock.</param>
    /// <param name="run">The periods.</param>
    public static Excerpt OfProducts(Problem problem, Plan plan, int index, PeriodRun run)
    {
        Instance whole = Served(problem.Source, plan);
        var excerpt = new Excerpt(whole, plan, run, StocksOf(problem, index), MadeOf(problem, plan, index, run));
        excerpt.Instance = excerpt.WithOwnGoods(excerpt.Confined(excerpt.NetOfRest()));
        return excerpt;
    }

    /// <summary>A plan of the whole, with its rows for the excerpt replaced.</summary>
    public Plan Merge(Plan plan, Plan excerpt) => new()
    {
        Status = PlanStatus.Feasible,
        Purchases = [.. plan.Purchases.Where(row => !IsOwn(row)).Concat(excerpt.Purchases).OrderBy(row => row.Period)],
        Cuts = [.. plan.Cuts.Where(row => !IsOwn(row)).Concat(excerpt.Cuts).OrderBy(row => row.Period)],
        Assemblies =
            [.. plan.Assemblies.Where(row => !IsOwn(row)).Concat(excerpt.Assemblies).OrderBy(row => row.Period)],
        Shortages = plan.Shortages,
    };

    /// <summary>The instance whose whole demand is what the plan serves.</summary>
    private static Instance Served(Instance instance, Plan plan) =>
        instance.AllowsShortages() ? instance.Less(plan.Shortages).WithFirmDemand() : instance;

    private static IEnumerable<Stock> StocksOf(Problem problem, int material) =>
        problem.StocksOf[material].Select(k => problem.Source.Stocks[k]);

    /// <summary>
    /// The products with a piece of the material that the plan assembles in the run, and their sub-assemblies.
    /// </summary>
    private static IEnumerable<Product> MadeOf(Problem problem, Plan plan, int material, PeriodRun run)
    {
        HashSet<string> assembled =
            [.. plan.Assemblies.Where(row => run.Contains(row.Period - 1)).Select(row => row.Product)];
        bool[] isTaken = new bool[problem.Products.Length];
        foreach (int f in problem.UsersFirst)
        {
            Lot product = problem.Products[f];
            isTaken[f] |= assembled.Contains(product.Name)
                && Array.Exists(product.Parts, part => problem.Items[part.Index].Material == material);
            foreach (Component part in isTaken[f] ? product.Subassemblies : [])
                isTaken[part.Index] = true;
        }
        return problem.Source.Products.Where((_, f) => isTaken[f]);
    }

    /// <summary>The instance between the inventories that the plan has before and after the run.</summary>
    private Instance Confined(Instance instance)
    {
        PlanCheck check = PlanChecker.CheckRows(_whole, Whole with { Shortages = [] });
        return new Boundary(_whole.Periods, _run).Confine(instance, check);
    }

    /// <summary>The instance less what the rest of the plan makes and uses, and less its time for assembly.</summary>
    private Instance NetOfRest() => Instance with
    {
        Settled = Instance.Settled ?? new Settled(),
        Items = [.. _whole.Items.Zip(_rest.ItemInventory, (item, levels) =>
            item with { Demand = Leftover.Demand(levels, item.InitialInventory) })],
        Products = [.. _whole.Products.Zip(_rest.ProductInventory, (product, levels) =>
            product with { Demand = Leftover.Demand(levels, product.InitialInventory) })],
        AssemblyCapacity = Leftover.Of(_whole.AssemblyCapacity, _rest.AssemblyLoad),
        WorkCentres = Leftover.Of(_whole.WorkCentres, _rest),
    };

    /// <summary>Leaves out the other products, and the items that the excerpt's rows neither cut nor use.</summary>
    private Instance WithOwnGoods(Instance instance)
    {
        Product[] products = [.. instance.Products.Where(product => _products.Contains(product.Name))];
        HashSet<string> items =
            [.. Start.Cuts.SelectMany(row => row.Pieces.Keys), .. products.SelectMany(product => product.Parts.Keys)];
        return instance with
        {
            Items = [.. instance.Items.Where(item => items.Contains(item.Name))],
            Products = products,
        };
    }

    private bool IsOwn(Purchase row) => _stocks.Contains(row.Stock);

    private bool IsOwn(Cut row) => _run.Contains(row.Period - 1) && _stocks.Contains(row.Stock);

    private bool IsOwn(AssemblyLot row) => _run.Contains(row.Period - 1) && _products.Contains(row.Product);

    private PerPeriod ByPeriod(Func<int, decimal> value) => PerPeriod.From(_whole.Periods, value);

    /// <summary>The pieces that must be cut by each period. What is lacking after the last one is due in it.</summary>
    private PerPeriod Lacking(decimal[] levels)
    {
        decimal[] demand = new decimal[levels.Length];
        decimal covered = 0;
        for (int t = _run.First; t < levels.Length; t++)
        {
            decimal lacking = Math.Max(covered, decimal.Ceiling(-levels[t] - 0.000001m));
            demand[Math.Min(t, _run.Last)] += lacking - covered;
            covered = lacking;
        }
        return new PerPeriod(demand);
    }

    private List<Stock> NarrowStocks()
    {
        List<Stock> stocks = [];
        for (int k = 0; k < _whole.Stocks.Count; k++)
        {
            if (_stocks.Contains(_whole.Stocks[k].Name))
                stocks.Add(Narrow(_whole.Stocks[k], _rest.StockInventory[k]));
        }
        return stocks;
    }

    private Stock Narrow(Stock stock, decimal[] levels)
    {
        bool[] isBought = new bool[levels.Length];
        foreach (Purchase row in Start.Purchases)
            isBought[row.Period - 1] |= row.Stock == stock.Name;

        // Free bars that the rest cuts before the first period cancel out.
        decimal[] arrivals = new decimal[levels.Length];
        decimal before = 0;
        for (int t = 0; t < levels.Length; t++)
        {
            decimal level = t < _run.First ? Math.Min(before, levels[t]) : levels[t];
            arrivals[t] = level - before;
            before = level;
        }
        return stock with
        {
            InitialInventory = 0,
            Arrivals = new PerPeriod(arrivals),
            SetupCost = ByPeriod(t => _run.Contains(t) ? stock.SetupCost[t] : 0),
            Supply = ByPeriod(t => _run.Contains(t) || isBought[t] ? stock.Supply?[t] ?? Limits.Number : 0),
        };
    }

    /// <summary>Outside the excerpt's periods, a setup takes longer than the machine has.</summary>
    private Machine Narrow(Machine machine, decimal[] load)
    {
        bool[] isSetUp = new bool[load.Length];
        foreach (Cut row in Whole.Cuts)
            isSetUp[row.Period - 1] |= row.Machine == machine.Name && !IsOwn(row);
        Machine narrowed = machine with { SetupCost = ByPeriod(t => isSetUp[t] ? 0 : machine.SetupCost[t]) };
        if (machine.Capacity is not { } capacity)
            return narrowed with
            {
                Capacity = 0,
                SetupTime = ByPeriod(t => _run.Contains(t) ? 0 : 1),
                CutTime = 0,
                PatternTime = 0,
                PieceTime = 0,
                OvertimeLimit = 0,
            };
        return narrowed with
        {
            Capacity = ByPeriod(t => _run.Contains(t) ? Math.Max(0, capacity[t] - load[t]) : 0),
            OvertimeLimit =
                ByPeriod(t => _run.Contains(t) ? machine.OvertimeLimit[t] - Math.Max(0, load[t] - capacity[t]) : 0),
            SetupTime = ByPeriod(t => (_run.Contains(t), isSetUp[t]) switch
            {
                (false, _) => 1,
                (true, true) => 0,
                (true, false) => machine.SetupTime[t],
            }),
        };
    }
}
