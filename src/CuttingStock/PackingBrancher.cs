using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// Splits a node in two. Each split joins two pieces, parts two kinds, fixes a bar or lowers a cap, so the tree is
/// finite.
/// </summary>
internal static class PackingBrancher
{
    /// <summary>A join takes one piece at a time, so it suits only a kind with no more pieces than this.</summary>
    private const long FewPieces = 3;

    /// <summary>One recent failure outweighs most differences in length.</summary>
    private const double FailureWeight = 10;

    /// <summary>Only a pattern's first kinds are paired, since the pairs grow with the square.</summary>
    private const int MostPaired = 40;

    /// <summary>
    /// The children, the likelier first. There are none when no two pieces can share a bar, which decides the node.
    /// </summary>
    public static PackingNode[] Split(PackingNode node, List<PatternUse> solution, BranchHistory history)
    {
        if (FractionalPair(node.Problem, solution, history) is (int first, int second))
            return node.BranchOnPair(first, second);
        List<PatternUse> fractional =
            solution.FindAll(use => !Fractions.IsWhole(use.Bars) && use.Pattern.Pieces is not [{ Count: 1 }]);
        if (fractional.Count > 0)
        {
            PatternUse use = fractional.MaxBy(use => Longest(node.Problem, use.Pattern) + use.Bars % 1);
            return node.BranchOnBars(use.Pattern, Fractions.Ceiling(use.Bars));
        }
        return AnyPair(node.Problem) is (int one, int other) ? node.BranchOnPair(one, other) : [];
    }

    private static long Longest(Subproblem problem, PieceSet pattern) =>
        pattern.Pieces.Max(entry => problem.Kinds[entry.Piece].Width);

    /// <summary>
    /// Two kinds that share a fraction of one bar: long ones, near a half, and with a history of failures.
    /// </summary>
    private static (int First, int Second)? FractionalPair(
        Subproblem problem, List<PatternUse> solution, BranchHistory history)
    {
        Dictionary<long, double> shared = [];
        int kinds = problem.Kinds.Length;
        foreach ((PieceSet pattern, double bars) in solution)
        {
            int length = Math.Min(pattern.Pieces.Length, MostPaired);
            for (int a = 0; a < length; a++)
            {
                for (int b = pattern.Pieces[a].Count > 1 ? a : a + 1; b < length; b++)
                {
                    long pair = (long)pattern.Pieces[a].Piece * kinds + pattern.Pieces[b].Piece;
                    shared[pair] = shared.GetValueOrDefault(pair) + bars;
                }
            }
        }

        (int, int)? best = null;
        double bestScore = 0;
        foreach ((long pair, double bars) in shared)
        {
            (int first, int second) = ((int)(pair / kinds), (int)(pair % kinds));
            if (Fractions.Floor(bars) > 0 || Math.Min(problem.Demands[first], problem.Demands[second]) > FewPieces)
                continue;
            double widths = (double)problem.Kinds[first].Width * problem.Kinds[second].Width;
            double score = widths * Math.Sqrt(bars * (1 - bars))
                * (1 + FailureWeight * history.Failures(PiecePair.Of(problem, first, second)));
            if (score > bestScore)
                (best, bestScore) = ((first, second), score);
        }
        return best;
    }

    /// <summary>For when the LP gives nothing to branch on, and yet no proof.</summary>
    private static (int First, int Second)? AnyPair(Subproblem problem)
    {
        List<int> kinds = problem.LongestFirst();
        foreach (int first in kinds)
        {
            foreach (int second in kinds)
            {
                (PieceKind a, PieceKind b) = (problem.Kinds[first], problem.Kinds[second]);
                bool fits = a.Width + b.Width <= problem.Capacity && (long)a.Size + b.Size <= problem.MaxPieces;
                if (fits && (first != second || problem.Demands[first] > 1) && !a.Conflicts.Contains(second))
                    return (first, second);
            }
        }
        return null;
    }
}
