namespace LotCut.Spreadsheets;

/// <summary>Reads the tables that list the plant: stocks, machines, items, products and the bill of materials.</summary>
internal sealed class PlantReader
{
    // Any length that JSON holds comes back; a third, or 3 mm in inches, never ends and is refused.
    private const int LengthDecimals = 18;

    private readonly ModelTables _tables;
    private readonly Notes _notes;
    private readonly Horizon _horizon;
    private readonly LengthScale _scale;
    private readonly Allowance? _allowance;
    private readonly List<(string Name, Place Place)> _unmeasured = [];

    public PlantReader(ModelTables tables, ModelSettings settings, Horizon horizon, SheetOptions options, Notes notes)
    {
        (_tables, _horizon, _notes) = (tables, horizon, notes);
        _allowance = tables.Allowance;
        _scale = ChooseScale(settings, options);
        _scale = tables.List is null ? _scale with { Decimals = LengthDecimals } : _scale with { Rounding = notes };
        Certificates = new Certificates(notes);
        Taken = new TakenStocks(tables, this, notes);
        Unit = settings.Unit ?? _scale.Unit?.Symbol;

        Times = new TimeScale(tables, settings, options, notes);
        var sawNotes = tables[TableKind.Items] is { } items ? new SawNotes(items) : null;
        Materials = new ModelMaterials(tables, settings, notes);

        var terms = new SupplierTerms(Suppliers, tables.List is not null, notes);
        var stocks = new StockReader(tables, this, horizon, terms, notes);
        Read(TableKind.Suppliers, Suppliers, Columns.Supplier, null, terms.Read);
        Read(TableKind.WorkCentres, Centres, Columns.CentreName, null, (_, _, name) => new WorkCentre { Name = name });
        ReadAll(TableKind.Stocks, Stocks, Columns.StockName, Columns.Supply, stocks.Read);
        if (tables[TableKind.Stocks] is { } priced)
            stocks.Doubt(priced);
        Read(TableKind.Machines, Machines, Columns.MachineName, null, ReadMachine);
        Read(TableKind.Products, Products, Columns.ProductName, Columns.Demand,
            (table, row, name) => new Product { Name = name, InitialInventory = table.Number(row, Columns.InitialInventory) ?? 0 });
        Read(TableKind.Items, Items, Columns.ItemName, Columns.Demand, (table, row, name) => ReadItem(table, row, name, sawNotes!));
        if (tables[TableKind.BillOfMaterials] is { } bill)
            new BillReader(bill, this, listsProducts: tables[TableKind.Products] is not null, notes).Read();
        foreach (var (name, place) in _unmeasured.Where(part => Products[part.Name].Parts.Count + Products[part.Name].Subassemblies.Count == 0))
            notes.SetAside("Bought in and not cut, as they have no length", place, name);
        Flat = tables.List is null ? null : new FlatPlant(tables.List, this);
        Flat?.Read();
        AddOnOrder();
        AddDefaultMachine(settings);
        ApplyToAll(settings);
        ApplyOptions(options);
    }

    public TimeScale Times { get; }

    public ModelMaterials Materials { get; }

    public Certificates Certificates { get; }

    public TakenStocks Taken { get; }

    /// <summary>Null unless the items and products come from a flat list.</summary>
    public FlatPlant? Flat { get; }

    /// <summary>The products that stand for parts with no length.</summary>
    public HashSet<string> BoughtIn { get; } = [];

    public string? Unit { get; }

    public LengthScale Scale => _scale;

    public Roster<Stock> Stocks { get; } = new("stock", ModelFigures.OfStock);

    public Roster<Supplier> Suppliers { get; } = new("supplier", ModelFigures.OfSupplier);

    public Roster<WorkCentre> Centres { get; } = new("work centre", ModelFigures.OfCentre);

    public Roster<Machine> Machines { get; } = new("machine", ModelFigures.OfMachine);

    public Roster<Item> Items { get; } = new("item", ModelFigures.OfItem);

    public Roster<Product> Products { get; } = new("product", ModelFigures.OfProduct);

    public decimal BarLength(Table table, Row row) => _scale.Convert(table.PositiveLength(row, Columns.StockLength), LengthScale.LikelyBar);

    /// <summary>A part that is not cut is a product made of nothing and at no cost, whose need the plan then lists.</summary>
    public void AddBoughtIn(string name, decimal onHand, Place place)
    {
        if (Products.Find(name) is null)
            Products.Add(name, new Product { Name = name, InitialInventory = onHand }, place);
        BoughtIn.Add(Products.Find(name)!);
        _unmeasured.Add((Products.Find(name)!, place));
    }

