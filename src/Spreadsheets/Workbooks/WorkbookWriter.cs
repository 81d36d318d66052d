using System.Globalization;
using ClosedXML.Excel;

namespace LotCut.Spreadsheets;

/// <summary>Writes tables as the sheets of a workbook, with numbers as numbers and never a formula.</summary>
internal static class WorkbookWriter
{
    private const int NarrowestColumn = 9, WidestColumn = 70;

    public static byte[] ToBytes(IReadOnlyList<OutputTable> tables, string file)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Author = "LotCut";
        foreach (var table in tables)
        {
            if (table.Rows.Count >= SheetLimits.Rows
                || table.Rows.Any(row => row.Any(cell => cell is string { Length: >= SheetLimits.CellLength - 1 })))
                throw new InputException(file, table.Name, "too many rows, or too long a name, for a workbook; write JSON or a folder");
            Fill(workbook.AddWorksheet(table.Name), table);
        }
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void Fill(IXLWorksheet sheet, OutputTable table)
    {
        foreach (var (r, row) in table.Rows.Prepend([.. table.Headings]).Index())
        {
            foreach (var (c, value) in row.Index().Where(cell => cell.Item is not null))
                sheet.Cell(r + 1, c + 1).Value = ValueOf(value!);
        }
        foreach (var (c, heading) in table.Headings.Index())
        {
            int longest = table.Rows.Select(row => Convert.ToString(row[c], CultureInfo.InvariantCulture)?.Length ?? 0)
                .Append(heading.Length).Max();
            sheet.Column(c + 1).Width = Math.Clamp(longest + 3, NarrowestColumn, WidestColumn);
        }
        var header = sheet.Range(1, 1, 1, table.Headings.Count).Style;
        header.Font.Bold = true;
        header.Border.BottomBorder = XLBorderStyleValues.Thin;
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
    }

    private static XLCellValue ValueOf(object value) => value switch
    {
        string text => Text(TextGuard.ForWorkbook(text)),
        // A spreadsheet keeps 15 digits of a number, so one with more stays whole only as text.
        decimal number when (decimal)Nearest(number) != number => Wording.Number(number),
        decimal number => Nearest(number),
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
    };

    private static double Nearest(decimal number) => double.Parse(Wording.Number(number), CultureInfo.InvariantCulture);

    /// <summary>The library turns a first apostrophe into the mark that keeps a cell text even when somebody edits it.</summary>
    private static string Text(string text) => text is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + text : text;
}
