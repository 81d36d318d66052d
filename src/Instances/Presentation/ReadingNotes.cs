namespace LotCut;

/// <summary>How one column of a spreadsheet was taken.</summary>
/// <param name="Table">The file or sheet that holds it.</param>
/// <param name="Heading">Its heading, as the user wrote it.</param>
/// <param name="Use">What it was read as, such as "length"; null when it was not used.</param>
internal sealed record ColumnUse(string Table, string Heading, string? Use);

/// <summary>What a reader decided about the user's files, to be shown wherever the plan is.</summary>
/// <param name="Summary">How much was read, in one sentence.</param>
/// <param name="Columns">Each column that holds something, table by table.</param>
/// <param name="Doubts">What may be wrong and what was left out, each with its remedy where there is one.</param>
/// <param name="Remarks">What else was decided, which needs no action.</param>
internal sealed record ReadingNotes(
    string Summary, IReadOnlyList<ColumnUse> Columns, IReadOnlyList<string> Doubts, IReadOnlyList<string> Remarks)
{
    /// <summary>For input that leaves nothing to decide, such as JSON.</summary>
    public static ReadingNotes None { get; } = new("", [], [], []);

    /// <summary>The tags, heats and locations of the bars on hand.</summary>
    public StockLots Lots { get; init; } = StockLots.None;

    /// <summary>The unit of all times, such as <c>min</c>; null unless the input gives every one a unit.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The currency that the settings name, or null.</summary>
    public string? Currency { get; init; }

    public bool IsEmpty => Columns.Count == 0 && Doubts.Count == 0 && Remarks.Count == 0;

    /// <summary>A line for each table, such as <c>Columns of job.csv: "Len" as length, "Qty" as quantity; not used: "Colour".</c></summary>
    public IEnumerable<string> ColumnLines => Columns.GroupBy(column => column.Table).Select(table => Line(table.Key, [.. table]));

    private static string Line(string table, List<ColumnUse> columns)
    {
        var used = columns.Where(column => column.Use is not null).Select(Describe);
        var unused = columns.Where(column => column.Use is null).Select(column => Wording.Quote(column.Heading)).ToList();
        return $"Columns of {table}: {string.Join(", ", used)}{(unused.Count > 0 ? "; not used: " : "")}{string.Join(", ", unused)}.";
    }

    private static string Describe(ColumnUse column) => column.Heading.Equals(column.Use, StringComparison.OrdinalIgnoreCase)
        ? Wording.Quote(column.Heading)
        : $"{Wording.Quote(column.Heading)} as {column.Use}";
}
