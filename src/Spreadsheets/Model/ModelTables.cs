namespace LotCut.Spreadsheets;

/// <summary>The sheets of a workbook or folder, sorted by their names into the tables of a model.</summary>
internal sealed class ModelTables
{
    private static readonly Column[] BeyondCutLists =
        [Columns.HoldingCost, Columns.SetupCost, Columns.SetupTime, Columns.UnitTime, Columns.Arrivals];

    private readonly Dictionary<TableKind, Table> _tables = [];
    private readonly Dictionary<TableKind, Table> _empty = [];
    private readonly Dictionary<string, Heading> _fields = [];
    private readonly Dictionary<string, TableKind?> _kinds = [];

    public ModelTables(List<Sheet> sheets, SheetOptions options, Notes notes)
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
        foreach (var (kind, sheet) in known.Where(pair => pair.Key != TableKind.Settings).OrderBy(pair => pair.Key))
        {
            var columns = ModelFigures.ColumnsOf(kind);
            bool mayBeWide = kind is TableKind.Demand or TableKind.Orders or TableKind.ByPeriod;
            var layout = LayOut(kind, Header.Find(sheet, columns, notes, options), options, notes);
            var table = new Table(layout, options, notes, mayBeWide ? PeriodColumns : null);
            if (table.Rows.Count == 0)
            {
                _empty[kind] = table;
                continue;
            }
            RefuseMisspeltHeadings(table, columns);
            _tables[kind] = table;
            if (kind == TableKind.Periods)
                Labels = ReadLabels(table);
        }
    }

    /// <summary>The labels in the table of periods; null without one.</summary>
    public List<string>? Labels { get; }

    /// <summary>The table, or null when it is missing or has no rows.</summary>
    public Table? this[TableKind kind] => _tables.GetValueOrDefault(kind);

    /// <summary>The table, though it may be a header alone.</summary>
    public Table? EvenIfEmpty(TableKind kind) => this[kind] ?? _empty.GetValueOrDefault(kind);

    /// <summary>The table that a row of the table "by period" is for.</summary>
    public TableKind? KindOf(Row row) => Cached(_kinds, row, Columns.Kind, TableNames.Find);

    /// <summary>The field that a row of the table "by period" gives.</summary>
    public Heading FieldOf(Row row) => Cached(_fields, row, Columns.Field, Heading.Of);

    /// <summary>Says how each column was taken, once all have been.</summary>
    public void NoteColumns(Notes notes)
    {
        foreach (var table in _tables.Values)
        {
            var layout = table.NoteSpareColumns().Layout;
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
        TableKind.Suppliers or TableKind.WorkCentres or TableKind.WorkTimes => false,
        TableKind.Stocks or TableKind.Items => sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Score(row, BeyondCutLists) > 0),
        // A sheet named Orders or Cutting may well be a cut list.
        TableKind.Demand or TableKind.Orders or TableKind.Cutting =>
            sheet.Rows.Count > 0 && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength)),

        // So may one that is named for a bill of materials or a product in some other language.
        _ when !TableNames.IsKey(sheet.Name) => sheets.Exists(other => TableNames.Find(other.Name) == TableKind.Items)
            && sheet.Rows.Count > 1 && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength)),
        _ => sheet.Rows.Count > 0,
    });

    private static Layout LayOut(TableKind kind, Section section, SheetOptions options, Notes notes)
    {
        var columns = ModelFigures.ColumnsOf(kind);
        Column[] more = kind switch
        {
            TableKind.Items => [.. Columns.OfSection, Columns.Angle],
            TableKind.Stocks or TableKind.Offcuts => [.. Columns.OfSection, Columns.Enabled],
            TableKind.Demand or TableKind.Orders => [Columns.Enabled],
            _ => [],
        };
        var layout = new Layout(section, [.. columns, .. more], options, notes);
        if (more.Contains(Columns.Enabled))
            RowSwitch.Find(layout);

        // Odoo gives the quantity of each line, for a batch of the product whose size is headed Quantity.
        if (kind == TableKind.BillOfMaterials && !layout.Has(Columns.PerProduct) && layout.Candidates(Columns.LineQuantity).Count > 0)
            return layout.Match(Columns.LineQuantity, Columns.Batch, Columns.Parent, Columns.Child);
        return layout.Match(columns);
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
