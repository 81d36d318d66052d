using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>Finds the subset rows on three kinds that a solution of the LP violates most.</summary>
/// <remarks>
/// Only three kinds whose demands add up to an odd number can give one, and one of them shares patterns with both
/// others.
/// </remarks>
internal static class SubsetRowSeparator
{
    private const double LeastViolation = 0.02;

    /// <summary>The neighbours of a kind that are tried in pairs.</summary>
    private const int MostNeighbours = 24;

    /// <summary>Cuts on the same kind do much the same, so a round has at most this many.</summary>
    private const int MostCutsPerKind = 2;

    public static List<SubsetRow> Separate(
        Subproblem problem, List<PatternUse> solution, int mostCuts, CancellationToken cancellation)
    {
        var entries = new List<(int Use, int Count)>?[problem.Kinds.Length];
        for (int use = 0; use < solution.Count; use++)
        {
            foreach ((int kind, int count) in solution[use].Pattern.Pieces)
                (entries[kind] ??= []).Add((use, count));
        }

        List<(int[] Kinds, double Violation)> violated = [];
        int[] counts = new int[solution.Count];
        for (int kind = 0; kind < entries.Length; kind++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> neighbours = Neighbours(kind, entries[kind] ?? [], solution);
            for (int second = 0; second < neighbours.Count; second++)
            {
                for (int third = 0; third < second; third++)
                    Try([kind, neighbours[second], neighbours[third]]);
            }
        }
        return Spread(violated, problem.Kinds.Length, mostCuts);

        void Try(ReadOnlySpan<int> kinds)
        {
            long demand = problem.Demands[kinds[0]] + problem.Demands[kinds[1]] + problem.Demands[kinds[2]];
            if (demand % 2 == 0)
                return;
            foreach (int kind in kinds)
            {
                foreach ((int use, int count) in entries[kind]!)
                    counts[use] += count;
            }
            double violation = -(demand / 2);
            foreach (int kind in kinds)
            {
                foreach ((int use, _) in entries[kind]!)
                {
                    violation += counts[use] / 2 * solution[use].Bars;
                    counts[use] = 0;
                }
            }
            if (violation > LeastViolation)
                violated.Add((kinds.ToArray(), violation));
        }
    }

    private static List<int> Neighbours(int kind, List<(int Use, int Count)> entries, List<PatternUse> solution)
    {
        List<int> neighbours = [];
        foreach ((int use, _) in entries)
        {
            foreach ((int other, _) in Fractions.IsWhole(solution[use].Bars) ? [] : solution[use].Pattern.Pieces)
            {
                if (other != kind && neighbours.Count < MostNeighbours && !neighbours.Contains(other))
                    neighbours.Add(other);
            }
        }
        return neighbours;
    }

    private static List<SubsetRow> Spread(List<(int[] Kinds, double Violation)> violated, int kindCount, int mostCuts)
    {
        List<SubsetRow> cuts = [];
        int[] uses = new int[kindCount];
        violated.Sort(static (a, b) => b.Violation.CompareTo(a.Violation));
        foreach ((int[] kinds, _) in violated)
        {
            if (cuts.Count >= mostCuts)
                break;
            if (Array.Exists(kinds, kind => uses[kind] == MostCutsPerKind)
                || cuts.Exists(cut => Array.TrueForAll(kinds, cut.Kinds.Contains)))
                continue;
            foreach (int kind in kinds)
                uses[kind]++;
            cuts.Add(new SubsetRow(kinds));
        }
        return cuts;
    }
}
