namespace LotCut.Spreadsheets;

/// <summary>The tables that a workbook or a folder may hold.</summary>
internal enum TableKind
{
    Settings, Periods, Stocks, Machines, Cutting, Items, Products, BillOfMaterials, Demand, ByPeriod, Orders, Offcuts, Help,
    Locked,
    Suppliers,
    WorkCentres,
    WorkTimes,
    Holidays,
}

/// <summary>The names that sheets, files and titles give to tables.</summary>
internal static class TableNames
{
    private static readonly char[] Digits = [.. "0123456789"];

    public static string Name(this TableKind kind) => kind switch
    {
        TableKind.BillOfMaterials => "bill of materials",
        TableKind.ByPeriod => "by period",
        TableKind.WorkCentres => "work centres",
        TableKind.WorkTimes => "work times",
        _ => kind.ToString().ToLowerInvariant(),
    };

    public static TableKind? Find(string name) => ByKey(Heading.Of(name).Key.Trim(Digits)) ?? ByWords(Heading.Of(name.Trim(Digits)));

    /// <summary>Whether the name is one of the English ones.</summary>
    public static bool IsKey(string name) => ByKey(Heading.Of(name).Key.Trim(Digits)) is not null;

    private static TableKind? ByWords(Heading name)
    {
        if (name.Has("offcut") && name.HasOnly("offcut", "stock", "onhand", "list", "bar"))
            return TableKind.Offcuts;
        return name.Terms.Where(term => term != "list").ToList() switch
        {
            ["stock"] => TableKind.Stocks,
            ["setting"] => TableKind.Settings,
            ["machine"] => TableKind.Machines,
            ["part"] => TableKind.Items,
            ["product"] => TableKind.Products,
            ["bom"] => TableKind.BillOfMaterials,
            ["required"] => TableKind.Demand,
            ["order"] => TableKind.Orders,
            _ => null,
        };
    }

    private static TableKind? ByKey(string key) => key switch
    {
        "settings" or "setting" or "parameters" or "options" => TableKind.Settings,
        "periods" or "calendar" => TableKind.Periods,
        "stocks" or "stock" or "bars" or "bins" or "stocklist" or "stocklengths" or "availablestock" or "rawmaterial" => TableKind.Stocks,
        "machines" or "machine" or "saws" => TableKind.Machines,
        "cutting" => TableKind.Cutting,
        "items" or "item" or "parts" or "partslist" or "partlist" or "pieces" or "cutlist" or "cuttinglist" => TableKind.Items,
        "products" or "product" => TableKind.Products,
        "billofmaterials" or "billofmaterial" or "billsofmaterials" or "bom" => TableKind.BillOfMaterials,
        "demand" or "demands" or "forecast" => TableKind.Demand,
        "orders" or "salesorders" or "customerorders" or "orderbook" or "orderlines" => TableKind.Orders,
        "help" => TableKind.Help,
        "holidays" or "daysoff" => TableKind.Holidays,
        "suppliers" or "vendors" => TableKind.Suppliers,
        "workcentres" or "workcenters" => TableKind.WorkCentres,
        "worktimes" or "routing" or "routings" => TableKind.WorkTimes,
        "offcuts" => TableKind.Offcuts,
        "locked" or "locks" or "lockedrows" => TableKind.Locked,
        "byperiod" or "byperiods" => TableKind.ByPeriod,
        _ => null,
    };
}
