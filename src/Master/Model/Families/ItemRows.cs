namespace LotCut.Master;

/// <summary>The two families of rows that hold priced patterns, and the items' inventories.</summary>
/// <remarks>
/// With λ the bars cut to a pattern of aᵢ pieces of each item, S an inventory, U a shortage, X a product's lot and B
/// a route's bars:
/// <code>
/// item    Σ aᵢ·λ + U + Sₜ₋₁ − Sₜ − Σ users count·X ≥ demand      dual π
/// route   Σ λ − B = 0                                           dual σ
/// </code>
/// The item row is an equation where pieces may not be dropped, or are only carried on.
/// Listed patterns stand in the item rows as ordinary variables, and so do the bars of an aggregate problem.
/// </remarks>
internal sealed record ItemRows
{
    private readonly Problem _problem;
    private readonly ProductRows _products;

    /// <summary>By item and period.</summary>
    private readonly Term[][][] _givenUp;

    /// <summary>By item and period; empty for an item whose inventory is whole.</summary>
    private readonly int[][] _piecesSoFar;

    /// <summary>By period; empty where they are not counted.</summary>
    private readonly int[] _piecesHeld;

    /// <summary>
    /// Adds the variables, and the rows without patterns. <see cref="AddPatternRows"/> adds the rest.
    /// </summary>
    public ItemRows(ModelBuilder builder, ProductRows products, BarRows bars, ShortageRows shortages)
    {
        _problem = builder.Problem;
        _products = products;
        _givenUp = [.. _problem.Items.Select((_, i) => shortages.TermsOfItem(_problem, i))];
        Users = ProductRows.UsersOf(_problem, _problem.Items.Length, product => product.Parts);
        Filled = _problem.IsAggregate ? Array.ConvertAll(_problem.Materials, _ => new int[_problem.Periods]) : [];
        int[] firstCut = FirstCuts(bars);
        Level = [.. _problem.Items.Select(item =>
            builder.ByPeriod(t => AddLevel(builder, item, t, firstCut[item.Material])))];
        _piecesHeld = AddPiecesHeld(builder);
        Carries = [.. _problem.Items.Select((_, i) =>
            Enumerable.Range(0, _problem.Periods).Select(t => OnlyCarries(i, t)).ToArray())];
        _piecesSoFar = [.. _problem.Items.Select((item, i) =>
            item.IsWhole || _problem.IsAggregate ? [] : AddPiecesSoFar(builder, i))];
        foreach (ItemData item in _problem.Items.Where(item => item.IsMadeOrLeft))
        {
            List<Term> cut = [.. Enumerable.Range(0, _problem.Periods).SelectMany(t => Outflow(item.Index, t))];
            int final = Level[item.Index][^1];
            shortages.AddChoice(builder, [.. cut, new(final, 1)], item.Demand.Sum(), item.MostPieces, final);
        }
    }

    /// <summary>By item: the products that it is a part of.</summary>
    public List<Component>[] Users { get; }

    /// <summary>The inventory, by item and period.</summary>
    public int[][] Level { get; private init; }

    /// <summary>
    /// By item and period: nothing takes the item, so its inventory only carries pieces on to a later period.
    /// </summary>
    public bool[][] Carries { get; private init; }

    /// <summary>In an aggregate problem, by material and period: see <see cref="Role.Filled"/>.</summary>
    public int[][] Filled { get; }

    /// <summary>By item and period.</summary>
    public int[][] ItemRow { get; private set; } = [];

    /// <summary>By route and period; empty for a route whose patterns are not priced.</summary>
    public int[][] RouteRow { get; private set; } = [];

    public ItemRows Under(Projection block) => this with
    {
        Level = block.Of(Level),
        ItemRow = block.OfRows(ItemRow),
        RouteRow = block.OfRows(RouteRow),
        Carries = Array.ConvertAll(
            Carries, periods => periods.Select((carries, t) => carries && block.Block.Window.Contains(t)).ToArray()),
    };

    public int LevelBefore(int item, int period) => period > 0 ? Level[item][period - 1] : Formulation.Zero;

