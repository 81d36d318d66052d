using System.Xml;

namespace LotCut.Spreadsheets;

/// <summary>Reads the values of a zipped workbook: xlsx, as a stream, or ods.</summary>
/// <remarks>
/// A full object model would load styles, pictures and pivot tables too, and would learn a file's size only by building it.
/// It is used just for formulas that were saved without their results.
/// </remarks>
internal static class WorkbookReader
{
    public static List<Sheet> Read(byte[] bytes, string file, Notes notes)
    {
        string kind = Path.GetExtension(file).Equals(".ods", StringComparison.OrdinalIgnoreCase) ? "ods" : "xlsx";
        try
        {
            using var package = new WorkbookPackage(bytes, file);
            var filler = new SheetFiller(file, notes);
            if (package.Has("xl/workbook.bin") || package.Has("Index/Document.iwa") || package.Has("Index.zip"))
                throw SheetFiles.OtherKind(file);
            bool isOpenDocument = !package.Has("_rels/.rels") && package.Has("content.xml");
            return isOpenDocument ? new OdsReader(filler).Read(package) : ReadSheets(package, bytes, filler, notes);
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or IOException or NotSupportedException
            or FormatException or OverflowException)
        {
            throw new InputException(file, null, $"not a readable {kind} workbook: {fault.Message.TrimEnd('.')}", fault);
        }
    }

    private static List<Sheet> ReadSheets(WorkbookPackage package, byte[] bytes, SheetFiller filler, Notes notes)
    {
        string book = package.Relations("").Find(relation => relation.Type == "officeDocument").Part
            ?? throw new InvalidDataException("it holds no workbook");
        var relations = package.Relations(book);
        var listed = new List<(Sheet Sheet, string Part)>();
        bool from1904 = false, isUncomputed = false;
        foreach (var xml in package.Elements(book))
        {
            from1904 |= xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true";
            isUncomputed |= xml.LocalName == "calcPr" && xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            if (xml.LocalName != "sheet")
                continue;
            var sheet = filler.Start(xml.GetAttribute("name") ?? "", isHidden: xml.GetAttribute("state") is "hidden" or "veryHidden");
            string? id = RelationId(xml);
            var target = relations.Find(relation => relation.Id == id);
            if (target.Type is null && sheet.IsHidden && string.IsNullOrEmpty(id))
                continue; // A macro module of an old workbook is listed so.
            if ((target.Type ?? throw new InvalidDataException($"its {sheet.Title} is missing")) == "worksheet")
                listed.Add((sheet, target.Part));
        }
        if (listed.Count == 0)
            throw new InvalidDataException("it holds no worksheet");

        List<Cell> strings = PartOf("sharedStrings") is { } shared
            ? [.. package.Elements(shared).Where(xml => xml.LocalName == "si").Select(xml => Cell.FromText(WorksheetReader.ReadText(xml)))]
            : [];
        var formats = PartOf("styles") is { } styles ? NumberFormat.ReadAll(package, styles) : [];
        var reader = new WorksheetReader(strings, formats, from1904, isUncomputed, filler);
        foreach (var (sheet, part) in listed)
            reader.Read(package.Elements(part), sheet);
        if (reader.Uncomputed.Count > 0)
            WorkbookFormulas.Compute(bytes, package.UnpackedBytes, reader, notes);
        foreach (var (sheet, _) in listed)
            sheet.Rows.RemoveAll(row => !row.Filled.Any());
        return listed.ConvertAll(entry => entry.Sheet);

        string? PartOf(string type) => relations.Find(relation => relation.Type == type).Part is { } part && package.Has(part) ? part : null;
    }

    /// <summary>The attribute r:id, whose namespace differs between the two editions of the format.</summary>
    private static string? RelationId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
                return xml.Value;
        }
        return null;
    }
}
