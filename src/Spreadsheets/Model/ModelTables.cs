namespace LotCut.Spreadsheets;

/// <summary>The sheets of a workbook or folder, sorted by their names into the tables of a model.</summary>
internal sealed class ModelTables
{
    private static readonly Column[] BeyondCutLists =
        [Columns.HoldingCost, Columns.SetupCost, Columns.SetupTime, Columns.UnitTime, Columns.Arrivals];

    private readonly Dictionary<TableKind, Table> _tables = [];
    private readonly Dictionary<TableKind, Table> _empty = [];
    private readonly List<Table> _racks = [];
    private readonly bool _isOwn;
    private readonly Dictionary<string, Heading> _fields = [];
    private readonly Dictionary<string, TableKind?> _kinds = [];

    /// <param name="sheets">All the sheets.</param>
    /// <param name="own">What they are, if they are a shop's own and are not told by their names.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="notes">Where decisions go.</param>
    public ModelTables(List<Sheet> sheets, OwnSheets? own, SheetOptions options, Notes notes)
    {
        _isOwn = own is not null;
        foreach (var (kind, section) in own is null ? Named(sheets, options, notes) : Told(own, notes))
        {
            if (kind == TableKind.Holidays)
                Holidays = section;
            else
                Add(kind, section, options, notes);
        }
        WorkTimes = new WorkTimes(this[TableKind.WorkCentres], notes);
        foreach (Table table in AllOf(TableKind.WorkTimes).Concat(AllOf(TableKind.Products)))
        {
            WorkTimes.Claim(table.Layout);
            WorkTimes.Collect(table);
        }
        if (own is not null)
            List = new FlatList(own, [.. AllOf(TableKind.Stocks), .. _racks], WorkTimes, options, notes);
    }

