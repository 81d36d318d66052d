namespace LotCut.Spreadsheets;

/// <summary>Fills the sheets of one workbook, of any format, within <see cref="SheetLimits"/>.</summary>
internal sealed class SheetFiller(string file, Notes notes)
{
    private long _cells;
    private int _sheets;

    public Sheet Start(string name, bool isHidden)
    {
        _sheets++;
        return _sheets <= SheetLimits.Sheets
            ? new Sheet(file, name) { IsHidden = isHidden }
            : throw new InputException(file, null, $"too large: a workbook may have {SheetLimits.Sheets} sheets");
    }

    /// <summary>Adds a row, unless it is empty.</summary>
    public void Add(Sheet sheet, long number, List<Cell> cells)
    {
        int width = cells.FindLastIndex(cell => !cell.IsEmpty) + 1;
        if (width == 0)
            return;
        if (number > SheetLimits.Rows || width > SheetLimits.Columns)
            throw sheet.Whole.Error($"too large: the limits are {Wording.Count(SheetLimits.Rows, "row")} and "
                + $"{Wording.Count(SheetLimits.Columns, "column")}");
        var row = new Row((int)number, [.. cells.Take(width)]);
        if (Array.FindIndex(row.Cells, cell => cell.Text.Length > SheetLimits.CellLength) is >= 0 and int column)
            throw sheet.At(row, column).Error($"too long: the limit is {Wording.Count(SheetLimits.CellLength, "character")} in a cell");
        Spend(width, sheet.At(row));
        sheet.Rows.Add(row);
    }

    /// <summary>A name or date merged down several rows holds for each. A merged number might be their sum, so it stays in the first.</summary>
    public void FillDown(Sheet sheet, (int Row, int Column) top, int lastRow)
    {
        var rows = sheet.Rows;
        int first = rows.BinarySearch(new Row(top.Row, []), Comparer<Row>.Create((a, b) => a.Number - b.Number));
        if (first < 0 || rows[first][top.Column] is not { IsEmpty: false } cell)
            return;
        bool holdsForEach = cell.Kind != CellKind.Number || IsOfSection(sheet, first, top.Column);
        for (int i = first + 1; i < rows.Count && rows[i].Number <= lastRow; i++)
        {
            int missing = holdsForEach ? Math.Max(0, top.Column + 1 - rows[i].Cells.Length) : 0;
            Spend(1 + missing, sheet.At(rows[i]));
            rows[i].MarkMerged(top.Column);
            if (missing > 0)
                rows[i].Cells = [.. rows[i].Cells, .. new Cell[missing]];
            if (holdsForEach)
                rows[i].Cells[top.Column] = cell;
        }
    }

    public void NoteHidden(Sheet sheet, long rows)
    {
        if (rows > 0)
            notes.Doubt($"Read with the others: {Wording.Count(rows, "hidden row")} of {sheet.Title}.");
    }

    public void Spend(int cells, Place place)
    {
        _cells += cells;
        if (_cells > SheetLimits.Cells)
            throw place.Error($"too large: a workbook may have {Wording.Count(SheetLimits.Cells, "cell")}");
    }

    /// <summary>Nobody adds diameters up, so a merged one is that of each row.</summary>
    private static bool IsOfSection(Sheet sheet, int row, int column) => sheet.Rows.Take(Math.Min(row, SheetLimits.HeaderRows))
        .Where(above => above[column] is { Kind: CellKind.Text, IsEmpty: false })
        .Any(above => Heading.Of(above[column].Text).Has("diameter", "thickness", "profile", "material"));
}
