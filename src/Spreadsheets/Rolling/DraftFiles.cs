namespace LotCut.Spreadsheets;

/// <summary>
/// Turns a draft into the tables of a workbook or a folder, and reads them back before any is written.
/// </summary>
internal static class DraftFiles
{
    // Excel takes no longer name for a sheet.
    private const int LongestName = 31;

    /// <summary>Each sheet keeps its name, as far as both a workbook and a folder allow it.</summary>
    public static List<OutputTable> Spell(ModelDraft draft, string path, DecimalMark? mark)
    {
        bool isWorkbook = TableFiles.IsWorkbook(path);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return draft.Sheets.ConvertAll(sheet => DraftCells.Table(sheet, NameOf(sheet.Sheet), isWorkbook, mark));

        string NameOf(Sheet sheet)
        {
            var letters = sheet.Name.Select(c => char.IsControl(c) || "[]:*?/\\<>|\"".Contains(c) ? '_' : c);
            string stem = string.Concat(letters).Trim('.', '~', '\'', ' ') is { Length: > 0 } safe ? safe : "sheet";
            string name = Shortened(stem, LongestName);
            for (int copy = 2; !taken.Add(TableFiles.FileOf("", name)); copy++)
                name = $"{Shortened(stem, LongestName - 4)} {copy}";
            return name;
        }

        string Shortened(string name, int length) => isWorkbook && name.Length > length ? name[..length] : name;
    }

    /// <exception cref="InputException">The tables, as they would be written, cannot be read as a model.</exception>
    public static ModelSource ReadBack(List<OutputTable> tables, string path, SheetOptions options)
    {
        var notes = new Notes();
        List<Sheet> sheets;
        if (TableFiles.IsWorkbook(path))
        {
            using var bytes = new MemoryStream();
            WorkbookWriter.Write(bytes, tables, path);
            sheets = WorkbookReader.Read(bytes.ToArray(), path, notes);
        }
        else
        {
            sheets =
            [
                .. tables.Where(table => TableNames.Find(table.Name) is not null)
                    .Select(table => CsvSheet.Parse(
                        TableFiles.CsvText(table).TrimStart('\uFEFF'), TableFiles.FileOf(path, table.Name))),
            ];
        }
        return SpreadsheetReader.Read(path, sheets, options with { KeepsTables = true }, notes).Model
            ?? throw new InputException(null, null, "read back, they are a cut list and no whole plant");
    }
}
