namespace LotCut.Spreadsheets;

/// <summary>Says how much of a model was read, and what in it is valid but unlikely to be meant.</summary>
internal static class ModelSummary
{
    public static void Describe(Instance x, Notes notes)
    {
        string orders = x.Orders.Count == 0 ? "" : $" in {Wording.Count(x.Orders.DistinctBy(order => order.Name).Count(), "order")}";
        notes.Summary = $"Read {Wording.Count(x.Periods, "period")}, {Wording.Count(x.Stocks.Count, "stock")}, "
            + $"{Wording.Count(x.Machines.Count, "machine")}, "
            + $"{Wording.Count(x.Items.Count, "item")} and {Wording.Count(x.Products.Count, "product")}; "
            + $"the demand{orders} is for {LengthUnit.Describe(Pieces(x.WithOrdersFolded()), LengthUnit.Find(x.Unit))}.";
        if (x.PeriodLabels is { } labels)
            notes.Add($"Periods: {Wording.Quote(labels[0])} to {Wording.Quote(labels[^1])}.");

        foreach (Supplier supplier in x.Suppliers.Where(one => one.HasMinimum || one.DeliveryCost[0] > 0))
            notes.Add("suppliers", Terms(supplier));

        var onOffer = x.Stocks.Select(stock => stock.Material).ToHashSet();
        foreach (var item in x.Items.Where(item => !onOffer.Contains(item.Material)).DistinctBy(item => item.Material))
            notes.Doubt("materials without stock", $"No stock has the material of {Wording.Quote(item.Name)}, {Wording.Quote(item.Material)}.");
        var used = x.Products.SelectMany(product => product.Subassemblies.Keys).ToHashSet();
        List<string> bare = [.. x.Products.Where(product => product.Parts.Count + product.Subassemblies.Count == 0)
            .Select(product => product.Name).Except(used)];
        if (x.Items.Count > 0 && bare.Count > 0)
            notes.Doubt($"Made of no items, as the bill of materials has none for them: {Notes.QuoteAll(bare)}.");
        if (x.WasteCost == 0 && x.Stocks.Count > 0 && x.Stocks.All(stock => stock.UnitCost == default))
            notes.Doubt("Neither stock nor waste has a cost, so the plan need not save material.");
        DoubtFreeStock(x, Columns.Supply, notes);
    }

    /// <summary>An offcut that is typed with no price and no limit would be bought without end, in place of every bar.</summary>
    public static void DoubtFreeStock(Instance x, Column limit, Notes notes)
    {
        List<string> free = [.. x.Stocks.Where(stock => stock.UnitCost == default && stock.Supply is null).Select(stock => stock.Name)];
        if (free.Count > 0 && x.Stocks.Any(stock => stock.UnitCost != default))
            notes.Doubt($"Free and in unlimited supply, beside stock that has a price: {Notes.QuoteAll(free)}. "
                + (limit == Columns.Supply ? "If it is an offcut, give it a Supply of 0." : "If it is an offcut, give its count."));
    }

    private static string Terms(Supplier supplier) =>
        $"A delivery of {Wording.Quote(supplier.Name)} costs {Wording.Grouped(supplier.DeliveryCost[0])}"
        + (supplier.MinValue > 0 ? $", and is worth at least {Wording.Grouped(supplier.MinValue)}" : "")
        + (supplier.MinWeight > 0 ? $", and weighs at least {Wording.Grouped(supplier.MinWeight)}." : ".");

    /// <summary>The pieces that the demand takes, through every level of sub-assemblies.</summary>
    private static List<(decimal Length, decimal Count)> Pieces(Instance x)
    {
        var units = x.Products.ToDictionary(product => product.Name, product => Total(product.Demand));
        var counts = x.Items.ToDictionary(item => item.Name, item => Total(item.Demand));
        foreach (var product in x.ProductsUsersFirst().Select(index => x.Products[index]))
        {
            foreach (var (name, count) in product.Subassemblies)
                units[name] += count * units[product.Name];
            foreach (var (name, count) in product.Parts)
                counts[name] += count * units[product.Name];
        }
        return [.. x.Items.Select(item => (item.Length, counts[item.Name]))];

        decimal Total(PerPeriod demand) => Enumerable.Range(0, x.Periods).Sum(period => demand[period]);
    }
}
