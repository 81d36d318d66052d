using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>
/// The bars that have come or are on order: arrivals, and purchases that were ordered in the periods done.
/// </summary>
internal sealed class Deliveries
{
    private readonly Instance _instance;
    private readonly int _done;
    private readonly Dictionary<string, Stock> _stocks;
    private readonly HashSet<(string? Supplier, int Period)> _placed;
    private readonly Dictionary<(string Stock, int Period), decimal> _ordered = [];
    private readonly Dictionary<(string Stock, int Period), decimal> _moved = [];

    /// <exception cref="InputException">A mishap is about more bars than were to come.</exception>
    public Deliveries(Instance instance, Plan plan, int done, IEnumerable<Mishap> mishaps)
    {
        _instance = instance;
        _done = done;
        _stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        var withTerms = instance.Suppliers.Where(x => x.HasMinimum || x.DeliveryCost != default).Select(x => x.Name);
        _placed = [.. plan.Purchases.Where(row => row.Quantity > 0 && IsDue(row)).Select(DeliveryOf)];
        _placed.RemoveWhere(delivery => !withTerms.Contains(delivery.Supplier));
        foreach (Purchase row in plan.Purchases.Where(row => row.Quantity > 0 && IsOrdered(row)))
            Add(_ordered, row.Stock, row.Period, row.Quantity);
        var setbacks = mishaps.Where(mishap => mishap.Kind is MishapKind.Late or MishapKind.Short);
        foreach (Mishap mishap in setbacks.OrderBy(mishap => mishap.Period))
            Apply(mishap);
    }

    /// <summary>A purchase is ordered its stock's lead time before it arrives.</summary>
    /// <remarks>A delivery is ordered whole, or its rest would pay the charge again and miss the minimum.</remarks>
    public bool IsOrdered(Purchase row) => IsDue(row) || _placed.Contains(DeliveryOf(row));

    /// <summary>The bars that come in a period, which is counted from 1.</summary>
    public decimal Of(Stock stock, int period) => stock.Arrivals[period - 1]
        + _ordered.GetValueOrDefault((stock.Name, period))
        + _moved.GetValueOrDefault((stock.Name, period));

    /// <summary>Makes arrivals of all that is still to come.</summary>
    /// <remarks>Arrivals take no time, so the time that the purchases take comes off the capacity for buying.</remarks>
    public Instance CarryInto(Instance next)
    {
        var changed = _ordered.Keys.Concat(_moved.Keys).Where(key => key.Period > _done).ToLookup(key => key.Stock);
        decimal[] time = new decimal[next.Periods];
        foreach (((string name, int period), decimal bars) in _ordered.Where(entry => entry.Key.Period > _done))
        {
            Stock stock = _stocks[name];
            time[period - _done - 1] += stock.SetupTime[period - 1] + (stock.UnitTime[period - 1] * bars);
        }

        next = next with { Stocks = [.. next.Stocks.Select(WithArrivals)] };
        return next.StockCapacity is { } capacity && time.Any(taken => taken > 0)
            ? next with { StockCapacity = next.Series(t => Math.Max(0, capacity[t] - time[t])) }
            : next;

        Stock WithArrivals(Stock stock) => changed.Contains(stock.Name)
            ? stock with { Arrivals = next.Series(t => Of(_stocks[stock.Name], _done + t + 1)) }
            : stock;
    }

    private bool IsDue(Purchase row) => row.Period - (_stocks.GetValueOrDefault(row.Stock)?.LeadTime ?? 0) <= _done;

    private (string? Supplier, int Period) DeliveryOf(Purchase row) =>
        (_stocks.GetValueOrDefault(row.Stock)?.Supplier, row.Period);

    private static void Add(Dictionary<(string, int), decimal> bars, string stock, int period, decimal quantity) =>
        bars[(stock, period)] = bars.GetValueOrDefault((stock, period)) + quantity;

    private void Apply(Mishap mishap)
    {
        Good stock = mishap.Subject!.Value;
        string period = _instance.NameOfPeriod(mishap.Period);
        decimal due = Of(_stocks[stock.Name], mishap.Period);
        decimal bars = mishap.Quantity ?? due;
        if (due == 0)
            throw mishap.Error($"no bars of {stock} were on order for {period}");
        if (bars > due)
            throw mishap.Error($"only {Number(due)} of {stock} were on order for {period}");
        Add(_moved, stock.Name, mishap.Period, -bars);
        if (mishap.Kind == MishapKind.Short)
            return;

        int arrives = mishap.Arrives ?? mishap.Period + 1;
        if (arrives <= mishap.Period)
            throw mishap.Error($"a late delivery must arrive after {period}");
        if (arrives > _instance.Periods)
            throw mishap.Error($"{period} is the last period; call the delivery short, or give --keep-horizon");
        Add(_moved, stock.Name, arrives, bars);
    }
}
