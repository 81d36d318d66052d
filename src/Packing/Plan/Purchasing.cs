namespace LotCut.Packing;

/// <summary>
/// Keeps the purchases in step with the bars that are cut. A change is proposed, priced, and booked or dropped.
/// </summary>
internal sealed class Purchasing(Problem problem, WorkMeter meter)
{
    /// <summary>
    /// In a move, a new lot covers at most this many periods of need, which keeps a long horizon quick.
    /// </summary>
    private const int MostNeedsInLot = 16;

    private readonly LotPlanner _planner = new(problem.Periods, meter);
    private readonly double[] _ticksLeft = [.. problem.Purchasing.CapacityTicks];
    private readonly double[] _proposedTicksLeft = new double[problem.Periods];
    private readonly List<StockAccount> _pending = [];

    public StockAccount[] Accounts { get; } = OpenAccounts(problem);

    /// <summary>What all changes of lots have added to the cost.</summary>
    public double Change { get; set; }

    public double TicksLeft(int t) => _ticksLeft[t];

    public void Propose(Slot slot, long bars)
    {
        StockAccount account = Accounts[slot.Saw.Stock];
        account.MoreCut[slot.Period] += bars;
        if (!account.IsPending)
            _pending.Add(account);
        account.IsPending = true;
    }

    /// <summary>
    /// Plans the lots of the stocks whose use would change. The change in cost is infinite when they cannot be had.
    /// </summary>
    public double Price()
    {
        double change = 0;
        double[] ticksLeft = _ticksLeft;
        foreach (StockAccount account in _pending)
        {
            meter.Add(problem.Periods / 2);
            account.IsReplanned = account.MoreCut.AsSpan().ContainsAnyExcept(0);
            if (!account.IsReplanned)
                continue;
            change += _planner.Plan(account, ticksLeft, MostNeedsInLot) - account.CostOf(account.Lots);
            if (double.IsInfinity(change))
                break;
            for (int t = 0; t < ticksLeft.Length && double.IsFinite(ticksLeft[t]); t++)
            {
                double freed =
                    account.Stock.TicksOf(t, account.Lots[t]) - account.Stock.TicksOf(t, account.ProposedLots[t]);
                _proposedTicksLeft[t] = ticksLeft[t] + freed;
            }

            ticksLeft = double.IsFinite(ticksLeft[0]) ? _proposedTicksLeft : ticksLeft;
        }

        return change;
    }

    /// <summary>Books the proposed bars, and the lots for them if they were priced.</summary>
    public void Book()
    {
        foreach (StockAccount account in _pending)
        {
            Sums.Add(account.Cut, account.MoreCut);
            if (account.IsReplanned)
                SetLots(account, account.ProposedLots);
        }

        Drop();
    }

    public void Drop()
    {
        foreach (StockAccount account in _pending)
        {
            Array.Clear(account.MoreCut);
            account.IsPending = false;
            account.IsReplanned = false;
        }

        _pending.Clear();
    }

    /// <summary>Buys the bars that are cut of a stock in other lots, if that is cheaper or bars are owed.</summary>
    public void Replan(StockAccount account)
    {
        double toBeat = account.IsOwed ? double.PositiveInfinity : account.CostOf(account.Lots);
        if (account.CanBuy && _planner.Plan(account, _ticksLeft, problem.Periods) < toBeat)
            SetLots(account, account.ProposedLots);
    }

    public void SetLots(StockAccount account, double[] lots)
    {
        for (int t = 0; t < lots.Length; t++)
            SetLot(account, t, lots[t]);
    }

    public void SetLot(StockAccount account, int t, double lot)
    {
        double old = account.Lots[t];
        if (lot == old)
            return;
        double overtime = Math.Max(0, -_ticksLeft[t]);
        _ticksLeft[t] += account.Stock.TicksOf(t, old) - account.Stock.TicksOf(t, lot);
        Change += account.CostOf(t, lot) - account.CostOf(t, old);
        account.Lots[t] = lot;
        account.Deliveries?.Book(account.Stock, t, old, lot);
        if (problem.Purchasing.IsSoft)
            Change += (Math.Max(0, -_ticksLeft[t]) - overtime) * problem.Purchasing.Tick;
    }

    /// <summary>A copy of all lots, by stock, with the bars that bring each delivery up to its minimums.</summary>
    public double[][] FilledLots()
    {
        double[][] lots = Array.ConvertAll(Accounts, account => account.Lots.ToArray());
        foreach (DeliveryBook book in Accounts.Select(account => account.Deliveries).OfType<DeliveryBook>().Distinct())
        {
            for (int t = 0; t < problem.Periods; t++)
                Fill(book, t, lots);
        }
        return lots;
    }

    /// <summary>A copy of the lots of a material's stocks.</summary>
    public double[][] LotsOf(int material)
    {
        meter.Add(problem.StocksOf[material].Length * problem.Periods / 4);
        return Array.ConvertAll(problem.StocksOf[material], k => Accounts[k].Lots.ToArray());
    }

    public void Restore(int material, double[][] lots)
    {
        for (int place = 0; place < lots.Length; place++)
            SetLots(Accounts[problem.StocksOf[material][place]], lots[place]);
    }

    private static StockAccount[] OpenAccounts(Problem problem)
    {
        StockAccount[] accounts = Array.ConvertAll(problem.Stocks, stock => new StockAccount(stock));
        foreach (DeliveryBook book in problem.Suppliers.Select(supplier => new DeliveryBook(problem, supplier)))
            Array.ForEach(book.Supplier.Stocks, k => accounts[k].Deliveries = book);
        return accounts;
    }

    /// <summary>Raises one lot after another, each time the one that costs least for the share that it fills.</summary>
    private void Fill(DeliveryBook book, int t, double[][] lots)
    {
        (double value, double weight) = book.Lacking(t);
        while (Math.Max(value, weight) > Tolerance.Integer)
        {
            bool byValue = value > Tolerance.Integer;
            (int Stock, double Bars, double Price)? best = null;
            foreach (int k in book.Supplier.Stocks)
            {
                StockAccount account = Accounts[k];
                double ofBar = byValue ? account.Stock.Value[t] : account.Stock.Weight;
                double wanted = ofBar > 0 ? (byValue ? value : weight) / ofBar : 0;
                double lot = Math.Min(account.LotFor(lots[k][t] + wanted), account.LargestLot(t, _ticksLeft[t]));
                double bars = lot - lots[k][t];
                double cost = (bars * account.PriceIn(t)) + (lots[k][t] > 0 ? 0 : account.Stock.SetupCost[t]);
                double price = cost / Math.Min(1, bars / wanted);
                if (wanted > 0 && bars > 0 && !(price >= best?.Price))
                    best = (k, bars, price);
            }

            if (best is not (int stock, double more, _))
                return;
            lots[stock][t] += more;
            value -= more * Accounts[stock].Stock.Value[t];
            weight -= more * Accounts[stock].Stock.Weight;
        }
    }
}