    /// <summary>A stated unit is kept even where a finer one would be exact, because the waste cost is per that unit.</summary>
    private LengthScale ChooseScale(ModelSettings settings, SheetOptions options)
    {
        List<Measure> others =
        [
            .. Lengths(TableKind.Stocks, Columns.StockLength), .. Lengths(TableKind.Machines, Columns.Kerf),
            .. Lengths(TableKind.Machines, Columns.Trim), .. Lengths(TableKind.Offcuts, Columns.StockLength),
            .. Lengths(TableKind.Stocks, Columns.MinOffcut),
            .. new[] { settings.Length(Columns.Kerf), settings.Length(Columns.Trim), settings.Length(Columns.MinOffcut) }.OfType<Measure>(),
        ];
        others.AddRange(new[] { Option(options.Kerf, "--kerf"), Option(options.Trim, "--trim") }.OfType<Measure>());
        var items = _tables.List?.Parts.Select(part => part.Length).ToList()
            ?? Lengths(TableKind.Items, Columns.PartLength);
        if (settings.Unit is null)
            return LengthScale.Choose(OptionText.Unit(options) ?? LikelyUnit(items, others), items, others, _notes);
        var unit = LengthUnit.Find(settings.Unit);
        if (unit is null && items.Concat(others).FirstOrDefault(measure => measure.Unit is not null) is { Unit: not null } measured)
            throw measured.Place.Error(
                $"a length in {measured.Unit.Symbol} cannot be turned into {Wording.Quote(settings.Unit)}, the unit in the settings");
        if (options.Unit is not null && OptionText.Unit(options) != unit)
            throw settings.At(ModelSettings.UnitKey)
                .Error($"the unit is {Wording.Quote(settings.Unit)} here, and {Wording.Quote(options.Unit)} by --unit");
        return new LengthScale(unit, unit, IsInferred: false);

        Measure? Option(string? text, string option) => OptionText.Length(text, option, options);

        List<Measure> Lengths(TableKind kind, Column column) =>
            [.. _tables.AllOf(kind).SelectMany(table => table.Rows.SelectMany(row => Measures(table, row, column)))];

        static IEnumerable<Measure> Measures(Table table, Row row, Column column) => column == Columns.StockLength
            ? StockReader.Lengths(table, row)
            : new[] { table.Length(row, column) }.OfType<Measure>();
    }

    /// <summary>A price list needs a unit. No bar is a thousand of anything but millimetres long.</summary>
    private LengthUnit? LikelyUnit(List<Measure> items, List<Measure> others)
    {
        const int ShortestBar = 1000;
        List<Measure> all = [.. items, .. others];
        if (_tables.List is null || items.Exists(item => item.Unit is not null)
            || all.Exists(measure => measure.Unit is { IsMetric: false } or { Millimetres: 1 })
            || !all.Exists(measure => measure is { Unit: null, Value: >= ShortestBar }))
            return null;
        _notes.Doubt("Lengths without a unit are taken to be in mm; --unit says otherwise.");
        return LengthUnit.Millimetre;
    }

    private void Read<T>(
        TableKind kind, Roster<T> roster, Column nameColumn, Column? counted, Func<Table, Row, string, T?> read)
        where T : class =>
        ReadAll(kind, roster, nameColumn, counted, (table, row, name) =>
            read(table, row, name) is { } one ? [(name, one)] : []);

    /// <summary>A column headed Quantity is the figure <paramref name="counted"/>, where there is just one period for it to be in.</summary>
    private void ReadAll<T>(
        TableKind kind, Roster<T> roster, Column nameColumn, Column? counted,
        Func<Table, Row, string, IEnumerable<(string Name, T Value)>> read)
        where T : class
    {
        if (_tables[kind] is not { } table)
            return;
        table.Require(kind is TableKind.Stocks ? Columns.StockLength : nameColumn);
        if (table.IndexOf(Columns.PlainCount) is >= 0 and int index && (_horizon.Count > 1 || table.Has(counted!)))
            throw table.Layout.Refusal(index, "it is not clear what this column counts; "
                + $"give {table.Layout.Option(counted!, index)} or {table.Layout.Option(Columns.InitialInventory, index)}");

        var earlier = new Dictionary<string, Row>();
        foreach (var row in table.Rows)
        {
            string name = table.Text(row, nameColumn)
                ?? (kind is TableKind.Stocks ? $"{Materials.Of(row)} {table.Text(row, Columns.StockLength)}".Trim()
                    : throw table.Missing(row, nameColumn));
            if (!earlier.TryAdd(name, row) && IsPlainRepeat(table, earlier[name], row))
            {
                _notes.Add("repeated rows", $"Read once, as it repeats row {earlier[name].Number}: {table.Sheet.At(row)}.");
                continue;
            }
            foreach (var (own, value) in read(table, row, name))
            {
                T complete = roster.Figures.Aggregate(value, (x, figure) => With(x, figure, row));
                roster.Add(own, complete, table.At(row, nameColumn));
            }
        }

        T With(T value, Figure<T> figure, Row row)
        {
            Column column = figure.Column;
            decimal? given = column == Columns.Price ? null : Times.Figure(table, row, column);
            if ((given ?? (column == counted ? table.Number(row, Columns.PlainCount) : null)) is not { } number)
                return value;
            bool isForSpan = column == Columns.Capacity
                || (column == Columns.OvertimeLimit
                    && RateHeadings.SpanOf(table.Layout[table.IndexOf(column)]) is not null);
            var working = new WorkingTime(_horizon, _tables.List is not null, _notes);
            return figure.Set(
                value, isForSpan ? working.ByPeriod(number, table.Layout, table.IndexOf(column)) : number);
        }
    }