    public int[][] VariablesOf(int item) =>
    [
        Level[item],
        _piecesSoFar[item],
        _problem.IsAggregate ? Filled[item] : [],
        [.. _givenUp[item].SelectMany(terms => terms).Select(term => term.Variable)],
    ];

    public void AddPatternRows(ModelBuilder builder, BarRows bars, PatternSetupRows patterns, int shortfall)
    {
        List<Term>[][] terms = [.. _problem.Items.Select((_, i) =>
            Enumerable.Range(0, _problem.Periods).Select(t => Flow(i, t)).ToArray())];
        foreach (ListedPattern listed in patterns.Listed)
        {
            foreach ((int item, int count) in listed.Pattern.Pieces)
                terms[item][listed.Period].Add(new Term(listed.Bars, count));
        }
        foreach (IGrouping<int, Route> routes in
            _problem.Routes.Where(_ => _problem.IsAggregate).GroupBy(route => route.Material))
        {
            for (int t = 0; t < _problem.Periods; t++)
                terms[routes.Key][t].AddRange(Yields(builder, bars, routes, t));
        }

        ItemRow = [.. _problem.Items.Select((item, i) => builder.ByPeriod(t =>
        {
            terms[i][t].Add(new Term(shortfall, 1));
            bool mayDrop = item.IsDroppable && !Carries[i][t];
            return builder.Add(Row.Of(terms[i][t], item.Demand[t], mayDrop ? double.PositiveInfinity : item.Demand[t]));
        }))];
        RouteRow = [.. _problem.Routes.Select(route => Formulation.IsPriced(_problem, route)
            ? builder.ByPeriod(t => builder.Add(Row.Equal(0, [new(bars.OfRoute[route.Index][t], -1)])))
            : [])];
    }

    public void Complete(Solution solution)
    {
        double[][] cut = [.. _problem.Items.Select(_ => new double[_problem.Periods])];
        foreach (Usage usage in solution.Usages)
        {
            foreach ((int item, int count) in usage.Pattern.Pieces)
                cut[item][usage.Period] += count * usage.Bars;
        }
        for (int i = 0; i < cut.Length; i++)
        {
            double level = 0;
            double soFar = 0;
            for (int t = 0; t < _problem.Periods; t++)
            {
                level += cut[i][t] - _problem.Items[i].Demand[t] - solution.Sum(Outflow(i, t));
                soFar += cut[i][t];
                solution.Set(Level[i][t], Math.Max(0, level));
                if (_piecesSoFar[i].Length > 0)
                    solution.Set(_piecesSoFar[i][t], soFar);
            }
        }
        for (int t = 0; t < _piecesHeld.Length; t++)
            solution.Set(_piecesHeld[t], Level.Sum(levels => solution.Values[levels[t]]));
    }

    /// <summary>
    /// What the bars of an aggregate problem give. Those that keep their remainder pay for the length that they give.
    /// </summary>
    private List<Term> Yields(ModelBuilder builder, BarRows bars, IGrouping<int, Route> routes, int t)
    {
        List<Term> Of(bool keeps) =>
            [.. routes
                .Where(route => route.KeepsOffcut == keeps)
                .Select(route => new Term(bars.OfRoute[route.Index][t], route.Yield))];
        List<Term> keeping = Of(keeps: true);
        double cost = _problem.WasteCost * _problem.Items[routes.Key].Length * (1 - Tolerance.Data);
        int filled = builder.Add(Role.Filled, t, cost, builder.Most(keeping), false);
        if (filled != Formulation.Zero)
            builder.Add(Row.AtLeast(0, [.. keeping, new(filled, -1)]));
        Filled[routes.Key][t] = filled;
        return [.. Of(keeps: false), new(filled, 1)];
    }

    private bool OnlyCarries(int i, int t)
    {
        bool isHeld = !_problem.IsAggregate && t < _problem.Periods - 1 && Level[i][t] != Formulation.Zero;
        bool IsIdle(Component user) => _products.Lots[user.Index].Quantity[t] == Formulation.Zero;
        return isHeld && _problem.Items[i].Demand[t] == 0 && _givenUp[i][t].Length == 0 && Users[i].TrueForAll(IsIdle);
    }

