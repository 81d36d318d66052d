namespace LotCut.Spreadsheets;

/// <summary>Parts two tables that stand beside each other, with an empty column between them.</summary>
internal static class SideBySide
{
    /// <summary>The tables from left to right. Their cells keep their columns.</summary>
    public static List<Section> Split(Section section)
    {
        var header = section.Header;
        foreach (int gap in Enumerable.Range(1, Math.Max(0, header.Cells.Length - 2)))
        {
            if (!header[gap].IsEmpty || header[gap + 1].IsEmpty || section.Rows.Exists(row => !row[gap].IsEmpty))
                continue;
            var (left, right) = (Part(section, 0, gap), Part(section, gap, int.MaxValue));
            if (HasLength(left) && HasLength(right) && AreApart(left, right))
                return [left, .. Split(right)];
        }
        return [section];
    }

    /// <summary>One table may have an empty column too, but then its rows run across it.</summary>
    private static bool AreApart(Section left, Section right) => Header.IsRepeated(left.Header, right.Header)
        || (left.Title is not null && right.Title is not null)
        || (left.Rows[^1].Number != right.Rows[^1].Number && right.Rows.Count == Height(right));

    private static int Height(Section section) => section.Rows[^1].Number - section.Rows[0].Number + 1;

    private static bool HasLength(Section section) => section.Rows.Count > 0
        && Header.Headings(section.Header).Any(heading => heading.Has("length")
            && (Columns.StockLength.IsHeaded(heading) || PartLengths.IsHeaded(heading)));

    private static Section Part(Section section, int from, int to)
    {
        List<Row> rows = [.. section.Rows.Select(Cut).Where(row => row.Filled.Any())];
        var title = section.Title is { } line && Cut(line).Filled.Any() ? Cut(line) : null;
        return new Section(section.Sheet, Cut(section.Header), rows) { Title = title };

        Row Cut(Row row) =>
            new(row.Number, [.. row.Cells.Take(to).Select((cell, index) => index < from ? default : cell)]);
    }
}
