namespace LotCut.Experiments.Monolithic;

/// <summary>The stocks of one material that the same items may be cut from. They share an arc graph.</summary>
/// <param name="Material">The material.</param>
/// <param name="Stocks">Their names.</param>
/// <param name="Suffix">Tells the families of one material apart in the names of rows and columns.</param>
internal sealed record StockFamily(string? Material, HashSet<string> Stocks, string Suffix)
{
    public static List<StockFamily> AllOf(Instance instance)
    {
        List<StockFamily> families = [];
        foreach (IGrouping<string?, Item> items in instance.Items.GroupBy(item => item.Material))
        {
            Item[] limited = [.. items.Where(item => item.Stocks is not null)];
            IEnumerable<HashSet<string>> alike = instance.Stocks
                .Where(stock => stock.Material == items.Key)
                .GroupBy(stock => string.Concat(limited.Select(item => item.Stocks!.Contains(stock.Name) ? 1 : 0)))
                .Select(stocks => stocks.Select(stock => stock.Name).ToHashSet())
                .DefaultIfEmpty([]);
            families.AddRange(
                alike.Select((stocks, place) => new StockFamily(items.Key, stocks, place > 0 ? $"_s{place + 1}" : "")));
        }
        return families;
    }

    public bool Gives(Item item) => item.Material == Material && (item.Stocks?.Any(Stocks.Contains) ?? true);
}
