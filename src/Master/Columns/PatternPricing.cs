using System.Runtime.InteropServices;
using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>Solves the pricing problem of every route and period, and proposes columns. For one thread.</summary>
/// <remarks>
/// A pattern of aᵢ pieces has the reduced cost  −σ − Σ (πᵢ + wᵢ − cᵢ)·aᵢ − Σ μ,  where w comes from the rows that
/// weigh pieces, c is a piece's cost where the remainder is kept, and μ are the duals of the bounded arc flows that it
/// carries. Routes that share a graph and have none of those terms share one load of the pricer.
/// </remarks>
internal sealed class PatternPricing(Formulation model, RestrictedMaster master, LpContext context)
{
    /// <summary>One more pattern on other items, per this many items: cheap beside an LP with that many rows.</summary>
    private const int ItemsPerExtraPattern = 16;

    private readonly Problem _problem = model.Problem;
    private readonly Pricer _pricer = new();
    private readonly double[] _prices = new double[model.Problem.Items.Length];
    private readonly int[] _counts = new int[model.Problem.Items.Length];
    private readonly List<NodeRow> _patternRows = [];
    private readonly List<ArcPrice> _arcs = [];
    private readonly List<Column> _runsFound = [];
    private RunPricing? _runs;

    /// <summary>The graph that the pricer holds with the plain prices of the period in hand, if any.</summary>
    private ArcGraph? _loaded;

    public PatternPool Pool { get; } = new(model.Problem);

    /// <summary>The columns of negative reduced cost that the last round found and the LP lacks.</summary>
    public List<Column> Found { get; } = [];

    private long Work => _pricer.Work + Pool.Work + (_runs?.Work ?? 0);

    /// <summary>
    /// Prices with the master's multipliers, and lowers each σ in them until no pattern has a negative reduced cost.
    /// </summary>
    /// <param name="domain">Routes with no bars in it are skipped.</param>
    /// <param name="threshold">How negative a reduced cost must be for its column to be proposed.</param>
    public void Price(Domain domain, double threshold)
    {
        long workBefore = Work;
        Found.Clear();
        _patternRows.Clear();
        foreach (NodeRow row in master.Multipliers.OfNodeRows)
        {
            if (row.HoldsPatterns)
                _patternRows.Add(row);
        }
        for (int t = 0; t < _problem.Periods; t++)
        {
            _loaded = null;
            foreach (Route route in model.PricedRoutes)
            {
                if (domain.Upper[model.Bars.OfRoute[route.Index][t]] > 0)
                    Price(route, t, threshold);
            }
        }

        context.Work += Work - workBefore;
        context.Counts.AddColumns(Found.Count);
    }

    private void Price(Route route, int t, double threshold)
    {
        ArcGraph graph = master.Residual?.Graph(route, t) ?? route.GraphIn[t];
        bool isPlain = SetPrices(route, t);
        if (_problem.HasRuns(route))
        {
            PriceRuns(route, t, graph, threshold);
            return;
        }

        if (!isPlain || _loaded != graph)
            _pricer.Load(graph, _prices, CollectionsMarshal.AsSpan(_arcs), context.Cancellation);
        _loaded = isPlain ? graph : null;

        ref double sigma = ref master.Multipliers.OfRows[model.Items.RouteRow[route.Index][t]];
        double setup = ShareOfSetup(route, t);
        double wanted = threshold - sigma + setup;
        BestPattern best = _pricer.Best(route.Fill, _counts);
        double error = setup > 0 && double.IsFinite(best.Ceiling)
            ? Tolerance.Data * (setup + Math.Abs(best.Ceiling))
            : 0;
        sigma = Math.Min(sigma, setup - best.Ceiling - error);
        if (best.Value > wanted)
            ProposeSeveral(route, t, graph, wanted);
    }

    private double ShareOfSetup(Route route, int t) => model.Counts.RowOf[route.Index] is { Length: > 0 } counts
        ? master.Multipliers.OfRows[counts[t]] / model.Counts.LongestRun[route.Index][t]
        : 0;

