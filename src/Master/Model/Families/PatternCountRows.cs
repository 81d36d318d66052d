namespace LotCut.Master;

/// <summary>
/// The number of patterns that each machine cuts of a material, where they have setups and are too many to list.
/// </summary>
/// <remarks>
/// A bar of a run of n bears 1/n of its setup. With z a machine's patterns, and λ the bars of a column, over a group's
/// routes:
/// <code>
/// count   Σ machines z − Σ λ/n ≥ 0      dual ρ
/// </code>
/// A column that states no run is taken to be of the longest that its route allows. That is a relaxation, and so is
/// sharing the row among machines that are alike, and charging nothing where locked rows have set patterns up.
/// </remarks>
internal sealed record PatternCountRows
{
    private readonly Problem _problem;
    private readonly List<Count> _counts = [];

    public PatternCountRows(ModelBuilder builder, BarRows bars)
    {
        _problem = builder.Problem;
        LongestRun = Array.ConvertAll(bars.OfMachine, places => builder.ByPeriod(t => Longest(builder, places, t)));
        RowOf = Array.ConvertAll(_problem.Routes, route => Array.Empty<int>());
        IEnumerable<Route> counted = _problem.Routes.Where(route => route.HasPatternSetups && route.Settings is null);
        foreach (Route[] routes in
            counted.GroupBy(route => (route.Material, route.Group)).Select(group => group.ToArray()))
        {
            for (int t = 0; t < _problem.Periods; t++)
                _counts.Add(AddCount(builder, bars, routes, t));
        }

        Setups = [.. _counts.SelectMany(count => count.Setups)];
    }

    /// <summary>All z, each with one of its routes.</summary>
    public PatternSetup[] Setups { get; private init; }

    /// <summary>The most bars that one machine cuts, by route and period.</summary>
    public int[][] LongestRun { get; }

    /// <summary>The count row, by route and period; empty for a route that has none.</summary>
    public int[][] RowOf { get; private init; }

    public PatternCountRows Under(Projection block) => this with
    {
        Setups = [.. Setups
            .Select(setup => setup with { Variable = block.Of(setup.Variable) })
            .Where(setup => setup.Variable != Formulation.Zero)],
        RowOf = block.OfRows(RowOf),
    };

    /// <summary>The share of a setup that one bar of a column bears.</summary>
    public double ShareOf(Column column) =>
        1.0 / (column.Run > 0 ? column.Run : LongestRun[column.Pattern.Route][column.Period]);

    /// <summary>Adds the count rows. The bars of an aggregate problem stand in them for its patterns.</summary>
    public void AddPatternRows(ModelBuilder builder, BarRows bars)
    {
        foreach ((Route[] routes, int t, List<PatternSetup> setups) in _counts)
        {
            List<Term> terms = setups.ConvertAll(setup => new Term(setup.Variable, 1));
            foreach (Route route in _problem.IsAggregate ? routes : [])
                terms.Add(new Term(bars.OfRoute[route.Index][t], -(1 - Tolerance.Data) / LongestRun[route.Index][t]));
            int row = builder.Add(Row.AtLeast(0, terms));
            foreach (Route route in routes)
            {
                RowOf[route.Index] = t == 0 ? new int[_problem.Periods] : RowOf[route.Index];
                RowOf[route.Index][t] = row;
            }
        }
    }

    private static int Longest(ModelBuilder builder, int[][] places, int t) =>
        (int)Math.Clamp(places.Max(bars => builder.Upper(bars[t])), 1, int.MaxValue);

    private Count AddCount(ModelBuilder builder, BarRows bars, Route[] routes, int t)
    {
        Dictionary<int, double> mostBars = [];
        foreach (Route route in routes)
        {
            foreach ((int m, int[] own) in route.Machines.Zip(bars.OfMachine[route.Index]))
                mostBars[m] = mostBars.GetValueOrDefault(m) + builder.Upper(own[t]);
        }

        List<PatternSetup> setups = [];
        foreach ((int m, double most) in mostBars.Where(machine => machine.Value > 0))
        {
            bool isFree = _problem.ReadyPatterns.Any(ready =>
                ready.Period == t && ready.Machine == m && Array.Exists(routes, route => route.Stock == ready.Stock));
            int count = builder.Add(Role.Patterns, t, isFree ? 0 : _problem.Machines[m].PatternCost[t], most, true);
            setups.Add(new PatternSetup(routes[0], m, t, count) { IsFree = isFree });
        }
        return new Count(routes, t, setups);
    }

    private sealed record Count(Route[] Routes, int Period, List<PatternSetup> Setups);
}
