using LotCut.Presentation;

namespace LotCut.Planning;

/// <summary>Says which lots the bars of each row of the saw sheets come from, and the tags of their offcuts.</summary>
/// <remarks>
/// Both go in the order in which the rack is written after a plan of one period, or in which a longer plan is rolled
/// forward a period at a time. So the paper at the saw agrees with the table that the next job reads. A row that
/// cuts offcuts takes the oldest, and their lots with them.
/// </remarks>
internal sealed class BarTracing
{
    private readonly Dictionary<SawPattern, List<(StockLot? Lot, long Bars)>> _lots =
        new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<SawPattern, List<string>> _tags = new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<SawPattern, List<OffcutSource>> _sources = new(ReferenceEqualityComparer.Instance);

    public BarTracing(ShopPlan shop)
    {
        List<SawPattern> rows = [.. shop.Instance.Periods == 1 ? InOrderOfRack(shop) : InOrderOfRoll(shop)];
        foreach (var same in rows.Where(row => row.Offcut is null).GroupBy(row => row.Stock.Name))
            ShareLots([.. same], shop.Reading.Lots[same.Key]);
        GiveTags(rows.FindAll(row => row.KeepsRemainder), Series(shop));
        if (shop.Instance.ReusesOffcuts)
            FollowOffcuts(shop, rows);
    }

    /// <summary>Where the offcuts that a row cuts were left; empty for a row of whole bars.</summary>
    public IReadOnlyList<OffcutSource> SourcesOf(SawPattern row) => _sources.GetValueOrDefault(row, []);

    /// <summary>The bars of a row by lot. New bars, and others of which nothing is known, have none.</summary>
    public IReadOnlyList<(StockLot? Lot, long Bars)> LotsOf(SawPattern row) => _lots[row];

    /// <summary>A tag for the offcut of each bar of a row, or none at all.</summary>
    public IReadOnlyList<string> TagsOf(SawPattern row) => _tags.GetValueOrDefault(row, []);

    /// <summary>Offcuts that are cut again must be found again, so they get tags even in a shop without.</summary>
    private static IEnumerable<string> Series(ShopPlan shop)
    {
        IEnumerable<string> own = shop.Reading.Lots.NewTags;
        if (own.Any() || shop.Check.Waste.OffcutsCut == 0)
            return own;
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => $"R{Wording.Number(number)}")
            .Except(shop.Instance.Stocks.Select(stock => stock.Name));
    }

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
            .ThenBy(entry => entry.Row.Offcut is not null)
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

    private void FollowOffcuts(ShopPlan shop, List<SawPattern> rows)
    {
        var sheets = new Dictionary<SawPattern, SawSheet>(
            shop.Sheets.SelectMany(sheet => sheet.Patterns, (sheet, row) => KeyValuePair.Create(row, sheet)),
            ReferenceEqualityComparer.Instance);
        Dictionary<Offcut, Queue<Heap>> rack = [];
        foreach (SawPattern row in rows)
        {
            if (row.Offcut is { } length)
                Take(row, rack[new Offcut(row.Stock.Name, length)]);
            if (!row.KeepsRemainder)
                continue;
            var left = new Offcut(row.Stock.Name, row.Remainder);
            rack.TryAdd(left, []);
            long before = 0;
            foreach ((StockLot? lot, long bars) in _lots[row])
            {
                rack[left].Enqueue(new Heap(sheets[row], row, lot, before + bars) { Next = before });
                before += bars;
            }
        }
    }

    private void Take(SawPattern row, Queue<Heap> heaps)
    {
        _lots[row] = [];
        _sources[row] = [];
        for (long wanted = row.Bars; wanted > 0;)
        {
            Heap heap = heaps.Peek();
            long bars = Math.Min(wanted, heap.End - heap.Next);
            IReadOnlyList<string> tags = TagsOf(heap.Row);
            List<string> own = tags.Count == 0 ? [] : [.. tags.Skip((int)heap.Next).Take((int)bars)];
            _lots[row].Add((heap.Lot, bars));
            _sources[row].Add(new OffcutSource(heap.Sheet, heap.Row, bars, own));
            heap.Next += bars;
            wanted -= bars;
            if (heap.Next == heap.End)
                heaps.Dequeue();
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

    /// <summary>The offcuts of one lot that a row leaves: those of its bars from the next up to the end.</summary>
    private sealed record Heap(SawSheet Sheet, SawPattern Row, StockLot? Lot, long End)
    {
        public long Next { get; set; }
    }
}
