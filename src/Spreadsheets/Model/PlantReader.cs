namespace LotCut.Spreadsheets;

/// <summary>Reads the tables that list the plant: stocks, machines, items, products and the bill of materials.</summary>
internal sealed class PlantReader
{
    // Any length that JSON holds comes back; a third, or 3 mm in inches, never ends and is refused.
    private const int LengthDecimals = 18;

    private readonly ModelTables _tables;
    private readonly Notes _notes;
    private readonly int _periods;
    private readonly LengthScale _scale;

    public PlantReader(ModelTables tables, ModelSettings settings, int periods, SheetOptions options, Notes notes)
    {
        (_tables, _periods, _notes) = (tables, periods, notes);
        _scale = ChooseScale(settings, options) with { Decimals = LengthDecimals };
        Unit = settings.Unit ?? _scale.Unit?.Symbol;

        Read(TableKind.Stocks, Stocks, Columns.StockName, Columns.Supply, ReadStock);
        Read(TableKind.Machines, Machines, Columns.MachineName, null, ReadMachine);
        Read(TableKind.Items, Items, Columns.ItemName, Columns.Demand, ReadItem);
        Read(TableKind.Products, Products, Columns.ProductName, Columns.Demand,
            (table, row, name) => new Product { Name = name, InitialInventory = table.Number(row, Columns.InitialInventory) ?? 0 });
        if (tables[TableKind.BillOfMaterials] is { } bill)
            ReadBillOfMaterials(bill.Require(Columns.Parent, Columns.Child, Columns.PerProduct));
        AddDefaultMachine(settings);
    }

    public string? Unit { get; }

    public Roster<Stock> Stocks { get; } = new("stock", ModelFigures.OfStock);

    public Roster<Machine> Machines { get; } = new("machine", ModelFigures.OfMachine);

    public Roster<Item> Items { get; } = new("item", ModelFigures.OfItem);

    public Roster<Product> Products { get; } = new("product", ModelFigures.OfProduct);

    /// <summary>A stated unit is kept even where a finer one would be exact, because the waste cost is per that unit.</summary>
    private LengthScale ChooseScale(ModelSettings settings, SheetOptions options)
    {
        List<Measure> others =
        [
            .. Lengths(TableKind.Stocks, Columns.StockLength), .. Lengths(TableKind.Machines, Columns.Kerf),
            .. Lengths(TableKind.Machines, Columns.Trim),
            .. new[] { settings.Length(Columns.Kerf), settings.Length(Columns.Trim) }.OfType<Measure>(),
        ];
        var items = Lengths(TableKind.Items, Columns.PartLength);
        if (settings.Unit is null)
            return LengthScale.Choose(OptionText.Unit(options), items, others, _notes);
        var unit = LengthUnit.Find(settings.Unit);
        if (unit is null && items.Concat(others).FirstOrDefault(measure => measure.Unit is not null) is { Unit: not null } measured)
            throw measured.Place.Error(
                $"a length in {measured.Unit.Symbol} cannot be turned into {Wording.Quote(settings.Unit)}, the unit in the settings");
        if (options.Unit is not null && OptionText.Unit(options) != unit)
            throw settings.At(ModelSettings.UnitKey)
                .Error($"the unit is {Wording.Quote(settings.Unit)} here, and {Wording.Quote(options.Unit)} by --unit");
        return new LengthScale(unit, unit, IsInferred: false);

        List<Measure> Lengths(TableKind kind, Column column) =>
            _tables[kind] is { } table ? [.. table.Rows.Select(row => table.Length(row, column)).OfType<Measure>()] : [];
    }

    /// <summary>A column headed Quantity is the figure <paramref name="counted"/>, where there is just one period for it to be in.</summary>
    private void Read<T>(TableKind kind, Roster<T> roster, Column nameColumn, Column? counted, Func<Table, Row, string, T> read) where T : class
    {
        if (_tables[kind] is not { } table)
            return;
        table.Require(kind is TableKind.Stocks ? Columns.StockLength : nameColumn);
        if (table.Has(Columns.PlainCount) && (_periods > 1 || table.Has(counted!)))
            throw table.At(table.Headings, Columns.PlainCount)
                .Error($"it is not clear what this column counts; head it {counted!.Title} or {Columns.InitialInventory.Title}");

        var earlier = new Dictionary<string, Row>();
        foreach (var row in table.Rows)
        {
            string name = table.Text(row, nameColumn)
                ?? (kind is TableKind.Stocks ? $"{Part.MaterialOf(table, row)} {table.Text(row, Columns.StockLength)}".Trim()
                    : throw table.Missing(row, nameColumn));
            if (!earlier.TryAdd(name, row) && IsPlainRepeat(table, earlier[name], row))
            {
                _notes.Add("repeated rows", $"Read once, as it repeats row {earlier[name].Number}: {table.Sheet.At(row)}.");
                continue;
            }
            var value = read(table, row, name);
            foreach (var figure in roster.Figures)
            {
                if ((table.Number(row, figure.Column)
                    ?? (figure.Column == counted ? table.Number(row, Columns.PlainCount) : null)) is { } number)
                    value = figure.Set(value, number);
            }
            roster.Add(name, value, table.At(row, nameColumn));
        }
    }

