namespace LotCut.Presolve;

/// <summary>Splits a plant where no product, setup or capacity ties its materials together, as in a cut list of several profiles.</summary>
/// <remarks>One tree for all parts would be as large as the product of their own trees.</remarks>
internal static class IndependentParts
{
    /// <summary>Instances whose plans join into a plan of the whole, at the sum of their costs. One part is the instance itself.</summary>
    public static Instance[] Of(Instance instance)
    {
        var index = instance.Items.Select(item => item.Material).Concat(instance.Stocks.Select(stock => stock.Material)).Distinct()
            .Index().ToLookup(entry => entry.Item, entry => entry.Index);
        int[] leader = [.. Enumerable.Range(0, index.Count)];
        int Find(int material) => leader[material] == material ? material : leader[material] = Find(leader[material]);
        int PartOf(string? material) => Find(index[material].First());
        void Tie(IEnumerable<string?> materials)
        {
            int[] parts = [.. materials.Select(PartOf)];
            Array.ForEach(parts, part => leader[part] = parts[0]);
        }

        var materialOf = instance.Items.ToDictionary(item => item.Name, item => item.Material);
        IEnumerable<string?> Materials(Product product) => product.Parts.Keys.Select(name => materialOf[name]);
        if (index.Count < 2 || instance.Products.Any(product => product.Parts.Count == 0 || product.Subassemblies.Count > 0))
            return [instance];
        foreach (Product product in instance.Products)
            Tie(Materials(product));
        Tie(instance is { AssemblyCapacity: null, WorkCentres: [] } ? [] : instance.Products.SelectMany(Materials));
        Tie(instance.StockCapacity is null ? [] : instance.Stocks.Select(stock => stock.Material));
        foreach (Supplier supplier in instance.Suppliers)
            Tie(instance.Stocks.Where(stock => stock.Supplier == supplier.Name).Select(stock => stock.Material));
        foreach (Machine machine in instance.Machines.Where(IsShared))
            Tie(instance.Stocks.Where(stock => machine.Stocks?.Contains(stock.Name) ?? true).Select(stock => stock.Material));

        var (stocks, items) = (instance.Stocks.ToLookup(stock => PartOf(stock.Material)), instance.Items.ToLookup(item => PartOf(item.Material)));
        ILookup<int, Product> products = instance.Products.ToLookup(product => PartOf(Materials(product).First()));
        // Splitting pays only if two parts have items to cut.
        if (items.Count < 2)
            return [instance];
        return [.. Enumerable.Range(0, leader.Length).Where(part => Find(part) == part).Select(Part)];

        Instance Part(int part, int place) => WithOnly(instance, [.. stocks[part]]) with
        {
            Items = [.. items[part]],
            Products = [.. products[part]],
            Settled = place > 0 && instance.Settled is { } settled ? settled with { Cost = 0 } : instance.Settled,
        };
    }

    private static bool IsShared(Machine machine) => machine.Capacity is not null || (machine.SetupCost.Values?.Sum() ?? machine.SetupCost[0]) > 0;

    private static Instance WithOnly(Instance instance, Stock[] stocks)
    {
        PerStock Narrow(PerStock figure) =>
            figure.ByName is null ? figure : new PerStock(stocks.ToDictionary(stock => stock.Name, stock => figure[stock.Name]));
        return instance with
        {
            Stocks = stocks,
            Suppliers = [.. instance.Suppliers.Where(supplier => stocks.Any(stock => stock.Supplier == supplier.Name))],
            Machines = [.. instance.Machines.Select(machine => machine with
            {
                CutCost = Narrow(machine.CutCost),
                CutTime = Narrow(machine.CutTime),
                Stocks = machine.Stocks?.Intersect(stocks.Select(stock => stock.Name)).ToArray(),
            })],
        };
    }
}
