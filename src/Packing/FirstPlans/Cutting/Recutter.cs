namespace LotCut.Packing;

/// <summary>
/// Makes a cutting plan cheaper by cutting one material at a time anew, in a style near its best so far.
/// </summary>
/// <remarks>
/// Materials share only time, so each keeps its own best style, and a gain in one is never lost to bad luck in another.
/// </remarks>
internal sealed class Recutter(Material[] materials, GreedyCutting cutting, Random random)
{
    /// <summary>The factor on a setup that is to be avoided.</summary>
    private const double DearSetup = 30;

    /// <summary>Cutting all periods together is quick, and about every second try leaves no bar too many.</summary>
    private const int PooledRounds = 8;

    private readonly PieceValues[] _values = Array.ConvertAll(materials, material => new PieceValues(material));
    private readonly Problem _problem = cutting.Plan.Problem;

    /// <summary>
    /// By material, the first period in which mixing in later pieces is not known to starve those that are due.
    /// </summary>
    private readonly int[] _mixesFrom = Array.ConvertAll(materials, material => material.FirstDelivery);
    private int _rounds;

    /// <summary>Cuts each material once more; true if the plan became cheaper.</summary>
    public bool Round()
    {
        double before = cutting.Plan.Cost;
        foreach (Material material in materials.Where(material => cutting.Plan.Runs[material.Index].Count > 0))
        {
            CutStyle style = Vary(material, cutting.Styles[material.Index]);
            if (cutting.Recut(material, style) is { } shortfall && style.MixesFrom <= shortfall.Period)
                _mixesFrom[material.Index] = shortfall.Period + 1;
        }

        _rounds++;
        return cutting.Plan.Cost < before - (Tolerance.Cost * Math.Abs(before));
    }

    /// <summary>
    /// The first round only mixes periods and halves runs, which most often pays. Later ones change a leaning at
    /// random.
    /// </summary>
    /// <remarks>Where pieces cost nothing to hold, the next few cut them all together.</remarks>
    private CutStyle Vary(Material material, CutStyle best)
    {
        CutStyle style = best with { MixesFrom = _mixesFrom[material.Index] };
        if (_rounds == 0)
            return style with { Halves = true };
        if (_problem.RelaxesPatterns && _rounds == 1)
            return style with { Finishing = best.Finishing > 0 ? 0 : CutStyle.UsualFinishing };
        if (_problem.RelaxesPatterns && random.Next(3) == 0)
            style = style with { Finishing = DrawFinishing() };

        double favour = 1e-4 * Math.Pow(100, random.NextDouble());
        bool isFreeToHold = _problem.Periods > 1 && Array.TrueForAll(material.Items, item => item.HeldFrom[0] == 0);
        if (_rounds <= PooledRounds && isFreeToHold)
            return style with { Halves = true, Pooled = _problem.Periods, Favour = favour };
        bool corrects = random.Next(4) < (best.Values is null ? 2 : 3);
        double rate = 0.2 + (0.8 * random.NextDouble());
        style = style with
        {
            Values = corrects ? _values[material.Index].Correct(cutting.Spendings[material.Index], rate) : null,
            Favour = favour,
            Halves = random.Next(4) > 0,
        };
        return random.Next(12) switch
        {
            0 => style with { MixesFrom = int.MaxValue },
            1 => style with { Foresight = 1 - (0.2 * Math.Pow(random.NextDouble(), 3)) },
            2 => style with { OnHand = random.NextDouble() },
            3 => style with
            {
                Span = 0.5 * Math.Pow(16, random.NextDouble()),
                Steadiness = 0.3 * Math.Pow(10, random.NextDouble()),
            },
            4 or 5 => style with { StockBias = Bias(best.StockBias, material.Stocks.Length) },
            6 => style with { MachineBias = Bias(best.MachineBias, _problem.Machines.Length) },
            7 => style,
            8 => style with { Pooled = (int)Math.Pow(_problem.Periods + 1, Math.Pow(random.NextDouble(), 2)) },
            _ => VarySetups(material, style),
        };
    }

    private double DrawFinishing() => random.Next(4) == 0 ? 0 : 2 * CutStyle.UsualFinishing * random.NextDouble();

    /// <summary>
    /// The factors with one of them changed, mostly by a little, and sometimes by enough to rule its stock or machine
    /// in or out.
    /// </summary>
    private double[] Bias(double[]? old, int count)
    {
        double[] factors = Copy(old, count);
        factors[random.Next(count)] = Math.Exp(0.5 * Math.Pow((2 * random.NextDouble()) - 1, 3));
        return factors;
    }

    /// <summary>
    /// The factors with one setup made free, usual or dear: a dear one is mostly avoided, and a free one mostly used.
    /// </summary>
    private double[] Toggle(double[]? old, int count, int place)
    {
        double[] factors = Copy(old, count);
        bool avoids = factors[place] <= 1 && random.Next(4) > 0;
        factors[place] = avoids ? DearSetup : random.Next(2);
        return factors;
    }

    /// <summary>Changes the weight of the setups that some run of the best plan needs.</summary>
    private CutStyle VarySetups(Material material, CutStyle style)
    {
        HashSet<Run> runs = cutting.Plan.Runs[material.Index];
        Slot slot = runs.ElementAt(random.Next(runs.Count)).Slot;
        int periods = _problem.Periods;
        if (random.Next(2) == 0)
        {
            int shift = (slot.Saw.Machine * periods) + slot.Period;
            return style with { ShiftBias = Toggle(style.ShiftBias, _problem.Machines.Length * periods, shift) };
        }
        int purchase = (Array.IndexOf(material.Stocks, slot.Saw.Stock) * periods) + slot.Period;
        return style with { OrderBias = Toggle(style.OrderBias, material.Stocks.Length * periods, purchase) };
    }

    private static double[] Copy(double[]? old, int count)
    {
        double[] factors = new double[count];
        for (int at = 0; at < count; at++)
            factors[at] = old?[at] ?? 1;
        return factors;
    }
}
