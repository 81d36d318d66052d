using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>
/// States the pricing problem of a route whose columns are runs, and reads its answers. For one thread.
/// </summary>
/// <remarks>
/// Items of one length make one pattern, so they are one kind here, and the best priced of them stands for it.
/// </remarks>
internal sealed class RunPricing(Formulation model, RestrictedMaster master, Pricer pricer, LpContext context)
{
    /// <summary>
    /// The exact knapsacks of a round, which its routes and periods share; and the least that each gets.
    /// </summary>
    private const int KnapsacksPerRound = 5000, LeastPatience = 150;

    private readonly Problem _problem = model.Problem;
    private readonly RunPricer _runs = new(pricer)
    {
        Patience =
            Math.Max(LeastPatience, KnapsacksPerRound / Math.Max(1, model.PricedRoutes.Length * model.Window.Length)),
    };
    private readonly List<KindPrices> _spare = [];
    private readonly List<KindPrices> _kinds = [];

    /// <summary>By place in <see cref="_kinds"/>: the item that stands for it.</summary>
    private readonly List<int> _items = [];

    /// <summary>
    /// By <see cref="ItemData.Kind"/>: its place in <see cref="_kinds"/>, or null if none of it is wanted.
    /// </summary>
    private readonly int?[] _placeOf = new int?[model.Problem.Items.Length];
    private RunProblem _stated = null!;

    public long Work => _runs.Work;

    /// <param name="route">The route.</param>
    /// <param name="t">The period.</param>
    /// <param name="graph">Its limits on copies.</param>
    /// <param name="prices">By piece: all that is linear in the pieces.</param>
    /// <param name="rows">The node's rows on patterns whose multiplier is not 0.</param>
    public void Load(Route route, int t, ArcGraph graph, double[] prices, List<NodeRow> rows)
    {
        ListKinds(route, t, graph, prices);
        List<Bonus> bonuses = [new Bonus(-master.Multipliers.OfRows[model.Counts.RowOf[route.Index][t]], 0, 1)];
        foreach (NodeRow row in rows)
        {
            if (row.Terms is not { } terms || !terms.Covers(route, t))
                continue;
            if (terms is RunCount { Copies: 0 } any)
                bonuses.Add(new Bonus(row.Multiplier, 0, any.Bars));
            else if (terms is RunCount count && _placeOf[count.Kind] is { } counted)
                _kinds[counted].Bonuses.Add(new Bonus(row.Multiplier, count.Copies, count.Bars));
            else if (terms is RunPieces pieces && _placeOf[pieces.Kind] is { } place)
                _kinds[place].Allowances.Add(
                    new Allowance(row.Multiplier * pieces.Weight, pieces.Most[t - pieces.Periods.First]));
        }

        _stated = new RunProblem(_kinds, bonuses, route.Fill, graph.MaxPieces, model.Counts.LongestRun[route.Index][t]);
    }

    /// <summary>Adds the runs found that are worth more than wanted, and returns a value that no bar passes.</summary>
    public double Price(Route route, int t, double floor, double wanted, List<Column> found)
    {
        double ceiling = _runs.Scan(_stated, floor, wanted, context.Cancellation);
        foreach (PricedRun run in _runs.Found)
        {
            (int, int)[] pieces = [.. _items.Zip(run.Copies).Where(piece => piece.Second > 0)];
            found.Add(new Column(new Pattern(route.Index, pieces), t, run.Bars));
        }

        return ceiling;
    }

    private void ListKinds(Route route, int t, ArcGraph graph, double[] prices)
    {
        int[] items = _problem.Materials[route.Material];
        _kinds.Clear();
        _items.Clear();
        Array.Clear(_placeOf, 0, items.Length);
        for (int piece = 0; piece < items.Length; piece++)
        {
            ItemData item = _problem.Items[items[piece]];
            if (graph.Limits[piece] == 0 || graph.Widths[piece] > route.Capacity)
                continue;
            _placeOf[item.Kind] ??= AddKind(graph.Widths[piece], item.Index);
            int place = _placeOf[item.Kind]!.Value;
            KindPrices kind = _kinds[place];
            kind.Limit = (int)Math.Min(
                route.Capacity / kind.Width, Math.Min(int.MaxValue, (long)kind.Limit + graph.Limits[piece]));
            kind.MostPieces += master.Residual?.Left(item.Index, t) ?? item.MostCut[t];
            _items[place] = prices[piece] > kind.Price ? item.Index : _items[place];
            kind.Price = Math.Max(kind.Price, prices[piece]);
        }
    }

    private int AddKind(long width, int item)
    {
        if (_spare.Count == _kinds.Count)
            _spare.Add(new KindPrices());
        KindPrices kind = _spare[_kinds.Count];
        kind.Width = width;
        kind.Limit = 0;
        kind.MostPieces = 0;
        kind.Price = double.NegativeInfinity;
        kind.Allowances.Clear();
        kind.Bonuses.Clear();
        _kinds.Add(kind);
        _items.Add(item);
        return _kinds.Count - 1;
    }
}
