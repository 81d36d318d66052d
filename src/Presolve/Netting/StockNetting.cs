namespace LotCut.Presolve;

/// <summary>Turns a stock into a lot with finite limits. Its lead time and frozen periods are a limit of 0.</summary>
/// <remarks>Negative arrivals are bars that locked rows cut or, in an excerpt, the rest of the plan.</remarks>
internal static class StockNetting
{
    /// <summary>The least step by which a purchase can change; 0 if it has no packs.</summary>
    public static decimal Pack(Instance instance, Stock stock)
    {
        if (stock.PackSize is not { } pack)
            return 0;
        return instance.Quantities == QuantityRule.Whole ? WholeMultiple(pack) : pack;
    }

    /// <summary>
    /// Some best plan has no purchase of which so many bars are left, or are cut with no needed piece.
    /// </summary>
    /// <remarks>
    /// Such a purchase stays valid when it is one step smaller, and that step's bars are neither cut nor held. No cost
    /// is negative, so this costs no more; and it still meets its delivery's minimums alone. Only whole bars can be
    /// left uncut, so a step is whole where parts may be cut.
    /// </remarks>
    public static decimal MostUnwanted(Instance instance, Stock stock)
    {
        decimal step = MayTopUp(instance, stock) ? WholeMultiple(stock.PackSize ?? 1) : Pack(instance, stock);
        return decimal.Ceiling(Math.Max(stock.MinOrder, MostFiller(instance, stock)) + step);
    }

    /// <summary>The most bars that it takes for this stock alone to meet the minimums of a delivery.</summary>
    public static decimal MostFiller(Instance instance, Stock stock)
    {
        Supplier? supplier = instance.Suppliers.FirstOrDefault(each => each.Name == stock.Supplier);
        if (supplier is null || stock.IsNeverBought)
            return 0;
        static decimal Bars(decimal least, decimal each) =>
            each <= 0 ? 0 : least >= each * Limits.Number ? Limits.Number : decimal.Ceiling(least / each);
        decimal byValue = stock.Value.Map(price => Bars(supplier.MinValue, price)).Most();
        return Math.Max(byValue, Bars(supplier.MinWeight, stock.Weight));
    }

    /// <param name="instance">The instance.</param>
    /// <param name="stock">One of its stocks.</param>
    /// <param name="piecesFrom">The most needed pieces of its material that are cut from each period on.</param>
    /// <param name="affordable">Limits from the cost of a plan.</param>
    /// <param name="clock">The time for buying.</param>
    public static Lot Build(Instance instance, Stock stock, double[] piecesFrom, Affordable affordable, Clock clock)
    {
        int periods = instance.Periods;
        double[] demand = stock.Arrivals.Map(bars => -bars).ToDoubles(periods);
        demand[0] = -(double)(stock.Arrivals[0] + stock.InitialInventory);
        bool isSoft = instance.Soft.HasFlag(SoftLimits.Supply) && stock.Supply?.Most() > 0;
        double pack = (double)Pack(instance, stock);

        double[] most = new double[periods];
        double taken = 0;
        for (int t = periods - 1; t >= Math.Max(stock.LeadTime, instance.FrozenPeriods); t--)
        {
            taken += Math.Max(0, demand[t]);
            double wanted = MostWanted(instance, stock, piecesFrom[t] + taken);
            most[t] = Math.Min(wanted, MostToBeHad(instance, stock, t, isSoft, affordable));
        }

        return new Lot
        {
            Name = stock.Name,
            SetupCost = stock.SetupCost.ToDoubles(periods),
            SetupTime = stock.SetupTime.ToDoubles(periods),
            UnitCost = stock.UnitCost.ToDoubles(periods),
            UnitTime = stock.UnitTime.ToDoubles(periods),
            SetupTicks = clock.Taken(stock.SetupTime),
            UnitTicks = clock.Taken(stock.UnitTime),
            HoldingCost = stock.HoldingCost.ToDoubles(periods),
            HeldFrom = stock.HoldingCost.SumsFrom(periods),
            Demand = demand,
            MostQuantity = most,
            MostLevel = MostLevels(instance, stock, demand, most, piecesFrom),
            SoftLimit = isSoft ? stock.Supply.ToLimits(periods) : null,
            PackSize = pack > 0 ? pack : null,
            MinOrder = (double)stock.MinOrder,
            Value = stock.Supplier is null ? [] : stock.Value.ToDoubles(periods),
            Weight = (double)stock.Weight,
            HasDeliveryMinimum = instance.Suppliers.Any(each => each.Name == stock.Supplier && each.HasMinimum),
            Ordered = instance.Settled is { } settled
                ? [.. Enumerable.Range(0, periods).Where(t => settled.Orders.Contains((stock.Name, t)))]
                : [],
        };
    }

