namespace LotCut.Spreadsheets;

/// <summary>One row of a cut list.</summary>
internal sealed record Part(string? Label, Measure Length, int Count, string? Material)
{
    public static List<Part> Read(Table table, Notes notes)
    {
        bool isCounted = table.Require(Columns.PartLength).Has(Columns.Quantity);
        if (!isCounted)
        {
            RefuseUnknownCounts(table);
            notes.Add($"Each row is one piece, as {table.Sheet.Title} has no quantity column.");
        }
        return table.NoteSpareColumns().Rows.ConvertAll(row => new Part(
            table.Text(row, Columns.Label),
            table.PositiveLength(row, Columns.PartLength),
            isCounted ? table.Whole(row, Columns.Quantity) ?? throw table.Missing(row, Columns.Quantity) : 1,
            MaterialOf(table, row)));
    }

    /// <summary>Steel 40x40 is not cut from steel 30x30, so a material and a profile together make one material.</summary>
    public static string? MaterialOf(Table table, Row row) => (table.Text(row, Columns.Material), table.Text(row, Columns.Profile)) switch
    {
        ({ } material, { } profile) => $"{material} {profile}",
        var (material, profile) => material ?? profile,
    };

    /// <summary>The kerfs that the rows state, in a column of kerfs or as a negative nesting length.</summary>
    public static IEnumerable<Measure> Kerfs(Table table)
    {
        foreach (var row in table.Rows)
        {
            if (table.Length(row, Columns.Kerf) is { } kerf)
                yield return kerf;
            if (table.Length(row, Columns.NestingLength, mayBeNegative: true) is { } nesting)
                yield return nesting.Value <= 0
                    ? nesting with { Value = Math.Abs(nesting.Value) }
                    : throw nesting.Place.Error(
                        "pieces that nest into one another are not supported; a negative nesting length is read as the kerf");
        }
    }

    private static void RefuseUnknownCounts(Table table)
    {
        foreach (int index in table.Spare.Where(index => !CutListSections.PartColumns.Any(column => column.Rank(KeyOf(index)) >= 0)))
        {
            if (table.Rows.Count > 0 && table.Rows.TrueForAll(row => row[index] is { IsEmpty: false } cell && cell.Text.All(char.IsAsciiDigit)))
                throw table.Sheet.At(table.Headings, index)
                    .Error($"there is no quantity column, but {Wording.Quote(table.Headings[index].Text)} "
                    + "holds whole numbers; head it Quantity if it counts pieces, or else add a Quantity column");
        }

        string KeyOf(int index) => Heading.Of(table.Headings[index].Text).Key;
    }
}
