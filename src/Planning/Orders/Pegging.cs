namespace LotCut.Planning;

/// <summary>Says which products and orders the pieces of each cut are for, through every level of sub-assemblies.</summary>
/// <remarks>
/// At each level the oldest unit goes to the earliest need: opening inventory first, then the lots by period. A lot passes the
/// purposes of its units on to its parts, as needs of the period in which it is assembled.
/// </remarks>
internal sealed class Pegging
{
    private readonly Dictionary<(string Name, bool IsItem), List<Need>> _needs = [];
    private readonly ILookup<Cut, DatedUse> _byCut;
    private readonly ILookup<(int Period, string Machine), DatedUse> _bySheet;

    /// <summary>Follows a valid plan.</summary>
    public Pegging(Instance instance, Plan plan)
    {
        foreach (DemandLine line in DemandLine.AllOf(instance, plan))
            Add(line.Name, line.IsItem, new Need(line.Due, new Purpose(line.IsItem ? null : line.Name, line.Order), line.Served));
        var lots = plan.Assemblies.OrderBy(lot => lot.Period).ToLookup(lot => lot.Product);
        foreach (Product product in instance.ProductsUsersFirst().Select(f => instance.Products[f]))
            PassDown(product, lots[product.Name]);

        var cuts = plan.Cuts.OrderBy(cut => cut.Period)
            .SelectMany(cut => cut.Pieces.Select(piece => (Item: piece.Key, Cut: cut, Pieces: (decimal)piece.Value * cut.Quantity)))
            .ToLookup(entry => entry.Item, entry => (entry.Cut, entry.Pieces));
        List<(Cut Cut, DatedUse Use)> uses = [.. instance.Items.SelectMany(item => Follow(item, cuts[item.Name]))];
        _byCut = uses.ToLookup<(Cut Cut, DatedUse Use), Cut, DatedUse>(
            entry => entry.Cut, entry => entry.Use, ReferenceEqualityComparer.Instance);
        _bySheet = uses.ToLookup(entry => (entry.Cut.Period, entry.Cut.Machine), entry => entry.Use);
    }

    /// <summary>What the pieces of one row of the plan are for.</summary>
    public IReadOnlyList<PieceUse> Of(Cut cut) => Merge(_byCut[cut]);

    /// <summary>What the pieces that a machine cuts in a period are for, item by item, the earliest need first.</summary>
    public IReadOnlyList<PieceUse> Of(int period, string machine) => Merge(_bySheet[(period, machine)]);

    /// <summary>The same, with the period of each need, and with like purposes not added up.</summary>
    public IEnumerable<DatedUse> Dated(int period, string machine) => _bySheet[(period, machine)];

    private static List<PieceUse> Merge(IEnumerable<DatedUse> uses) =>
    [
        .. uses.Select(dated => dated.Use)
            .GroupBy(use => (use.Item, use.Product, use.Order))
            .Select(same => same.First() with { Pieces = same.Sum(use => use.Pieces) }),
    ];

    private void PassDown(Product product, IEnumerable<AssemblyLot> lots)
    {
        var shares = Serve(product.Name, isItem: false, product.InitialInventory, lots.Select(lot => (lot, lot.Quantity)))
            .AggregateBy(
                share => (share.Source.Period, Purpose: share.Need?.Purpose ?? new Purpose(product.Name, null)),
                0m,
                (sum, share) => sum + share.Quantity);
        foreach (((int period, Purpose purpose), decimal units) in shares)
        {
            foreach ((string item, int count) in product.Parts)
                Add(item, isItem: true, new Need(period, purpose, count * units));
            foreach ((string part, int count) in product.Subassemblies)
                Add(part, isItem: false, new Need(period, purpose, count * units));
        }
    }

    private IEnumerable<(Cut, DatedUse)> Follow(Item item, IEnumerable<(Cut, decimal)> cuts)
    {
        foreach ((Cut cut, Need? need, decimal pieces) in Serve(item.Name, isItem: true, item.InitialInventory, cuts))
        {
            var use = new PieceUse(item.Name, need?.Purpose.Product, need?.Purpose.Order, pieces);
            yield return (cut, new DatedUse(use, need?.Period));
        }
    }

    /// <summary>Shares out what is made among the needs that the opening inventory leaves. What is left over has no purpose.</summary>
    private IEnumerable<(T Source, Need? Need, decimal Quantity)> Serve<T>(
        string name, bool isItem, decimal opening, IEnumerable<(T Source, decimal Quantity)> made)
        where T : class
    {
        var supplies = made.Select(entry => ((T?)entry.Source, entry.Quantity)).Prepend((null, opening));
        var needs = _needs.GetValueOrDefault((name, isItem), [])
            .OrderBy(need => need.Period)
            .Select(need => (need, need.Quantity));
        return Fifo.Match(supplies, needs).Where(share => share.Supply is not null).Select(share => (share.Supply!, share.Need, share.Quantity));
    }

    private void Add(string name, bool isItem, Need need)
    {
        _needs.TryAdd((name, isItem), []);
        _needs[(name, isItem)].Add(need);
    }

    private sealed record Purpose(string? Product, string? Order);

    private sealed record Need(int Period, Purpose Purpose, decimal Quantity);
}