    private static IEnumerable<(TableKind, Section)> Named(List<Sheet> sheets, SheetOptions options, Notes notes)
    {
        var tables = ByName(sheets, notes).Where(pair => pair.Key != TableKind.Settings);
        foreach (var (kind, sheet) in tables.OrderBy(pair => pair.Key))
        {
            var columns = ModelFigures.ColumnsOf(kind);
            if (kind == TableKind.Holidays)
                yield return (kind, new Section(sheet, sheet.Rows[0], sheet.Rows[1..]));
            else if (kind is TableKind.Suppliers or TableKind.WorkCentres or TableKind.WorkTimes
                && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Score(row, columns) > 0))
                notes.Doubt("sheets not used", $"Not used: {sheet.Title}.");
            else
                yield return (kind, Header.Find(sheet, columns, notes, options));
        }
    }

    private static List<(TableKind, Section)> Told(OwnSheets own, Notes notes)
    {
        List<Section> used = [own.List, .. own.Sides, .. own.Tables.Select(table => table.Section)];
        foreach (Sheet sheet in own.Sheets.Where(sheet => sheet.Rows.Count > 0))
        {
            if (used.Find(section => section.Sheet == sheet) is { } section)
                Header.NoteTitles(sheet, sheet.Rows.TakeWhile(row => row != section.Header), notes);
            else if (TableNames.Find(sheet.Name) is not (TableKind.Settings or TableKind.Help))
                notes.Doubt("sheets not used", $"Not used: {(sheet.IsHidden ? "hidden " : "")}{sheet.Title}.");
        }
        foreach (var same in own.Tables.GroupBy(table => table.Kind, table => table.Section.Sheet))
        {
            if (same.Key != TableKind.Offcuts && same.ToList() is [var first, var second, ..])
                throw second.Whole.Error(
                    $"both this and {first.Title} are a table of {same.Key.Name()}; join them, or hide one");
            string what = same.Key == TableKind.Offcuts ? "bars on hand" : same.Key.Name();
            notes.Add($"Read as {what}: {string.Join(", ", same.Select(sheet => sheet.Title))}.");
        }
        return [.. own.Tables.OrderBy(table => table.Kind)];
    }

    private void Add(TableKind kind, Section section, SheetOptions options, Notes notes)
    {
        bool mayBeWide = kind is TableKind.Demand or TableKind.Orders or TableKind.ByPeriod;
        var table = new Table(LayOut(kind, section, options, notes), options, notes, mayBeWide ? PeriodColumns : null);
        if (_isOwn && kind == TableKind.Stocks && table.Has(Columns.StockLength))
        {
            var unmeasured = table.Rows.FindAll(row => StockReader.Lengths(table, row).Count == 0);
            unmeasured.ForEach(row =>
                notes.SetAside("No bars, as they have no length", table.Sheet.At(row), row.Filled.First().Text));
            table.Rows.RemoveAll(unmeasured.Contains);
        }
        if (table.Rows.Count == 0)
        {
            _empty[kind] = table;
            return;
        }
        if (!_isOwn)
            RefuseMisspeltHeadings(table, ModelFigures.ColumnsOf(kind));
        _tables.TryAdd(kind, table);
        if (kind == TableKind.Offcuts)
            _racks.Add(table);
        if (kind == TableKind.Periods)
            Labels = ReadLabels(table);
    }

    private static Dictionary<TableKind, Sheet> ByName(List<Sheet> sheets, Notes notes)
    {
        var known = new Dictionary<TableKind, Sheet>();
        foreach (var sheet in sheets.Where(sheet => TableNames.Find(sheet.Name) != TableKind.Help).OrderBy(sheet => sheet.Rows.Count == 1))
        {
            if (sheet.Rows.Count == 0)
                notes.Add("empty sheets", $"Empty: {sheet.Title}.");
            else if (TableNames.Find(sheet.Name) is not { } kind)
                notes.Doubt("sheets not used", $"Not used: {sheet.Title}.");
            else if (!TableNames.IsKey(sheet.Name) && sheets.Exists(other => TableNames.IsKey(other.Name) && TableNames.Find(other.Name) == kind
                && other.Rows.Count > 1))
                notes.Doubt("sheets not used", $"Not used: {sheet.Title}.");
            else if (sheet.Rows.Count == 1 && known.ContainsKey(kind))
                notes.Add("empty sheets", $"Empty: {sheet.Title}.");
            else if (!known.TryAdd(kind, sheet))
                throw sheet.Whole.Error($"both this and {known[kind].Title} are the table of {kind.Name()}; rename or remove one");
        }
        return known;
    }

    /// <summary>The labels in the table of periods; null without one.</summary>
    public List<string>? Labels { get; private set; }

    /// <summary>The list that gives the items, products and orders of a shop's own workbook; else null.</summary>
    public FlatList? List { get; }

    public Section? Holidays { get; }

    public WorkTimes WorkTimes { get; }

    /// <summary>What the table of items adds to its lengths; null without that table.</summary>
    public Allowance? Allowance { get; private set; }

    /// <summary>The column in which the table of items asks for certificates; negative without one.</summary>
    public int ItemCertificate { get; private set; } = -1;

    /// <summary>The table, or null when it is missing or has no rows.</summary>
    public Table? this[TableKind kind] => _tables.GetValueOrDefault(kind);

    /// <summary>The tables of a kind that have rows. Only of offcuts can there be several.</summary>
    public IReadOnlyList<Table> AllOf(TableKind kind) =>
        kind == TableKind.Offcuts ? _racks : this[kind] is { } table ? [table] : [];

    /// <summary>The table, though it may be a header alone.</summary>
    public Table? EvenIfEmpty(TableKind kind) => this[kind] ?? _empty.GetValueOrDefault(kind);

    /// <summary>The table that a row of the table "by period" is for.</summary>
    public TableKind? KindOf(Row row) => Cached(_kinds, row, Columns.Kind, TableNames.Find);

    /// <summary>The field that a row of the table "by period" gives.</summary>
    public Heading FieldOf(Row row) => Cached(_fields, row, Columns.Field, Heading.Of);

    /// <summary>Says how each column was taken, once all have been.</summary>
    public void NoteColumns(Notes notes)
    {
        foreach (var table in _tables.Values.Union(_racks).Concat(List?.Sides.Select(side => side.Table!) ?? []))
        {
            var layout = table.NoteSpareColumns(doubtsAllFigures: _isOwn).Layout;
            if (_isOwn)
                continue;
            foreach (int index in table.Spare.Where(index => layout[index].Has("cost", "time", "capacity", "lead", "pack", "min", "onhand")))
            {
                if (!layout.Cells(index).IsEmpty && !layout.Cells(index).IsText)
                    notes.Doubt($"{layout.Quote(index)} in {table.Sheet.Title} plays no part in the plan; --column can say what it is.");
            }
        }
    }

    /// <summary>Whether the sheets hold more than parts and stock.</summary>
    public static bool AreModel(List<Sheet> sheets) => sheets.Count > 1 && sheets.Exists(sheet => TableNames.Find(sheet.Name) switch
    {
        null or TableKind.Settings or TableKind.Offcuts or TableKind.Help => false,
        TableKind.Suppliers or TableKind.WorkCentres or TableKind.WorkTimes or TableKind.Holidays => false,

        // Saws beside a list of parts that no table is named for leave it a cut list.
        TableKind.Machines when !sheets.Exists(other => TableNames.Find(other.Name) == TableKind.Items)
            && sheets.Exists(IsUnnamedList) => false,
        TableKind.Stocks or TableKind.Items => sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Score(row, BeyondCutLists) > 0),
        // A sheet named Orders or Cutting may well be a cut list.
        TableKind.Demand or TableKind.Orders or TableKind.Cutting =>
            sheet.Rows.Count > 0 && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength)),

        // So may one that is named for a bill of materials or a product in some other language.
        _ when !TableNames.IsKey(sheet.Name) => sheets.Exists(other => TableNames.Find(other.Name) == TableKind.Items)
            && sheet.Rows.Count > 1 && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength)),
        _ => sheet.Rows.Count > 0,
    });

    private static bool IsUnnamedList(Sheet sheet) => TableNames.Find(sheet.Name) is null
        && sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength));

    private Layout LayOut(TableKind kind, Section section, SheetOptions options, Notes notes)
    {
        var columns = ModelFigures.ColumnsOf(kind);
        Column[] more = kind switch
        {
            TableKind.Items => [.. Columns.OfSection, Columns.Angle, Columns.Allowance, Columns.Certificate],
            TableKind.Stocks or TableKind.Offcuts =>
                [.. Columns.OfSection, Columns.Enabled, Columns.Certificate, Columns.PriceUnit],
            TableKind.Demand or TableKind.Orders => [Columns.Enabled],
            _ => [],
        };
        var layout = new Layout(section, [.. columns, .. more], options, notes);
        if (more.Contains(Columns.Enabled))
            RowSwitch.Find(layout);

        if (kind == TableKind.Items)
        {
            Allowance = new Allowance(layout, options, notes);
            ItemCertificate = Certificates.Take(layout);
        }
        ShopColumns.Prepare(kind, layout, _isOwn);

        // Odoo gives the quantity of each line, for a batch of the product whose size is headed Quantity.
        if (kind == TableKind.BillOfMaterials && !layout.Has(Columns.PerProduct) && layout.Candidates(Columns.LineQuantity).Count > 0)
            return layout.Match(Columns.LineQuantity, Columns.Batch, Columns.Parent, Columns.Child);
        layout.Match(columns);
        if (!_isOwn)
            BarPrices.WithoutUselessPrice(layout);
        if (_isOwn || kind is TableKind.Suppliers or TableKind.WorkCentres)
            ShopColumns.Complete(kind, layout, notes);
        return layout;
    }

    private T Cached<T>(Dictionary<string, T> known, Row row, Column column, Func<string, T> read)
    {
        string text = _tables[TableKind.ByPeriod].Text(row, column) ?? "";
        if (!known.ContainsKey(text))
            known[text] = read(text);
        return known[text];
    }

    private static List<string> ReadLabels(Table table)
    {
        var column = table.Has(Columns.PeriodLabel) ? Columns.PeriodLabel : Columns.PeriodNumber;
        bool isNumbered = column == Columns.PeriodLabel && table.Rows.TrueForAll(row => Number(row) > 0);
        return [.. table.Rows.OrderBy(row => isNumbered ? Number(row) : 0).Select(row => table.Text(row, column) ?? "")];

        int Number(Row row) => int.TryParse(table.Text(row, Columns.PeriodNumber), out int number) ? number : 0;
    }

    /// <summary>The columns headed by a period; where no heading is known as one, all that hold numbers.</summary>
    private List<int> PeriodColumns(Table table)
    {
        if (table.Has(Columns.When) && table.Has(Columns.Amount))
            return [];
        var labels = (Labels ?? []).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var headed = table.Spare.Where(i => !table.Headings[i].IsEmpty).ToList();
        var periods = headed.FindAll(i => labels.Contains(table.Headings[i].Text) || Horizon.IsPeriod(table.Headings[i].Text));
        if (periods.Count == 0 && table.Has(Columns.Amount))
            return [];
        var figures = headed.Except(periods)
            .Where(i => !TextGuard.IsTotalsWord(table.Headings[i].Text) && !Columns.IsKnown(table.Headings[i].Text))
            .Where(i => table.Rows.Exists(row => row[i].StartsWithDigit))
            .Where(i => table.Rows.TrueForAll(row => row[i].StartsWithDigit || row[i].Text is "" or "-")).ToList();

        // Figures between two periods are a period with a slip in its heading, not an extra column.
        return periods.Count == 0 ? figures : [.. periods.Concat(figures.Where(i => i > periods[0] && i < periods[^1])).Order()];
    }

    /// <summary>An extra column is harmless; a cost that is left out for a slip in its heading is not.</summary>
    private static void RefuseMisspeltHeadings(Table table, Column[] columns)
    {
        var unknown = table.Spare.Where(index => !Columns.IsKnown(table.Headings[index].Text) && table.Layout[index].Has(Glossary.Unknown));
        foreach (int index in unknown)
        {
            string key = Heading.Of(table.Headings[index].Text).Key;
            var alike = columns.Where(column => !table.Has(column) && column.Key is var meant
                && Math.Abs(meant.Length - key.Length) <= 1 && meant.AsSpan().CommonPrefixLength(key) >= 2);
            if (Spelling.Nearest(key, alike.Select(column => column.Title)) is { } title)
                throw table.Layout.Refusal(index, $"{table.Layout.Quote(index)} is no column of this table; did you mean {title}? "
                    + $"Give {table.Layout.Option(columns.First(column => column.Title == title), index)}, or else "
                    + $"{table.Layout.IgnoreOption(index)}");
        }
    }
}
