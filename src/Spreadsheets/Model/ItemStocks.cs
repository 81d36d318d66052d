namespace LotCut.Spreadsheets;

/// <summary>Reads the stocks that items are limited to. It comes after the rack, whose tags they may name.</summary>
internal static class ItemStocks
{
    public static void Read(Table? table, PlantReader plant)
    {
        var rows = (table?.Rows ?? []).ToDictionary(row => row.Number);
        foreach (string name in table?.Has(Columns.TakenStocks) == true ? plant.Items.Names.ToList() : [])
        {
            Row row = rows[plant.Items.PlaceOf(name).Row];
            if (table!.Text(row, Columns.TakenStocks) is not { } list)
                continue;
            var place = table.At(row, Columns.TakenStocks);
            var stocks = StockList.Parse(list).ConvertAll(stock => plant.Stocks.Resolve(stock, place));
            plant.Items[name] = plant.Items[name] with { Stocks = stocks };
        }
    }
}
