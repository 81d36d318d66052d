namespace LotCut.Packing;

/// <summary>One stock: the bars that are cut of it, and the lots that supply them. Arrays run over periods.</summary>
internal sealed class StockAccount
{
    /// <summary>Keeps a quotient that is whole in decimals from being rounded the wrong way.</summary>
    private const double Rounding = 1e-9;

    public StockAccount(Lot stock)
    {
        int periods = stock.Demand.Length;
        Stock = stock;
        Pack = stock.PackSize ?? 1;
        LeastLot = Math.Max(Pack, PacksAbove(stock.MinOrder));
        FreeSoFar = new double[periods];
        Unclaimed = new double[periods];
        Cut = new long[periods];
        MoreCut = new long[periods];
        Lots = new double[periods];
        ProposedLots = new double[periods];
        for (int t = 0; t < periods; t++)
        {
            FreeSoFar[t] = (t > 0 ? FreeSoFar[t - 1] : 0) - stock.Demand[t];
            CanBuy |= stock.MostQuantity[t] >= LeastLot;
        }

        double least = double.PositiveInfinity;
        for (int t = periods - 1; t >= 0; t--)
        {
            least = Math.Min(least, FreeSoFar[t]);
            Unclaimed[t] = Math.Max(0, least);
        }
        IsOwed = least < -Rounding;
    }

    public Lot Stock { get; }

    /// <summary>Null where its deliveries cost nothing and have no minimum.</summary>
    public DeliveryBook? Deliveries { get; set; }

    /// <summary>Every lot is a multiple of this. Without packs, bars are bought whole.</summary>
    public double Pack { get; }

    /// <summary>The least order, in whole packs.</summary>
    public double LeastLot { get; }

    public bool CanBuy { get; }

    /// <summary>The initial inventory and the arrivals up to each period.</summary>
    public double[] FreeSoFar { get; }

    /// <summary>The same, less the bars that locked rows cut later.</summary>
    public double[] Unclaimed { get; }

    /// <summary>Locked rows cut bars that are yet to be bought.</summary>
    public bool IsOwed { get; }

    public long[] Cut { get; }

    /// <summary>The proposed change in <see cref="Cut"/>.</summary>
    public long[] MoreCut { get; }

    public double[] Lots { get; }

    public double[] ProposedLots { get; }

    public bool IsPending { get; set; }

    /// <summary>Whether <see cref="ProposedLots"/> are to replace <see cref="Lots"/>.</summary>
    public bool IsReplanned { get; set; }

    public double PacksAbove(double bars) => Math.Ceiling((bars / Pack) - Rounding) * Pack;

    /// <summary>The smallest lot of at least so many bars.</summary>
    public double LotFor(double bars) => bars > Rounding ? Math.Max(LeastLot, PacksAbove(bars)) : 0;

    /// <summary>
    /// The largest lot that the supply allows in a period, and that fits this time beside the lot that is there.
    /// </summary>
    public double LargestLot(int t, double ticksLeft, bool passesSupply = false)
    {
        double most =
            Math.Min(Stock.MostQuantity[t], passesSupply ? Counts.Unlimited : Stock.SoftLimit?[t] ?? Counts.Unlimited);
        double room = ticksLeft + Stock.TicksOf(t, Lots[t]) - Stock.SetupTicks[t];
        if (most * Stock.UnitTicks[t] > room)
            most = room > 0 ? room / Stock.UnitTicks[t] : 0;
        most = Math.Floor((most / Pack) + Rounding) * Pack;
        return most < LeastLot ? 0 : most;
    }

    /// <summary>The price of a bar, and holding it to the horizon. Cutting it earns the rest of that back.</summary>
    public double PriceIn(int t) => Stock.UnitCost[t] + Stock.HeldFrom[t];

    public double CostOf(int t, double lot)
    {
        if (lot <= 0)
            return 0;
        double pastSupply = Stock.SoftLimit is { } supply ? Math.Max(0, lot - supply[t]) : 0;
        return Stock.SetupCost[t] + (lot * PriceIn(t)) + pastSupply + DeliveryCostOf(t, lot);
    }

    /// <summary>What a lot adds to its delivery, beside the other stocks' lots as they are.</summary>
    public double DeliveryCostOf(int t, double lot) => Deliveries?.CostOf(Stock, t, Lots[t], lot) ?? 0;

    public double CostOf(double[] lots)
    {
        double cost = 0;
        for (int t = 0; t < lots.Length; t++)
            cost += CostOf(t, lots[t]);
        return cost;
    }
}
