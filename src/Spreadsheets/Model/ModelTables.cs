namespace LotCut.Spreadsheets;

/// <summary>The sheets of a workbook or folder, sorted by their names into the tables of a model.</summary>
internal sealed class ModelTables
{
    private static readonly Column[] BeyondCutLists =
        [Columns.HoldingCost, Columns.SetupCost, Columns.SetupTime, Columns.UnitTime, Columns.Arrivals];

    private readonly Dictionary<TableKind, Table> _tables = [];

    public ModelTables(List<Sheet> sheets, SheetOptions options, Notes notes)
    {
        var known = new Dictionary<TableKind, Sheet>();
        foreach (var sheet in sheets)
        {
            if (sheet.Rows.Count == 0)
                notes.Add("empty sheets", $"Empty: {sheet.Title}.");
            else if (TableNames.Find(sheet.Name) is not { } kind)
                notes.Add("sheets not used", $"Not used: {sheet.Title}.");
            else if (!known.TryAdd(kind, sheet))
                throw sheet.Whole.Error($"both this and {known[kind].Title} are the table of {kind.Name()}; rename or remove one");
        }
        foreach (var (kind, sheet) in known.Where(pair => pair.Key != TableKind.Settings).OrderBy(pair => pair.Key))
        {
            var columns = ModelFigures.ColumnsOf(kind);
            bool mayBeWide = kind is TableKind.Demand or TableKind.ByPeriod;
            var table = new Table(Header.Find(sheet, columns, notes), columns, options, notes, mayBeWide ? PeriodColumns : null);
            if (table.Rows.Count == 0)
                continue;
            RefuseMisspeltHeadings(table, columns);
            _tables[kind] = table.NoteSpareColumns();
            if (kind == TableKind.Periods)
                Labels = ReadLabels(table);
        }
    }

    /// <summary>The labels in the table of periods; null without one.</summary>
    public List<string>? Labels { get; }

    /// <summary>The table, or null when it is missing or has no rows.</summary>
    public Table? this[TableKind kind] => _tables.GetValueOrDefault(kind);

    /// <summary>Whether the sheets hold more than parts and stock.</summary>
    public static bool AreModel(List<Sheet> sheets) => sheets.Count > 1 && sheets.Exists(sheet => TableNames.Find(sheet.Name) switch
    {
        null or TableKind.Settings => false,
        TableKind.Stocks or TableKind.Items => sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Score(row, BeyondCutLists) > 0),
        // A sheet named Orders or Cutting may well be a cut list.
        TableKind.Demand or TableKind.Cutting =>
            sheet.Rows.Count > 0 && !sheet.Rows.Take(SheetLimits.HeaderRows).Any(row => Header.Has(row, Columns.PartLength)),
        _ => sheet.Rows.Count > 0,
    });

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
        foreach (int index in table.Spare.Where(index => !Columns.IsKnown(table.Headings[index].Text)))
        {
            string key = Heading.Of(table.Headings[index].Text).Key;
            var alike = columns.Where(column => !table.Has(column) && column.Keys.First() is var meant
                && Math.Abs(meant.Length - key.Length) <= 1 && meant.AsSpan().CommonPrefixLength(key) >= 2);
            if (Spelling.Nearest(key, alike.Select(column => column.Title)) is { } title)
                throw table.Sheet.At(table.Headings, index).Error($"{Wording.Quote(table.Headings[index].Text)} is no column of this table; "
                    + $"did you mean {title}? If not, give it a heading less like that");
        }
    }
}
