namespace LotCut.Spreadsheets;

/// <summary>
/// Reads the table of locked rows. One with a product is an assembly, one with pieces a cut, and any other a purchase.
/// </summary>
internal sealed class LockReader
{
    private readonly Table? _table;

    public LockReader(Table? table, PlantReader plant, Horizon horizon)
    {
        _table = table;
        foreach (var row in table?.Rows ?? [])
            Read(table!, row, plant, horizon.Indexes[DemandReader.When(table!, row)] + 1);
    }

    public List<(Purchase Lock, Row Row)> Purchases { get; } = [];

    public List<(Cut Lock, Row Row)> Cuts { get; } = [];

    public List<(AssemblyLot Lock, Row Row)> Assemblies { get; } = [];

    public LockedRows Locked => new()
    {
        Purchases = Purchases.ConvertAll(line => line.Lock),
        Cuts = Cuts.ConvertAll(line => line.Lock),
        Assemblies = Assemblies.ConvertAll(line => line.Lock),
    };

    /// <summary>The rows of the purchases, then of the cuts, then of the assemblies.</summary>
    public IEnumerable<Row> Rows =>
    [
        .. Purchases.Select(line => line.Row),
        .. Cuts.Select(line => line.Row),
        .. Assemblies.Select(line => line.Row),
    ];

    /// <summary>The row of a lock, by its list in the JSON format and its position there.</summary>
    public Place PlaceOf(string list, int index) => _table!.Sheet.At(list.Split('.')[^1] switch
    {
        "purchases" => Purchases[index].Row,
        "cuts" => Cuts[index].Row,
        _ => Assemblies[index].Row,
    });

    private void Read(Table table, Row row, PlantReader plant, int period)
    {
        decimal quantity = table.Number(row, Columns.Amount) ?? throw table.Missing(row, Columns.Amount);
        bool isCut = (table.Text(row, Columns.Pieces) ?? table.Text(row, Columns.MachineName)
            ?? table.Text(row, Columns.CutOffcut)) is not null;
        if (table.Text(row, Columns.Ordered) is not null)
        {
            if (isCut || table.Text(row, Columns.ForStock) is not null)
                throw table.Sheet.At(row).Error("the row locks both an assembly and bars; give each its own row");
            string product = plant.Products.Resolve(table, row, Columns.Ordered);
            Assemblies.Add((new AssemblyLot { Period = period, Product = product, Quantity = quantity }, row));
            return;
        }

        string stock = plant.Stocks.Resolve(table, row, Columns.ForStock);
        if (!isCut)
        {
            Purchases.Add((new Purchase { Period = period, Stock = stock, Quantity = quantity }, row));
            return;
        }

        string pieces = table.Text(row, Columns.Pieces) ?? throw table.Missing(row, Columns.Pieces);
        var cut = new Cut
        {
            Period = period,
            Machine = plant.Machines.ResolveOrOnly(table, row, Columns.MachineName),
            Stock = stock,
            Offcut = plant.Scale.MinOffcut(table.Length(row, Columns.CutOffcut)),
            Pieces = PieceList.Parse(pieces, plant.Items, table.At(row, Columns.Pieces)),
            Quantity = table.Whole(row, Columns.Amount)!.Value,
        };
        Cuts.Add((cut, row));
    }
}
