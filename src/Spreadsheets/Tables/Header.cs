namespace LotCut.Spreadsheets;

/// <summary>A header row, and the rows under it.</summary>
internal sealed record Section(Sheet Sheet, Row Header, List<Row> Rows)
{
    /// <summary>The row above the header, which may name the section of all the parts under it.</summary>
    public Row? Title { get; init; }
}

/// <summary>Finds the header of a table.</summary>
internal static class Header
{
    /// <summary>The number of columns that the row has a heading for.</summary>
    public static int Score(Row row, IReadOnlyList<Column> columns)
    {
        var headings = Headings(row).DistinctBy(heading => heading.Key);
        return headings.Count(heading => columns.Any(column => column.IsHeaded(heading)));
    }

    public static bool Has(Row row, Column column) => Headings(row).Any(column.IsHeaded);

    /// <summary>The cells that have words, as headings.</summary>
    public static IEnumerable<Heading> Headings(Row row) =>
        row.Filled.Where(cell => !Heading.IsPlainNumber(cell.Text)).Select(cell => Heading.Of(cell.Text));

    /// <summary>The number of the user's choices of columns that name a heading of this row.</summary>
    public static int Chosen(Row row, SheetOptions options) => options.Choices.Count(choice => choice.Find(row).Count > 0);

    public static bool IsRepeated(Row header, Row row) =>
        row.Filled.Select(cell => cell.Text).SequenceEqual(header.Filled.Select(cell => cell.Text), StringComparer.OrdinalIgnoreCase);

    /// <summary>The one table of a sheet. Its header is the first row with the most headings; what is above is a title.</summary>
    public static Section Find(Sheet sheet, IReadOnlyList<Column> columns, Notes notes, SheetOptions? options = null)
    {
        var top = sheet.Rows.Take(SheetLimits.HeaderRows).Select(row => (Row: row, Score: Score(row, columns) + Chosen(row, options ?? new())));

        // A name such as "Bar" or "Part A" is made of a heading's words too, so figures beside it count against a row.
        var (header, score) = top.MaxBy(line => (line.Score, !HasFigures(line.Row) || line.Row == sheet.Rows[0], line.Row.Filled.Count() > 1));
        if (score == 0)
            throw sheet.Whole.Error(
                $"no header row; expected headings such as {string.Join(", ", columns.Take(3).Select(column => column.Title))}, but the first row "
                + $"is {Layout.QuoteHeader(sheet.Rows[0])}. Say what a column holds with --column {columns[0].Role}=HEADING");
        int index = sheet.Rows.IndexOf(header);
        NoteTitles(sheet, sheet.Rows.Take(index), notes);
        return new Section(sheet, header, sheet.Rows[(index + 1)..]);
    }

    public static void NoteTitles(Sheet sheet, IEnumerable<Row> titles, Notes notes)
    {
        foreach (var row in titles)
            notes.Add("rows above a header", $"Read as a title: {sheet.At(row)}: {row}.");
    }

    public static bool HasFigures(Row row) => Array.Exists(row.Cells, cell => cell.StartsWithDigit);
}
