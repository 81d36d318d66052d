namespace LotCut.Spreadsheets;

/// <summary>A column that switches rows off: Enabled with false in it, Skip with a cross, or Status with "cancelled".</summary>
internal static class RowSwitch
{
    private static readonly Column[] Switches = [Columns.Enabled, Columns.Disabled, Columns.Status];

    public static bool Is(Column column) => Switches.Contains(column);

    /// <summary>Takes the columns whose heading and cells both say so.</summary>
    public static void Find(Layout layout)
    {
        foreach (var column in Switches.Where(column => !layout.Has(column)))
        {
            var fits = layout.Candidates(column).FindAll(index => column == Columns.Status
                ? layout.Cells(index).Distinct.Exists(CellWords.IsCancellation)
                : layout.Cells(index).Mostly(text => CellWords.Truth(text) is not null));
            if (fits.Count > 0)
                layout.Take(fits[0], column);
        }
    }

    /// <summary>A test of whether a row is off.</summary>
    /// <exception cref="InputException">The test meets a cell that is neither a yes nor a no.</exception>
    public static Func<Row, bool> Of(Table table)
    {
        // Where rows are ticked, the others are off. Where true and false are written out, an empty cell has said nothing.
        bool isTicked = table.Has(Columns.Enabled)
            && table.Layout.Cells(table.IndexOf(Columns.Enabled)).Distinct.TrueForAll(text => text is "x" or "X" or "✓" or "✔" or "○");
        return row => !(Truth(table, row, Columns.Enabled) ?? !isTicked)
            || Truth(table, row, Columns.Disabled) == true
            || (table.Text(row, Columns.Status) is { } status && CellWords.IsCancellation(status));
    }

    /// <summary>Null for a cell that says nothing.</summary>
    /// <exception cref="InputException">It is neither a yes nor a no.</exception>
    public static bool? Truth(Table table, Row row, Column column)
    {
        if (table.Text(row, column) is not { } text || NumberText.IsDash(text))
            return null;
        return CellWords.Truth(text) ?? throw table.At(row, column).Error(
            $"{Wording.Quote(text)} is neither yes nor no; write one of them, or give {table.Layout.IgnoreOption(table.IndexOf(column))}");
    }
}
