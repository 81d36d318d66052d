using System.Text;

namespace LotCut.Spreadsheets;

/// <summary>Opens a CSV file, a workbook or a folder of CSV files. The content says which kind a file is, whatever its name.</summary>
internal static class SheetFiles
{
    private const int BytesToTellKind = 4096;

    public static bool IsSpreadsheet(string path) =>
        Directory.Exists(path) || Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls" or ".ods";

    /// <summary>Whether an input is named as a web page, or as a workbook of a kind that is refused.</summary>
    public static bool IsOtherExport(string path) => Path.GetExtension(path).ToLowerInvariant()
        is ".html" or ".htm" or ".mht" or ".mhtml" or ".xml" or ".fods" or ".xlsb" or ".numbers";

    public static InputException OtherKind(string file) =>
        new(file, null, "this kind of workbook is not read; open it in its program, and save or export it as .xlsx");

    public static List<Sheet> Read(string path, SheetOptions options, Notes notes)
    {
        if (!Directory.Exists(path))
            return ReadFile(path, options, notes);

        if (Path.TrimEndingDirectorySeparator(path).EndsWith(".numbers", StringComparison.OrdinalIgnoreCase))
            throw OtherKind(path);
        AtomicFolder.Finish(path);
        var tables = TablesIn(path);
        if (tables.Count == 0 || tables.Count > SheetLimits.Sheets)
            throw new InputException(path, null,
                "a folder must hold one CSV file for each table, named as in stocks.csv, items.csv and demand.csv");
        foreach (string other in TextFilesIn(path).Except(tables))
            notes.Doubt("files not used", $"Not used: {Path.GetFileName(other)}.");
        return [.. tables.SelectMany(file => ReadFile(file, options, notes))];
    }

    /// <summary>The files of a folder that are named as tables.</summary>
    public static List<string> TablesIn(string folder) =>
        [.. TextFilesIn(folder).Where(file => TableNames.Find(Path.GetFileNameWithoutExtension(file)) is not null)];

    /// <summary>Editors leave files of their own, such as ._items.csv and ~$items.csv, beside the real ones.</summary>
    private static IEnumerable<string> TextFilesIn(string folder) => Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)
        .Where(file => Path.GetFileName(file)[0] is not ('.' or '~')
            && Path.GetExtension(file).ToLowerInvariant() is ".csv" or ".tsv" or ".txt");

    private static List<Sheet> ReadFile(string file, SheetOptions options, Notes notes) => InputFile.ReadBytes(file) switch
    {
        [(byte)'P', (byte)'K', < 8, ..] bytes => WorkbookReader.Read(bytes, file, notes),
        [0xD0, 0xCF, 0x11, 0xE0, ..] bytes => XlsReader.Read(bytes, file, notes),
        [0x09, 0x00 or 0x02 or 0x04 or 0x08, <= 20, 0x00, _, _, 0x05 or 0x10, 0x00, ..] bytes =>
            XlsReader.Read(bytes, file, notes),
        var bytes when Markup(bytes) is { } start => [ReadPage(bytes, start, file, options, notes)],
        _ when Path.GetExtension(file).ToLowerInvariant() is (".xlsx" or ".xlsm" or ".ods") and var extension =>
            throw new InputException(file, null, $"not a readable {extension[1..]} workbook: it is no zip archive; if it holds text, name it .csv"),
        var bytes => [CsvSheet.Parse(CsvEncoding.Decode(bytes, file, options.Encoding, notes), file)],
    };

    /// <summary>The start of a file that is HTML, XML or a web archive, in any encoding; null for any other.</summary>
    private static string? Markup(byte[] bytes)
    {
        byte[] ascii = [.. bytes.Take(BytesToTellKind).Where(code => code is > 0 and < 0x80)];
        string start = Encoding.ASCII.GetString(ascii).TrimStart().ToLowerInvariant();
        string[] signs = ["<?xml", "<!doctype", "<html", "<head", "<meta", "<style", "<table", "<workbook"];
        bool isMarkup = start.StartsWith('<') && signs.Any(start.Contains);
        return isMarkup || start.StartsWith("mime-version:", StringComparison.Ordinal) ? start : null;
    }

    private static Sheet ReadPage(byte[] bytes, string start, string file, SheetOptions options, Notes notes)
    {
        bool isXml = (start.Contains("<?xml") || start.Contains("<workbook")) && !start.Contains("<html");
        if (isXml || !start.StartsWith('<'))
            throw OtherKind(file);
        string page = CsvEncoding.Decode(bytes, file, options.Encoding ?? HtmlSheet.CodePageIn(start), notes);
        bool hasTable = page.Contains("<table", StringComparison.OrdinalIgnoreCase) && !page.Contains("<frameset");
        return hasTable ? HtmlSheet.Read(page, file, notes) : throw OtherKind(file);
    }
}
