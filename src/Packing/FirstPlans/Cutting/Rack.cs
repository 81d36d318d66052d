namespace LotCut.Packing;

/// <summary>Finds and buys the bars of one material, up to the period that is being cut.</summary>
internal sealed class Rack(WorkingPlan plan, Material material, CutStyle style, WorkMeter meter)
{
    /// <summary>Once some period can sell a bar, no period more than this far back is asked.</summary>
    private const int Lookback = 24;

    private readonly Problem _problem = plan.Problem;
    private readonly StockAccount[] _accounts = Array.ConvertAll(material.Stocks, k => plan.Purchasing.Accounts[k]);
    private readonly double[][] _levels = Counts.Table<double>(material.Stocks.Length, plan.Problem.Periods);
    private readonly double[] _leastPrice =
        Array.ConvertAll(material.Stocks, k => plan.Problem.Stocks[k].UnitCost.Min());
    private int _now;

    /// <summary>Goes on to the next period.</summary>
    public void Open(int t)
    {
        _now = t;
        for (int position = 0; position < _levels.Length; position++)
        {
            double[] free = _accounts[position].Unclaimed;
            _levels[position][t] = free[t] + (t > 0 ? _levels[position][t - 1] - free[t - 1] : 0);
        }
    }

    /// <summary>False when a stock is used up and cannot be bought.</summary>
    public bool MayHave(Bar bar) => _accounts[bar.Position].CanBuy || OnHand(bar, _now) > 0;

    /// <summary>True when a bar is on hand, or would be for sale if there were time to buy it.</summary>
    public bool Has(Bar bar, int t)
    {
        StockAccount account = _accounts[bar.Position];
        return account.LargestLot(t, double.PositiveInfinity, passesSupply: true) > account.Lots[t]
            || Ask(bar, t, default).Most > 0;
    }

    /// <summary>
    /// The cheapest source of bars to cut in a period. They come from inventory while no later cut needs them.
    /// </summary>
    public Source Ask(Bar bar, int t, Outlook outlook)
    {
        long spare = Counts.Unlimited;
        int due = t;
        for (; due <= _now && OnHand(bar, due) > 0; due++)
            spare = Math.Min(spare, OnHand(bar, due));
        if (due > _now)
            return new Source(spare, style.OnHand * material.StockPrice * bar.Length, null);
        if (!_accounts[bar.Position].CanBuy)
            return default;
        double[] heldFrom = _accounts[bar.Position].Stock.HeldFrom;
        Source best = default;
        int period = due;
        for (; period >= 0; period--)
        {
            double holding = heldFrom[period] - heldFrom[due];
            if (best.Most > 0 && (_leastPrice[bar.Position] + holding >= best.Cost || due - period > Lookback))
                break;
            Source source = Order(bar, period, outlook);
            if (source.Most > 0 && (best.Most == 0 || source.Cost + holding < best.Cost))
                best = new Source(Math.Min(spare, source.Most), source.Cost + holding, period);
        }

        meter.Spend(8 * (due - period));
        return best;
    }

    public void Take(Bar bar, int t, Source source, long bars)
    {
        if (source.BoughtIn is { } period)
        {
            StockAccount account = _accounts[bar.Position];
            double before = account.Lots[period];
            plan.Purchasing.SetLot(account, period, account.LotFor(before + bars));
            Store(bar, period, account.Lots[period] - before);
        }

        Store(bar, t, -bars);
    }

    private long OnHand(Bar bar, int t) => (long)(_levels[bar.Position][t] + 1e-12);

    private Source Order(Bar bar, int t, Outlook outlook)
    {
        StockAccount account = _accounts[bar.Position];
        Lot stock = account.Stock;
        double bought = account.Lots[t];
        double ticksLeft = plan.Purchasing.TicksLeft(t);
        double most = account.LargestLot(t, ticksLeft) - bought;
        double cost = stock.UnitCost[t];
        if (most < 1 && (stock.SoftLimit is not null || _problem.Purchasing.IsSoft))
        {
            most = account.LargestLot(t, _problem.Purchasing.IsSoft ? double.PositiveInfinity : ticksLeft,
                passesSupply: true) - bought;
            cost += stock.SoftLimit is null ? stock.UnitTime[t] : 1;
        }

        if (most < 1)
            return default;
        cost += style.BuyingTimePrice * stock.UnitTime[t];
        double bias = style.OrderBias?[(bar.Position * _problem.Periods) + t] ?? 1;
        double once = bought > 0 ? 0 : (stock.SetupCost[t] * bias) + (style.BuyingTimePrice * stock.SetupTime[t]);
        once += bought > 0 ? 0 : Math.Max(0, account.DeliveryCostOf(t, Math.Max(1, outlook.LengthLeft / bar.Length)));

        // Whatever of a pack or a least order no period needs is paid for all the same.
        double ever = Math.Max(1, outlook.LengthLeft / bar.Length);
        double least = bought > 0 ? account.Pack : account.LeastLot;
        once += Math.Max(0, least - ever) * account.PriceIn(t);
        double soon = Math.Max(least, style.Span * outlook.LengthDue / bar.Length);
        return new Source((long)most, cost + (once / Math.Min(most, Math.Min(soon, ever))), t);
    }

    private void Store(Bar bar, int from, double bars)
    {
        for (int t = from; t <= _now; t++)
            _levels[bar.Position][t] += bars;
    }
}

/// <summary>Up to so many bars at this cost each, bought in a period or else on hand. The default has none.</summary>
internal readonly record struct Source(long Most, double Cost, int? BoughtIn);

/// <summary>What is still to cut, over which setups are spread.</summary>
/// <param name="LengthDue">Of this material, in this period.</param>
/// <param name="LengthLeft">Of this material, in all periods.</param>
/// <param name="OtherBars">The bars that the other materials still need in this period.</param>
internal readonly record struct Outlook(double LengthDue, double LengthLeft, double OtherBars);
