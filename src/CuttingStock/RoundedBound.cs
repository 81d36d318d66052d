using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// A bound for so many lengths that their LP is slow: that of the LP with the lengths rounded down to a few hundred.
/// </summary>
/// <remarks>Shorter pieces fit wherever the real ones do, so they need no more bars.</remarks>
internal static class RoundedBound
{
    /// <summary>An LP with this many rows takes a second or two.</summary>
    private const int Classes = 600;

    public static void Prove(Subproblem whole, Standing standing, PatternFinder finder)
    {
        List<int> kinds = whole.LongestFirst();
        long[] demands = new long[whole.Demands.Length];
        foreach (int[] members in kinds.Chunk((kinds.Count + Classes - 1) / Classes))
            demands[members[^1]] = members.Sum(kind => whole.Demands[kind]);
        Subproblem rounded = whole with { Demands = demands };

        standing.BeginNode();
        using var relaxation = new CoverRelaxation(finder, standing.Stopping);
        relaxation.Load(rounded, WarmStart.From(rounded, GreedyPacking.FirstFit(rounded, standing.Stopping)));
        relaxation.Solve(enough: standing.Bound, () => standing.Prove(relaxation.Bound));
    }
}
