using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace LotCut.Spreadsheets;

/// <summary>Streams tables into the sheets of an xlsx workbook (ECMA-376), with numbers as numbers and never a formula.</summary>
/// <remarks>
/// An object model takes seconds over a year's plan, and the streaming libraries set no page layout, so the few parts are written here.
/// </remarks>
internal static class WorkbookWriter
{
    public const string MainNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string RelationKinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string ContentKinds = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int BufferSize = 1 << 16;

    private static readonly XNamespace Main = MainNamespace;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <exception cref="InputException">A table is more than a workbook can hold.</exception>
    public static void Write(Stream stream, IReadOnlyList<OutputTable> tables, string file)
    {
        foreach (OutputTable table in tables)
            EnsureFits(table, file);

        List<Part> parts = [.. tables.Select((_, index) => new Part($"worksheets/sheet{index + 1}.xml", "worksheet"))];
        parts.Add(new Part("styles.xml", "styles"));
        parts.Add(new Part("sharedStrings.xml", "sharedStrings"));

        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "[Content_Types].xml", ContentTypes(parts).Save);
        Add(zip, "_rels/.rels", Relations([new Part("xl/workbook.xml", "officeDocument")]).Save);
        Add(zip, "xl/workbook.xml", Workbook(tables).Save);
        Add(zip, "xl/_rels/workbook.xml.rels", Relations(parts).Save);
        Add(zip, "xl/styles.xml", text => text.Write(CellStyles.Xml));
        var strings = new SharedStrings(areGuarded: tables.Any(table => table.IsGuarded));
        foreach ((OutputTable table, Part part) in tables.Zip(parts))
            Add(zip, $"xl/{part.Path}", text => new WorksheetWriter(text, table, strings).Write());
        Add(zip, "xl/sharedStrings.xml", strings.Write);
    }

    private static void EnsureFits(OutputTable table, string file)
    {
        bool hasLongText = table.Rows.Any(row => Array.Exists(row, cell => cell is string { Length: >= SheetLimits.CellLength - 1 }));
        if (hasLongText || table.Rows.Count >= SheetLimits.Rows)
            throw new InputException(file, table.Name, "too many rows, or too long a name, for a workbook; write JSON or a folder");
    }

    private static void Add(ZipArchive zip, string name, Action<TextWriter> write)
    {
        using var text = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open(), Utf8, BufferSize);
        write(text);
    }

    private static XElement ContentTypes(List<Part> parts)
    {
        XNamespace types = "http://schemas.openxmlformats.org/package/2006/content-types";
        return new XElement(
            types + "Types",
            Default("rels", "application/vnd.openxmlformats-package.relationships+xml"),
            Default("xml", "application/xml"),
            Override(new Part("workbook.xml", "sheet.main")),
            parts.Select(Override));

        XElement Default(string extension, string type) =>
            new(types + "Default", new XAttribute("Extension", extension), new XAttribute("ContentType", type));

        XElement Override(Part part) => new(
            types + "Override", new XAttribute("PartName", $"/xl/{part.Path}"), new XAttribute("ContentType", $"{ContentKinds}.{part.Kind}+xml"));
    }

    private static XElement Relations(List<Part> parts)
    {
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        return new XElement(package + "Relationships", parts.Select((part, index) => new XElement(
            package + "Relationship",
            new XAttribute("Id", RelationId(index)),
            new XAttribute("Type", $"{RelationKinds}/{part.Kind}"),
            new XAttribute("Target", part.Path))));
    }

    private static XElement Workbook(IReadOnlyList<OutputTable> tables)
    {
        XNamespace relations = RelationKinds;
        var sheets = tables.Select((table, index) => new XElement(
            Main + "sheet",
            new XAttribute("name", table.Name),
            new XAttribute("sheetId", index + 1),
            new XAttribute(relations + "id", RelationId(index))));
        return new XElement(
            Main + "workbook",
            new XAttribute(XNamespace.Xmlns + "r", RelationKinds),
            new XElement(Main + "bookViews", new XElement(Main + "workbookView")),
            new XElement(Main + "sheets", sheets),
            new XElement(Main + "definedNames", tables.SelectMany(DefinedNames)));
    }

    /// <summary>The names by which a spreadsheet knows a sheet's filter, and the headings that it prints on every page.</summary>
    private static IEnumerable<XElement> DefinedNames(OutputTable table, int index)
    {
        string sheet = $"'{table.Name.Replace("'", "''", StringComparison.Ordinal)}'!";
        int header = table.Above.Count + 1;
        if (table.Rows.Count > 0)
        {
            string range = $"{sheet}$A${header}:${Place.Letters(table.Headings.Count - 1)}${table.Rows.Count + header}";
            yield return Name("_xlnm._FilterDatabase", new XAttribute("hidden", 1), range);
        }

        string columns = table.KeyColumns > 0 ? $"{sheet}$A:${Place.Letters(table.KeyColumns - 1)}," : "";
        yield return Name("_xlnm.Print_Titles", $"{columns}{sheet}${header}:${header}");

        XElement Name(string name, params object[] content) =>
            new(Main + "definedName", new XAttribute("name", name), new XAttribute("localSheetId", index), content);
    }

    private static string RelationId(int index) => $"rId{index + 1}";

    /// <summary>A file in the workbook's archive, and the last word of its content type and of its relation.</summary>
    private sealed record Part(string Path, string Kind);
}
