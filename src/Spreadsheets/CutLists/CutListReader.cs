namespace LotCut.Spreadsheets;

/// <summary>Reads a plain cut list as an instance with one period and one saw.</summary>
internal sealed class CutListReader(string path, SheetOptions options, Notes notes)
{
    /// <summary>The cause of the error for a list that lacks its stock.</summary>
    public const string NoStock =
        "no stock to cut from; give its length, as in --stock 6000, or a table, as in --stock stock.csv";

    private readonly List<PartLayout> _parts = [];
    private readonly List<StockTable> _stockTables = [];

    /// <summary>The rows that the stocks were read from.</summary>
    public StockLots Lots { get; private set; } = StockLots.None;

    public Instance Read(List<Sheet> sheets, string name, ModelSettings settings)
    {
        ReadTables(sheets.ConvertAll(sheet => ListAcross.Upright(sheet, notes)));
        var given = options.Stock.Select(stock => (Text: stock, Tables: StockOffer.IsFile(stock) ? ReadStockFile(stock) : null)).ToList();
        List<StockTable> stockTables = [.. _stockTables, .. given.SelectMany(stock => stock.Tables ?? [])];
        var linked = SharedColumns.Find(_parts.Select(layout => layout.Table), stockTables.Select(stock => stock.Table));
        List<StockOffer> offers =
        [
            .. _stockTables.SelectMany(Offers),
            .. given.SelectMany(stock => stock.Tables?.SelectMany(Offers) ?? [StockOffer.Parse(stock.Text, options)]),
        ];
        var readers = _parts.ConvertAll(layout => new PartReader(layout, [.. linked[layout.Table]], options, notes));
        List<Part> parts = [.. readers.SelectMany(reader => reader.Read())];
        RefuseIncomplete(parts, offers);

        // A rack that is written for the next job must say what its offcuts are of, even if this job has one section only.
        var shortest = LengthOption(options.MinOffcut, "--min-offcut") ?? settings.Length(Columns.MinOffcut);
        string hint = string.Concat(readers.Select(reader => reader.Materials.Hint).Distinct());
        var match = new MaterialMatch(
            parts.Select(part => new MaterialUse(part.Spec, part.Row)),
            offers.ConvertAll(offer => (offer.Spec, offer.Count is null)),
            string.Concat(stockTables.Select(table => table.Hint).Distinct()),
            namesInFull: shortest is not null || options.WritesRack);
        parts = parts.ConvertAll(part => part with { Material = match.NameOf(part.Spec) });
        offers = offers.ConvertAll(offer => offer with { MinOffcut = options.MinOffcut is null ? offer.MinOffcut ?? shortest : shortest });

        var (kerf, trim) = (Kerf(settings), LengthOption(options.Trim, "--trim") ?? settings.Length(Columns.Trim));
        var scale = LengthScale.Choose(
            OptionText.Unit(options) ?? LengthUnit.Find(settings.Unit),
            parts.ConvertAll(part => part.Length),
            [.. offers.Select(offer => offer.Length), .. offers.Select(offer => offer.MinOffcut).Concat([kerf, trim]).OfType<Measure>()],
            notes);
        scale = scale with { Rounding = notes };
        var items = CutListItems.Build(parts, scale, notes);
        (var stocks, Lots) = CutListStocks.Build(offers, match, hint, scale, notes);
        var instance = new Instance
        {
            Name = name,
            Unit = scale.Unit?.Symbol ?? settings.Unit,
            Items = items,
            Stocks = stocks,
            Machines = [Saw(kerf, trim, scale, settings)],
        };
        InstanceValidator.Validate(instance, path);
        ModelSummary.DoubtFreeStock(instance, Columns.BarCount, notes);
        return instance;

        List<StockOffer> Offers(StockTable stock) => stock.Offers([.. linked[stock.Table]]);
    }

