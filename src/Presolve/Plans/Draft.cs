namespace LotCut.Presolve;

/// <summary>Bars that are cut alike.</summary>
/// <param name="Period">Counted from 0.</param>
/// <param name="Machine">The machine.</param>
/// <param name="Stock">The stock.</param>
/// <param name="Pieces">Positive counts, in order of item.</param>
/// <param name="Bars">How many.</param>
internal sealed record Batch(int Period, int Machine, int Stock, (int Item, int Count)[] Pieces, long Bars);

/// <summary>A plan in the problem's indices. Its bars may hold pieces that nobody needs.</summary>
/// <param name="Purchases">By stock and period.</param>
/// <param name="Assemblies">By product and period.</param>
/// <param name="Cuts">In any order. Equal ones may repeat.</param>
internal sealed record Draft(double[][] Purchases, double[][] Assemblies, List<Batch> Cuts)
{
    public GivenUp GivenUp { get; init; } = GivenUp.Nothing;

    /// <summary>
    /// The whole pieces that each period needs beyond those of the periods before, by item and period.
    /// </summary>
    public static long[][] Needs(Problem problem, double[][] assemblies) =>
        Array.ConvertAll(Used(problem, assemblies), Needs);

    /// <summary>What leaves each item's inventory, by item and period, with the problem's shortages.</summary>
    public static double[][] Used(Problem problem, double[][] assemblies)
    {
        double[][] used = Array.ConvertAll(problem.Items, item => item.Demand.ToArray());
        foreach ((int item, double[] givenUp) in problem.GivenUp.OfItems)
        {
            for (int t = 0; t < problem.Periods; t++)
                used[item][t] -= givenUp[t];
        }

        for (int f = 0; f < assemblies.Length; f++)
        {
            foreach ((int item, double count) in problem.Products[f].Parts)
            {
                for (int t = 0; t < problem.Periods; t++)
                    used[item][t] += count * assemblies[f][t];
            }
        }

        return used;
    }

    public static long[] Needs(double[] used)
    {
        long[] needs = new long[used.Length];
        double total = 0;
        long covered = 0;
        for (int t = 0; t < needs.Length; t++)
        {
            total += used[t];
            needs[t] = Math.Max(0, (long)Tolerance.Ceiling(total) - covered);
            covered += needs[t];
        }

        return needs;
    }
}
