using System.Text;

namespace LotCut.Spreadsheets;

/// <summary>A table to write. A cell is null, a number or text; in a workbook also a date or a time.</summary>
internal sealed record OutputTable(string Name, IReadOnlyList<string> Headings, IReadOnlyList<object?[]> Rows)
{
    /// <summary>The first columns, which name a row, and so stay in sight on every screen and page of a wide table.</summary>
    public int KeyColumns { get; init; }

    /// <summary>Rows of titles over the headings.</summary>
    public IReadOnlyList<object?[]> Above { get; init; } = [];

    /// <summary>
    /// Whether its text has been through <see cref="TextGuard"/> already. A workbook's tables agree in this.
    /// </summary>
    public bool IsGuarded { get; init; }

    /// <summary>What separates its fields as CSV.</summary>
    public char Separator { get; init; } = ',';
}

/// <summary>Writes tables as one workbook or as a folder of CSV files.</summary>
internal static class TableFiles
{
    public static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) && !IsFolder(path);

    public static bool IsFolder(string path) => Path.EndsInDirectorySeparator(path) || Directory.Exists(path);

    public static string FileOf(string folder, string table) => Path.Combine(folder, $"{table.Replace(' ', '-')}.csv");

    public static void WriteWorkbook(string path, IReadOnlyList<OutputTable> tables)
    {
        using var bytes = new MemoryStream();
        WorkbookWriter.Write(bytes, tables, path);
        AtomicFile.Write(path, bytes.WriteTo);
    }

    /// <summary>Replaces all the tables or none. Other files in the folder are left alone.</summary>
    public static void WriteFolder(string folder, IReadOnlyList<OutputTable> tables)
    {
        AtomicFolder.Write(folder, [.. tables.Select(table => (FileOf("", table.Name), Writer(table)))]);

        static Action<Stream> Writer(OutputTable table) =>
            stream => stream.Write(Encoding.UTF8.GetBytes(CsvText(table)));
    }

    /// <summary>Excel takes a file for UTF-8 only when it has a byte-order mark; other programs are happier without one.</summary>
    public static string CsvText(OutputTable table)
    {
        string text = CsvTable.Format(table);
        return Ascii.IsValid(text) ? text : "\uFEFF" + text;
    }
}
