namespace LotCut.Spreadsheets;

/// <summary>
/// The values of --stock as sheets beside a flat list, for a list that the user asks to plan by date.
/// </summary>
internal static class GivenStock
{
    public static List<Sheet> Sheets(SheetOptions options, Notes notes)
    {
        List<Sheet> sheets =
            [.. options.Stock.Where(StockOffer.IsFile).SelectMany(file => SheetFiles.Read(file, options, notes))];
        List<StockOffer> offers =
            [.. options.Stock.Where(value => !StockOffer.IsFile(value))
                .Select(value => StockOffer.Parse(value, options))];
        if (offers.Count == 0)
            return sheets;
        if (offers.Find(offer => offer.Count is not null) is { } counted)
            throw counted.Length.Place.Error(
                "in a plan by date, list the bars on hand in a table, as in --stock offcuts.csv");

        var sheet = new Sheet("--stock", TableKind.Stocks.Name());
        int width = offers.Exists(offer => offer.Price is not null) ? 3 : 2;
        Column[] columns = [Columns.StockLength, Columns.Material, Columns.Price];
        sheet.Rows.Add(new Row(1, [.. columns.Take(width).Select(column => Cell.FromText(column.Title))]));
        foreach (StockOffer offer in offers)
        {
            var length = new Cell(
                $"{Wording.Number(offer.Length.Value)} {offer.Length.Unit?.Symbol}".TrimEnd(), CellKind.Number);
            Cell price = offer.Price is { } given ? SheetDraft.Number(given) : default;
            sheet.Rows.Add(new Row(sheet.Rows.Count + 1, [length, SheetDraft.Name(offer.Spec.Name), price]));
        }
        return [.. sheets, sheet];
    }
}
