using LotCut.Presolve;

namespace LotCut.Experiments.Monolithic;

/// <summary>Upper bounds on lots and bars that some optimal plan obeys all at once: the big-Ms of the model.</summary>
/// <remarks>
/// Take, among the optimal plans, one that assembles least, and among those one that buys least. It assembles more than is needed only
/// where that is cheaper than holding the parts, and each bar that it buys gives at least one piece that is used, but for those that fill
/// a pack or a least order. Those, and bars on hand, may be cut only to be rid of them. A bound is infinite where none is known.
/// </remarks>
internal sealed class QuantityLimits
{
    /// <summary>A larger limit is of no use as a big-M, and would not fit a decimal once multiplied.</summary>
    private const double LargestLimit = 1e18;

    private readonly Instance _instance;
    private readonly double[][] _assembledFrom;
    private readonly double[][] _piecesFrom;
    private readonly Lazy<double> _costCeiling;

    public QuantityLimits(Instance instance)
    {
        _instance = instance;
        _costCeiling = new(() => CostCeiling.Of(instance));
        _assembledFrom = new double[instance.Products.Count][];
        var drawnFrom = instance.Products.ToDictionary(product => product.Name, _ => new double[instance.Periods]);
        foreach (int f in instance.ProductsUsersFirst())
        {
            Product product = instance.Products[f];
            _assembledFrom[f] = AssembledFrom(product, drawnFrom[product.Name]);
            foreach ((string part, int count) in product.Subassemblies.Where(part => part.Value > 0))
                drawnFrom[part] = [.. Periods.Select(t => drawnFrom[part][t] + (count * _assembledFrom[f][t]))];
        }
        _piecesFrom = [.. instance.Items.Select(item => Periods.Select(t => PiecesFrom(item, t)).ToArray())];
    }

    private IEnumerable<int> Periods => Enumerable.Range(0, _instance.Periods);

    private bool KeepsSurplus => _instance.Surplus == SurplusRule.Keep;

    /// <summary>The most that one lot of a product can be.</summary>
    public double Assembly(int product, int t) => Math.Min(_assembledFrom[product][t], AssemblyRoom(_instance.Products[product], t));

    /// <summary>The most pieces of an item cut from period t on. Unbounded where spare pieces may take the place of waste.</summary>
    public double Pieces(int item, int t) => KeepsSurplus ? double.PositiveInfinity : _piecesFrom[item][t];

    /// <summary>The most bars of a stock that a machine cuts in a period.</summary>
    public double Bars(int stock, int machine, int t) =>
        Math.Min(UsefulBars(_instance.Stocks[stock], t), CuttingRoom(_instance.Stocks[stock], _instance.Machines[machine], t));

    /// <summary>The most bars of a stock bought in a period.</summary>
    public double Purchase(int stock, int t)
    {
        Stock bought = _instance.Stocks[stock];
        double owed = Math.Ceiling((double)Outflow(bought.Arrivals.Map(bars => -bars), t));
        double wanted = owed + Math.Min(UsefulBars(bought, t), CuttingRoomFrom(bought, t));
        double order = wanted > 0 ? Math.Max(wanted, Math.Ceiling((double)bought.MinOrder)) : 0;
        order = Math.Max(order, wanted + (double)StockNetting.MostFiller(_instance, bought));
        if (bought.PackSize is { } pack)
            order = Math.Ceiling(order / (double)pack) * (double)pack;
        return Math.Min(BuyingRoom(bought, t), order);
    }

    /// <summary>Bars on hand or arriving, over the whole horizon.</summary>
    internal static decimal FreeBars(Instance instance, Stock stock) =>
        stock.InitialInventory + stock.Arrivals.Map(bars => Math.Max(0, bars)).Total(instance.Periods);

    /// <summary>The most bars in all that are bought only to fill a pack, a least order or a delivery.</summary>
    internal static decimal FillerBars(Instance instance, Stock stock) =>
        instance.Periods * (stock.MinOrder + StockNetting.MostFiller(instance, stock) + (stock.PackSize ?? 0));

    /// <summary>The least that must be assembled from period t on, when <paramref name="opening"/> is on hand then.</summary>
    internal static decimal Need(Instance instance, Product product, int from, decimal opening)
    {
        decimal due = -opening, need = 0;
        for (int t = from; t < instance.Periods; t++)
        {
            due += product.Demand[t];
            need = Math.Max(need, due + product.SafetyStock[t]);
        }

        return instance.Quantities == QuantityRule.Whole ? Math.Ceiling(need) : need;
    }

    private static double Floor(double value) => Math.Floor(value + 1e-6);

    private static double Room(decimal? capacity, decimal setupTime, decimal unitTime) =>
        capacity is not { } time ? double.PositiveInfinity
        : setupTime > time ? 0
        : unitTime == 0 ? double.PositiveInfinity
        : (double)(time - setupTime) / (double)unitTime;

    private static double CuttingRoom(Stock stock, Machine machine, int t) => machine.Stocks?.Contains(stock.Name) == false
        ? 0
        : Floor(Room(machine.Capacity?[t] + machine.OvertimeLimit[t], machine.SetupTime[t], machine.CutTime[stock.Name][t]));

