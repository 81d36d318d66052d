namespace LotCut.Packing;

/// <summary>Plans the purchases of one stock for the bars that are to be cut of it.</summary>
/// <remarks>
/// It tries two sets of buying periods, the present one and that of Wagner and Whitin's recursion, and keeps the
/// cheaper. Each is filled as late as supply and buying time allow. That is optimal without such limits and least
/// orders, and always valid.
/// </remarks>
internal sealed class LotPlanner(int periods, WorkMeter meter)
{
    private readonly double[] _need = new double[periods];
    private readonly double[] _limit = new double[periods];
    private readonly double[] _limitBefore = new double[periods];
    private readonly double[] _costFrom = new double[periods + 1];
    private readonly int[] _nextLot = new int[periods];
    private readonly int[] _nextNeed = new int[periods + 1];
    private readonly bool[] _isOpen = new bool[periods];
    private readonly double[] _otherLots = new double[periods];

    /// <summary>
    /// Fills the account's proposed lots and returns their cost, which is infinite when the bars cannot be had.
    /// </summary>
    /// <param name="account">The stock.</param>
    /// <param name="ticksLeft">Buying time that no lot takes, by period.</param>
    /// <param name="mostNeeds">The most periods of need that a new lot covers.</param>
    public double Plan(StockAccount account, double[] ticksLeft, int mostNeeds)
    {
        meter.Add(10 * periods);
        FindNeeds(account, ticksLeft);
        for (int t = 0; t < periods; t++)
            _isOpen[t] = account.Lots[t] > 0;
        double cost = Fill(account, account.ProposedLots);
        if (periods == 1 || !account.CanBuy || double.IsInfinity(cost) || !ChooseOtherPeriods(account, mostNeeds))
            return cost;
        double otherCost = Fill(account, _otherLots);
        if (otherCost >= cost)
            return cost;
        Array.Copy(_otherLots, account.ProposedLots, periods);
        return otherCost;
    }

    private void FindNeeds(StockAccount account, double[] ticksLeft)
    {
        double cut = 0;
        double needed = 0;
        for (int t = 0; t < periods; t++)
        {
            cut += account.Cut[t] + account.MoreCut[t];
            _need[t] = double.MaxNative(0, account.PacksAbove(cut - account.FreeSoFar[t]) - needed);
            needed += _need[t];
            _limit[t] = account.CanBuy ? account.LargestLot(t, ticksLeft[t]) : 0;
        }
    }

    /// <summary>
    /// Opens the periods of the cheapest lots that each cover whole periods. False when they are open already.
    /// </summary>
    private bool ChooseOtherPeriods(StockAccount account, int mostNeeds)
    {
        _nextNeed[periods] = periods;
        for (int t = periods - 1; t >= 0; t--)
        {
            _nextNeed[t] = _need[t] > 0 ? t : _nextNeed[t + 1];
            ChooseLot(account, t, mostNeeds);
        }

        bool differs = false;
        int next = 0;
        for (int t = 0; t < periods; t++)
        {
            bool opens = t == next && _nextLot[t] > t;
            if (t == next)
                next = Math.Max(t + 1, _nextLot[t]);
            differs |= opens != _isOpen[t];
            _isOpen[t] = opens;
        }

        return differs;
    }

    /// <summary>
    /// The cheapest way on from period t with no bars in hand. The next lot is t itself when nothing is bought in t.
    /// </summary>
    private void ChooseLot(StockAccount account, int t, int mostNeeds)
    {
        double best = _need[t] > 0 ? double.PositiveInfinity : _costFrom[t + 1];
        _nextLot[t] = t;
        double lot = 0;
        int covered = 0;
        for (int last = _nextNeed[t]; last < periods && covered < mostNeeds; last = _nextNeed[last + 1])
        {
            lot += _need[last];
            covered++;

            // A period's own need past its limit is left for Fill to bring forward.
            if (lot > _limit[t] && last > t)
                break;
            double cost = account.Stock.SetupCost[t] + (account.PriceIn(t) * lot) + _costFrom[last + 1];
            cost += account.DeliveryCostOf(t, lot);
            if (cost < best)
            {
                best = cost;
                _nextLot[t] = last + 1;
            }
        }

        _costFrom[t] = best;
        meter.Add(covered);
    }

    /// <summary>
    /// Buys as late as the open periods allow, and in a closed one when the open ones before it are not enough.
    /// </summary>
    private double Fill(StockAccount account, double[] lots)
    {
        double open = 0;
        for (int t = 0; t < periods; t++)
        {
            _limitBefore[t] = open;
            open += _isOpen[t] ? _limit[t] : 0;
        }

        double lacking = 0;
        for (int t = periods - 1; t >= 0; t--)
        {
            lacking += _need[t];
            bool buys = _isOpen[t] || lacking > _limitBefore[t];
            lots[t] = buys ? double.MinNative(lacking, _limit[t]) : 0;
            lacking -= lots[t];
        }

        if (lacking > Tolerance.Integer)
            return double.PositiveInfinity;
        if (account.LeastLot > account.Pack)
            RaiseToLeastLot(account.LeastLot, lots);
        return account.CostOf(lots);
    }

    private static void RaiseToLeastLot(double least, double[] lots)
    {
        double ahead = 0;
        for (int t = 0; t < lots.Length; t++)
        {
            double wanted = lots[t] - ahead;
            lots[t] = wanted > 0 ? Math.Max(wanted, least) : 0;
            ahead = lots[t] - wanted;
        }
    }
}
