using LotCut.Spreadsheets;

namespace LotCut.Documents;

/// <summary>An output of several tables: a workbook or a folder of CSV files, by its name.</summary>
internal static class TableOutput
{
    /// <summary>
    /// Refuses a path that cannot be written, or that would put one of <paramref name="tables"/> over a file in use.
    /// </summary>
    public static void Validate(string path, IEnumerable<string> tables, IEnumerable<string?> others)
    {
        if (!IsFolder(path))
        {
            if (SheetFiles.IsSpreadsheet(path) && !TableFiles.IsWorkbook(path) && path != OutputGuard.StandardOutput)
                throw SeveralTables(path, "a .json file, an .xlsx file");
            OutputGuard.EnsureWritable(path, others);
            return;
        }

        List<string?> used = [.. others];
        string folder = Path.TrimEndingDirectorySeparator(path);
        OutputGuard.EnsureApart(path, used);
        if (File.Exists(folder))
            throw new InputException(path, null, "cannot be written: this is a file, not a folder");
        if (!Directory.Exists(folder))
            AtomicFile.EnsureWritable(folder);
        foreach (string table in Directory.Exists(folder) ? tables : [])
            OutputGuard.EnsureWritable(TableFiles.FileOf(folder, table), used);
    }

    public static void Write(string path, IReadOnlyList<OutputTable> tables)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (TableFiles.IsFolder(path))
            TableFiles.WriteFolder(path, tables);
        else if (TableFiles.IsWorkbook(path))
            TableFiles.WriteWorkbook(path, tables);
        else
            throw SeveralTables(path, "an .xlsx file");
    }

    public static bool TakesTables(string path) => IsFolder(path) || TableFiles.IsWorkbook(path);

    public static bool IsFolder(string path) => path != OutputGuard.StandardOutput && TableFiles.IsFolder(path);

    private static InputException SeveralTables(string path, string files) =>
        new(path, null, $"the output is several tables; name {files}, or a folder/ for CSV files");
}
