using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>Lists every pattern of the machines that charge for each, if they are few enough for the master to hold them all.</summary>
internal sealed class PatternListing
{
    /// <summary>Patterns times periods. Each takes two variables and a row, and past this a tree over them proves less than the relaxation.</summary>
    private const int MostListed = 6000;

    /// <summary>Steps of the search for them, most of which may end at patterns that fill too little.</summary>
    private const int MostSteps = 200_000;

    private readonly Problem _problem;
    private readonly List<Pattern> _patterns = [];
    private int _patternsLeft;
    private int _stepsLeft = MostSteps;

    private PatternListing(Problem problem)
    {
        _problem = problem;
        _patternsLeft = MostListed / problem.Periods;
    }

    private bool IsTooLong => _patternsLeft < 0 || _stepsLeft < 0;

    /// <summary>The problem with those patterns listed; or the same problem, if they are too many.</summary>
    public static Problem Apply(Problem problem)
    {
        if (problem.PatternSetups == PatternSetups.None)
            return problem;
        var listing = new PatternListing(problem);
        Route[] routes = [.. problem.Routes.Select(route => route.HasPatternSetups ? listing.List(route) : route)];
        return listing.IsTooLong ? problem : problem with { Routes = routes, PatternSetups = PatternSetups.Listed };
    }

    private Route List(Route route)
    {
        _patterns.Clear();
        Extend(route, new int[route.Graph.Widths.Length], from: 0, filled: 0, pieces: 0);
        return route with { Settings = [.. _patterns.GroupBy(Lengths).Select(setting => setting.ToArray())] };
    }

    /// <summary>Two patterns are one setting of the machine when they have the same widths as often.</summary>
    private string Lengths(Pattern pattern)
    {
        long[] widths = _problem.Routes[pattern.Route].Graph.Widths;
        return string.Join(' ', pattern.Pieces.GroupBy(piece => widths[_problem.Items[piece.Item].Piece])
            .Select(equal => $"{equal.Key}x{equal.Sum(piece => piece.Count)}"));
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
