namespace LotCut.Presolve;

/// <summary>What assemblies take of one item or sub-assembly.</summary>
internal sealed class Need(int periods)
{
    /// <summary>Some product lists it.</summary>
    public bool IsUsed => Depth > 0;

    /// <summary>One more than that of its deepest user.</summary>
    public int Depth { get; private set; }

    /// <summary>The total when nothing is made beyond need, and no demand is given up.</summary>
    public decimal Total { get; private set; }

    /// <summary>The total when all is given up that may be. Where surplus is forbidden, a plan is between.</summary>
    public decimal Least { get; private set; }

    /// <summary>The most that is taken from each period on. One entry past the horizon is 0.</summary>
    public double[] MostFrom { get; } = new double[periods + 1];

    public void Add(double count, decimal made, decimal leastMade, double[] mostFrom, int usersDepth)
    {
        Depth = Math.Max(Depth, usersDepth + 1);
        Total += (decimal)count * made;
        Least += (decimal)count * leastMade;
        for (int t = 0; t < mostFrom.Length; t++)
            MostFrom[t] += count * mostFrom[t];
    }
}