    /// <summary>By material: the first period in which a bar can be cut.</summary>
    private int[] FirstCuts(BarRows bars)
    {
        int[] first = new int[_problem.Materials.Length];
        Array.Fill(first, _problem.Periods);
        foreach (Route route in _problem.Routes)
        {
            int t = Array.FindIndex(bars.OfRoute[route.Index], variable => variable != Formulation.Zero);
            if (t >= 0)
                first[route.Material] = Math.Min(first[route.Material], t);
        }
        return first;
    }

    private int AddLevel(ModelBuilder builder, ItemData item, int t, int firstCut)
    {
        if (t == _problem.Periods - 1)
            return builder.Add(
                Role.ItemLevel, t, item.FinalCost, item.MostLevel[t], item.IsWhole, item.LeastFinalLevel);
        double most = t < firstCut ? Math.Min(item.MostLevel[t], MostUncut(builder, item, t)) : item.MostLevel[t];
        return builder.Add(Role.ItemLevel, t, item.HoldingCost[t], most, item.IsWhole);
    }

    /// <summary>The most pieces that are there by the end of a period without being cut.</summary>
    private double MostUncut(ModelBuilder builder, ItemData item, int last)
    {
        double pieces = 0;
        for (int t = 0; t <= last; t++)
        {
            double givenUp = _givenUp[item.Index][t].Sum(term => term.Coefficient * builder.Upper(term.Variable));
            pieces += Math.Max(0, givenUp - item.Demand[t]);
        }
        return Tolerance.Above(pieces);
    }

    /// <summary>What leaves an item's inventory beside its demand.</summary>
    private List<Term> Outflow(int i, int t)
    {
        List<Term> terms = _products.Uses(Users[i], t);
        foreach (Term shortage in _givenUp[i][t])
            terms.Add(shortage with { Coefficient = -shortage.Coefficient });
        return terms;
    }

    /// <summary>The terms of an item's balance, but for the pieces cut.</summary>
    private List<Term> Flow(int i, int t)
    {
        List<Term> terms = [.. _givenUp[i][t]];
        foreach (Component user in Users[i])
            terms.Add(new Term(_products.Lots[user.Index].Quantity[t], -user.Count));
        terms.Add(new Term(LevelBefore(i, t), 1));
        terms.Add(new Term(Level[i][t], -1));
        return terms;
    }

    /// <summary>
    /// The LP holds the spare length of a period as part of a piece, where a plan must waste it. A branch on one item
    /// only moves that part to the next item, and one on their sum does not.
    /// </summary>
    /// <remarks>
    /// That is the last of the gap, which only a tree on a whole plant of one material gets to. The short solves of
    /// single materials, which have no products, seldom get that far.
    /// </remarks>
    private int[] AddPiecesHeld(ModelBuilder builder)
    {
        bool pays = _problem is { Materials.Length: 1, Products.Length: > 0, WasteCost: > 0 }
            && _problem.PatternSetups == PatternSetups.None
            && Array.TrueForAll(_problem.Items, item => item.IsWhole);
        return pays ? builder.ByPeriod(t => builder.AddSum(Role.PiecesHeld, t, [.. Level.Select(own => own[t])])) : [];
    }

    /// <summary>Pieces are whole even where an inventory is not, and this gives branching a hold on them.</summary>
    private int[] AddPiecesSoFar(ModelBuilder builder, int i)
    {
        ItemData item = _problem.Items[i];
        int before = Formulation.Zero;
        return builder.ByPeriod(t =>
        {
            int soFar = builder.Add(Role.PiecesSoFar, t, 0, item.MostPieces, true);
            builder.Add(Row.Equal(item.Demand[t], [.. Flow(i, t), new(before, -1), new(soFar, 1)]));
            before = soFar;
            return soFar;
        });
    }
}