    /// <summary>The same row again says nothing new, unless it has an amount, which might be meant to add up.</summary>
    private static bool IsPlainRepeat(Table table, Row first, Row again) =>
        table.Found.All(column => table.Text(first, column) == table.Text(again, column))
        && new[] { Columns.Demand, Columns.PlainCount, Columns.InitialInventory, Columns.Arrivals, Columns.Supply }
            .All(column => table.Number(again, column) is null or 0);

    private Stock ReadStock(Table table, Row row, string name) => table.UnitOf(Columns.Price) is { } per
        ? throw table.At(table.Headings, Columns.Price).Error($"the price of a stock in a whole model is per bar, not per {per.Symbol}")
        : new()
        {
            Name = name,
            Length = _scale.Convert(table.PositiveLength(row, Columns.StockLength), LengthScale.LikelyBar),
            Material = Part.MaterialOf(table, row),
            InitialInventory = table.Number(row, Columns.InitialInventory) ?? 0,
        };

    private Item ReadItem(Table table, Row row, string name) => new()
    {
        Name = name,
        Length = _scale.Convert(table.Require(Columns.PartLength).PositiveLength(row, Columns.PartLength), LengthScale.LikelyBar),
        Material = Part.MaterialOf(table, row),
        InitialInventory = table.Number(row, Columns.InitialInventory) ?? 0,
    };

    private Machine ReadMachine(Table table, Row row, string name) => Saw(
        name, table.Length(row, Columns.Kerf), table.Length(row, Columns.Trim)) with
    {
        MaxPieces = table.Whole(row, Columns.MaxPieces),
        Stocks = table.Text(row, Columns.TakenStocks) is { } list
            ? [.. StockList.Parse(list)
                .SelectMany(entry => Stocks.Find(entry) is null ? entry.Split(',', StringSplitOptions.TrimEntries) : [entry])
                .Select(stock => Stocks.Resolve(stock, table.At(row, Columns.TakenStocks)))]
            : null,
    };

    private Machine Saw(string name, Measure? kerf, Measure? trim) => new()
    {
        Name = name,
        Kerf = kerf is null ? 0 : _scale.Convert(kerf.Value, LengthScale.LikelyKerf),
        Trim = trim is null ? 0 : _scale.Convert(trim.Value, LengthScale.LikelyTrim),
    };

    private void AddDefaultMachine(ModelSettings settings)
    {
        bool isListed = _tables[TableKind.Machines] is not null;
        if (isListed && new[] { Columns.Kerf, Columns.Trim, ModelSettings.MachinesKey }.FirstOrDefault(settings.Has) is { } misplaced)
            throw settings.At(misplaced)
                .Error($"with a table of machines, {misplaced.Title} is not a setting; each machine has its own row there");
        if (settings.Text(ModelSettings.MachinesKey) is not (null or "none"))
            throw settings.At(ModelSettings.MachinesKey).Error("this setting can only be 'none'; list machines in a table named machines");
        if (!isListed && !settings.Has(ModelSettings.MachinesKey))
            Machines.Add("machine", Saw("machine", settings.Length(Columns.Kerf), settings.Length(Columns.Trim)),
                new Place(null, 0, -1, "machines"));
    }

    private void ReadBillOfMaterials(Table table)
    {
        var bills = new Dictionary<string, OrderedDictionary<string, int>>();
        string? parent = null;
        foreach (var row in table.Rows)
        {
            if (table.Text(row, Columns.Parent) is { } named)
            {
                if (_tables[TableKind.Products] is null && Products.Find(named) is null)
                    Products.Add(named, new Product { Name = named }, table.At(row, Columns.Parent));
                parent = Products.Resolve(table, row, Columns.Parent);
                bills.TryAdd(parent, []);
                if (table.Text(row, Columns.Child) is null && table.Number(row, Columns.PerProduct) is null)
                    continue; // The product on a row of its own, with its items below.
            }
            var bill = bills[parent ?? throw table.Missing(row, Columns.Parent)];
            string item = Items.Resolve(table, row, Columns.Child);
            if (bill.ContainsKey(item))
                _notes.Add("repeated rows", $"Added to an earlier row of the same product and item: {table.Sheet.At(row)}.");
            long count = table.Whole(row, Columns.PerProduct) ?? throw table.Missing(row, Columns.PerProduct);
            count += bill.GetValueOrDefault(item);
            bill[item] = count <= int.MaxValue
                ? (int)count
                : throw table.At(row, Columns.PerProduct).Error("the rows add up to too many pieces");
        }
        foreach (var (name, bill) in bills)
            Products[name] = Products[name] with { Parts = bill };
    }
}
