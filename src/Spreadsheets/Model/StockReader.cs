namespace LotCut.Spreadsheets;

/// <summary>
/// Reads the rows of the table of stocks. In a price list, one row may offer several lengths or materials.
/// </summary>
internal sealed class StockReader(
    ModelTables tables, PlantReader plant, Horizon horizon, SupplierTerms terms, Notes notes)
{
    private static readonly string[] Separators = [";", ", ", " / "];
    private static readonly Column[] Counts =
        [Columns.InitialInventory, Columns.OnOrder, Columns.Arrivals, Columns.Supply];

    private readonly HashSet<string> _names = [];
    private BarPrices? _prices;
    private Dictionary<string, int>? _rowsOfName;

    /// <summary>The lengths of a row, which may be listed in one cell: 3000, 3600, 4800.</summary>
    public static List<Measure> Lengths(Table table, Row row)
    {
        int index = table.IndexOf(Columns.StockLength);
        string[] listed = row[index].Text.Split(Separators, StringSplitOptions.TrimEntries);
        if (listed.Length == 1)
            return table.Length(row, index) is { } only ? [only] : [];
        var lengths = listed.Select(text => table.Length(row, index, text)).OfType<Measure>().ToList();
        return lengths.ConvertAll(length => length with { Unit = length.Unit ?? lengths[^1].Unit });
    }

    /// <summary>All but the figures that may vary by period, other than the price.</summary>
    public IEnumerable<(string Name, Stock Stock)> Read(Table table, Row row, string name)
    {
        _prices ??= new BarPrices(table, notes);
        if (table.Number(row, Columns.PackSize) == 0)
            throw table.At(row, Columns.PackSize).Error("a pack size must be above zero; leave the cell empty if any number can be bought");
        List<Measure> lengths = Lengths(table, row) is { Count: > 1 } several
            ? several
            : [table.PositiveLength(row, Columns.StockLength)];
        List<string?> materials = plant.Materials.AllOf(row);
        var kinds = lengths.SelectMany(_ => materials, (measure, material) => (measure, material)).ToList();
        if (kinds.Count > 1 && Array.Exists(Counts, column => table.Number(row, column) > 0))
        {
            throw table.Sheet.At(row).Error("the row counts bars, and is of several lengths or materials; "
                + $"give each its own row{tables.List?.Hint}");
        }

        var (supplier, minOrder) = terms.Of(table, row);
        BarRate? price = _prices.Price(row, plant.Materials.InFull(row)), weight = _prices.Weight(row);
        foreach (var (measure, material) in kinds)
        {
            decimal length = plant.Scale.Convert(measure, LengthScale.LikelyBar);
            var stock = new Stock
            {
                Name = name,
                Length = length,
                Material = material,
                UnitCost = price?.For(length, plant.Scale)
                    ?? (tables.List is null || table.Has(Columns.Price) ? 0 : length),
                Weight = weight?.For(length, plant.Scale) ?? 0,
                Supplier = supplier,
                InitialInventory = table.Number(row, Columns.InitialInventory) ?? 0,
                LeadTime = LeadTime(table, row, supplier),
                PackSize = table.Number(row, Columns.PackSize),
                MinOrder = minOrder,
                MinOffcut = plant.Scale.MinOffcut(table.Length(row, Columns.MinOffcut)),
                ReuseOffcuts = RowSwitch.Truth(table, row, Columns.ReuseOffcuts) ?? false,
            };
            string own = NameOf(stock, table, row, isOneOfSeveral: kinds.Count > 1);
            yield return (own, stock with { Name = own });
        }
    }

    /// <summary>Says what in a price list is valid, but unlikely to be meant.</summary>
    public void Doubt(Table table)
    {
        foreach (var stocks in plant.Stocks.Values.Where(stock => stock.Supplier is not null).GroupBy(x => x.Supplier!))
        {
            Supplier supplier = plant.Suppliers[stocks.Key];
            if (supplier.MinWeight > 0 && stocks.Any(stock => stock.Weight == 0))
                notes.Doubt($"Some bars of {Wording.Quote(stocks.Key)} have no weight, and count for nothing "
                    + "towards its minimum.");
            if (tables[TableKind.Suppliers] is not null && plant.Suppliers.PlaceOf(stocks.Key).Sheet == table.Sheet)
                notes.Doubt(
                    $"The supplier {Wording.Quote(stocks.Key)} is not in {tables[TableKind.Suppliers]!.Sheet.Title}.");
        }
        if (table.IndexOf(Columns.ArrivalDate) is >= 0 and int index && !table.Has(Columns.OnOrder)
            && !table.Layout.Cells(index).IsEmpty)
        {
            table.Layout.DoubtUnused(
                index, $"Give {table.Layout.Option(Columns.DeliveryCost, index)} if it is a charge, "
                + $"or {table.Layout.Option(Columns.LeadTime, index)} if it is a wait.");
        }
        if (tables.List is not null && !table.Has(Columns.Price))
            notes.Doubt($"No prices are read from {table.Sheet.Title}, so a bar costs its length; --column "
                + "price=HEADING names them.");
    }

    /// <summary>That of the row, or else that of its supplier.</summary>
    private int LeadTime(Table table, Row row, string? supplier)
    {
        if (table.Text(row, Columns.LeadTime) is null && supplier is not null
            && tables[TableKind.Suppliers] is { } sellers
            && plant.Suppliers.PlaceOf(supplier) is var place && place.Sheet == sellers.Sheet)
            (table, row) = (sellers, sellers.Rows.Find(own => own.Number == place.Row)!);
        return new Purchasing(table, horizon, notes).LeadTime(row, doubtsBareNumbers: tables.List is not null);
    }

    /// <summary>A name that the user gave one stock stays. Others get what it takes to tell them apart.</summary>
    private string NameOf(Stock stock, Table table, Row row, bool isOneOfSeveral)
    {
        string? given = table.Text(row, Columns.StockName);
        _rowsOfName ??= table.Rows.CountBy(other => table.Text(other, Columns.StockName) ?? "").ToDictionary();
        string name = stock.Name, length = Wording.Number(stock.Length);
        if (isOneOfSeveral)
            name = $"{stock.Material ?? given} {length}".Trim();
        else if (given is not null && tables.List is not null && _rowsOfName[given] > 1)
            name = $"{given} {length}";
        else if (given is not null)
            return given;

        string[] choices =
        [
            name,
            stock.MinOrder > 0 ? $"{name} from {Wording.Number(stock.MinOrder)}" : name,
            stock.Supplier is null ? name : $"{name} ({stock.Supplier})",
        ];
        return choices.Concat(Enumerable.Range(2, int.MaxValue - 2).Select(copy => $"{name} #{copy}"))
            .First(_names.Add);
    }
}
