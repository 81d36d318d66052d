namespace LotCut.Master;

/// <summary>The pieces that a machine cuts of a material, where each takes time. It shares no route.</summary>
/// <remarks>
/// With N those pieces, and λ the bars of a pattern of aᵢ pieces, over the machine's routes of the material:
/// <code>
/// pieces   Σ λ·Σ aᵢ − N = 0      dual ν, which pricing adds to the price of every piece
/// </code>
/// An aggregate problem knows only that a bar gives at least one piece.
/// </remarks>
internal sealed record PieceCountRows
{
    private readonly Problem _problem;

    public PieceCountRows(ModelBuilder builder, BarRows bars)
    {
        _problem = builder.Problem;
        RowOf = Array.ConvertAll(_problem.Routes, route => Array.Empty<int>());
        IEnumerable<Route> timed = _problem.Routes.Where(route => MachineOf(route).PieceTime.Any(time => time > 0));
        foreach (Route[] routes in timed.GroupBy(route => (route.Material, route.Group), (_, own) => own.ToArray()))
        {
            for (int t = 0; t < _problem.Periods; t++)
            {
                MachineData machine = MachineOf(routes[0]);
                double most = routes.Sum(route => builder.Upper(bars.OfRoute[route.Index][t]) * route.Graph.MostPieces);
                if (machine.PieceTime[t] > 0)
                    most = Math.Min(most, Tolerance.Above(Math.Max(0, machine.Room[t]) / machine.PieceTime[t]));
                Counts.Add(new CountedPieces(routes, t, builder.Add(Role.Pieces, t, 0, most, true)));
            }
        }
    }

    public List<CountedPieces> Counts { get; private init; } = [];

    /// <summary>By route and period; empty for a route that has none.</summary>
    public int[][] RowOf { get; private init; }

    public PieceCountRows Under(Projection block) => this with
    {
        Counts = Counts.ConvertAll(count => count with { Variable = block.Of(count.Variable) }),
        RowOf = block.OfRows(RowOf),
    };

    public void AddPatternRows(ModelBuilder builder, BarRows bars, PatternSetupRows patterns)
    {
        ILookup<(int, int), ListedPattern> listed = patterns.Listed.ToLookup(each => (each.Pattern.Route, each.Period));
        foreach ((Route[] routes, int t, int pieces) in Counts)
        {
            List<Term> terms = [new(pieces, -1)];
            foreach (Route route in routes)
            {
                terms.AddRange(listed[(route.Index, t)].Select(each => new Term(each.Bars, each.Pattern.PieceCount)));
                terms.Add(new Term(_problem.IsAggregate ? bars.OfRoute[route.Index][t] : Formulation.Zero, 1));
            }

            int row = builder.Add(_problem.IsAggregate ? Row.AtMost(0, terms) : Row.Equal(0, terms));
            foreach (Route route in routes)
            {
                RowOf[route.Index] = t == 0 ? new int[_problem.Periods] : RowOf[route.Index];
                RowOf[route.Index][t] = row;
            }
        }
    }

    public void Complete(Solution solution)
    {
        if (Counts.Count == 0)
            return;
        ILookup<(int, int), Usage> usages = solution.Usages.ToLookup(usage => (usage.Pattern.Route, usage.Period));
        foreach ((Route[] routes, int t, int pieces) in Counts)
        {
            IEnumerable<Usage> own = routes.SelectMany(route => usages[(route.Index, t)]);
            solution.Set(pieces, own.Sum(usage => usage.Bars * usage.Pattern.PieceCount));
        }
    }

    private MachineData MachineOf(Route route) => _problem.Machines[route.Machines[0]];
}

/// <summary>The variable that counts the pieces of some routes in a period.</summary>
internal sealed record CountedPieces(Route[] Routes, int Period, int Variable);
