namespace LotCut.Spreadsheets;

/// <summary>A header row, and the rows under it.</summary>
internal sealed record Section(Sheet Sheet, Row Header, List<Row> Rows);

/// <summary>Finds the header of a table, and which of its headings is which column.</summary>
internal static class Header
{
    /// <summary>The number of columns that the row has a heading for.</summary>
    public static int Score(Row row, IReadOnlyList<Column> columns)
    {
        var keys = row.Filled.Select(cell => Heading.Of(cell.Text).Key).Distinct();
        return keys.Count(key => columns.Any(column => column.Rank(key) >= 0));
    }

    public static bool Has(Row row, Column column) => row.Filled.Any(cell => column.Rank(Heading.Of(cell.Text).Key) >= 0);

    public static bool IsRepeated(Row header, Row row) =>
        row.Filled.Select(cell => cell.Text).SequenceEqual(header.Filled.Select(cell => cell.Text), StringComparer.OrdinalIgnoreCase);

    /// <summary>The one table of a sheet. Its header is the first row with the most headings; what is above is a title.</summary>
    public static Section Find(Sheet sheet, IReadOnlyList<Column> columns, Notes notes)
    {
        var top = sheet.Rows.Take(SheetLimits.HeaderRows).Select(row => (Row: row, Score: Score(row, columns)));
        var (header, score) = top.MaxBy(line => (line.Score, line.Row.Filled.Count() > 1));
        if (score == 0)
            throw sheet.Whole.Error(
                $"no header row; expected headings such as {string.Join(", ", columns.Take(3).Select(column => column.Title))}");
        int index = sheet.Rows.IndexOf(header);
        NoteTitles(sheet, sheet.Rows.Take(index), notes);
        return new Section(sheet, header, sheet.Rows[(index + 1)..]);
    }

    public static void NoteTitles(Sheet sheet, IEnumerable<Row> titles, Notes notes)
    {
        foreach (var row in titles)
            notes.Add("rows above a header", $"Read as a title: {sheet.At(row)}: {row}.");
    }

    /// <summary>The index of each column that is there. A heading goes to one column only: lengths first, then in the order given.</summary>
    public static Dictionary<Column, int> Match(Section section, IReadOnlyList<Column> columns)
    {
        string[] keys = [.. section.Header.Cells.Select(cell => Heading.Of(cell.Text).Key)];
        var found = new Dictionary<Column, int>();
        foreach (var column in columns.OrderBy(column => column.Kind != ColumnKind.Length))
        {
            var fits = Enumerable.Range(0, keys.Length).Where(i => column.Rank(keys[i]) >= 0 && !found.ContainsValue(i))
                .OrderBy(i => column.Rank(keys[i])).ToList();
            fits = fits.FindAll(i => section.Rows.Exists(row => !row[i].IsEmpty)) is { Count: > 0 } filled ? filled : fits;
            if (fits.Count == 0)
                continue;
            int best = found[column] = fits[0];
            foreach (int rival in fits.Skip(1).Where(i => keys[i] == keys[best]
                || (column.Kind != ColumnKind.Text && !column.IsLoose(keys[i]))))
            {
                if (section.Rows.Exists(row => row[rival].Text != row[best].Text))
                    throw section.Sheet.At(section.Header, rival).Error($"both {Wording.Quote(section.Header[best].Text)} in column "
                        + $"{Place.Letters(best)} and {Wording.Quote(section.Header[rival].Text)} could be the {column.Title}; rename one");
            }
        }
        return found;
    }
}
