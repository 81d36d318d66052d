namespace LotCut.Spreadsheets;

/// <summary>
/// A shop's own workbook: a flat list of parts with their assemblies and dates, and other sheets of any name, which
/// are told by their columns.
/// </summary>
internal sealed class OwnSheets
{
    private static readonly Column[] OfSaws = [Columns.Kerf, Columns.Trim, Columns.PieceTime, Columns.CutTime];
    private static readonly Column[] OfSellers = [Columns.Supplier, Columns.LeadTime, Columns.DeliveryCost];

    private readonly SheetOptions _options;

    private OwnSheets(Section list, SheetOptions options)
    {
        List = list;
        _options = options;
    }

    public Section List { get; }

    /// <summary>All the sheets, with those that --stock gives.</summary>
    public required List<Sheet> Sheets { get; init; }

    /// <summary>The tables that a plant has too. There may be several of offcuts.</summary>
    public List<(TableKind Kind, Section Section)> Tables { get; } = [];

    /// <summary>The tables that say more of the list's jobs or assemblies.</summary>
    public List<Section> Sides { get; } = [];

    /// <summary>Null unless the sheets hold a list with dates, and stock to cut it from.</summary>
    /// <remarks>With --stock, a list is a cut list unless an option asks for periods.</remarks>
    public static OwnSheets? Find(List<Sheet> sheets, SheetOptions options, Notes notes)
    {
        if (options.Stock.Count > 0 && options is { GroupBy: null, CalendarOption: null })
            return null;
        sheets = [.. sheets, .. GivenStock.Sheets(options, notes)];
        if (sheets.Count < 2)
            return null;
        List<Section> sections = [.. sheets.Where(IsOpen).Select(UnderWidestRow)];
        var lists = sections.Where(section => IsWanted(section.Sheet) && Kind(section, options) is null)
            .Select(section => FlatList.LayOut(section, options, new Notes()))
            .Where(HasLength)
            .Select(layout => (Layout: layout, Columns: new AssemblyColumns(layout)))
            .Where(list => Evidence(list.Columns) > 0)
            .OrderByDescending(list => Evidence(list.Layout, list.Columns))
            .ThenByDescending(list => list.Layout.Section.Rows.Count)
            .ToList();
        if (lists is not [var (layout, columns), ..])
            return null;

        var own = new OwnSheets(layout.Section, options) { Sheets = sheets };
        bool hasDates = columns.Due >= 0;
        foreach (Section section in sections.Where(section => section != own.List))
        {
            var side = new SideTable(section, layout, columns, options, new Notes());
            var kind = Kind(section, options);
            bool isLinked = kind is null ? side.IsLinked : side.IsLinkedByHeading;
            bool isOfBars = kind is TableKind.Stocks or TableKind.Offcuts
                || (HasLength(side.Layout) && HasMaterial(side.Layout));
            if (isLinked && !isOfBars && kind is not (TableKind.Locked or TableKind.ByPeriod))
                own.Sides.Add(section);
            else if (kind is not null)
                own.Add(kind.Value, section);
            hasDates |= own.Sides.Contains(section) && side.Due >= 0;
        }
        if (!hasDates || !own.IsPlant(sections, hasAssemblies: columns.Mark >= 0))
            return null;
        if (lists is [_, var next, ..] && Evidence(next.Layout, next.Columns) == Evidence(layout, columns))
        {
            throw next.Layout.Section.Sheet.Whole.Error(
                $"both this and {own.List.Sheet.Title} are lists of parts; join them, or choose one with --sheet");
        }
        return own;

        bool IsOpen(Sheet sheet) =>
            sheet.Rows.Count > 1 && (!sheet.IsHidden || (options.Sheet is not null && IsWanted(sheet)))
            && TableNames.Find(sheet.Name) is not (TableKind.Settings or TableKind.Help)
                && !MishapReader.IsNamedSo(sheet);

        bool IsWanted(Sheet sheet) => options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true;
    }

    /// <summary>The header is the first row with the most words, whatever they are.</summary>
    private static Section UnderWidestRow(Sheet sheet)
    {
        Row header = sheet.Rows.Take(SheetLimits.HeaderRows)
            .MaxBy(row => row.Filled.Count(cell => !cell.StartsWithDigit) - (Header.HasFigures(row) ? 0.5 : 0))!;
        return new Section(sheet, header, sheet.Rows[(sheet.Rows.IndexOf(header) + 1)..]);
    }

    private static int Evidence(AssemblyColumns columns) =>
        (columns.Mark >= 0 ? 4 : 0) + (columns.Due >= 0 ? 2 : 0) + (columns.Jobs.Count > 0 ? 1 : 0);

    /// <summary>A schedule of walls has lengths too, but no sections.</summary>
    private static int Evidence(Layout layout, AssemblyColumns columns) =>
        Evidence(columns) + (HasMaterial(layout) ? 8 : 0) + (columns.Each >= 0 ? 8 : 0);

    private static bool HasMaterial(Layout layout) => layout.Has(Columns.Profile) || layout.Free.Any(index =>
        layout[index].Has("profile", "material", "article") || layout.Cells(index).Mostly(IsSection));

    private static bool IsSection(string text) =>
        CellWords.SectionIn(text) is { } section && MaterialText.IsPlausible(section);

