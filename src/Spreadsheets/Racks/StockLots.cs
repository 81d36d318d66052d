using System.Runtime.CompilerServices;

namespace LotCut.Spreadsheets;

/// <summary>
/// A row of stock as the user keeps it: its tag, how many bars it has, and the columns that no plan reads.
/// </summary>
/// <param name="Tag">Its name, if it has one.</param>
/// <param name="Count">Null when any number can be bought.</param>
/// <param name="Cells">The filled cells of the user's own columns.</param>
internal sealed record StockLot(string? Tag, decimal? Count, IReadOnlyList<(string Heading, string Text)> Cells)
{
    /// <summary>Whether its table has a column of tags, heats or certificates.</summary>
    public bool IsTraced { get; init; }

    /// <summary>Its heat and certificate, as text that is equal when they are.</summary>
    public string Trace => string.Join(
        '\0', Cells.Where(cell => IsTraced && Provenance.TraceIn(Heading.Of(cell.Heading)) is not null));

    public static StockLot Of(Table table, Row row, decimal? count)
    {
        List<int> own = [.. table.Spare.Where(index => !table.Headings[index].IsEmpty)];
        var cells =
            own.Where(index => !row[index].IsEmpty).Select(index => (table.Headings[index].Text, row[index].Text));
        return new StockLot(table.Text(row, Columns.StockName), count, [.. cells])
        {
            IsTraced = HasTags(table) || own.Exists(index => Provenance.TraceIn(table.Layout[index]) is not null),
        };
    }

    public static bool HasTags(Table table) => table.Has(Columns.StockName)
        && table.Layout[table.IndexOf(Columns.StockName)].Key is "tag" or "tagno" or "tagnumber";
}

/// <summary>The rows that each stock of an instance was read from, by its name.</summary>
internal sealed class StockLots(ILookup<string, StockLot> lots)
{
    // What is written of a plan knows its spreadsheet only by the notes of its reading.
    private static readonly ConditionalWeakTable<ReadingNotes, StockLots> ByReading = [];

    public static StockLots None { get; } = new(Array.Empty<StockLot>().ToLookup(_ => ""));

    public IEnumerable<StockLot> All => lots.SelectMany(same => same);

    public IEnumerable<StockLot> this[string stock] => lots[stock];

    /// <summary>Only a model of one period leaves a rack; a longer one is rolled forward.</summary>
    public static StockLots Of(ModelSource model)
    {
        if (model.Instance.Periods > 1)
            return None;
        var lots = model.Rack.ConvertAll(
            row => (row.Stock, Lot: StockLot.Of(model.Tables[TableKind.Offcuts]!, row.Row, row.Count)));
        foreach (string stock in model.Plant.Stocks.Names.Except(model.Rack.Select(row => row.Stock)))
            lots.Add((stock, StockLot.Of(model.Tables[TableKind.Stocks]!, model.RowOfStock(stock), count: null)));
        return new StockLots(lots.ToLookup(entry => entry.Stock, entry => entry.Lot));
    }

    /// <summary>The lots of a reading; null unless it found tags, heats or certificates.</summary>
    public static StockLots? Traced(ReadingNotes reading) =>
        ByReading.TryGetValue(reading, out var found) ? found : null;

    public void Attach(ReadingNotes reading)
    {
        if (All.Any(lot => lot.IsTraced))
            ByReading.AddOrUpdate(reading, this);
    }
}
