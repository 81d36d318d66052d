using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>
/// Lists every pattern of the machines that charge for each, if they are few enough for the master to hold them all.
/// </summary>
internal sealed class PatternListing
{
    /// <summary>Steps of the search for them, most of which may end at patterns that fill too little.</summary>
    private const int MostSteps = 200_000;

    private readonly Problem _problem;
    private readonly List<Pattern> _patterns = [];
    private int _patternsLeft;
    private int _stepsLeft = MostSteps;

    private PatternListing(Problem problem, int mostListed)
    {
        _problem = problem;
        _patternsLeft = mostListed / problem.Periods;
    }

    private bool IsTooLong => _patternsLeft < 0 || _stepsLeft < 0;

    /// <summary>The problem with those patterns listed; or the same problem, if they are too many.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="mostListed">The most patterns times periods.</param>
    public static Problem Apply(Problem problem, int mostListed)
    {
        if (problem.PatternSetups == PatternSetups.None)
            return problem;
        var listing = new PatternListing(problem, mostListed);
        IEnumerable<Route> apart =
            problem.Routes.SelectMany(route => route.HasPatternSetups ? ByMachine(problem, route) : [route]);
        Route[] routes = [.. apart.Select((route, index) => listing.List(route with { Index = index }))];
        return listing.IsTooLong ? problem : problem with { Routes = routes, PatternSetups = PatternSetups.Listed };
    }

    /// <summary>Each machine pays for its own setups, so it becomes a group of its own.</summary>
    private static IEnumerable<Route> ByMachine(Problem problem, Route route) =>
        route.Machines.Select((m, place) => route with
        {
            Group = problem.Machines.Length + m,
            Machines = [m],
            BarCost = [route.BarCost[place]],
            MostBars = [route.MostBars[place]],
        });

    private Route List(Route route)
    {
        if (!route.HasPatternSetups)
            return route;
        _patterns.Clear();
        Extend(route, new int[route.Graph.Widths.Length], from: 0, filled: 0, pieces: 0);
        IEnumerable<IEnumerable<Pattern>> settings = _patterns.GroupBy(pattern => pattern.Setting(_problem));
        return route with { Settings = [.. settings.Select(setting => setting.ToArray())] };
    }

    private void Extend(Route route, int[] counts, int from, long filled, long pieces)
    {
        ArcGraph graph = route.Graph;
        for (int piece = from; piece < counts.Length && !IsTooLong; piece++)
        {
            for (int copies = 1; copies <= graph.Limits[piece] && !IsTooLong; copies++)
            {
                long end = filled + copies * graph.Widths[piece];
                if (end > route.Capacity || pieces + copies > graph.MaxPieces)
                    break;
                _stepsLeft--;
                counts[piece] = copies;
                if (end >= route.Fill.Least)
                {
                    _patternsLeft--;
                    _patterns.Add(Pattern.Of(_problem, route, counts));
                }
                Extend(route, counts, piece + 1, end, pieces + copies);
            }
            counts[piece] = 0;
        }
    }
}
