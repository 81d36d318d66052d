namespace LotCut.Spreadsheets;

/// <summary>
/// A cut list that runs across its sheet: the lengths along one row, and the quantities along another.
/// </summary>
internal static class ListAcross
{
    /// <summary>The sheet with its rows as columns if it holds such a list, and else the sheet itself.</summary>
    public static Sheet Upright(Sheet sheet, Notes notes)
    {
        if (sheet.Rows is not [.., { Number: <= SheetLimits.HeaderRows } last]
            || !HasRowOf(sheet, Columns.PartLength) || !HasRowOf(sheet, Columns.Quantity))
            return sheet;
        var turned = new Sheet(sheet.File, sheet.Name, sheet.Separator) { IsHidden = sheet.IsHidden, IsTurned = true };
        foreach (int column in Enumerable.Range(0, sheet.Rows.Max(row => row.Cells.Length)))
        {
            var cells = new Cell[last.Number];
            sheet.Rows.ForEach(row => cells[row.Number - 1] = row[column]);
            if (cells.Any(cell => !cell.IsEmpty))
                turned.Rows.Add(new Row(column + 1, cells));
        }
        notes.Add($"The list in {sheet.Title} runs across, with a part in each column.");
        return turned;
    }

    /// <summary>One figure beside a heading may be a line of a form, so it takes two.</summary>
    private static bool HasRowOf(Sheet sheet, Column column) => sheet.Rows.Exists(row =>
        row.Filled.ToList() is [var first, _, _, ..] cells && cells.Skip(1).All(cell => cell.StartsWithDigit)
        && Heading.Of(first.Text) is var heading && column.IsHeaded(heading) && !column.IsLoose(heading));
}
