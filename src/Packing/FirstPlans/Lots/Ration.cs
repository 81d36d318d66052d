namespace LotCut.Packing;

/// <summary>
/// A limit, learnt from a failed cutting, on how much of some pieces the assemblies may have taken by each period.
/// </summary>
/// <remarks>It is an estimate, so lots that pass it are still worth trying.</remarks>
internal sealed class Ration
{
    /// <summary>A ration passed by less than this, in bars, is met.</summary>
    public const double Dust = 1e-7;

    /// <summary>The limits without their margins.</summary>
    private readonly double[] _reached;

    public Ration(Problem problem, double[] itemWeights)
    {
        Use = new double[problem.Products.Length];
        for (int f = 0; f < Use.Length; f++)
        {
            foreach (Component part in problem.Products[f].Parts)
                Use[f] += part.Count * itemWeights[part.Index];
        }
        Limit = new double[problem.Periods];
        Excess = new double[problem.Periods];
        Missing = new double[problem.Periods];
        Penalty = new double[problem.Periods];
        for (int t = 0; t < problem.Periods; t++)
            Limit[t] = double.PositiveInfinity;
        _reached = [.. Limit];
    }

    /// <summary>What a unit takes, in bars, by product.</summary>
    public double[] Use { get; }

    public double[] Limit { get; }

    /// <summary>What the lots have taken by each period, less the limit.</summary>
    public double[] Excess { get; }

    /// <summary>What the last cutting lacked in each period.</summary>
    public double[] Missing { get; }

    /// <summary>The search's price for a unit of excess, by period.</summary>
    public double[] Penalty { get; }

    /// <summary>Lowers the limits to what was cut for these lots, less a share of what was missing.</summary>
    public void Tighten(LotBook book, double margin)
    {
        double taken = 0;
        // The total is fixed, so a limit on the last period would be of no use.
        for (int t = 0; t < Limit.Length - 1; t++)
        {
            taken += Taken(book, t);
            if (Missing[t] == 0)
                continue;
            Limit[t] = Math.Max(0, Math.Min(Limit[t], taken - (Missing[t] * (1 + margin))));
            _reached[t] = Math.Min(_reached[t], taken - Missing[t]);
        }
        Array.Clear(Missing);
    }

    /// <summary>Takes the margins back, and admits these lots, which have been cut.</summary>
    public void Ease(LotBook book)
    {
        double taken = 0;
        for (int t = 0; t < Limit.Length; t++)
        {
            taken += Taken(book, t);
            _reached[t] = Math.Max(_reached[t], taken);
            Limit[t] = _reached[t];
            Excess[t] = taken - Limit[t];
        }
    }

    public void Measure(LotBook book)
    {
        double taken = 0;
        for (int t = 0; t < Limit.Length; t++)
        {
            taken += Taken(book, t);
            Excess[t] = taken - Limit[t];
        }
    }

    public bool IsPassed(int t) => Excess[t] > Dust;

    /// <summary>Follows units of a product that are assembled in another period.</summary>
    public void Move(int f, int from, int to, double units)
    {
        for (int t = Math.Min(from, to); t < Math.Max(from, to); t++)
            Excess[t] += (to < from ? units : -units) * Use[f];
    }

    private double Taken(LotBook book, int t)
    {
        double taken = 0;
        for (int f = 0; f < Use.Length; f++)
            taken += Use[f] * book.Lots[f][t];
        return taken;
    }
}
