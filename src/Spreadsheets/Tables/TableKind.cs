namespace LotCut.Spreadsheets;

/// <summary>The tables that a workbook or a folder may hold.</summary>
internal enum TableKind { Settings, Periods, Stocks, Machines, Cutting, Items, Products, BillOfMaterials, Demand, ByPeriod }

/// <summary>The names that sheets, files and titles give to tables.</summary>
internal static class TableNames
{
    public static string Name(this TableKind kind) => kind switch
    {
        TableKind.BillOfMaterials => "bill of materials",
        TableKind.ByPeriod => "by period",
        _ => kind.ToString().ToLowerInvariant(),
    };

    public static TableKind? Find(string name) => Heading.Of(name).Key.Trim("0123456789".ToCharArray()) switch
    {
        "settings" or "setting" or "parameters" or "options" => TableKind.Settings,
        "periods" or "calendar" => TableKind.Periods,
        "stocks" or "stock" or "bars" or "bins" or "stocklist" or "stocklengths" or "availablestock" or "rawmaterial" or "offcuts" =>
            TableKind.Stocks,
        "machines" or "machine" or "saws" => TableKind.Machines,
        "cutting" => TableKind.Cutting,
        "items" or "item" or "parts" or "partslist" or "partlist" or "pieces" or "cutlist" or "cuttinglist" => TableKind.Items,
        "products" or "product" => TableKind.Products,
        "billofmaterials" or "billofmaterial" or "billsofmaterials" or "bom" => TableKind.BillOfMaterials,
        "demand" or "demands" or "orders" or "forecast" => TableKind.Demand,
        "byperiod" or "byperiods" => TableKind.ByPeriod,
        _ => null,
    };
}
