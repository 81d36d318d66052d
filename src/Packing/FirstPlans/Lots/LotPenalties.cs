namespace LotCut.Packing;

/// <summary>Prices the limits that lots break: the capacity, the sub-assemblies' inventories and the rations.</summary>
/// <remarks>A limit that stays broken gets dearer, until passing the trouble on to another period pays.</remarks>
internal sealed class LotPenalties
{
    /// <summary>Past this factor on their first price, penalties would drown the costs in rounding errors.</summary>
    private const double MostGrowth = 1e12;

    /// <summary>
    /// A ration's penalty stops at this share of that, since an estimate must give way to a true limit in the end.
    /// </summary>
    private const double RationShare = 1e-3;

    private readonly LotBook _book;
    private readonly List<Ration> _rations;
    private readonly bool _isTimeSoft;
    private readonly double[] _time;
    private readonly double[]?[] _shortage;
    private readonly double _unitPrice;
    private readonly double _unitTime;

    public LotPenalties(Problem problem, LotBook book, List<Ration> rations)
    {
        _book = book;
        _rations = rations;
        _isTimeSoft = problem.Assembly.IsSoft;
        _time = new double[problem.Periods];
        _shortage = new double[problem.Products.Length][];
        RationsOf = new Ration[problem.Products.Length][];
        foreach ((int f, Lot product) in problem.Products.Index())
        {
            _unitPrice += CostOfMoving(product);
            _unitTime += 1e-12 + problem.AssemblyLevels
                .Max(level => level.Lots[f].UnitTime.Average() + (0.01 * level.Lots[f].SetupTime.Average()));
            _shortage[f] = product.Depth > 0 ? new double[problem.Periods] : null;
            RationsOf[f] = rations.FindAll(ration => ration.Use[f] > 0).ToArray();
        }
        _unitPrice /= Math.Max(1, problem.Products.Length);
        _unitTime /= Math.Max(1, problem.Products.Length);
    }

    /// <summary>The rations that each product draws on.</summary>
    public Ration[][] RationsOf { get; }

    /// <summary>Sets every penalty to about so many times the cost of moving a unit by a period.</summary>
    public void Reset(double level, Random random)
    {
        for (int t = 0; t < _time.Length; t++)
        {
            double price = level * _unitPrice * (0.5 + random.NextDouble());
            _time[t] = price;
            foreach (double[]? row in _shortage)
                row?[t] = price;
            foreach (Ration ration in _rations)
                ration.Penalty[t] = price;
        }
    }

    /// <summary>
    /// Any overload counts for a little more than its size, so that the smallest is still worth mending.
    /// </summary>
    public double OfTime(int t, double overload)
    {
        if (overload <= _book.Dust)
            return 0;
        return _isTimeSoft ? overload : _time[t] * ((overload / _unitTime) + 0.25);
    }

    public double OfShortage(int product, int t, double spare) =>
        spare < -_book.Dust ? _shortage[product]![t] * (0.25 - spare) : 0;

    public static double OfRation(Ration ration, int t, double excess) =>
        excess > Ration.Dust ? ration.Penalty[t] * (excess + 0.1) : 0;

    /// <summary>Makes each broken limit dearer by a factor, and says what is broken.</summary>
    public Breaches Raise(double factor)
    {
        double most = MostGrowth * _unitPrice;
        bool isValid = true;
        double excess = 0;
        for (int t = 0; t < _time.Length; t++)
        {
            if (!_isTimeSoft && _book.Overload(t) > _book.Dust)
            {
                isValid = false;
                _time[t] = Math.Min(most, _time[t] * factor);
            }
            foreach (Ration ration in _rations)
            {
                if (!ration.IsPassed(t))
                    continue;
                excess += ration.Excess[t];
                ration.Penalty[t] = Math.Min(RationShare * most, ration.Penalty[t] * factor);
            }
        }
        for (int f = 0; f < _shortage.Length; f++)
        {
            double[]? row = _shortage[f];
            for (int t = 0; t < row?.Length; t++)
            {
                if (_book.Spare[f][t] >= -_book.Dust)
                    continue;
                isValid = false;
                row[t] = Math.Min(most, row[t] * factor);
            }
        }
        return new Breaches(isValid, excess);
    }

    /// <summary>The order of size of what it costs to assemble a unit one period off. It is above 0.</summary>
    private static double CostOfMoving(Lot product)
    {
        double waiting = product.HoldingCost.Average() + (0.1 * product.BacklogCost?.Average() ?? 0);
        double priceSpread = Math.Abs(product.UnitCost.Average() - product.UnitCost.Min());
        return waiting + (0.01 * product.SetupCost.Average()) + priceSpread + 1e-6;
    }
}

/// <summary>Whether lots meet the plant's own limits, and by how much they pass the rations.</summary>
internal readonly record struct Breaches(bool IsValid, double Excess)
{
    public bool IsNone => IsValid && Excess == 0;
}
