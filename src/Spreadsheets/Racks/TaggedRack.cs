using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>
/// The rack after a cut list, for a shop that tags its bars: a row for each lot that is left, and for each new offcut.
/// </summary>
internal static class TaggedRack
{
    private const decimal Endless = 1e18m;

    private static readonly StockLot Unmarked = new(null, null, []);

    public static List<(RackEntry Entry, StockLot Lot)> After(ShopPlan shop, StockLots lots)
    {
        var counted = lots.All.Where(lot => lot.Count is not null).Select(lot => lot.Tag).OfType<string>();
        var tags = new TagSeries(counted, lots.All.Select(lot => lot.Tag).OfType<string>());
        var scrapped = shop.Sheets.SelectMany(sheet => sheet.Patterns)
            .Where(pattern => !pattern.KeepsRemainder)
            .ToLookup(pattern => pattern.Stock.Name, pattern => (decimal)pattern.Bars);
        List<(RackEntry Entry, StockLot Lot)> rows = [];
        foreach (var entries in RackEntry.ByStock(shop).GroupBy(part => part.From.Name))
        {
            List<StockLot> own = [.. lots[entries.Key], Unmarked];
            rows.AddRange(entries.Where(part => part.Entry.Count is null).Select(part => (part.Entry, own[0])));

            // The first lots are the ones that were cut.
            var needs = entries.Where(part => part.Entry.Count > 0)
                .OrderBy(part => !part.IsOffcut)
                .Select(part => (part, part.Entry.Count!.Value));
            var bars = Without(own, scrapped[entries.Key].Sum());
            foreach ((StockLot lot, RackPart? part, decimal count) in Fifo.Match(bars, needs))
            {
                if (part is { IsOffcut: true })
                    rows.AddRange(Offcuts(part.Entry, lot, count, tags));
                else if (part is not null)
                    rows.Add((part.Entry with { Name = lot.Tag ?? part.Entry.Name, Count = count }, lot));
            }
        }
        var byMaterial = rows.OrderBy(row => row.Entry.Material, StringComparer.Ordinal);
        return [.. byMaterial.ThenByDescending(row => row.Entry.Length)];
    }

    private static IEnumerable<(StockLot Lot, decimal Bars)> Without(List<StockLot> lots, decimal gone)
    {
        foreach (StockLot lot in lots)
        {
            decimal bars = lot.Count ?? Endless;
            if (bars > gone)
                yield return (lot, bars - gone);
            gone = Math.Max(0, gone - bars);
        }
    }

    /// <summary>Past the limit on stocks, no job could read a row for each, so they share a tag.</summary>
    private static List<(RackEntry, StockLot)> Offcuts(RackEntry entry, StockLot parent, decimal count, TagSeries tags)
    {
        var inherited = parent.Cells.Where(cell => Provenance.IsInherited(Heading.Of(cell.Heading)));
        var lot = parent with { Cells = [.. inherited] };
        int rows = count > Limits.Stocks ? 1 : (int)count;
        RackEntry each = entry with { Count = count / rows };
        return [.. Enumerable.Range(0, rows).Select(_ => (each with { Name = tags.Next() }, lot))];
    }
}
