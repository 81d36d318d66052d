namespace LotCut.Packing;

/// <summary>Moves a lot, or a part of it, to the period where that saves most in costs and penalties.</summary>
internal sealed class LotMoves(Problem problem, LotBook book, LotPenalties penalties, WorkMeter meter)
{
    /// <summary>
    /// Every period this near is tried. Further off, only the next lot and the next period with room are.
    /// </summary>
    private const int Reach = 3;

    private int _f;
    private int _from;
    private int _bestPeriod;
    private double _bestUnits;
    private double _bestChange;

    private Lot Product => problem.Products[_f];

    /// <summary>Makes the best move of a product's lot in a period, if any lowers the penalties.</summary>
    public void Mend(int f, int from)
    {
        _f = f;
        _from = from;
        if (!MayMend())
            return;
        _bestUnits = 0;
        _bestChange = -1e-9;
        Scan(-1);
        Scan(1);
        if (_bestUnits != 0)
            Move(f, from, _bestPeriod, _bestUnits);
    }

    private void Move(int f, int from, int to, double units)
    {
        book.Move(f, from, to, units);
        foreach (Ration ration in penalties.RationsOf[f])
            ration.Move(f, from, to, units);
    }

    private bool MayMend()
    {
        if (book.Overload(_from) > book.Dust || Product.Depth > 0 || Product.Subassemblies.Length > 0)
            return true;
        foreach (Ration ration in penalties.RationsOf[_f])
        {
            for (int t = _from; t < Math.Min(problem.Periods, _from + Reach); t++)
            {
                if (ration.Excess[t] > 0)
                    return true;
            }
        }
        return false;
    }

    private void Scan(int direction)
    {
        double[] lots = book.Lots[_f];
        double onTime = lots[_from];
        bool seeksLot = true;
        bool seeksRoom = book.Overload(_from) > book.Dust || penalties.RationsOf[_f].Length > 0;
        int to = _from + direction;
        for (; to >= 0 && to < problem.Periods; to += direction)
        {
            bool isNear = Math.Abs(to - _from) <= Reach;
            if (direction > 0)
                onTime = Math.Min(onTime, Whole(book.Spare[_f][to - 1]));
            // A sub-assembly may run short for a while, as the product that takes it can follow.
            double most = Product.MayBeLate || Product.Depth > 0 ? lots[_from] : onTime;
            if (most <= book.Dust || !(isNear || seeksLot || seeksRoom))
                break;
            bool hasRoom = book.OverloadWith(_f, to, lots[to] + 1) <= 0;
            if (isNear || (seeksLot && lots[to] > 0) || (seeksRoom && hasRoom))
                TrySizes(to, most, onTime);
            seeksLot &= lots[to] == 0;
            seeksRoom &= !hasRoom;
        }
        meter.Spend(Math.Abs(to - _from));
    }

    /// <summary>
    /// The cost is linear between the sizes at which a limit is reached or left, so only those are tried.
    /// </summary>
    private void TrySizes(int to, double most, double onTime)
    {
        Try(to, most);
        TryPart(to, to > _from ? onTime : -book.Spare[_f][to], most);
        TryPart(to, book.RoomFor(_f, to), most);
        if (book.Overload(_from) > book.Dust && book.UnitTime(_f, _from) > 0)
            TryPart(to, RoundUp(book.Overload(_from) / book.UnitTime(_f, _from)), most);
        int first = Math.Min(_from, to);
        foreach (Ration ration in penalties.RationsOf[_f])
        {
            double excess = double.NegativeInfinity;
            for (int t = first; t < Math.Max(_from, to); t++)
                excess = Math.Max(excess, ration.Excess[t]);
            TryPart(to, to > _from ? RoundUp(excess / ration.Use[_f]) : -RoundUp(excess / ration.Use[_f]), most);
        }
        foreach (Component child in Product.Subassemblies)
        {
            double lacking = RoundUp(-book.Spare[child.Index][first] / child.Count);
            TryPart(to, to > _from ? lacking : -lacking, most);
        }
    }

    private double Whole(double units) => problem.IsWhole ? Math.Floor(units) : units;

    private double RoundUp(double units)
    {
        if (!problem.IsWhole)
            return units;
        return units > 0 ? Math.Max(1, Math.Ceiling(units - 1e-9)) : Math.Ceiling(units - 1e-9);
    }

    private void TryPart(int to, double units, double most)
    {
        units = Whole(units);
        if (units > book.Dust && units < most - book.Dust)
            Try(to, units);
    }

    private void Try(int to, double units)
    {
        double[] lots = book.Lots[_f];
        if (units >= lots[_from] - book.Dust)
            units = lots[_from];
        double cost = units * (Product.UnitCost[to] - Product.UnitCost[_from]);
        cost += lots[to] > 0 ? 0 : Product.SetupCost[to];
        cost -= units < lots[_from] ? 0 : Product.SetupCost[_from];
        double penalty = TimePenalty(_from, lots[_from] - units) + TimePenalty(to, lots[to] + units);

        int first = Math.Min(_from, to);
        int end = Math.Max(_from, to);
        double gain = to < _from ? units : -units;
        AddInventory(_f, first, end, gain, ref cost, ref penalty);
        foreach (Component child in Product.Subassemblies)
            AddInventory(child.Index, first, end, -gain * child.Count, ref cost, ref penalty);
        Ration[] rations = penalties.RationsOf[_f];
        foreach (Ration ration in rations)
        {
            double more = gain * ration.Use[_f];
            for (int t = first; t < end; t++)
                penalty += LotPenalties.OfRation(ration, t, ration.Excess[t] + more) - LotPenalties.OfRation(
                    ration, t, ration.Excess[t]);
        }
        meter.Spend(8 + ((end - first) * (1 + rations.Length + Product.Subassemblies.Length) / 2));

        if (cost + penalty >= _bestChange || penalty >= 0)
            return;
        _bestChange = cost + penalty;
        _bestPeriod = to;
        _bestUnits = units;
    }

    private double TimePenalty(int t, double lot) =>
        penalties.OfTime(t, book.OverloadWith(_f, t, lot)) - penalties.OfTime(t, book.Overload(t));

    private void AddInventory(int f, int first, int end, double gain, ref double cost, ref double penalty)
    {
        Lot product = problem.Products[f];
        double[] spare = book.Spare[f];
        for (int t = first; t < end; t++)
        {
            double before = spare[t];
            double after = before + gain;
            cost += product.CostOfLevel(t, after) - product.CostOfLevel(t, before);
            if (product.Depth > 0)
                penalty += penalties.OfShortage(f, t, after) - penalties.OfShortage(f, t, before);
        }
    }
}
