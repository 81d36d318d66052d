namespace LotCut.Planning;

/// <summary>What a plant has done and given up so far, in one draw of its demand.</summary>
/// <remarks>
/// The past stays in the instance, as locked rows in frozen periods. So the rows of all periods are one plan of the
/// drawn instance, which the checker can price, and which no bound of that instance can be above.
/// </remarks>
/// <param name="uncertainty">The forecast, and the goods for which it may be wrong.</param>
/// <param name="truth">The drawn instance. Only the demand of the periods done is taken from it.</param>
internal sealed class History(Uncertainty uncertainty, Instance truth)
{
    private readonly OrderedDictionary<Good, DemandTerms> _truth = DemandTerms.AllOf(truth);
    private readonly Dictionary<(Good Good, int Period), decimal> _givenUp = [];
    private Dictionary<Good, decimal> _net = Stocktaking.Opening(truth);
    private LockedRows _rows = LockedRows.None;

    /// <summary>The number of periods that have been carried out.</summary>
    public int Done { get; private set; }

    /// <summary>What was carried out or is on order, and what was given up.</summary>
    public Plan Plan => _rows.ToPlan() with { Shortages = [.. _givenUp.Select(Row).OrderBy(row => row.Period)] };

    /// <summary>What a policy is to solve now. It knows the true demand of the periods done, and no more.</summary>
    public Instance ToPlan(Policy policy)
    {
        Instance forecast = uncertainty.Instance;
        Instance known = DemandTerms.Change(forecast, (good, terms) => terms with
        {
            Demand = forecast.Series(t => t < Done ? _truth[good].Demand[t] : terms.Demand[t]),
            SafetyStock = forecast.Series(t => t < Done ? _truth[good].SafetyStock[t] : terms.SafetyStock[t]),
        });
        Instance wanted = policy.Restate(known, Done, _net).Less(Plan.Shortages);
        return DemandTerms.Change(wanted, WithPastSettled) with
        {
            Stocks = [.. wanted.Stocks.Select(WithOrdersPlaced)],
            Locked = _rows.Plus(wanted.Locked.Beyond(_rows)),
            FrozenPeriods = Math.Max(Done, wanted.FrozenPeriods),
        };
    }

    /// <summary>The plan that was carried out last, without the shortages that are now off the demand.</summary>
    public Plan RestOf(Plan plan) => plan with { Shortages = [.. plan.Shortages.Where(row => row.Period > Done)] };

    /// <summary>Carries out the next period of a plan. Then its demand comes, and takes what there is.</summary>
    public void CarryOut(Plan plan)
    {
        Done++;
        var deliveries = new Deliveries(truth, plan, Done, mishaps: []);
        _rows = plan.Rows().In(1, Done) with { Purchases = [.. plan.Purchases.Where(deliveries.IsOrdered)] };

        // What a plan gives up of a demand that has yet to come true is a guess, and binds nobody.
        foreach (Shortage row in plan.Shortages)
        {
            if (row.Period < Done || (row.Period == Done && !uncertainty.Goods.Contains(Good.Of(row))))
                GiveUp(Good.Of(row), row.Period - 1, row.Quantity);
        }

        _net = Stocktaking.After(Done, truth, Plan);
        bool MayWait(Good good) => _truth[good].BacklogCost is not null && Done < truth.Periods;
        foreach (Good good in uncertainty.Goods.Where(good => !MayWait(good)))
        {
            foreach ((int period, decimal units) in Owed(good).Index())
            {
                GiveUp(good, period, units);
                _net[good] += units;
            }
        }
    }

    private static Shortage Row(KeyValuePair<(Good Good, int Period), decimal> given) => new()
    {
        Period = given.Key.Period + 1,
        Item = given.Key.Good.Level == Level.Item ? given.Key.Good.Name : null,
        Product = given.Key.Good.Level == Level.Product ? given.Key.Good.Name : null,
        Quantity = given.Value,
    };

    private void GiveUp(Good good, int period, decimal units)
    {
        if (units > 0)
            _givenUp[(good, period)] = _givenUp.GetValueOrDefault((good, period)) + units;
    }

    /// <summary>What is still to be delivered of each period done. The oldest demand has been served first.</summary>
    private decimal[] Owed(Good good)
    {
        decimal lack = truth.Quantities == QuantityRule.Whole ? Math.Ceiling(-_net[good]) : -_net[good];
        decimal[] owed = new decimal[Done];
        for (int t = Done - 1; t >= 0 && lack > 0; t--)
        {
            decimal due = _truth[good].Demand[t] + uncertainty.Ordered(good, t) - _givenUp.GetValueOrDefault((good, t));
            owed[t] = Math.Min(lack, due);
            lack -= owed[t];
        }
        return owed;
    }

    /// <summary>Of the past, only uncertain demand that is still owed may yet be given up.</summary>
    private DemandTerms WithPastSettled(Good good, DemandTerms terms)
    {
        if (terms.ShortageCost is null)
            return terms;
        decimal[] owed = uncertainty.Goods.Contains(good) ? Owed(good) : new decimal[Done];
        PerPeriod limit = terms.ShortageLimit ?? terms.Demand;
        return terms with { ShortageLimit = truth.Series(t => t < Done ? owed[t] : limit[t]) };
    }

    /// <summary>It is too late to order more for the periods within a lead time.</summary>
    private Stock WithOrdersPlaced(Stock stock)
    {
        if (stock.LeadTime == 0)
            return stock;
        var ordered = _rows.Purchases.Where(row => row.Stock == stock.Name).ToLookup(row => row.Period - 1);
        decimal Supply(int t) => t < Done + stock.LeadTime
            ? ordered[t].Sum(row => row.Quantity)
            : stock.Supply?[t] ?? Limits.Number;
        return stock with { Supply = truth.Series(Supply) };
    }
}
