using System.Text.RegularExpressions;

namespace LotCut.Presentation;

/// <summary>Bars of one stock, or the new offcuts that one of its patterns leaves.</summary>
internal sealed record RackPart(Stock From, RackEntry Entry, bool IsOffcut);

/// <summary>A kind of bar that the next job can cut from.</summary>
/// <param name="Name">Null when the size says it all.</param>
/// <param name="Length">The length of a bar.</param>
/// <param name="Material">Null for the unnamed material.</param>
/// <param name="Price">0 for a bar that is paid for; null for one to buy, when the job had no prices.</param>
/// <param name="Count">Null when any number can be bought.</param>
internal sealed partial record RackEntry(string? Name, decimal Length, string? Material, decimal? Price, decimal? Count)
{
    private const string OffcutName = "offcut";

    /// <summary>The stock after a valid plan of one period: the bars not cut, the offcuts kept, and what can still be bought.</summary>
    public static List<RackEntry> After(ShopPlan shop) =>
    [
        .. ByStock(shop).Select(part => part.Entry)
            .GroupBy(entry => entry with { Count = null }, entry => entry.Count)
            .Select(same => same.Key with { Count = same.Contains(null) ? null : same.Sum() })
            .OrderBy(entry => entry.Material, StringComparer.Ordinal)
            .ThenByDescending(entry => entry.Length),
    ];

    /// <summary>The same before like entries are added up, each with the stock that it is or comes from.</summary>
    public static List<RackPart> ByStock(ShopPlan shop)
    {
        Instance instance = shop.Instance;
        var bought = shop.Plan.Purchases.ToLookup(row => row.Stock, row => row.Quantity);
        bool hasPrices = !shop.IsPricedByLength;
        List<RackPart> parts = [];
        foreach ((int index, Stock stock) in instance.Stocks.Index())
        {
            decimal? toBeHad = stock.Supply?[0] - bought[stock.Name].Sum();
            decimal? price = hasPrices || stock.UnitCost[0] == 0 ? stock.UnitCost[0] : null;
            var onOffer = new RackEntry(NameOf(stock), stock.Length, stock.Material, price, WholeBars(toBeHad));
            var onHand = onOffer with { Price = 0, Count = WholeBars(shop.Check.StockInventory[index][0]) };
            parts.Add(new RackPart(stock, onOffer, IsOffcut: false));
            parts.Add(new RackPart(stock, onHand, IsOffcut: false));
        }

        foreach (SawPattern pattern in shop.Sheets.SelectMany(sheet => sheet.Patterns).Where(row => row.KeepsRemainder))
        {
            var offcut = new RackEntry(OffcutName, pattern.Remainder, pattern.Stock.Material, 0, pattern.Bars);
            parts.Add(new RackPart(pattern.Stock, offcut, IsOffcut: true));
        }
        return parts.FindAll(part => part.Entry.Count is null or > 0);
    }

    /// <summary>A reader adds the size to a name, and then a number such as #2, to tell bars apart. The next reader will do so again.</summary>
    private static string? NameOf(Stock stock) => SizedNames.Label(CopyNumber().Replace(stock.Name, ""), stock.Length, stock.Material);

    private static decimal? WholeBars(decimal? bars) => bars is { } count ? Math.Floor(count) : null;

    [GeneratedRegex(" #[0-9]+$")]
    private static partial Regex CopyNumber();
}
