namespace LotCut.Spreadsheets;

/// <summary>One sheet as its user sees it, with what the reader made of each column.</summary>
/// <param name="sheet">The sheet that is read.</param>
/// <param name="rows">Its rows by number, with those that are left out.</param>
/// <param name="layouts">The tables of all sheets, which are complete once the reading has ended.</param>
internal sealed class InspectedSheet(Sheet sheet, Dictionary<int, Row> rows, List<Layout> layouts)
{
    /// <summary>The columns in which an empty cell repeats the one above. In a bill, so does the product's.</summary>
    private static readonly string[] Inherited = ["job", "assembly", "number of assemblies", "period"];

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

    /// <summary>The first row that is kept, and relies on a cell of an omitted row above it; or null.</summary>
    public (int Row, int Head, int Column)? Orphan(HashSet<int> omitted)
    {
        List<string?> uses = [.. Enumerable.Range(0, Width).Select(Use)];
        string[] inherited = uses.Contains("period") || !uses.Contains("item") ? Inherited : [.. Inherited, "product"];
        var heads = new int?[Width];
        foreach (Row row in Rows.Where(row => row.Number > HeaderRow))
        {
            bool isTotal = row.Filled.Any(each => TextGuard.StartsWithTotalsWord(each.Text));
            for (int column = 0; column < Width; column++)
            {
                Cell cell = row[column];
                bool leans = cell.IsEmpty ? inherited.Contains(uses[column]) : CellWords.IsDitto(cell.Text);
                if (omitted.Contains(row.Number))
                    heads[column] = leans || cell.IsEmpty ? heads[column] : row.Number;
                else if (leans && !isTotal && heads[column] is { } head)
                    return (row.Number, head, column);
                else
                    heads[column] = null;
            }
        }
        return null;
    }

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