    private void PriceRuns(Route route, int t, ArcGraph graph, double threshold)
    {
        ref double sigma = ref master.Multipliers.OfRows[model.Items.RouteRow[route.Index][t]];
        _loaded = null;
        _runs ??= new RunPricing(model, master, _pricer, context);
        _runs.Load(route, t, graph, _prices, _patternRows);
        _runsFound.Clear();
        sigma = -_runs.Price(route, t, -sigma, threshold - sigma, _runsFound);
        Found.AddRange(_runsFound.Where(column => !master.Contains(column)).Distinct());
    }

    /// <summary>
    /// Fills in the prices of pieces and arcs, each rounded up. True if they are just the duals of the item rows.
    /// </summary>
    private bool SetPrices(Route route, int t)
    {
        int[] items = _problem.Materials[route.Material];
        for (int piece = 0; piece < items.Length; piece++)
            _prices[piece] = master.Multipliers.OfRows[model.Items.ItemRow[items[piece]][t]];
        _arcs.Clear();

        bool isPlain = true;
        if (route.KeepsOffcut && !master.Multipliers.IsRay)
        {
            AddToPrices(route.PieceCost, -1);
            isPlain = false;
        }
        if (model.Pieces.RowOf[route.Index] is { Length: > 0 } counts && master.Multipliers.OfRows[counts[t]] != 0)
        {
            AddToPrices(Array.ConvertAll(items, _ => 1.0), master.Multipliers.OfRows[counts[t]]);
            isPlain = false;
        }
        foreach (NodeRow row in _patternRows)
        {
            if (row.Terms is PieceWeights weights && weights.Covers(route, t))
            {
                AddToPrices(weights.ByPiece, row.Multiplier);
                isPlain = false;
            }
            else if (row.Terms is RunPieces pieces && !_problem.HasRuns(route) && pieces.Covers(route, t))
            {
                AddToPrices(Array.ConvertAll(items, i => _problem.Items[i].Kind == pieces.Kind ? pieces.Weight : 0),
                    row.Multiplier);
                isPlain = false;
            }
            else if (row.Terms is ArcFlow flow && flow.Covers(route, t))
            {
                _arcs.Add(new ArcPrice(_problem.Items[flow.Arc.Item].Piece, flow.Arc.Node, row.Multiplier));
                isPlain = false;
            }
        }
        return isPlain;
    }

    private void AddToPrices(double[] byPiece, double factor)
    {
        for (int piece = 0; piece < byPiece.Length; piece++)
        {
            double term = factor * byPiece[piece];
            if (term != 0)
                _prices[piece] += term + Tolerance.Data * (Math.Abs(term) + Math.Abs(_prices[piece]));
        }
    }

    /// <summary>Proposes the pattern just found, some from the pool, and some on other items.</summary>
    private void ProposeSeveral(Route route, int t, ArcGraph graph, double wanted)
    {
        Pattern best = Traced(route);
        foreach (Pattern pattern in _arcs.Count == 0 ? Pool.Best(route, _prices, graph.Limits, wanted) : [])
            Propose(pattern, t);
        Propose(best, t);
        Pool.Add(best);

        int extra = graph.Widths.Length / ItemsPerExtraPattern / Math.Min(_problem.Periods, 4);
        for (; extra > 0; extra--)
        {
            foreach ((int item, _) in best.Pieces)
                _prices[_problem.Items[item].Piece] = Math.Min(0, _prices[_problem.Items[item].Piece]);
            _pricer.Load(graph, _prices, CollectionsMarshal.AsSpan(_arcs), context.Cancellation);
            _loaded = null;
            if (_pricer.Best(route.Fill, _counts).Value <= wanted)
                break;
            best = Traced(route);
            Propose(best, t);
            Pool.Add(best);
        }
    }

    private Pattern Traced(Route route) => Pattern.Of(_problem, route, _counts.AsSpan(0, route.Graph.Widths.Length));

    private void Propose(Pattern pattern, int t)
    {
        if (!master.Contains(new Column(pattern, t)))
            Found.Add(new Column(pattern, t));
    }
}
