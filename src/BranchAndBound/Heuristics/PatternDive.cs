using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Dives on patterns: fixes the whole part of each, or else one bar of the most used, and prices again for the pieces left.</summary>
/// <remarks>
/// Further patterns may hold only pieces that are still wanted, so the LP sees a dead end early. It is the surest way to a tight
/// packing of many different pieces. For one thread.
/// </remarks>
internal sealed class PatternDive(Tree tree, NodeLp lp, Random random)
{
    /// <summary>Dead ends after which the dive gives up; after each it steps back twice as far.</summary>
    private const int MostFailures = 6;

    /// <summary>Added at random to each pattern's count, so that dives differ.</summary>
    private const double Noise = 0.1;

    /// <summary>A point of the node whose pattern counts are whole, or null.</summary>
    /// <param name="node">Where to dive.</param>
    /// <param name="slack">How near the bound each LP must come.</param>
    public Solution? Run(Node node, double slack)
    {
        Problem problem = tree.Goal.Model.Problem;
        List<(Residual Residual, Column? Chosen)> steps = [(new Residual(problem, []), null)];
        HashSet<Column> failed = [];
        Solution? whole = null;
        for (int failures = 0; whole is null && failures < MostFailures;)
        {
            tree.State.BeginNode();
            lp.Master.Restrict(steps[^1].Residual);
            lp.Master.Tidy();
            Solution? solution = lp.Solve(node, tree.Goal.Cutoff, slack).Outcome == Outcome.Solved ? lp.Solution() : null;
            if (solution?.Usages.TrueForAll(usage => Tolerance.IsWhole(usage.Bars)) == true)
                whole = solution with { Usages = ArcFlows.Decompose(problem, solution.Usages) };
            else if (solution is not null && Fix(steps[^1].Residual, solution.Usages, failed) is { } step)
                steps.Add(step);
            else if (steps.Count == 1)
                break;
            else
            {
                int kept = Math.Max(1, steps.Count - (1 << failures++));
                failed.Add(steps[kept].Chosen!.Value);
                steps.RemoveRange(kept, steps.Count - kept);
            }
        }
        lp.Master.Restrict(null);
        return whole;
    }

    private (Residual, Column?)? Fix(Residual residual, List<Usage> usages, HashSet<Column> failed)
    {
        List<(Column Column, double Bars)> free = [.. usages
            .Select(usage => (Column: new Column(usage.Pattern, usage.Period), usage.Bars))
            .Select(entry => (entry.Column, Bars: entry.Bars - residual.Fixed.GetValueOrDefault(entry.Column)))
            .Where(entry => entry.Bars > Tolerance.Integer && !failed.Contains(entry.Column))];
        if (free.Count == 0)
            return null;
        Column chosen = free.MaxBy(entry => entry.Bars + Noise * random.NextDouble()).Column;
        Dictionary<Column, double> bars = new(residual.Fixed);
        foreach ((Column column, double count) in free)
        {
            if (Math.Max(Tolerance.Floor(count), column == chosen ? 1 : 0) is > 0 and double more)
                bars[column] = bars.GetValueOrDefault(column) + more;
        }
        return (new Residual(tree.Goal.Model.Problem, bars), chosen);
    }
}
