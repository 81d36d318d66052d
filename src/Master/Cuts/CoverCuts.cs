namespace LotCut.Master;

/// <summary>
/// The (l,S) inequalities of Barany, Van Roy and Wolsey, on echelon demand, for every level of the plant.
/// </summary>
/// <remarks>
/// <see cref="Cover"/> gives the inequality. It is stated for each product's assemblies; for the value of each material
/// as it is bought, delivered, and cut on each machine; and, where patterns are listed, for each item on the patterns
/// that hold it.
/// </remarks>
internal sealed class CoverCuts : ICutFamily
{
    /// <summary>
    /// How many periods with demand a run spans, for assemblies, cutting and purchases. A lot seldom covers more, and
    /// long rows slow the LP.
    /// </summary>
    private const int AssemblyReach = 8, CuttingReach = 4, PurchaseReach = 12;

    private readonly Formulation _model;
    private readonly Inventories _inventories;
    private readonly List<Cover> _fixed = [];
    private readonly List<Cover> _valued = [];
    private Valuation[] _valuations = [];

    public CoverCuts(Formulation model, Inventories inventories)
    {
        _model = model;
        _inventories = inventories;
        for (int f = 0; f < model.Products.Lots.Length; f++)
        {
            LotVariables lot = model.Products.Lots[f];
            Add(_fixed, inventories.OfProduct[f], AssemblyReach, t => [(lot.Setup[t], new Term(lot.Quantity[t], 1))]);
        }
        ILookup<int, ListedPattern> listed = model.Patterns.Listed.ToLookup(pattern => pattern.Period);
        for (int i = 0; i < model.Problem.Items.Length && listed.Count > 0; i++)
            Add(_fixed, inventories.OfItem[i], AssemblyReach, t => Pieces(i, t, listed[t]));
    }

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        if (point.ByPrice != _valuations)
            Revalue(point.ByPrice);
        foreach (Cover cover in _fixed.Concat(_valued))
            cover.Separate(point.Values, cuts);
    }

    private void Revalue(Valuation[] valuations)
    {
        _valuations = valuations;
        _valued.Clear();
        foreach (Valuation values in valuations.Where((_, material) => _model.Block.HasMaterial[material]))
        {
            List<Holding> holdings = _inventories.OfValue(values);
            Add(_valued, holdings, CuttingReach, t => Bars(values, t));

            // A bar that is cut again gives more than its best pattern.
            if (_model.Problem.CutsOffcutsAgain)
                continue;
            foreach (int k in values.Stocks)
                holdings.Add(new Holding(_inventories.Stocks[k], values.OfStock[k]));
            Add(_valued, holdings, PurchaseReach, t => Purchases(values, t, k => _model.Stocks.Lots[k].Setup));
            if (Array.Exists(values.Stocks, HasSetupBesideDelivery))
                Add(_valued, holdings, PurchaseReach, t => Purchases(values, t, k => _model.Deliveries.OfStock[k]));
        }
    }

    /// <summary>Adds a cover, if any of its amounts has a setup. Amounts with the same setup are one source.</summary>
    private void Add(
        List<Cover> covers,
        IReadOnlyList<Holding> holdings,
        int reach,
        Func<int, List<(int Setup, Term Amount)>> amounts)
    {
        var sources = new Source[_model.Problem.Periods][];
        bool hasSetups = false;
        Dictionary<int, Source> bySetup = [];
        for (int t = 0; t < sources.Length; t++)
        {
            bySetup.Clear();
            foreach ((int setup, Term amount) in amounts(t))
            {
                if (amount.Variable == Formulation.Zero)
                    continue;
                bySetup.TryAdd(setup, new Source(setup, []));
                bySetup[setup].Amount.Add(amount);
                hasSetups |= setup != Formulation.One;
            }
            sources[t] = [.. bySetup.Values];
        }
        if (hasSetups)
            covers.Add(new Cover(holdings, sources, reach, _model.Window));
    }

    private List<(int Setup, Term Amount)> Purchases(Valuation values, int t, Func<int, int[]> setupsOf)
    {
        List<(int, Term)> amounts = [];
        foreach (int k in values.Stocks)
            amounts.Add((setupsOf(k)[t], new Term(_model.Stocks.Lots[k].Quantity[t], values.OfStock[k])));
        return amounts;
    }

    private bool HasSetupBesideDelivery(int k) =>
        _model.Stocks.Lots[k].Setup.Any(setup => _model.SetupOf[setup] != Formulation.One);

    private List<(int Setup, Term Amount)> Bars(Valuation values, int t)
    {
        List<(int, Term)> amounts = [];
        foreach (int route in values.Routes)
        {
            foreach (int[] bars in _model.Bars.OfMachine[route])
                amounts.Add((_model.SetupOf[bars[t]], new Term(bars[t], values.OfRoute[route])));
        }
        return amounts;
    }

    private List<(int Setup, Term Amount)> Pieces(int i, int t, IEnumerable<ListedPattern> listed)
    {
        List<(int, Term)> amounts = [];
        foreach (ListedPattern pattern in listed)
        {
            if (pattern.Pattern.CountOf(i) > 0)
                amounts.Add((_model.SetupOf[pattern.Bars], new Term(pattern.Bars, pattern.Pattern.CountOf(i))));
        }
        ItemData item = _model.Problem.Items[i];
        foreach (Route route in _model.PricedRoutes)
        {
            int copies = route.Material == item.Material ? route.MostCopies(item.Piece, t) : 0;
            foreach (int[] bars in copies > 0 ? _model.Bars.OfMachine[route.Index] : [])
                amounts.Add((_model.SetupOf[bars[t]], new Term(bars[t], copies)));
        }
        return amounts;
    }
}
