namespace LotCut.Presolve;

/// <summary>
/// Takes the locked rows out of an instance. What is left is an instance whose plans, with those rows, are the plans
/// of the first at the same costs.
/// </summary>
/// <remarks>
/// What the rows make and use is netted off the demand and the arrivals. Their setups are paid, and their time is
/// taken off the capacities. So no search needs to know of locks, and each of them prices the rest rightly. A
/// safety stock of bars is netted off in the same way.
/// </remarks>
internal sealed class Unlocked
{
    private readonly Instance _whole;
    private readonly LockedRows _rows;

    /// <param name="instance">It is valid, and its orders are folded into its demand.</param>
    public Unlocked(Instance instance)
    {
        _whole = instance;
        _rows = instance.Locked;
        Instance = instance;
        if (_rows.Count == 0 && instance.Stocks.All(stock => stock.SafetyStock.Most() == 0))
            return;

        _rows = LeastRows(instance);
        PlanCheck alone = PlanChecker.CheckRows(instance, _rows.ToPlan(), Scrutiny.Limits);
        Faults = alone.Violations;
        Instance = Faults.Count > 0 ? instance : Rest(alone);
    }

    /// <summary>The limits that the locked rows break by themselves. If there are any, no plan exists.</summary>
    public IReadOnlyList<string> Faults { get; } = [];

    /// <summary>What is left to plan. It is for the solver alone: see <see cref="Settled"/>.</summary>
    public Instance Instance { get; }

    /// <summary>A plan of the whole as one of the rest.</summary>
    public Plan Remove(Plan plan) => _rows.Count == 0 ? plan : plan.With(plan.Rows().Beyond(_rows));

    /// <summary>A plan of the rest as one of the whole.</summary>
    public Plan Restore(Plan plan) => _rows.Count == 0 ? plan : plan.With(_rows.Plus(plan.Rows()));

    /// <summary>The rows that every plan has: a locked purchase grows to its least order and to whole packs.</summary>
    public static LockedRows LeastRows(Instance instance)
    {
        var stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        LockedRows rows = instance.Locked.Plus(LockedRows.None);
        return rows with { Purchases = [.. rows.Purchases.Select(Raised)] };

        Purchase Raised(Purchase row)
        {
            Stock stock = stocks[row.Stock];
            decimal step = stock.PackSize ?? (instance.Quantities == QuantityRule.Whole ? 1 : 0);
            decimal least = Math.Max(row.Quantity, stock.MinOrder);
            decimal part = step > 0 ? least % step : 0;
            return row with { Quantity = part > 0 ? least - part + step : least };
        }
    }

    private Instance Rest(PlanCheck alone)
    {
        CostBreakdown inventoriesAside =
            alone.Costs with { StockHolding = 0, ItemHolding = 0, ProductHolding = 0, Backlog = 0 };
        var bought = _rows.Purchases.ToDictionary(row => (row.Stock, row.Period - 1), row => row.Quantity);
        HashSet<(string, int)> cutting = [.. _rows.Cuts.Select(row => (row.Machine, row.Period - 1))];
        HashSet<(string, int)> assembling = [.. _rows.Assemblies.Select(row => (row.Product, row.Period - 1))];
        decimal safety = _whole.Stocks.Sum(stock =>
            ByPeriod(t => stock.HoldingCost[t] * stock.SafetyStock[t]).Total(_whole.Periods));
        return _whole with
        {
            Locked = LockedRows.None,
            Settled = new Settled
            {
                Cost = inventoriesAside.Total + safety,
                Orders = [.. bought.Keys],
                Lots = assembling,
                Deliveries = alone.Deliveries,
                Patterns = ReadyPatterns(),
            },
            WorkCentres = Leftover.Of(_whole.WorkCentres, alone),
            StockCapacity = Leftover.Of(_whole.StockCapacity, alone.PurchaseLoad),
            AssemblyCapacity = Leftover.Of(_whole.AssemblyCapacity, alone.AssemblyLoad),
            Stocks = [.. _whole.Stocks.Select((stock, k) => Rest(stock, alone.StockInventory[k], bought))],
            Machines = [.. _whole.Machines.Select((machine, m) => Rest(machine, alone.MachineLoad[m], cutting))],
            Items = [.. _whole.Items.Select((item, i) => Rest(item, alone.ItemInventory[i]))],
            Products = [.. _whole.Products.Select((each, f) => Rest(each, alone.ProductInventory[f], assembling))],
        };
    }

    private Stock Rest(Stock stock, decimal[] levels, Dictionary<(string, int), decimal> bought) => stock with
    {
        Arrivals = Leftover.Inflow([.. levels.Select((bars, t) => bars - stock.SafetyStock[t])], stock.InitialInventory),
        SafetyStock = 0,
        SetupCost = Unless(t => bought.ContainsKey((stock.Name, t)), stock.SetupCost),
        SetupTime = Unless(t => bought.ContainsKey((stock.Name, t)), stock.SetupTime),
        Supply = Leftover.Of(
            stock.Supply, [.. levels.Select((_, t) => bought.GetValueOrDefault((stock.Name, t)))]),
    };

    private Machine Rest(Machine machine, decimal[] load, HashSet<(string, int)> cutting) => machine with
    {
        SetupCost = Unless(t => cutting.Contains((machine.Name, t)), machine.SetupCost),
        SetupTime = Unless(t => cutting.Contains((machine.Name, t)), machine.SetupTime),
        Capacity = Leftover.Of(machine.Capacity, load),
        OvertimeLimit = machine.Capacity is { } capacity
            ? ByPeriod(t => machine.OvertimeLimit[t] - Math.Max(0, load[t] - capacity[t]))
            : machine.OvertimeLimit,
    };

    private Item Rest(Item item, decimal[] levels) => item with
    {
        Demand = Leftover.Demand(levels, item.InitialInventory),
        ShortageLimit = _whole.MostGivenUp(item),
    };

    private Product Rest(Product product, decimal[] levels, HashSet<(string, int)> assembling) => product with
    {
        Demand = Leftover.Demand(levels, product.InitialInventory),
        ShortageLimit = _whole.MostGivenUp(product),
        SetupCost = Unless(t => assembling.Contains((product.Name, t)), product.SetupCost),
        SetupTime = Unless(t => assembling.Contains((product.Name, t)), product.SetupTime),
    };

    private List<ReadyPattern> ReadyPatterns()
    {
        var lengths = _whole.Items.ToDictionary(item => item.Name, item => item.Length);
        HashSet<string> charging = [.. _whole.Machines.Where(Disposal.HasPatternSetups).Select(each => each.Name)];
        return [.. _rows.Cuts
            .Where(row => row.Period > _whole.FrozenPeriods && charging.Contains(row.Machine))
            .Select(row => new ReadyPattern(row.Period - 1, row.Machine, row.Stock, [.. row.Pieces
                .Where(piece => piece.Value > 0)
                .AggregateBy(piece => lengths[piece.Key], 0L, (count, piece) => count + piece.Value)
                .OrderByDescending(kind => kind.Key)
                .Select(kind => (kind.Key, kind.Value))]))];
    }

    private PerPeriod ByPeriod(Func<int, decimal> value) => PerPeriod.From(_whole.Periods, value);

    private PerPeriod Unless(Func<int, bool> isPaid, PerPeriod setup) => ByPeriod(t => isPaid(t) ? 0 : setup[t]);
}
