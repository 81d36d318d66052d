namespace LotCut.Presolve;

/// <summary>
/// Merges items that differ only in name and use, as the labels of a cut list do, and hands their pieces back.
/// </summary>
internal sealed class MergedItems
{
    /// <summary>Up to this count of a part, those of all items still add up within 32 bits.</summary>
    private const int MostCount = int.MaxValue / Limits.Items;

    private readonly Instance _original;

    /// <summary>The items behind each merged item, by its name, which is that of the first.</summary>
    private readonly Dictionary<string, Item[]> _members;

    /// <summary>The merged item of each of those.</summary>
    private readonly Dictionary<string, string> _mergedName;

    /// <param name="instance">Its orders are folded into its demand.</param>
    public MergedItems(Instance instance)
    {
        _original = instance;
        bool isWhole = instance.Quantities == QuantityRule.Whole;
        IEnumerable<KeyValuePair<string, int>> parts = instance.Products.SelectMany(product => product.Parts);
        HashSet<string> apart = [.. parts.Where(part => !isWhole || part.Value > MostCount).Select(part => part.Key)];

        // Opening and locked pieces, what is left of a piece, and a shortage serve only their own item.
        bool StaysApart(Item item) => apart.Contains(item.Name) || item.InitialInventory != 0 || !item.Demand.IsWhole()
            || item.Demand.Least() < 0 || item.ShortageCost is not null;
        string? Allowed(Item item) =>
            item.Stocks is { } names ? RowArithmetic.Spelled(names.ToDictionary(name => name, _ => 1)) : null;
        Item[][] groups = [.. instance.Items
            .GroupBy(item =>
                (item.Length, item.Material, item.HoldingCost, Allowed(item), StaysApart(item) ? item.Name : null))
            .Select(group => group.ToArray())];
        _members = groups.Where(group => group.Length > 1).ToDictionary(group => group[0].Name);
        _mergedName = _members.SelectMany(group => group.Value.Select(item => (item.Name, group.Key))).ToDictionary();
        Instance = _members.Count == 0 ? instance : instance with
        {
            Items = Array.ConvertAll(groups, Merge),
            Products = [.. instance.Products.Select(product => product with { Parts = Merge(product.Parts) })],
        };
    }

    /// <summary>The instance with items merged. Its plans and the original's have the same costs.</summary>
    public Instance Instance { get; }

    /// <summary>A plan of the original instance as one of the merged.</summary>
    public Plan Merge(Plan plan) =>
        plan with { Cuts = [.. plan.Cuts.Select(cut => cut with { Pieces = Merge(cut.Pieces) })] };

    /// <summary>
    /// A plan of the merged instance as one of the original: pieces, as they are cut, go to what is due first.
    /// </summary>
    public Plan Split(Plan plan)
    {
        if (_members.Count == 0)
            return plan;
        Dictionary<string, long[]> needs = Needs(plan);
        var claims = _members.ToDictionary(group => group.Key, group => Claims(group.Value, needs));
        IEnumerable<Cut> Named(Cut cut) =>
            cut.Pieces.Keys.Any(claims.ContainsKey) ? Joined([.. Split(cut, claims)]) : [cut];
        return plan with { Cuts = [.. plan.Cuts.OrderBy(cut => cut.Period).SelectMany(Named)] };
    }

    /// <summary>The parts of one row, with equal ones added up. Those of different rows differ.</summary>
    private static IEnumerable<Cut> Joined(Cut[] parts) => parts.Length == 1 ? parts : parts
        .GroupBy(cut => RowArithmetic.Spelled(cut.Pieces))
        .Select(equal => equal.First() with { Quantity = equal.Sum(cut => cut.Quantity) });

    private static IEnumerable<Cut> Split(Cut cut, Dictionary<string, Queue<Claim>> claims)
    {
        for (long left = cut.Quantity; left > 0;)
        {
            long bars = left;
            foreach ((string name, int count) in
                cut.Pieces.Where(piece => piece.Value > 0 && claims.ContainsKey(piece.Key)))
                bars = Math.Min(bars, Math.Max(1, claims[name].Peek().Left / count));
            Dictionary<string, int> pieces = [];
            foreach ((string name, int count) in cut.Pieces)
            {
                if (claims.TryGetValue(name, out Queue<Claim>? queue))
                    Serve(queue, count, bars, pieces);
                else if (count > 0)
                    pieces[name] = count;
            }

            left -= bars;
            yield return cut with { Pieces = pieces, Quantity = bars };
        }
    }

    /// <summary>Names so many pieces on each of these bars.</summary>
    private static void Serve(Queue<Claim> claims, int count, long bars, Dictionary<string, int> pieces)
    {
        while (count > 0)
        {
            Claim claim = claims.Peek();
            int given = (int)Math.Min(count, claim.Left);
            pieces[claim.Item] = pieces.GetValueOrDefault(claim.Item) + given;
            count -= given;
            claim.Left -= given * bars;
            if (claim.Left == 0)
                claims.Dequeue();
        }
    }

    private Item Merge(Item[] group) =>
        group[0] with { Demand = PerPeriod.From(_original.Periods, t => group.Sum(item => item.Demand[t])) };

    private Dictionary<string, int> Merge(IReadOnlyDictionary<string, int> counts) => counts
        .AggregateBy(entry => _mergedName.GetValueOrDefault(entry.Key, entry.Key), 0, (sum, entry) => sum + entry.Value)
        .ToDictionary();

    /// <summary>The pieces that each merged item's members need, by period.</summary>
    private Dictionary<string, long[]> Needs(Plan plan)
    {
        long[] Loose(Item item) => [.. Enumerable.Range(0, _original.Periods).Select(t => (long)item.Demand[t])];
        Dictionary<string, long[]> needs =
            _members.Values.SelectMany(group => group).ToDictionary(item => item.Name, Loose);
        var products = _original.Products.ToDictionary(product => product.Name);
        foreach (AssemblyLot lot in plan.Assemblies)
        {
            foreach ((string name, int count) in products[lot.Product].Parts)
                needs.GetValueOrDefault(name)?[lot.Period - 1] += count * (long)lot.Quantity;
        }

        return needs;
    }

    /// <summary>In the order in which they fall due. The last takes all that is left over.</summary>
    private Queue<Claim> Claims(Item[] group, Dictionary<string, long[]> needs)
    {
        Queue<Claim> claims = [];
        Claim? last = null;
        for (int t = 0; t < _original.Periods; t++)
        {
            foreach (Item item in group.Where(item => needs[item.Name][t] > 0))
            {
                if (last?.Item != item.Name)
                {
                    last = new Claim(item.Name);
                    claims.Enqueue(last);
                }

                last.Left += needs[item.Name][t];
            }
        }

        claims.Enqueue(new Claim(last?.Item ?? group[0].Name) { Left = long.MaxValue });
        return claims;
    }

    /// <summary>Pieces that an item waits for.</summary>
    private sealed class Claim(string item)
    {
        public string Item { get; } = item;

        public long Left { get; set; }
    }
}
