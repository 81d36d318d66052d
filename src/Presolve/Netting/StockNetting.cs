namespace LotCut.Presolve;

/// <summary>Turns a stock into a lot with finite limits. Its lead time becomes a limit of 0.</summary>
/// <remarks>In an excerpt of a plant, negative arrivals are bars that the rest of the plan cuts.</remarks>
internal static class StockNetting
{
    /// <summary>The least step by which a purchase can change; 0 if it has no packs.</summary>
    public static decimal Pack(Instance instance, Stock stock)
    {
        if (stock.PackSize is not { } pack)
            return 0;
        return instance.Quantities == QuantityRule.Whole
            ? decimal.Round(pack / Grid.GreatestCommonDivisor(pack, 1))
            : pack;
    }

    /// <summary>A purchase with this many bars that serve nothing could be made smaller.</summary>
    public static decimal MostUnwanted(Instance instance, Stock stock) =>
        decimal.Ceiling(stock.MinOrder + Pack(instance, stock));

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
        for (int t = periods - 1; t >= stock.LeadTime; t--)
        {
            taken += Math.Max(0, demand[t]);
            double wanted =
                Math.Ceiling(Math.Max(piecesFrom[t] + taken, piecesFrom[t] + taken > 0 ? (double)stock.MinOrder : 0));
            most[t] = Math.Min(wanted > 0 ? wanted + pack : 0, MostToBeHad(instance, stock, t, isSoft, affordable));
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
        };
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
    private static double Fraction(Stock stock) =>
        decimal.IsInteger(stock.InitialInventory) && stock.Arrivals.IsWhole() ? 0 : 1;
}