    private static decimal WholeMultiple(decimal pack) => decimal.Round(pack / Grid.GreatestCommonDivisor(pack, 1));

    /// <summary>
    /// A part bar can be left over, and it may pay to buy the rest of it and cut it, to be rid of it.
    /// </summary>
    private static bool MayTopUp(Instance instance, Stock stock) =>
        instance is { Quantities: QuantityRule.Fractional, Surplus: SurplusRule.Keep }
        && (ComesInParts(stock) || !decimal.IsInteger(stock.PackSize ?? 1) || !decimal.IsInteger(stock.MinOrder)
            || MostFiller(instance, stock) > 0);

    private static bool ComesInParts(Stock stock) =>
        !decimal.IsInteger(stock.InitialInventory) || !stock.Arrivals.IsWhole();

    /// <summary>
    /// The largest purchase of some best plan, where at most so many bars are needed from its period on.
    /// </summary>
    /// <remarks>
    /// Without part bars to top up or a delivery to fill, a purchase that meets no need can be dropped. One that is a
    /// pack above both the need and the least order can be a pack smaller.
    /// </remarks>
    private static double MostWanted(Instance instance, Stock stock, double needed)
    {
        if (MayTopUp(instance, stock) || MostFiller(instance, stock) > 0)
            return Math.Ceiling(needed) + (double)MostUnwanted(instance, stock);
        return needed > 0 ? Math.Ceiling(Math.Max(needed, (double)stock.MinOrder)) + (double)Pack(instance, stock) : 0;
    }

    private static double MostToBeHad(Instance instance, Stock stock, int t, bool isSoft, Affordable affordable)
    {
        double most = affordable.Units(stock.UnitCost[t]);
        if (stock.Supply is { } supply && !isSoft)
            most = Math.Min(most, Tolerance.Above((double)supply[t]));
        if (instance.StockCapacity is { } capacity && !instance.Soft.HasFlag(SoftLimits.BuyingTime))
            most = Math.Min(most, PeriodFigures.Fit(capacity[t] - stock.SetupTime[t], stock.UnitTime[t],
                instance.Quantities == QuantityRule.Whole));
        return most;
    }

    /// <summary>
    /// No more is held than has come in. And no bar is bought only to be left, so what is held is needed later, or was
    /// not chosen.
    /// </summary>
    private static double[] MostLevels(
        Instance instance, Stock stock, double[] demand, double[] most, double[] piecesFrom)
    {
        int periods = instance.Periods;
        double unchosen = (double)Affordable.FreeBars(stock, periods);
        double unwanted = (double)MostUnwanted(instance, stock);
        double[] levels = new double[periods];
        levels[^1] = Tolerance.Above(unchosen + unwanted + Fraction(stock));
        double taken = 0;
        for (int t = periods - 2; t >= 0; t--)
        {
            taken += Math.Max(0, demand[t + 1]);
            levels[t] = Tolerance.Above(piecesFrom[t + 1] + taken + levels[^1] + unchosen + periods * unwanted);
        }

        double come = 0;
        for (int t = 0; t < periods; t++)
        {
            come += most[t] + Math.Max(0, -demand[t]);
            levels[t] = Math.Min(levels[t], Tolerance.Above(come));
        }
        return levels;
    }

    /// <summary>Whole purchases beside part bars can leave part of a bar more.</summary>
    private static double Fraction(Stock stock) => ComesInParts(stock) ? 1 : 0;
}
