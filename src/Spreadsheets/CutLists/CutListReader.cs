namespace LotCut.Spreadsheets;

/// <summary>Reads a plain cut list as an instance with one period and one saw.</summary>
internal sealed class CutListReader(string path, SheetOptions options, Notes notes)
{
    private readonly List<Table> _partTables = [];
    private readonly List<StockOffer> _offers = [];
    private readonly Dictionary<string, string> _materials = [];

    public Instance Read(List<Sheet> sheets, string name, ModelSettings settings)
    {
        ReadTables(sheets);
        foreach (string stock in options.Stock)
            _offers.AddRange(StockOffer.IsFile(stock) ? ReadStockFile(stock) : [StockOffer.Parse(stock, options)]);

        List<Part> parts =
            [.. _partTables.SelectMany(table => Part.Read(table, notes)).Select(part => part with { Material = FirstSpelling(part.Material) })];
        var offers = _offers.ConvertAll(offer => offer with { Material = FirstSpelling(offer.Material) });
        if (!parts.Exists(part => part.Count > 0))
            throw _partTables[0].Sheet.At(_partTables[0].Headings).Error("there are no pieces under this header");
        if (offers.Count == 0)
            throw new InputException(path, null,
                "no stock to cut from; give its length, as in --stock 6000, or a table, as in --stock stock.csv");

        var kerf = Kerf(settings);
        var trim = options.Trim is null
            ? settings.Length(Columns.Trim)
            : OptionText.Length(options.Trim, Place.OfOption("--trim", options.Trim), options);
        var scale = LengthScale.Choose(
            OptionText.Unit(options) ?? LengthUnit.Find(settings.Unit),
            parts.ConvertAll(part => part.Length),
            [.. offers.Select(offer => offer.Length), .. new[] { kerf, trim }.OfType<Measure>()],
            notes);

        var items = CutListItems.Build(parts, scale, notes);
        var stocks = CutListStocks.Build(offers, parts, scale, notes);
        var saw = new Machine
        {
            Name = "saw",
            Kerf = kerf is null ? 0 : scale.Convert(kerf.Value, LengthScale.LikelyKerf),
            Trim = trim is null ? 0 : scale.Convert(trim.Value, LengthScale.LikelyTrim),
        };
        string unit = scale.Unit is null ? "" : $" {scale.Unit.Symbol}";
        notes.Add($"Kerf {Wording.Number(saw.Kerf)}{unit}, trim {Wording.Number(saw.Trim)}{unit}.");
        string? symbol = scale.Unit?.Symbol ?? settings.Unit;
        var instance = new Instance { Name = name, Unit = symbol, Stocks = stocks, Machines = [saw], Items = items };
        InstanceValidator.Validate(instance, path);
        return instance;
    }

    private void ReadTables(List<Sheet> sheets)
    {
        if (options.Sheet is { } wanted && !sheets.Exists(sheet => IsNamed(sheet, wanted)))
            throw new InputException(path, null,
                $"--sheet {Wording.Quote(wanted)} is none of {Notes.QuoteAll(sheets.ConvertAll(sheet => sheet.Name))}");
        foreach (var sheet in sheets)
        {
            bool isStock = sheets.Count > 1 && TableNames.Find(sheet.Name) == TableKind.Stocks;
            bool isLeftOut = options.Sheet is null ? sheet.IsHidden : !isStock && !IsNamed(sheet, options.Sheet);
            var sections = isLeftOut ? [] : CutListSections.Find(sheet, notes);
            if (sections.Count == 0 && sheet.Rows.Count > 0)
                notes.Add("sheets not used", $"Not used: {(sheet.IsHidden ? "hidden " : "")}{sheet.Title}.");
            foreach (var (section, kind) in sections)
            {
                if (kind == TableKind.Stocks || (kind is null && isStock))
                    _offers.AddRange(ReadStock(section));
                else if (kind is null && _partTables.Count > 0 && _partTables[^1].Sheet == sheet
                    && !Header.IsRepeated(_partTables[^1].Headings, section.Header))
                    throw sheet.At(section.Header).Error("a second table starts here; put the title Stock or Parts in the row above it");
                else
                    _partTables.Add(new Table(section, CutListSections.PartColumns, options, notes));
            }
        }

        if (_partTables.Count == 0)
            throw new InputException(path, null,
                "no table of parts; it needs a header row with a length column, such as Label, Length, Quantity"
                + (sheets.Find(sheet => sheet.Rows.Count > 0) is { } first ? $", but the first row is {first.Rows[0]}"
                    : ", but the file is empty"));
        if (_partTables.Select(table => table.Sheet.Name).Distinct().ToList() is { Count: > 1 } names)
            throw new InputException(path, null,
                $"{Notes.QuoteAll(names)} each hold a cut list; choose one with --sheet, or name the one with the stock Stock");
    }

    private List<StockOffer> ReadStockFile(string file)
    {
        var sections = SheetFiles.Read(file, options, notes).Where(sheet => !sheet.IsHidden)
            .SelectMany(sheet => CutListSections.Find(sheet, notes)).ToList();
        var marked = sections.FindAll(found => (found.Kind ?? TableNames.Find(found.Section.Sheet.Name)) == TableKind.Stocks);
        if (marked.Count == 0 && sections.Count != 1)
            throw new InputException(file, null, sections.Count == 0
                ? "no table of stock; it needs a header row with a length column, such as Length, Price, Count"
                : "there are several tables; name the sheet with the stock Stock");
        return [.. (marked.Count > 0 ? marked : sections).SelectMany(found => ReadStock(found.Section))];
    }

    private List<StockOffer> ReadStock(Section section) => StockOffer.Read(new Table(section, CutListSections.StockColumns, options, notes));

    private Measure? Kerf(ModelSettings settings)
    {
        List<Measure> stated = [.. _partTables.SelectMany(Part.Kerfs).Concat(settings.Length(Columns.Kerf) is { } set ? [set] : [])
            .DistinctBy(kerf => (kerf.Value, kerf.Unit))];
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

    /// <summary>"Oak  2x4" and "oak 2x4" are one material.</summary>
    private string? FirstSpelling(string? material) =>
        material is null || _materials.TryAdd(LooseText.Key(material), material) ? material : _materials[LooseText.Key(material)];

    private static bool IsNamed(Sheet sheet, string name) => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
