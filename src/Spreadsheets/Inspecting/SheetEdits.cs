namespace LotCut.Spreadsheets;

/// <summary>A cell with other text. The sheet and the column count from 0, and the row from 1.</summary>
internal sealed record EditedCell(int Sheet, int Row, int Column, string Text);

/// <summary>A row that is not to be read.</summary>
internal sealed record OmittedRow(int Sheet, int Row);

/// <summary>What a user has changed in a spreadsheet's cells, apart from the file, which stays as it is.</summary>
internal sealed record SheetEdits(IReadOnlyList<EditedCell> Cells, IReadOnlyList<OmittedRow> Omitted)
{
    public static SheetEdits None { get; } = new([], []);

    /// <summary>Changes the cells, and says so in the notes.</summary>
    public void EditCells(List<Sheet> sheets, Notes notes)
    {
        foreach (var edits in Cells.Where(cell => cell.Sheet < sheets.Count).GroupBy(cell => cell.Sheet))
        {
            Sheet sheet = sheets[edits.Key];
            var rows = sheet.Rows.ToDictionary(row => row.Number);
            foreach (EditedCell edit in edits)
            {
                rows.TryAdd(edit.Row, new Row(edit.Row, []));
                Row row = rows[edit.Row];
                notes.Add("edited cells", $"Edited: {sheet.At(row, edit.Column)} is {Wording.Quote(edit.Text)}, "
                    + $"where the file has {Wording.Quote(row[edit.Column].Text)}.");
                row.Cells = [.. row.Cells, .. new Cell[Math.Max(0, edit.Column + 1 - row.Cells.Length)]];
                row.Cells[edit.Column] = Cell.FromText(edit.Text);
            }
            sheet.Rows.Clear();
            sheet.Rows.AddRange(rows.Values.Where(row => row.Filled.Any()).OrderBy(row => row.Number));
        }
    }

    /// <summary>Takes the omitted rows out, and names them among the doubts.</summary>
    public void OmitRows(List<Sheet> sheets, Notes notes)
    {
        foreach (var omitted in Omitted.Where(row => row.Sheet < sheets.Count).GroupBy(row => row.Sheet))
        {
            Sheet sheet = sheets[omitted.Key];
            var numbers = omitted.Select(row => row.Row).ToHashSet();
            foreach (Row row in sheet.Rows.Where(row => numbers.Contains(row.Number)))
                notes.SetAside("Left out by you", sheet.At(row), row.Filled.FirstOrDefault().Text);
            sheet.Rows.RemoveAll(row => numbers.Contains(row.Number));
        }
    }
}
