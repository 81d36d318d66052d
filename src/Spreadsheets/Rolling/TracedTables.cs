using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// The tables of the template for a rolled plant whose own cannot be kept, with the heat, the certificate and the
/// location of each bar on hand. An offcut has those of its parent.
/// </summary>
internal static class TracedTables
{
    public static List<OutputTable> Of(Rolled rolled, StockLots lots)
    {
        List<OutputTable> tables = ModelWriter.Tables(rolled.Next);
        var traces = rolled.Next.Stocks.Select(stock => Trace(lots[Origin(stock.Name)])).ToList();
        List<string> headings = [.. traces.SelectMany(trace => trace.Keys).Distinct()];
        int index = tables.FindIndex(table => table.Name == TableKind.Stocks.Name());
        OutputTable stocks = tables[index];
        tables[index] = stocks with
        {
            Headings = [.. stocks.Headings, .. headings],
            Rows = [.. stocks.Rows.Zip(traces, WithTrace)],
        };
        return tables;

        string Origin(string stock) => rolled.Parents.GetValueOrDefault(stock, stock);

        object?[] WithTrace(object?[] row, Dictionary<string, string> trace) =>
            [.. row, .. headings.Select(heading => trace.GetValueOrDefault(heading))];
    }

    /// <summary>Rows that were read as one stock may differ, and then all that they say is kept.</summary>
    private static Dictionary<string, string> Trace(IEnumerable<StockLot> lots) => lots
        .SelectMany(lot => lot.Cells)
        .Where(cell => Heading.Of(cell.Heading) is var heading
            && (Provenance.TraceIn(heading) is not null || (heading.Means("place") && heading.HasOnly("other"))))
        .GroupBy(cell => cell.Heading, cell => cell.Text)
        .ToDictionary(same => same.Key, same => string.Join(" or ", same.Distinct()));
}
