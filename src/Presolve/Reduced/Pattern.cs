using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>The pieces cut from one bar of a route. Immutable, and equal by content.</summary>
internal sealed class Pattern : IEquatable<Pattern>
{
    private readonly int _hash;

    /// <param name="route">The route.</param>
    /// <param name="pieces">Positive counts, in order of item.</param>
    public Pattern(int route, (int Item, int Count)[] pieces)
    {
        Route = route;
        Pieces = pieces;
        _hash = Hash(route, pieces);
    }

    public int Route { get; }

    public (int Item, int Count)[] Pieces { get; }

    public long PieceCount => Pieces.Sum(piece => (long)piece.Count);

    /// <summary>Not <see cref="HashCode"/>, whose seed changes from run to run.</summary>
    public static int Hash(int seed, (int Item, int Count)[] pieces)
    {
        foreach ((int item, int count) in pieces)
            seed = (seed * 1_000_003 + item) * 8191 + count;
        return seed;
    }

    /// <summary>The pattern of these counts, given by piece of the route's graph.</summary>
    public static Pattern Of(Problem problem, Route route, ReadOnlySpan<int> counts)
    {
        var pieces = new (int, int)[counts.Length - counts.Count(0)];
        for (int piece = 0, next = 0; next < pieces.Length; piece++)
        {
            if (counts[piece] > 0)
                pieces[next++] = (problem.Materials[route.Material][piece], counts[piece]);
        }
        return new Pattern(route.Index, pieces);
    }

    /// <summary>What its pieces cost beyond the bar, which is 0 unless the remainder is kept.</summary>
    public double Cost(Problem problem)
    {
        double[] costs = problem.Routes[Route].PieceCost;
        double cost = 0;
        foreach ((int item, int count) in costs.Length > 0 ? Pieces : [])
            cost += count * costs[problem.Items[item].Piece];
        return cost;
    }

    public int CountOf(int item)
    {
        foreach ((int own, int count) in Pieces)
        {
            if (own == item)
                return count;
        }

        return 0;
    }

    /// <summary>Its pieces of one length: see <see cref="ItemData.Kind"/>.</summary>
    public int CountOfKind(Problem problem, int kind)
    {
        int copies = 0;
        foreach ((int item, int count) in Pieces)
            copies += problem.Items[item].Kind == kind ? count : 0;
        return copies;
    }

    /// <summary>
    /// Its pieces by length. Two patterns of a route are one setting of the machine when these are equal.
    /// </summary>
    public List<(int Kind, int Count)> Kinds(Problem problem)
    {
        List<(int Kind, int Count)> kinds = [];
        foreach ((int item, int count) in Pieces)
        {
            int kind = problem.Items[item].Kind;
            if (kinds.Count > 0 && kinds[^1].Kind == kind)
                kinds[^1] = (kind, kinds[^1].Count + count);
            else
                kinds.Add((kind, count));
        }

        return kinds;
    }

    /// <summary>Equal for the patterns of one setting.</summary>
    public Pattern Setting(Problem problem) => new(Route, [.. Kinds(problem)]);

    /// <summary>True if it has no more copies of any piece than this graph allows.</summary>
    public bool IsWithin(Problem problem, ArcGraph graph)
    {
        foreach ((int item, int count) in Pieces)
        {
            if (count > graph.Limits[problem.Items[item].Piece])
                return false;
        }
        return true;
    }

    /// <summary>The arcs of its path, in order.</summary>
    public IEnumerable<Arc> Arcs(Problem problem)
    {
        long node = 0;
        foreach ((int item, int count) in Pieces)
        {
            for (int copy = 0; copy < count; copy++, node += Step(problem, item))
                yield return new Arc(Route, item, node);
        }
    }

    public bool Uses(Problem problem, Arc arc)
    {
        long node = 0;
        foreach ((int item, int count) in arc.Route == Route ? Pieces : [])
        {
            long step = Step(problem, item);
            if (item == arc.Item)
                return arc.Node >= node && arc.Node < node + count * step && (arc.Node - node) % step == 0;
            node += count * step;
        }
        return false;
    }

    public bool Equals(Pattern? other) =>
        other is not null && _hash == other._hash && Route == other.Route
            && Pieces.AsSpan().SequenceEqual(other.Pieces);

    public override bool Equals(object? obj) => Equals(obj as Pattern);

    public override int GetHashCode() => _hash;

    private long Step(Problem problem, int item) => problem.Routes[Route].Graph.Step(problem.Items[item].Piece);
}

/// <summary>A piece of an item laid at a node of a route's graph.</summary>
internal readonly record struct Arc(int Route, int Item, long Node);

/// <summary>A pattern in a period: one column of the master, which counts its bars.</summary>
/// <param name="Pattern">The pattern.</param>
/// <param name="Period">The period.</param>
/// <param name="Run">
/// The bars that share one setup, where <see cref="PatternSetups.Runs"/> are priced; otherwise 0.
/// </param>
internal readonly record struct Column(Pattern Pattern, int Period, int Run = 0)
{
    /// <summary>The bars that one use of it takes.</summary>
    public int Step => Math.Max(1, Run);
}

/// <summary>So many bars of a column.</summary>
internal readonly record struct Usage(Pattern Pattern, int Period, double Bars, int Run = 0)
{
    public Column Column => new(Pattern, Period, Run);

    /// <summary>How many times the column is used: its runs, or its bars if it states no run.</summary>
    public double Times => Bars / Column.Step;
}