    /// <summary>The same row again says nothing new, unless it has an amount, which might be meant to add up.</summary>
    private bool IsPlainRepeat(Table table, Row first, Row again) =>
        Materials.InFull(first) == Materials.InFull(again)
        && table.Found.All(column => table.Text(first, column) == table.Text(again, column))
        && new[] { Columns.Demand, Columns.PlainCount, Columns.InitialInventory, Columns.Arrivals, Columns.OnOrder, Columns.Supply }
            .All(column => table.Number(again, column) is null or 0);

    /// <summary>Null for a part that is bought in. A part of a material that is stocked in bars has lost its length, and is refused.</summary>
    private Item? ReadItem(Table table, Row row, string name, SawNotes sawNotes)
    {
        decimal onHand = table.Number(row, Columns.InitialInventory) ?? 0;
        bool isStocked = table.Text(row, Columns.Material) is { } material
            && table.Length(row, Columns.PartLength) is not { Value: > 0 }
            && Stocks.Values.Any(stock => MaterialText.Key(stock.Material ?? "") == MaterialText.Key(material));
        if (table.Require(Columns.PartLength).Length(row, Columns.PartLength) is not { Value: > 0 }
            && (!isStocked || CellWords.HasHardware(name)) && _tables[TableKind.BillOfMaterials] is not null)
        {
            AddBoughtIn(name, onHand, table.At(row, Columns.ItemName));
            return null;
        }
        Measure length = _allowance!.Add(table.PositiveLength(row, Columns.PartLength), table, row)!.Value;
        Certificates.Ask(name, Certificates.All([row[_tables.ItemCertificate].Text]));
        return new Item
        {
            Name = name,
            Length = _scale.Convert(length, LengthScale.LikelyBar),
            Material = Materials.Of(row),
            InitialInventory = onHand,
            Note = SawNotes.Join(sawNotes.Ends(row), sawNotes.Remark(row)),
        };
    }

    private void AddOnOrder()
    {
        if (_tables[TableKind.Stocks] is not { } table || !table.Has(Columns.OnOrder))
            return;
        var rows = table.Rows.ToDictionary(row => row.Number);
        foreach (var (index, name) in Stocks.Names.Index().ToList())
        {
            var arrivals = new Purchasing(table, _horizon, _notes).WithOnOrder(rows[Stocks.PlaceOf(index).Row], Stocks[name].Arrivals);
            Stocks[name] = Stocks[name] with { Arrivals = arrivals };
        }
    }

    /// <summary>The settings Min offcut and Pattern cost hold for each stock and machine that has no figure of its own.</summary>
    private void ApplyToAll(ModelSettings settings)
    {
        decimal? shortest = _scale.MinOffcut(settings.Length(Columns.MinOffcut));
        foreach (string name in Stocks.Names.ToList())
            Stocks[name] = Stocks[name] with { MinOffcut = Stocks[name].MinOffcut ?? shortest };
        foreach (string name in Machines.Names.Where(name => Machines[name].PatternCost == default).ToList())
            Machines[name] = Machines[name] with { PatternCost = settings.Number(Columns.PatternCost) ?? 0 };
    }

    /// <summary>Beside a flat list, the options of a cut list take the place of what the tables say.</summary>
    private void ApplyOptions(SheetOptions options)
    {
        Machine given = Saw(
            "", OptionText.Length(options.Kerf, "--kerf", options), OptionText.Length(options.Trim, "--trim", options));
        foreach (Machine saw in Machines.Values.ToList())
        {
            Machines[saw.Name] = saw with
            {
                Kerf = options.Kerf is null ? saw.Kerf : given.Kerf,
                Trim = options.Trim is null ? saw.Trim : given.Trim,
                PatternCost = OptionText.Cost(options.PatternCost, "--pattern-cost", options) ?? saw.PatternCost,
            };
        }
        decimal? shortest = _scale.MinOffcut(OptionText.Length(options.MinOffcut, "--min-offcut", options));
        foreach (Stock stock in Stocks.Values.ToList())
            Stocks[stock.Name] = stock with { MinOffcut = shortest ?? stock.MinOffcut };
        if (_tables.List is not null && options.Kerf is null && Machines.Values.All(saw => saw.Kerf == 0))
            _notes.Doubt("No kerf is given, so none is lost between two pieces; --kerf gives one.");
    }

    private Machine ReadMachine(Table table, Row row, string name) => Saw(
        name, table.Length(row, Columns.Kerf), table.Length(row, Columns.Trim)) with
    {
        MaxPieces = table.Whole(row, Columns.MaxPieces),
        Stocks = Taken.Of(table, row, name),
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
}
