namespace LotCut.Presentation;

/// <summary>Bars of one stock to order for one period. Periods count from 1.</summary>
internal sealed record PurchaseLine(Stock Stock, int Arrives, decimal Bars)
{
    /// <summary>The last period in which they can be ordered.</summary>
    public int OrderBy => Arrives - Stock.LeadTime;

    /// <summary>Null for a stock that is sold by the bar.</summary>
    public decimal? Packs => Bars / Stock.PackSize;

    public decimal UnitCost => Stock.UnitCost[Arrives - 1];

    public decimal Cost => Bars * UnitCost;

    public decimal Weight => Bars * Stock.Weight;
}

/// <summary>The bars of one stock that a plan buys and cuts, over all periods.</summary>
internal sealed record StockUse(Stock Stock, IReadOnlyList<PurchaseLine> Lines, decimal Cut)
{
    public decimal Bought => Lines.Sum(line => line.Bars);
}

/// <summary>What a valid plan orders, apart from what it takes off the rack.</summary>
internal sealed class PurchaseList
{
    // A fractional quantity comes from floating point, and this much over a whole bar is noise, not another bar.
    private const decimal Noise = 0.000001m;

    public PurchaseList(Instance instance, Plan plan)
    {
        var purchases = plan.Purchases.Where(row => row.Quantity > 0).ToLookup(row => row.Stock);
        var cuts = plan.Cuts.Where(cut => cut.Offcut is null).ToLookup(cut => cut.Stock);
        var withMinimum = instance.Suppliers.Where(each => each.HasMinimum).Select(each => each.Name).ToHashSet();
        List<StockUse> toBuy = [];
        List<StockUse> onHand = [];
        foreach (Stock stock in instance.Stocks)
        {
            decimal cut = cuts[stock.Name].Sum(row => (decimal)row.Quantity);
            bool hasMinimum = stock.MinOrder > 0 || (stock.Supplier is { } name && withMinimum.Contains(name));
            if (IsPaidFor(instance, stock) || stock.IsNeverBought)
                onHand.Add(new StockUse(stock, [], cut));
            else
                toBuy.Add(new StockUse(stock, WholeBars(stock, purchases[stock.Name], hasMinimum), cut));
        }

        ToBuy = toBuy.FindAll(use => use.Bought + use.Cut > 0);
        OnHand = onHand.FindAll(use => use.Cut > 0);
        Lines = [.. ToBuy.SelectMany(use => use.Lines).OrderBy(line => line.OrderBy)];
        Deliveries = SupplierDelivery.Of(instance, Lines);
    }

    /// <summary>The stocks that can be ordered, and that the plan buys or cuts.</summary>
    public IReadOnlyList<StockUse> ToBuy { get; }

    /// <summary>The offcuts, and other stocks that cannot be ordered, that the plan cuts.</summary>
    public IReadOnlyList<StockUse> OnHand { get; }

    /// <summary>Each order in whole bars, the most urgent first.</summary>
    public IReadOnlyList<PurchaseLine> Lines { get; }

    /// <summary>The lines of the stocks that have a supplier, by supplier and period.</summary>
    public IReadOnlyList<SupplierDelivery> Deliveries { get; }

    /// <summary>
    /// True for bars that a cut list gives with a count and a price of 0. The plan's rows buy them, but they lie on the rack already.
    /// </summary>
    public static bool IsPaidFor(Instance instance, Stock stock) =>
        instance.Periods == 1
        && stock is { Supply: not null, LeadTime: 0, PackSize: null, MinOrder: 0, Supplier: null }
        && stock.UnitCost[0] + stock.SetupCost[0] + stock.HoldingCost[0] == 0;

    /// <summary>The fewest whole bars by period that never fall behind the plan: the running total, rounded up.</summary>
    private static List<PurchaseLine> WholeBars(Stock stock, IEnumerable<Purchase> purchases, bool hasMinimum)
    {
        List<PurchaseLine> lines = [];
        decimal planned = 0;
        decimal ordered = 0;
        foreach (var period in purchases.GroupBy(row => row.Period).OrderBy(period => period.Key))
        {
            decimal bars = period.Sum(row => row.Quantity);
            planned += bars;
            decimal whole = stock switch
            {
                { PackSize: { } pack } => Math.Round(bars / pack) * pack,
                // A spare fraction is not carried into an order that would then be too small.
                _ when hasMinimum => Math.Ceiling(bars - Noise),
                _ => Math.Ceiling(planned - Noise) - ordered,
            };
            ordered += whole;
            if (whole > 0)
                lines.Add(new PurchaseLine(stock, period.Key, whole));
        }

        return lines;
    }
}