    private double CuttingRoomFrom(Stock stock, int from) =>
        Periods.Skip(from).Sum(t => _instance.Machines.Sum(m => CuttingRoom(stock, m, t)));

    private double Lot(double size) => _instance.Quantities == QuantityRule.Whole ? Floor(size) : size;

    private double AssemblyRoom(Product product, int t) => Lot(_instance.WorkCentres
        .Select(centre => Room(centre.Capacity?[t], 0, centre.UnitTime.GetValueOrDefault(product.Name)))
        .Append(Room(_instance.AssemblyCapacity?[t], product.SetupTime[t], product.UnitTime[t]))
        .Min());

    private double BuyingRoom(Stock stock, int t) => t < stock.LeadTime ? 0 : Lot(Math.Min(
        (double?)stock.Supply?[t] ?? double.PositiveInfinity, Room(_instance.StockCapacity?[t], stock.SetupTime[t], stock.UnitTime[t])));

    /// <summary>For each period, the most that is assembled from then on, given the most that other products take from then on.</summary>
    private double[] AssembledFrom(Product product, double[] drawnFrom)
    {
        double NeedFrom(int from, decimal opening) =>
            drawnFrom[from] > LargestLimit ? double.PositiveInfinity : (double)Need(_instance, product, from, opening - (decimal)drawnFrom[from]);

        double need = NeedFrom(0, product.InitialInventory);
        double? withSpares = KeepsSurplus && IsCheaperThanItsParts(product)
            ? Lot(Math.Min(need + Affordable(CheapestSpareUnit(product)), MostFromParts(product)))
            : null;
        return [.. Periods.Select(from => Math.Min(
            Periods.Skip(from).Sum(t => AssemblyRoom(product, t)),
            withSpares ?? (product.BacklogCost is null ? Math.Min(need, NeedFrom(from, 0)) : need)))];
    }

    // Then a plan may assemble what nobody ordered, to be rid of spare pieces.
    private bool IsCheaperThanItsParts(Product product)
    {
        decimal saved = 0;
        for (int t = _instance.Periods - 1; t >= 0; t--)
        {
            saved += _instance.Items.Sum(item => product.Parts.GetValueOrDefault(item.Name) * item.HoldingCost[t]) - product.HoldingCost[t];
            saved += _instance.Products.Sum(part => product.Subassemblies.GetValueOrDefault(part.Name) * part.HoldingCost[t]);
            if (saved > product.UnitCost[t])
                return true;
        }

        return false;
    }

    private decimal CheapestSpareUnit(Product product) => Periods.Min(t => product.UnitCost[t]) + product.HoldingCost[_instance.Periods - 1];

    private double Affordable(decimal unitCost) => unitCost > 0 ? _costCeiling.Value / (double)unitCost : double.PositiveInfinity;

    private double MostFromParts(Product product) => _instance.Items.Where(item => product.Parts.GetValueOrDefault(item.Name) > 0).Select(item =>
        ((double)new Wanted(_instance, item).Free + _instance.Stocks
            .Where(stock => stock.Material == item.Material && stock.Length >= item.Length)
            .Sum(stock => Floor((double)(stock.Length / item.Length)) * MostBars(stock))) / product.Parts[item.Name])
        .DefaultIfEmpty(double.PositiveInfinity).Min();

    private double MostBars(Stock stock)
    {
        double bought = Math.Min(Periods.Sum(t => BuyingRoom(stock, t)), Affordable(Periods.Min(t => stock.UnitCost[t])));
        decimal cheapestCut = _instance.Machines.SelectMany(m => Periods.Select(t => m.CutCost[stock.Name][t])).DefaultIfEmpty().Min();
        return Math.Min((double)FreeBars(_instance, stock) + bought, Math.Min(CuttingRoomFrom(stock, 0), Affordable(cheapestCut)));
    }

    /// <summary>What leaves from a period on. Locked rows make a figure negative where they bring more in.</summary>
    private decimal Outflow(PerPeriod net, int from) => Periods.Skip(from).Sum(t => Math.Max(0, net[t]));

    private double PiecesFrom(Item item, int from) => Math.Ceiling(-1e-9 + (double)Outflow(item.Demand, from)
        + _instance.Products.Index().Where(p => p.Item.Parts.GetValueOrDefault(item.Name) > 0)
            .Sum(p => p.Item.Parts[item.Name] * _assembledFrom[p.Index][from]));

    private double UsefulBars(Stock stock, int from)
    {
        double pieces = _instance.Items.Index()
            .Where(i => i.Item.Material == stock.Material && i.Item.Length <= stock.Length).Sum(i => _piecesFrom[i.Index][from]);
        if (!KeepsSurplus)
            return pieces;
        // With fractional quantities, a free lot can share a bar with a purchase at each of its two ends.
        return pieces + Periods.Select(t => stock.Arrivals[t]).Append(stock.InitialInventory).Append(FillerBars(_instance, stock)).Where(lot => lot > 0)
            .Sum(lot => Floor((double)lot) + 2);
    }
}