    private void RefuseIncomplete(List<Part> parts, List<StockOffer> offers)
    {
        if (parts.Count == 0)
            throw _parts[0].Table.Layout.Refusal(-1, "there are no pieces under this header");
        if (offers.Count == 0)
            throw new InputException(path, null, NoStock);
        if (parts.Exists(part => part.Spec.StatedName is not null) && parts.Find(part => part.Spec.IsEmpty) is { } blank)
        {
            var table = _parts.Find(layout => layout.Table.Sheet == blank.Row.Sheet)!.Table;
            var stated = new[] { Columns.Material, Columns.Profile }.Where(table.Has).Select(table.IndexOf).ToList();
            throw blank.Row.Error("this part has no material and others do; fill it in"
                + (stated.Count == 0 ? "" : $", or give {string.Join(' ', stated.Select(table.Layout.IgnoreOption))} if all are one material"));
        }
    }

    private Machine Saw(Measure? kerf, Measure? trim, LengthScale scale, ModelSettings settings)
    {
        var saw = new Machine
        {
            Name = "saw",
            Kerf = kerf is null ? 0 : scale.Convert(kerf.Value, LengthScale.LikelyKerf),
            Trim = trim is null ? 0 : scale.Convert(trim.Value, LengthScale.LikelyTrim),
            PatternCost = OptionText.Cost(options.PatternCost, "--pattern-cost", options) ?? settings.Number(Columns.PatternCost) ?? 0,
        };
        string unit = scale.Unit is null ? "" : $" {scale.Unit.Symbol}";
        notes.Add($"Kerf {Wording.Number(saw.Kerf)}{unit}, trim {Wording.Number(saw.Trim)}{unit}.");
        return saw;
    }

    private void ReadTables(List<Sheet> sheets)
    {
        if (options.Sheet is { } wanted && !sheets.Exists(sheet => IsNamed(sheet, wanted)))
            throw new InputException(path, null,
                $"--sheet {Wording.Quote(wanted)} is none of {Notes.QuoteAll(sheets.ConvertAll(sheet => sheet.Name))}");
        List<FoundTable> tables = [.. sheets.SelectMany(sheet => TablesOf(sheet, isAlone: sheets.Count == 1))];
        if (!tables.Exists(IsOfParts) && tables.FindIndex(table => table.MayBeParts) is >= 0 and int index)
            tables[index] = tables[index] with { Kind = TableKind.Items };
        var parts = tables.FindAll(IsOfParts);
        if (parts.Count == 0)
            parts.Add(new FoundTable(Guess(sheets, tables), null));
        if (parts.Select(table => table.Section.Sheet.Name).Distinct().ToList() is { Count: > 1 } names)
            throw new InputException(path, null,
                $"{Notes.QuoteAll(names)} each hold a cut list; choose one with --sheet, or name the one with the stock Stock");

        foreach (var (above, table) in parts.Zip(parts.Skip(1)))
        {
            if (table.Kind is null && !Header.IsRepeated(above.Section.Header, table.Section.Header))
                throw table.Section.Sheet.At(table.Section.Header).Error("a second table starts here; put the title Stock or Parts in the row "
                    + $"above it. Its header row is {Layout.QuoteHeader(table.Section.Header)}");
        }
        _parts.AddRange(parts.Select(table => new PartLayout(table.Section, options, notes)));
        _stockTables.AddRange(tables.Where(table => !IsOfParts(table)).Select(ReadStock));
        foreach (var sheet in sheets.Where(sheet => sheet.Rows.Count > 0 && !parts.Concat(tables).Any(table => table.Section.Sheet == sheet)))
            notes.Doubt("sheets not used", $"Not used: {(sheet.IsHidden ? "hidden " : "")}{sheet.Title}.");
    }

    /// <summary>Among several sheets, the name of one says what its tables list.</summary>
    private List<FoundTable> TablesOf(Sheet sheet, bool isAlone)
    {
        var named = isAlone ? null : StockKind(sheet);
        if (options.Sheet is null ? sheet.IsHidden : named is null && !IsNamed(sheet, options.Sheet))
            return [];
        var tables = new CutListSections(sheet, options, notes).Find();
        return isAlone ? tables : tables.ConvertAll(AsItsSheetIsNamed);
    }

