namespace LotCut.Packing;

/// <summary>
/// Styles for cutting all materials that care ever less for cost and more for time and bars, as cuttings fail.
/// </summary>
internal sealed class Thrift
{
    /// <summary>
    /// After so many failures the styles are drawn at random. Before, they raise the price of time step by step.
    /// </summary>
    private const int SetStyles = 3;

    /// <summary>
    /// With more needs than this, of an item in a period, the usual first cutting takes many seconds.
    /// </summary>
    private const int ManyNeeds = 100_000;

    /// <summary>A material that lacks bars is packed so many times more, before the lots must give way.</summary>
    private const int TightTries = 16;

    /// <summary>A piece's value for its length may grow with up to this power of that length.</summary>
    private const double MostPower = 3;

    private static readonly CutStyle Hasty = new() { Steps = 400, Offers = 16 };

    private readonly Problem _problem;
    private readonly Random _random;
    private readonly WorkMeter _meter;
    private readonly Material[] _order;
    private readonly PieceValues[] _values;
    private GreedyCutting? _latest;

    public Thrift(Problem problem, Random random, WorkMeter meter)
    {
        _problem = problem;
        _random = random;
        _meter = meter;
        Materials = [.. problem.Materials.Select((_, index) => new Material(problem, index))];
        _order = [.. Materials];
        _values = Array.ConvertAll(Materials, material => new PieceValues(material));
    }

    public Material[] Materials { get; }

    /// <summary>Cuts for the assemblies in a style that suits this number of failures.</summary>
    public GreedyCutting Cut(LotBook assemblies, int failures)
    {
        var plan = new WorkingPlan(_problem, assemblies, _meter);
        CutStyle common = failures == 0 ? First(plan) : Sparing(plan, failures);
        CutStyle[] styles =
            Array.ConvertAll(Materials, material => failures < SetStyles ? common : Vary(common, material));
        if (failures >= SetStyles - 1)
            _random.Shuffle(_order);
        _latest = new GreedyCutting(plan, styles, _order, _random, _meter);
        if (!_latest.Shortfalls.Exists(shortfall => shortfall.LacksTime))
            SpareBars(_latest);
        return _latest;
    }

    /// <summary>
    /// Packs each material that lacks bars anew, until one cannot be finished. The others stay as they are, so that
    /// they need not all be lucky at once.
    /// </summary>
    private void SpareBars(GreedyCutting cutting)
    {
        while (cutting.Shortfalls is [{ Material: var material }, ..])
        {
            for (int tried = 0; cutting.IsShort(material); tried++)
            {
                if (tried == TightTries)
                    return;
                cutting.Recut(material, Tight(material, cutting.Spendings[material.Index]));
            }
        }
    }

    /// <summary>A style that cares for nothing but full bars.</summary>
    private CutStyle Tight(Material material, List<Spending> spendings) => new()
    {
        OnHand = 1,
        Halves = _random.Next(2) == 0,
        Favour = 1e-4 * Math.Pow(1000, _random.NextDouble()),
        Finishing = 0,
        Steadiness = 0,
        MixesFrom = _random.Next(2) == 0 ? _random.Next(_problem.Periods) : int.MaxValue,
        Values = _random.Next(2) == 0
            ? LongFirst(material)
            : _values[material.Index].Correct(spendings, _random.NextDouble()),
    };

    /// <summary>Values that grow faster than the lengths, so that short pieces are kept to fill the last gaps.</summary>
    private double[] LongFirst(Material material)
    {
        double power = MostPower * _random.NextDouble();
        return Array.ConvertAll(
            material.Items, item => material.Price * item.Size * Math.Pow(item.Size / material.LongestBar, power));
    }

    private static CutStyle First(WorkingPlan plan) =>
        plan.Needs.Sum(needs => needs.Count(pieces => pieces > 0)) > ManyNeeds ? Hasty : new CutStyle();

    private CutStyle Sparing(WorkingPlan plan, int failures)
    {
        bool isSet = failures < SetStyles;

        // At a haste of 1, all of a kind of time is worth as much as all that is cut.
        double haste = isSet ? failures * failures : 0.1 * Math.Pow(1000, _random.NextDouble());
        double worth = haste * Worth(plan);
        double machineTime =
            _problem.Machines.Sum(machine => machine.Tick * machine.CapacityTicks.Where(double.IsFinite).Sum());
        double buyingTime = _problem.Purchasing.Capacity.Where(double.IsFinite).Sum();

        // Each kind of time goes unpriced now and then, in case it is the other kind, or bars, that is short.
        return new CutStyle
        {
            OnHand = isSet ? 0.9 : 1.2 * _random.NextDouble(),
            Halves = failures % 2 == 0,
            Favour = isSet ? 1e-3 : 1e-4 * Math.Pow(1000, _random.NextDouble()),
            Finishing = failures % 2 == 1 ? CutStyle.UsualFinishing : 0,
            Steadiness = failures == 1 ? 1 : 0,
            MachineTimePrice = machineTime > 0 && failures % 4 != 3 ? worth / machineTime : 0,
            BuyingTimePrice = buyingTime > 0 && failures % 5 != 4 ? worth / buyingTime : 0,
        };
    }

    /// <summary>
    /// Bars may be what is short, and then they must be packed better; else other choices of any kind may help.
    /// </summary>
    private CutStyle Vary(CutStyle style, Material material)
    {
        if (_latest is null || _random.Next(2) == 0)
            return Shake(style, material);
        return style with
        {
            Values = _values[material.Index].Correct(_latest.Spendings[material.Index], _random.NextDouble()),
        };
    }

    private CutStyle Shake(CutStyle style, Material material)
    {
        double spread = Math.Pow(_random.NextDouble(), 2);
        double[] values = Factors(material.Items.Length, 0.3 * spread);
        for (int i = 0; i < values.Length; i++)
            values[i] *= material.Price * material.Items[i].Size;
        return style with
        {
            StockBias = Factors(material.Stocks.Length, spread),
            MachineBias = Factors(_problem.Machines.Length, spread),
            Values = values,
            MixesFrom = _random.Next(3) == 0 ? _random.Next(_problem.Periods) : int.MaxValue,
        };
    }

    private double[] Factors(int count, double spread)
    {
        double[] factors = new double[count];
        for (int at = 0; at < count; at++)
            factors[at] = Math.Exp(spread * ((2 * _random.NextDouble()) - 1));
        return factors;
    }

    private double Worth(WorkingPlan plan)
    {
        double worth = _problem.Machines.Sum(machine => machine.SetupCost.Sum());
        foreach (ItemData item in _problem.Items)
            worth += plan.Needs[item.Index].Sum()
                * ((item.Size * Materials[item.Material].Price) + item.HoldingCost.Average());
        return worth;
    }
}
