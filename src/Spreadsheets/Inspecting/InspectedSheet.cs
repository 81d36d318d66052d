namespace LotCut.Spreadsheets;

/// <summary>One sheet as its user sees it, with what the reader made of each column.</summary>
/// <param name="sheet">The sheet that is read.</param>
/// <param name="rows">Its rows by number, with those that are left out.</param>
/// <param name="layouts">The tables of all sheets, which are complete once the reading has ended.</param>
internal sealed class InspectedSheet(Sheet sheet, Dictionary<int, Row> rows, List<Layout> layouts)
{
    public string Name => sheet.Name;

    /// <summary>How notes refer to it.</summary>
    public string Title { get; } = sheet.Title;

    public IReadOnlyList<Row> Rows { get; } = [.. rows.Values.OrderBy(row => row.Number)];

    public int Width { get; } = rows.Values.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>Null if no row is known to hold the headings.</summary>
    public int? HeaderRow =>
        Tables is [var first, ..] && rows.ContainsKey(first.Section.Header.Number) ? first.Section.Header.Number : null;

    /// <summary>Where no table was found, the sheet may yet be a cut list.</summary>
    public IEnumerable<string> Roles => (Tables.Count > 0 ? Tables.SelectMany(table => table.Roles) : PartLayout.Roles)
        .Select(column => column.Role)
        .Distinct();

    /// <summary>Tables that were read to their end count before any that were only tried.</summary>
    private List<Layout> Tables => field ??= layouts.FindAll(table => table.Section.Sheet == sheet) switch
    {
        var all when all.Exists(table => table.Periods is not null) => all.FindAll(table => table.Periods is not null),
        var all => all,
    };

    public bool Has(int row) => rows.ContainsKey(row);

    public string Heading(int column) =>
        Tables.Select(table => table.Section.Header[column].Text).FirstOrDefault(text => text.Length > 0) ?? "";

    /// <summary>What the column is read as; null if nothing reads it.</summary>
    public string? Use(int column) => Tables
        .Select(table => table.Periods?.Contains(column) == true ? "period" : table.UseOf(column))
        .FirstOrDefault(use => use is not null);

    /// <summary>How a choice names the column: by its heading where that is its alone, or else by its letter.</summary>
    public string Reference(int column)
    {
        var byHeading = new ColumnChoice(null, Heading(column), default);
        bool isAlone =
            Tables.TrueForAll(table => !table.TakesLetters || byHeading.Find(table.Section.Header).Count < 2);
        return byHeading.Heading.Length > 0 && HeaderRow is not null && isAlone
            ? byHeading.Heading
            : Place.Letters(column);
    }

    /// <summary>The columns that a choice is about.</summary>
    public List<int> ColumnsOf(ColumnChoice choice)
    {
        List<int> headed = [.. Tables.SelectMany(table => choice.Find(table.Section.Header))];
        bool takesLetters = Tables.Count == 0 || Tables.Exists(table => table.TakesLetters);
        return headed.Count == 0 && takesLetters && choice.Letter is { } letter ? [letter] : headed;
    }
}
