using System.Globalization;
using static System.FormattableString;

namespace LotCut.Spreadsheets;

/// <summary>Writes one table as a worksheet, with filters, frozen headings, and a page layout that fits its width.</summary>
internal sealed class WorksheetWriter(TextWriter xml, OutputTable table, SharedStrings strings)
{
    // Widths are in characters. The padding leaves room for the button of a filter.
    private const int NarrowestColumn = 9, WidestColumn = 56, Padding = 4;

    // So many characters fit across a page at about half size. A wider table, as one with a column for each day, takes more pages.
    private const int WidestPage = 260;

    // A table up to this wide is printed upright.
    private const int UprightPage = 90;

    // A spreadsheet keeps so many digits of a number.
    private const int Digits = 15;

    private readonly string[] _letters = [.. table.Headings.Select((_, column) => Place.Letters(column))];
    private readonly int _header = table.Above.Count + 1;

    public void Write()
    {
        int[] widths = Widths();
        string end = Invariant($"{_letters[^1]}{table.Rows.Count + _header}");
        xml.Write($"""<worksheet xmlns="{WorkbookWriter.MainNamespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""");
        xml.Write($"""<dimension ref="A1:{end}"/>""");
        WriteFrozenPane();
        xml.Write("<cols>");
        foreach ((int column, int width) in widths.Index())
            xml.Write(Invariant($"""<col min="{column + 1}" max="{column + 1}" width="{width}" customWidth="1"/>"""));
        xml.Write("</cols><sheetData>");
        foreach ((int index, object?[] title) in table.Above.Index())
            WriteRow(index + 1, title);
        WriteRow(_header, [.. table.Headings]);
        foreach ((int index, object?[] row) in table.Rows.Index())
            WriteRow(_header + index + 1, row);
        xml.Write("</sheetData>");
        if (table.Rows.Count > 0)
            xml.Write(Invariant($"""<autoFilter ref="A{_header}:{end}"/>"""));
        WritePageLayout(widths.Sum());
        xml.Write("</worksheet>");
    }

    private int[] Widths()
    {
        int[] longest = [.. table.Headings.Select(heading => heading.Length)];
        foreach (object?[] row in table.Rows)
        {
            for (int column = 0; column < row.Length; column++)
                longest[column] = Math.Max(longest[column], TextOf(row[column]).Length);
        }

        return Array.ConvertAll(longest, length => Math.Clamp(length + Padding, NarrowestColumn, WidestColumn));
    }

    private void WriteFrozenPane()
    {
        string columns = table.KeyColumns > 0 ? Invariant($"xSplit=\"{table.KeyColumns}\" ") : "";
        string active = table.KeyColumns > 0 ? "bottomRight" : "bottomLeft";
        xml.Write("""<sheetViews><sheetView workbookViewId="0">""");
        string corner = Invariant($"{Place.Letters(table.KeyColumns)}{_header + 1}");
        xml.Write(Invariant($"<pane {columns}ySplit=\"{_header}\" "));
        xml.Write($"""topLeftCell="{corner}" activePane="{active}" state="frozen"/>""");
        xml.Write("</sheetView></sheetViews>");
    }

    private void WritePageLayout(int width)
    {
        string orientation = width <= UprightPage ? "portrait" : "landscape";
        int pagesAcross = (width + WidestPage - 1) / WidestPage;
        xml.Write("""<printOptions gridLines="1"/>""");
        xml.Write("""<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>""");
        // A height of 0 pages means as many as it takes. The footer's codes are the sheet's name and "page of pages".
        xml.Write(Invariant($"""<pageSetup fitToWidth="{pagesAcross}" fitToHeight="0" orientation="{orientation}"/>"""));
        xml.Write("<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>");
    }

    private void WriteRow(int number, object?[] cells)
    {
        string row = number.ToString(CultureInfo.InvariantCulture);
        xml.Write($"<row r=\"{row}\">");
        for (int column = 0; column < cells.Length; column++)
        {
            if (cells[column] is null or "")
                continue;
            string text = TextOf(cells[column]);
            xml.Write("<c r=\"");
            xml.Write(_letters[column]);
            xml.Write(row);
            if (IsNumber(cells[column], text))
                WriteNumber(text);
            else if (cells[column] is DateOnly date)
                WriteDays(date.ToDateTime(default).ToOADate(), CellStyle.Date);
            else if (cells[column] is TimeSpan time)
                WriteDays(time.TotalDays, CellStyle.Time);
            else
                WriteText(text, number == _header ? CellStyle.Heading : StyleOf(text));
        }

        xml.Write("</row>");
    }

    private void WriteNumber(string digits)
    {
        xml.Write("\"><v>");
        xml.Write(digits);
        xml.Write("</v></c>");
    }

    private void WriteDays(double days, CellStyle style) =>
        xml.Write(string.Create(CultureInfo.InvariantCulture, $"\" s=\"{(int)style}\"><v>{days:R}</v></c>"));

    private void WriteText(string text, CellStyle style) =>
        xml.Write(string.Create(CultureInfo.InvariantCulture, $"\" s=\"{(int)style}\" t=\"s\"><v>{strings.NumberOf(text)}</v></c>"));

    /// <summary>A decimal with more digits than a spreadsheet keeps stays whole only as text.</summary>
    private static bool IsNumber(object? cell, string text) => cell switch
    {
        decimal => text.Length <= Digits || text.Replace(".", "", StringComparison.Ordinal).TrimStart('-').Trim('0').Length <= Digits,
        double number => double.IsFinite(number),
        _ => cell is int or long,
    };

    private static CellStyle StyleOf(string text) => text switch
    {
        { Length: > WidestColumn } => CellStyle.Wrapped,
        ['\'' or '=' or '+' or '-' or '@', ..] => CellStyle.Quoted,
        _ when TextGuard.IsPadding(text[0]) => CellStyle.Quoted,
        _ => CellStyle.Plain,
    };

    private static string TextOf(object? cell) =>
        cell is decimal number ? Wording.Number(number) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
}
