namespace LotCut.Spreadsheets;

/// <summary>Finds the tables of parts and of stock in a sheet, which may hold several, one under the other.</summary>
internal static class CutListSections
{
    public static readonly Column[] PartColumns =
        [Columns.PartLength, Columns.Quantity, Columns.Label, Columns.Material, Columns.Profile, Columns.Kerf, Columns.NestingLength];

    public static readonly Column[] StockColumns =
        [Columns.StockLength, Columns.BarCount, Columns.Price, Columns.StockName, Columns.Material, Columns.Profile];

    private static readonly Column[] AllColumns = [.. PartColumns, .. StockColumns];

    /// <summary>Each table, with what its title or its headings say that it lists: items, stocks, or null for neither.</summary>
    public static List<(Section Section, TableKind? Kind)> Find(Sheet sheet, Notes notes)
    {
        var found = new List<(Section Section, TableKind? Kind)>();
        var titles = new List<Row>();
        foreach (var row in sheet.Rows.TakeWhile(_ => titles.Count < SheetLimits.HeaderRows))
        {
            var above = found.Count == 0 ? titles : found[^1].Section.Rows;
            if (!IsHeader(row, isFirst: found.Count == 0)
                || (found.Count > 0 && Header.IsRepeated(found[^1].Section.Header, row) && TitleKind(above) is null))
            {
                above.Add(row);
                continue;
            }
            if (found.Count > 0 && above.Count == 0)
            {
                // What looked like a header, such as the one word "Stock", was the title of this table.
                titles.Add(found[^1].Section.Header);
                found.RemoveAt(found.Count - 1);
                above = titles;
            }
            var kind = TitleKind(above);
            if (kind is not null)
                above.RemoveAt(above.Count - 1);
            found.Add((new Section(sheet, row, []), KindOfHeader(row) ?? kind));
        }
        if (found.Count > 0)
            Header.NoteTitles(sheet, titles, notes);
        return found;
    }

    private static bool IsHeader(Row row, bool isFirst)
    {
        bool hasFigures = Array.Exists(row.Cells, cell => cell.StartsWithDigit);
        if ((hasFigures && !isFirst) || !(Header.Has(row, Columns.PartLength) || Header.Has(row, Columns.StockLength)))
            return false;
        return Header.Score(row, AllColumns) > 1
            || (!hasFigures && (isFirst || Header.Has(row, Columns.BarLength) || TitleKind([row]) == TableKind.Stocks));
    }

    private static TableKind? TitleKind(List<Row> above) =>
        above is [.., var title] && title.Filled.Count() == 1 && TableNames.Find(title.Filled.First().Text) is { } kind
            && kind is TableKind.Stocks or TableKind.Items
            ? kind
            : null;

    private static TableKind? KindOfHeader(Row header) =>
        !Header.Has(header, Columns.PartLength)
            || (Header.Has(header, Columns.ForStock) && Header.Has(header, Columns.Price) && !Header.Has(header, Columns.Label))
            ? TableKind.Stocks
            : null;
}
