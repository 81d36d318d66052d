using LotCut.Presentation;

namespace LotCut.Planning;

/// <summary>Says which lots the bars of each row of the saw sheets come from, and the tags of their offcuts.</summary>
/// <remarks>
/// Both go in the order in which the rack is written after a plan of one period, or in which a longer plan is rolled
/// forward a period at a time. So the paper at the saw agrees with the table that the next job reads.
/// </remarks>
internal sealed class BarTracing
{
    private readonly Dictionary<SawPattern, List<(StockLot? Lot, long Bars)>> _lots =
        new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<SawPattern, List<string>> _tags = new(ReferenceEqualityComparer.Instance);

    public BarTracing(ShopPlan shop)
    {
        List<SawPattern> rows = [.. shop.Instance.Periods == 1 ? InOrderOfRack(shop) : InOrderOfRoll(shop)];
        foreach (var same in rows.GroupBy(row => row.Stock.Name))
            ShareLots([.. same], shop.Reading.Lots[same.Key]);
        GiveTags(rows.FindAll(row => row.KeepsRemainder), shop.Reading.Lots.NewTags);
    }

    /// <summary>The bars of a row by lot. New bars, and others of which nothing is known, have none.</summary>
    public IReadOnlyList<(StockLot? Lot, long Bars)> LotsOf(SawPattern row) => _lots[row];

    /// <summary>A tag for the offcut of each bar of a row, or none at all.</summary>
    public IReadOnlyList<string> TagsOf(SawPattern row) => _tags.GetValueOrDefault(row, []);

    private static IEnumerable<SawPattern> InOrderOfRack(ShopPlan shop)
    {
        var stocks = Places(RackEntry.ByStock(shop).Select(part => part.From.Name));
        return shop.Sheets.SelectMany(sheet => sheet.Patterns)
            .OrderBy(row => row.KeepsRemainder)
            .ThenBy(row => stocks.GetValueOrDefault(row.Stock.Name));
    }

    private static IEnumerable<SawPattern> InOrderOfRoll(ShopPlan shop)
    {
        var stocks = Places(shop.Instance.Stocks.Select(stock => stock.Name));
        var cuts = Places(shop.Plan.Cuts.Where(cut => cut.Quantity > 0).Select(SawSheet.KeyOf));
        return shop.Sheets.SelectMany(sheet => sheet.Patterns, (sheet, row) => (sheet.Period, Row: row))
            .OrderBy(entry => entry.Period)
            .ThenBy(entry => !entry.Row.KeepsRemainder)
            .ThenBy(entry => stocks[entry.Row.Stock.Name])
            .ThenBy(entry => cuts[SawSheet.KeyOf(entry.Period, entry.Row)])
            .Select(entry => entry.Row);
    }

    private static Dictionary<T, int> Places<T>(IEnumerable<T> keys)
        where T : notnull => keys.Distinct().Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    /// <summary>The row of a stock that can be bought speaks only for the bars that are on hand.</summary>
    private void ShareLots(List<SawPattern> rows, IEnumerable<StockLot> lots)
    {
        decimal onHand = rows[0].Stock.InitialInventory;
        var supplies = lots.Select(lot => ((StockLot?)lot, Math.Floor(lot.Count ?? onHand)))
            .Append((null, rows.Sum(row => (decimal)row.Bars)));
        rows.ForEach(row => _lots[row] = []);
        foreach (var (lot, row, bars) in Fifo.Match(supplies, rows.Select(row => (row, (decimal)row.Bars))))
        {
            if (row is not null)
                _lots[row].Add((lot, (long)bars));
        }
    }

    private void GiveTags(List<SawPattern> rows, IEnumerable<string> series)
    {
        // Past the limit on stocks, no rack has a tag for each.
        if (rows.Exists(row => row.Bars > Limits.Stocks))
            return;
        var offcuts = rows.SelectMany(row => Enumerable.Repeat(row, (int)row.Bars));
        foreach ((SawPattern row, string tag) in offcuts.Zip(series))
        {
            _tags.TryAdd(row, []);
            _tags[row].Add(tag);
        }
    }
}
