using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// The counts of runs that a node can be split on (after Vanderbeck, 2000). Each is of one material in one period.
/// </summary>
internal static class RunCounts
{
    /// <summary>The most fractional of them are the candidates.</summary>
    private const int MostCandidates = 40;

    /// <summary>The fractional counts of the runs that hold each length.</summary>
    public static List<FlowBranch> OfLengths(Problem problem, List<Usage> usages) =>
        Fractional(problem, usages, (kind, _, _) => [(kind, 1, 1)]);

    /// <summary>
    /// Those of the runs that are at least as long as one of the LP's, or hold as many copies of a length, or both.
    /// </summary>
    public static List<FlowBranch> Finer(Problem problem, List<Usage> usages)
    {
        List<FlowBranch> simple =
            Fractional(problem, usages, (kind, copies, bars) => [(0, 0, bars), (kind, copies, 1)]);
        return simple.Count > 0
            ? simple
            : Fractional(problem, usages, (kind, copies, bars) => [(kind, 1, bars), (kind, copies, bars)]);
    }

    private static List<FlowBranch> Fractional(
        Problem problem, List<Usage> usages, Func<int, int, int, (int Kind, int Copies, int Bars)[]> counts)
    {
        List<FlowBranch> branches = [];
        IEnumerable<Usage> runs = usages.Where(usage => usage.Run > 0);
        foreach (var place in runs.GroupBy(usage => (problem.Routes[usage.Pattern.Route].Material, usage.Period)))
        {
            var period = new PeriodRun(place.Key.Period, place.Key.Period);
            var all = place.SelectMany(
                usage => usage.Pattern.Kinds(problem).SelectMany(own => counts(own.Kind, own.Count, usage.Run)));
            foreach ((int kind, int copies, int bars) in all.Distinct())
            {
                var count = new RunCount(place.Key.Material, period, kind, copies, bars);
                double value = place.Sum(usage => usage.Bars * count.Of(problem, usage.Column));
                if (!Tolerance.IsWhole(value))
                    branches.Add(new FlowBranch(count, value));
            }
        }

        return [.. branches
            .OrderByDescending(branch => branch.Distance(up: true) * branch.Distance(up: false))
            .Take(MostCandidates)];
    }
}