    private static bool HasLength(Layout layout) =>
        layout.Has(Columns.PartLength) || layout.Has(Columns.StockLength) || layout.Free.Any(index =>
        {
            Heading heading = layout[index];
            bool isSize = (heading.Has("size") || heading.Key == "l") && !layout.Cells(index).IsText;
            return (heading.Has("length") || isSize || ShopColumns.IsBarLength(layout, index))
                && heading.Per is null && !layout.Cells(index).IsEmpty
                && !heading.Has("min", "max", "trim", "kerf", "pack");
        });

    /// <summary>Null for a list of parts, and for a table that only its keys can explain.</summary>
    private static TableKind? Kind(Section section, SheetOptions options)
    {
        Column[] roles = [Columns.StockLength, Columns.Price, Columns.Capacity, .. OfSaws, .. OfSellers];
        var layout = new Layout(section, roles, options, new Notes());
        var named = TableNames.Find(section.Sheet.Name);
        if (named is TableKind.Locked or TableKind.ByPeriod)
            return named;
        if (HasLength(layout))
            return KindOfBars(layout, named);
        if (named == TableKind.Machines || Has(layout, OfSaws))
            return TableKind.Machines;
        if (Has(layout, Columns.Supplier) || named == TableKind.Suppliers)
            return Has(layout, Columns.Price) ? null : TableKind.Suppliers;
        bool isCalendar = Means(layout, "holiday") || (named == TableKind.Periods
            && section.Rows.Exists(row => row.Filled.Any(cell => Heading.Of(cell.Text).Means("holiday"))));
        bool isSwitched =
            layout.Free.Any(index => layout.Cells(index).Mostly(text => CellWords.Truth(text) is not null));
        if ((Heading.Of(section.Sheet.Name).Means("holiday") || isCalendar) && !isSwitched)
            return TableKind.Holidays;
        return Has(layout, Columns.Capacity) ? TableKind.WorkCentres : null;
    }

    private static TableKind? KindOfBars(Layout layout, TableKind? named)
    {
        Heading name = Heading.Of(layout.Section.Sheet.Name);
        bool isNamedSo =
            named is TableKind.Stocks or TableKind.Offcuts || name.Means("rack") || name.Has("price", "offcut");
        if (!isNamedSo && new AssemblyColumns(layout) is { Mark: >= 0, Each: >= 0 } or { Jobs.Count: > 0, Due: >= 0 })
            return null;

        bool isPriced = Has(layout, Columns.Price);
        bool isCounted = Has(layout, Columns.PlainCount, Columns.InitialInventory);
        bool isPlaced =
            Means(layout, "place") || layout.Free.Any(index => Provenance.TraceIn(layout[index]) is not null);
        bool isKept = name.Means("rack") || name.Has("offcut", "onhand");
        bool isOffered = isPriced && Has(layout, OfSellers);
        bool looksKept = !isPriced && (isPlaced || (isCounted && name.Has("stock")));
        if ((isKept && !isOffered) || looksKept)
            return Has(layout, Columns.Supply, Columns.LeadTime) ? TableKind.Stocks : TableKind.Offcuts;
        if (isPriced && isPlaced && Has(layout, Columns.PlainCount) && !Has(layout, OfSellers))
            return TableKind.Offcuts;
        return isPriced || isNamedSo || Has(layout, OfSellers) ? TableKind.Stocks : null;
    }

    private static bool Has(Layout layout, params Column[] columns) => Array.Exists(
        columns, column => layout.Has(column) || layout.Candidates(column).Exists(i => !column.IsLoose(layout[i])));

    private static bool Means(Layout layout, string sense) => layout.Free.Any(index => layout[index].Means(sense));

    /// <summary>
    /// One table may list the saws and the work centres. A row with no figure of a saw is a work centre.
    /// </summary>
    private void Add(TableKind kind, Section section)
    {
        var layout = new Layout(section, OfSaws, _options, new Notes());
        List<int> own = [.. layout.Indexes.Values, .. OfSaws.SelectMany(layout.Candidates)];
        var saws = section.Rows.FindAll(row => own.Exists(index => row[index].StartsWithDigit));
        var centres = section.Rows.Except(saws).Where(Header.HasFigures).ToList();
        bool isMixed = kind == TableKind.Machines && TableNames.Find(section.Sheet.Name) != kind
            && saws.Count > 0 && centres.Count > 0;
        Tables.Add((kind, isMixed ? section with { Rows = saws } : section));
        if (isMixed)
            Tables.Add((TableKind.WorkCentres, section with { Rows = centres }));
    }

    /// <summary>
    /// A workbook with a bill of materials, or with orders for the listed items, is in the usual tables.
    /// </summary>
    private bool IsPlant(List<Section> sections, bool hasAssemblies)
    {
        var others = sections.FindAll(section => section != List);
        bool hasBill = others.Exists(section => TableNames.Find(section.Sheet.Name) == TableKind.BillOfMaterials);
        bool hasOrders = others.Exists(section => Header.Has(section.Header, Columns.Amount)
            && TableNames.Find(section.Sheet.Name) is TableKind.Demand or TableKind.Orders);
        return !hasBill && Tables.Exists(table => table.Kind is TableKind.Stocks or TableKind.Offcuts)
            && (hasAssemblies || (!hasOrders && Tables.Exists(table => table.Kind == TableKind.Machines)));
    }
}
