namespace LotCut.Packing;

/// <summary>
/// The assembly lots of a plan, with the inventories and the time that follow from them. They need not be feasible.
/// </summary>
internal sealed class LotBook
{
    private readonly Problem _problem;
    private readonly WorkMeter _meter;
    private readonly Level[] _levels;

    /// <summary>In ticks, by level and period.</summary>
    private readonly double[][] _overload;

    /// <summary>A book with no lots.</summary>
    public LotBook(Problem problem, WorkMeter meter)
    {
        _problem = problem;
        _meter = meter;
        _levels = problem.AssemblyLevels;
        _overload = Array.ConvertAll(_levels, level => Array.ConvertAll(level.CapacityTicks, capacity => -capacity));
        Dust = problem.IsWhole ? 0 : 1e-8;
        Lots = Counts.Table<double>(problem.Products.Length, problem.Periods);
        Spare = [.. problem.Products.Select(SpareWithoutLots)];
    }

    /// <summary>Fractional quantities of up to this size are rounding errors.</summary>
    public double Dust { get; }

    /// <summary>By product and period.</summary>
    public double[][] Lots { get; }

    /// <summary>
    /// The inventory above the safety stock, by product and period; negative when there is too little.
    /// </summary>
    public double[][] Spare { get; }

    /// <summary>A book of these lots, by product and period.</summary>
    public static LotBook Of(Problem problem, double[][] lots, WorkMeter meter)
    {
        var book = new LotBook(problem, meter);
        for (int f = 0; f < lots.Length; f++)
        {
            for (int t = 0; t < problem.Periods; t++)
                book.Set(f, t, lots[f][t]);
        }

        book.CountInventories();
        return book;
    }

    /// <summary>The time past the capacities of assembly and the work centres; negative when there is room.</summary>
    public double Overload(int t)
    {
        double overload = _overload[0][t] * _levels[0].Tick;
        for (int level = 1; level < _levels.Length; level++)
            overload = Worse(overload, _overload[level][t] * _levels[level].Tick);
        return overload;
    }

    /// <summary>The overload if a lot were of another size.</summary>
    public double OverloadWith(int f, int t, double lot)
    {
        double overload = double.NegativeInfinity;
        for (int level = 0; level < _levels.Length; level++)
            overload = Worse(overload, (_overload[level][t] + MoreTicks(level, f, t, lot)) * _levels[level].Tick);
        return overload;
    }

    /// <summary>How many more units the period has time for.</summary>
    public double RoomFor(int f, int t)
    {
        double units = RoomFor(0, f, t);
        for (int level = 1; level < _levels.Length; level++)
            units = Math.Min(units, RoomFor(level, f, t));
        return units;
    }

    /// <summary>The longest time that a unit takes anywhere.</summary>
    public double UnitTime(int f, int t)
    {
        double time = 0;
        foreach (Level level in _levels)
            time = Math.Max(time, level.Lots[f].UnitTime[t]);
        return time;
    }

    /// <summary>Sets a lot and books its time. <see cref="CountInventories"/> must follow.</summary>
    public void Set(int f, int t, double lot)
    {
        _meter.Add(4);
        for (int level = 0; level < _levels.Length; level++)
            _overload[level][t] += MoreTicks(level, f, t, lot);
        Lots[f][t] = lot;
    }

    /// <summary>Adds the lots to the inventories, once all are set.</summary>
    public void CountInventories()
    {
        for (int f = 0; f < Lots.Length; f++)
        {
            double made = 0;
            for (int t = 0; t < _problem.Periods; t++)
            {
                made += Lots[f][t];
                Store(f, t, made);
            }
        }
    }

    /// <summary>Assembles some units in another period.</summary>
    public void Move(int f, int from, int to, double units)
    {
        Set(f, from, Lots[f][from] - units);
        Set(f, to, Lots[f][to] + units);
        for (int t = Math.Min(from, to); t < Math.Max(from, to); t++)
            Store(f, t, to < from ? units : -units);
    }

    /// <summary>
    /// The cost of setups, units, inventories above the safety stocks, backlog, and time past a soft capacity.
    /// </summary>
    public double Cost()
    {
        double cost = 0;
        for (int t = 0; t < _problem.Periods; t++)
        {
            for (int f = 0; f < Lots.Length; f++)
            {
                Lot product = _problem.Products[f];
                cost += Lots[f][t] > 0 ? product.SetupCost[t] + (Lots[f][t] * product.UnitCost[t]) : 0;
                cost += product.CostOfLevel(t, Spare[f][t]);
            }

            cost += _problem.Assembly.IsSoft ? Math.Max(0, Overload(t)) : 0;
        }

        return cost;
    }

    /// <summary>Overloads add up. Without any, the least room counts.</summary>
    private static double Worse(double overload, double other) =>
        overload > 0 && other > 0 ? overload + other : Math.Max(overload, other);

    private double MoreTicks(int level, int f, int t, double lot) =>
        _levels[level].Lots[f].TicksOf(t, lot) - _levels[level].Lots[f].TicksOf(t, Lots[f][t]);

    private double RoomFor(int level, int f, int t)
    {
        Lot product = _levels[level].Lots[f];
        if (level > 0 && product.SetupTicks[t] + product.UnitTicks[t] == 0)
            return Counts.Unlimited;
        double room = -_overload[level][t] - (Lots[f][t] > 0 ? 0 : product.SetupTicks[t]);
        if (_problem.IsWhole || room < 0 || product.UnitTicks[t] == 0)
            return Counts.Fitting(room, product.UnitTicks[t]);
        return room / product.UnitTicks[t];
    }

    private void Store(int f, int t, double units)
    {
        Spare[f][t] += units;
        foreach (Component child in _problem.Products[f].Subassemblies)
            Spare[child.Index][t] -= units * child.Count;
    }

    private double[] SpareWithoutLots(Lot product, int f)
    {
        _meter.Spend(2 * _problem.Periods);
        double[] spare = new double[_problem.Periods];
        double level = 0;
        for (int t = 0; t < spare.Length; t++)
        {
            level -= product.Demand[t] - _problem.GivenUp.OfProduct(f, t);
            spare[t] = Math.Abs(level - Math.Round(level)) < 1e-9 ? Math.Round(level) : level;
        }

        return spare;
    }
}
