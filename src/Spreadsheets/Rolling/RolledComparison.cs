using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Holds what the rolled tables read as against the rolled instance.</summary>
/// <remarks>
/// The tables have rules of their own for two things: what an offcut costs and which machines take it, and the figures
/// of an added period. So offcuts are compared by their number, length and material, and figures in the old periods.
/// </remarks>
internal static class RolledComparison
{
    /// <summary>The first difference in words; null if there is none.</summary>
    /// <param name="source">The tables that were rolled.</param>
    /// <param name="rolled">The roll.</param>
    /// <param name="read">The rolled tables, read back.</param>
    /// <param name="names">What each old stock is called in them.</param>
    public static string? Difference(
        ModelSource source, Rolled rolled, ModelSource read, Dictionary<string, string> names)
    {
        if (read.Instance.Periods != rolled.Next.Periods)
            return $"they have {Wording.Count(read.Instance.Periods, "period")}, not {rolled.Next.Periods}";

        int oldPeriods = source.Instance.Periods - rolled.Done;
        LockedRows locked = rolled.Next.Locked;
        Instance meant = rolled.WithOldStocks with { Locked = locked with { Cuts = Renamed(locked.Cuts, names) } };
        string[] expected = [.. Lines(meant, source, oldPeriods), .. Bars(rolled.Next), .. Sources(rolled.Next)];
        string[] found = [.. Lines(read.Instance, read, oldPeriods), .. Bars(read.Instance), .. Sources(read.Instance)];
        int same = expected.AsSpan().CommonPrefixLength(found);
        return same == expected.Length && same == found.Length
            ? null
            : $"they give {Shown(found)} in place of {Shown(expected)}";

        string Shown(string[] lines) => same < lines.Length ? Wording.Printable(lines[same].Trim(' ', ',')) : "nothing";
    }

    /// <summary>The cuts of the stocks that are still there, under their new names.</summary>
    public static List<Cut> Renamed(IEnumerable<Cut> cuts, Dictionary<string, string> names) =>
        [.. cuts.Where(cut => names.ContainsKey(cut.Stock)).Select(cut => cut with { Stock = names[cut.Stock] })];

    private static IEnumerable<string> Bars(Instance instance) => instance.Stocks
        .Where(stock => stock.InitialInventory > 0)
        .AggregateBy(Size, 0m, (bars, stock) => bars + stock.InitialInventory)
        .OrderBy(size => size.Key, StringComparer.Ordinal)
        .Select(size => $"{Wording.Number(size.Value)} on hand of {size.Key}");

    /// <summary>For each item, the bars on hand of its material that it may not be cut from.</summary>
    private static IEnumerable<string> Sources(Instance instance) => instance.Items
        .Where(item => item.Stocks is not null)
        .SelectMany(item => Bars(instance with { Stocks = [.. instance.Stocks.Where(x => IsBarred(x, item))] })
            .Select(bars => $"{bars}, not for {item.Name}"));

    private static bool IsBarred(Stock stock, Item item) =>
        stock.Material == item.Material && item.Stocks?.Contains(stock.Name) == false;

    private static string Size(Stock stock) =>
        $"{Wording.Number(stock.Length)} {MaterialText.Key(stock.Material ?? "")}";

    /// <summary>The instance as JSON, less its rack, in one order and with every figure listed by period.</summary>
    private static string[] Lines(Instance x, ModelSource tables, int periods)
    {
        List<Stock> stocks = [.. x.Stocks.Where(stock => !tables.IsInRack(stock.Name))];
        Instance plain = Listed(x, ModelFigures.OfPlant) with
        {
            Name = "",
            Stocks = [.. stocks.Select(stock => Listed(stock, ModelFigures.OfStock))],
            Machines = [.. x.Machines.Select(machine => Listed(machine, ModelFigures.OfMachine) with
            {
                Stocks = machine.Stocks?.Where(name => !tables.IsInRack(name)).ToList(),
                CutCost = ByStock(machine.CutCost),
                CutTime = ByStock(machine.CutTime),
            })],
            Suppliers = [.. x.Suppliers.Select(supplier => Listed(supplier, ModelFigures.OfSupplier))],
            WorkCentres = [.. x.WorkCentres.Select(centre => Listed(centre, ModelFigures.OfCentre))],
            Items = [.. x.Items.Select(item => Listed(item, ModelFigures.OfItem) with
            {
                Stocks = item.Stocks is null ? null : Barred(item),
            })],
            Products = [.. x.Products.Select(product => Listed(product, ModelFigures.OfProduct))
                .OrderBy(product => product.Name, StringComparer.Ordinal)],
            Orders = [.. x.Orders.OrderBy(order => order.Period)
                .ThenBy(order => order.Item ?? order.Product, StringComparer.Ordinal)],
        };
        return InstanceWriter.Write(plain).Split('\n');

        // A certificate may bar nothing once its last rival has left the rack.
        List<string>? Barred(Item item) =>
            stocks.FindAll(stock => IsBarred(stock, item)) is { Count: > 0 } barred
                ? barred.ConvertAll(stock => stock.Name)
                : null;

        PerPeriod List(PerPeriod figure) => PerPeriod.From(periods, t => figure[t]);

        T Listed<T>(T owner, Figure<T>[] figures) => figures.Aggregate(
            owner, (copy, figure) => figure.Get(owner) is { } value ? figure.Set(copy, List(value)) : copy);

        PerStock ByStock(PerStock figure) =>
            new(stocks.ToDictionary(stock => stock.Name, stock => List(figure[stock.Name])));
    }
}
