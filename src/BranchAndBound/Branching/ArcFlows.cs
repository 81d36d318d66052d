using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// Between pattern counts and arc flows. Whole flows split into whole paths, which is why branching on them is
/// complete.
/// </summary>
internal static class ArcFlows
{
    /// <summary>
    /// A bar of more pieces has too many arcs to list. <see cref="LastResort"/> then splits the node instead.
    /// </summary>
    private const int MostPieces = 10_000;

    /// <summary>The fractional flows, each summed up to a period after which it changes.</summary>
    public static List<FlowBranch> Fractional(Formulation model, List<Usage> usages)
    {
        Problem problem = model.Problem;
        usages = usages.FindAll(usage => usage.Run == 0);
        List<FlowBranch> branches = [];
        if (usages.TrueForAll(usage => Tolerance.IsWhole(usage.Bars)) || HasTooManyArcs(usages))
            return branches;
        foreach ((Arc arc, double[] flows) in ByArc(problem, usages))
        {
            double sum = 0;
            int material = problem.Routes[arc.Route].Material;
            for (int t = model.Window.First; t <= model.Window.Last; t++)
            {
                sum += flows[t];
                if (!Tolerance.IsWhole(sum) && (t == model.Window.Last || flows[t] > 0 || flows[t + 1] > 0))
                    branches.Add(new FlowBranch(new ArcFlow(material, model.Window with { Last = t }, arc), sum));
            }
        }
        return branches;
    }

    /// <summary>
    /// Whole pattern counts with the same bars and pieces in each route and period, given that all flows are whole.
    /// </summary>
    public static List<Usage> Decompose(Problem problem, List<Usage> usages)
    {
        if (usages.TrueForAll(usage => Tolerance.IsWhole(usage.Bars)) || HasTooManyArcs(usages))
            return [.. usages
                .Select(usage => usage with { Bars = Math.Round(usage.Bars) })
                .Where(usage => usage.Bars > 0)];

        List<Usage> paths = [];
        foreach (var group in usages.GroupBy(usage => (usage.Pattern.Route, usage.Period)))
        {
            (int route, int t) = group.Key;
            var left = ByArc(problem, group).ToDictionary(entry => entry.Key, entry => Math.Round(entry.Value[t]));
            ILookup<long, Arc> leaving = left.Keys.ToLookup(arc => arc.Node);
            // Flow into a node is at least the flow out of it, so a path that goes as far as it can strands nothing.
            while (Walk(problem, leaving, left) is { Count: > 0 } path)
            {
                double bars = path.Min(arc => left[arc]);
                path.ForEach(arc => left[arc] -= bars);
                IEnumerable<(int, int)> pieces = path.CountBy(arc => arc.Item).Select(each => (each.Key, each.Value));
                paths.Add(new Usage(new Pattern(route, [.. pieces.Order()]), t, bars));
            }
        }
        return paths;
    }

    private static bool HasTooManyArcs(List<Usage> usages) =>
        usages.Exists(usage => usage.Pattern.Pieces.Sum(piece => (long)piece.Count) > MostPieces);

    private static List<Arc> Walk(Problem problem, ILookup<long, Arc> leaving, Dictionary<Arc, double> left)
    {
        List<Arc> path = [];
        for (long node = 0; leaving[node].Where(arc => left[arc] > 0).Cast<Arc?>().FirstOrDefault() is { } next;)
        {
            path.Add(next);
            node += problem.Routes[next.Route].Graph.Step(problem.Items[next.Item].Piece);
        }
        return path;
    }

    private static Dictionary<Arc, double[]> ByArc(Problem problem, IEnumerable<Usage> usages)
    {
        Dictionary<Arc, double[]> flows = [];
        foreach (Usage usage in usages)
        {
            foreach (Arc arc in usage.Pattern.Arcs(problem))
            {
                if (!flows.TryGetValue(arc, out double[]? byPeriod))
                    flows[arc] = byPeriod = new double[problem.Periods];
                byPeriod[usage.Period] += usage.Bars;
            }
        }
        return flows;
    }
}
