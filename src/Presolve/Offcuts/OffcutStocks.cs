namespace LotCut.Presolve;

/// <summary>
/// An instance that reuses offcuts, as one that does not: each offcut that a locked row leaves or cuts is a stock.
/// </summary>
/// <remarks>
/// Such a stock cannot be bought, and arrives a period after it is left. What other rows leave is kept, but is neither
/// cut again nor charged for holding. So a plan of it is a plan of the first instance, though not at the same cost.
/// </remarks>
internal sealed class OffcutStocks
{
    private readonly OrderedDictionary<Offcut, string> _names = [];
    private readonly Dictionary<string, Offcut> _offcuts;

    /// <param name="instance">It is valid.</param>
    /// <param name="others">More offcuts that get a stock, though none arrive.</param>
    public OffcutStocks(Instance instance, IEnumerable<Offcut>? others = null)
    {
        var remainders = new Remainders(instance);
        var parents = instance.Stocks.ToDictionary(stock => stock.Name);
        IReadOnlyList<Cut> locked = instance.Locked.Cuts;
        ILookup<Offcut?, Cut> leaving = locked.ToLookup(remainders.Left);
        IEnumerable<Offcut?> named = leaving.Select(rows => rows.Key).Concat(locked.Select(Remainders.Taken));

        // No name is taken that is longer than all.
        string? longest = parents.Keys.MaxBy(name => name.Length);
        foreach (Offcut offcut in named.OfType<Offcut>().Concat(others ?? []))
            _names.TryAdd(offcut, $"{longest} offcut {_names.Count}");
        _offcuts = _names.ToDictionary(entry => entry.Value, entry => entry.Key);
        List<Stock> added = [.. _names.Keys.Select(offcut => StockOf(offcut, parents[offcut.Stock]))];
        Instance = instance.Inheriting([.. _names.Select(entry => (entry.Value, entry.Key.Stock))]) with
        {
            Stocks = [.. instance.Stocks.Select(stock => stock with { ReuseOffcuts = false }), .. added],
            Locked = instance.Locked with { Cuts = [.. locked.Select(ToStocks)] },
        };
        FirstHolding = added.Sum(stock =>
            leaving[_offcuts[stock.Name]].Sum(row => row.Quantity * stock.HoldingCost[row.Period - 1]));

        Stock StockOf(Offcut offcut, Stock parent) => new()
        {
            Name = _names[offcut],
            Length = offcut.Length,
            Material = parent.Material,
            HoldingCost = parent.HoldingCost.Map(cost => cost * offcut.Length / parent.Length),
            Arrivals = PerPeriod.From(
                instance.Periods, t => leaving[offcut].Where(row => row.Period == t).Sum(row => (decimal)row.Quantity)),
            Supply = 0,
            MinOffcut = parent.MinOffcut,
            OffcutCost = parent.OffcutCost,
        };
    }

    /// <summary>It is for the solver alone.</summary>
    public Instance Instance { get; }

    /// <summary>The cost of holding the offcuts of locked rows before they arrive, which it leaves out.</summary>
    public decimal FirstHolding { get; }

    /// <summary>What one of its stocks stands for; null for a stock of the first instance.</summary>
    public Offcut? OffcutOf(Stock stock) => _offcuts.TryGetValue(stock.Name, out Offcut offcut) ? offcut : null;

    /// <summary>A plan of the first instance in its names. The checker refuses a cut of any other offcut.</summary>
    public Plan ToStocks(Plan plan) => plan with { Cuts = [.. plan.Cuts.Select(ToStocks)] };

    /// <summary>One of its plans as a plan of the first instance.</summary>
    public Plan ToOffcuts(Plan plan) => plan with { Cuts = [.. plan.Cuts.Select(ToOffcuts)] };

    private Cut ToStocks(Cut cut) => Remainders.Taken(cut) is { } offcut && _names.TryGetValue(offcut, out string? name)
        ? cut with { Stock = name, Offcut = null }
        : cut;

    private Cut ToOffcuts(Cut cut) => _offcuts.TryGetValue(cut.Stock, out Offcut offcut)
        ? cut with { Stock = offcut.Stock, Offcut = offcut.Length }
        : cut;
}
