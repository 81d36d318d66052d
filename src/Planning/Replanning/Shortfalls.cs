namespace LotCut.Planning;

/// <summary>Where the rows that stay of an earlier plan fall short of today's demand.</summary>
internal sealed class Shortfalls
{
    private readonly HashSet<string?> _materials = [];
    private readonly HashSet<string> _products = [];
    private readonly Dictionary<string, string?> _materialOf;

    /// <param name="instance">Today's instance.</param>
    /// <param name="kept">The rows that stay beyond its locks.</param>
    /// <param name="givenUp">What the earlier plan gave up, which is not lacking.</param>
    public Shortfalls(Instance instance, LockedRows kept, IReadOnlyList<Shortage> givenUp)
    {
        Plan plan = instance.Locked.Plus(kept).ToPlan() with { Shortages = givenUp };
        PlanCheck check = PlanChecker.CheckRows(instance, plan, Scrutiny.Limits);
        _materialOf = instance.Stocks.ToDictionary(stock => stock.Name, stock => stock.Material);
        QuietPeriods = instance.Periods;
        foreach ((Stock stock, decimal[] levels) in instance.Stocks.Zip(check.StockInventory))
        {
            if (Note(FirstBelow(levels, stock.SafetyStock)))
                _materials.Add(stock.Material);
        }
        foreach ((Item item, decimal[] levels) in instance.Items.Zip(check.ItemInventory))
        {
            if (Note(FirstBelow(levels, floor: 0)))
                _materials.Add(item.Material);
        }

        var items = instance.Items.ToDictionary(item => item.Name);
        foreach (int f in instance.ProductsUsersFirst())
        {
            Product product = instance.Products[f];
            if (Note(FirstLack(product, check.ProductInventory[f])) || _products.Contains(product.Name))
            {
                _products.UnionWith(product.Subassemblies.Keys.Append(product.Name));
                _materials.UnionWith(product.Parts.Keys.Select(part => items[part].Material));
            }
        }
    }

    /// <summary>How many periods pass before anything is lacking.</summary>
    public int QuietPeriods { get; private set; }

    /// <summary>The rows of the products that are short, of their materials, and of those that are short.</summary>
    public LockedRows Touched(LockedRows rows) => new()
    {
        Purchases = [.. rows.Purchases.Where(row => _materials.Contains(_materialOf[row.Stock]))],
        Cuts = [.. rows.Cuts.Where(row => _materials.Contains(_materialOf[row.Stock]))],
        Assemblies = [.. rows.Assemblies.Where(row => _products.Contains(row.Product))],
    };

    private static int FirstBelow(decimal[] levels, PerPeriod floor) =>
        levels.Select((level, t) => level - floor[t]).ToList().FindIndex(spare => spare < -Fifo.Dust);

    /// <summary>A backlog that is made up is no lack. One that is not counts from when it began.</summary>
    private static int FirstLack(Product product, decimal[] levels)
    {
        if (product.BacklogCost is null)
            return FirstBelow(levels, product.SafetyStock);
        return levels[^1] < -Fifo.Dust ? Array.FindLastIndex(levels, level => level > -Fifo.Dust) + 1 : -1;
    }

    /// <summary>Takes the result of a search for the first period with a lack; true if it found one.</summary>
    private bool Note(int period)
    {
        if (period >= 0)
            QuietPeriods = Math.Min(QuietPeriods, period);
        return period >= 0;
    }
}