    /// <summary>
    /// With no known length anywhere, the likeliest table is read all the same: the user's options may settle it, or its refusal will.
    /// </summary>
    private Section Guess(List<Sheet> sheets, List<FoundTable> stocks)
    {
        var unread = sheets.Where(sheet => sheet.Rows.Count > 0 && !stocks.Exists(table => table.Section.Sheet == sheet))
            .Where(sheet => options.Sheet is null ? !sheet.IsHidden : IsNamed(sheet, options.Sheet)).MaxBy(sheet => sheet.Rows.Count);
        if (unread is not null && new CutListSections(unread, options, notes).Guess() is { } section)
            return section;

        if (options.Sheet is null && sheets.Find(sheet => sheet.IsHidden && sheet.Rows.Count > 0) is { } hidden)
        {
            throw new InputException(path, null, $"no table of parts is in sight; to read the hidden {hidden.Title}, "
                + $"give --sheet {Layout.ShellWord(Wording.Printable(hidden.Name))}");
        }

        const string Needed = "no table of parts; it needs a header row with a length column, such as Label, Length, Quantity";
        throw (unread, stocks) switch
        {
            (not null, _) => new InputException(path, null, $"{Needed}, but the first row is {Layout.QuoteHeader(unread.Rows[0])}. "
                + "Without a header, name the columns by their letters, as in --column length=A --column quantity=B"),
            (_, [var stock, ..]) => new InputException(path, null, $"{Needed}, but {Layout.QuoteHeader(stock.Section.Header)} heads a table of "
                + "stock. If it lists the parts, say so with --column length=HEADING"),
            _ => new InputException(path, null, $"{Needed}, but the file is empty"),
        };
    }

    private List<StockTable> ReadStockFile(string file)
    {
        var sheets = SheetFiles.Read(file, options, notes).FindAll(sheet => !sheet.IsHidden && sheet.Rows.Count > 0);
        List<FoundTable> tables = [.. sheets.SelectMany(sheet => new CutListSections(sheet, options, notes).Find()).Select(AsItsSheetIsNamed)];
        var marked = tables.FindAll(table => !IsOfParts(table));
        if (tables.Count == 0)
        {
            string first = sheets.Count == 0 ? "the file is empty" : $"the first row is {Layout.QuoteHeader(sheets[0].Rows[0])}";
            throw new InputException(file, null, "no table of stock; it needs a header row with a length column, such as Length, Price, "
                + $"Count, but {first}. Another heading can be named with --column length=HEADING");
        }
        if (marked.Count == 0 && tables.Count > 1)
            throw new InputException(file, null, "there are several tables; name the sheet with the stock Stock");
        return (marked.Count > 0 ? marked : tables).ConvertAll(ReadStock);
    }

    private static FoundTable AsItsSheetIsNamed(FoundTable table)
    {
        var sheet = table.Section.Sheet;
        if (table.Kind is not (null or TableKind.Stocks) || StockKind(sheet) is not { } kind)
            return table;
        return table with { Kind = kind, MayBeParts = !TableNames.IsKey(sheet.Name) };
    }

    private StockTable ReadStock(FoundTable table) => new(table.Section, isRack: table.Kind == TableKind.Offcuts, options, notes);

    private static TableKind? StockKind(Sheet sheet) =>
        TableNames.Find(sheet.Name) is (TableKind.Stocks or TableKind.Offcuts) and var kind ? kind : null;

    private static bool IsOfParts(FoundTable table) => table.Kind is null or TableKind.Items;

    private Measure? LengthOption(string? text, string option) =>
        OptionText.Length(text, option, options);

    private Measure? Kerf(ModelSettings settings)
    {
        var inRows = _parts.SelectMany(layout => Part.Kerfs(layout.Table));
        List<Measure> stated = [.. inRows.Concat(settings.Length(Columns.Kerf) is { } set ? [set] : []).DistinctBy(kerf =>
            (kerf.Value, kerf.Unit))];
        if (options.Kerf is not null)
        {
            if (stated.Count > 0)
                notes.Add($"--kerf takes the place of the kerf in {stated[0].Place}.");
            return OptionText.Length(options.Kerf, Place.OfOption("--kerf", options.Kerf), options);
        }
        return stated.Count > 1 ? throw stated[1].Place.Error($"this kerf differs from that in {stated[0].Place}; give one for all with --kerf")
            : stated.Count == 1 ? stated[0]
            : null;
    }

    private static bool IsNamed(Sheet sheet, string name) => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
