using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace LotCut.Spreadsheets;

/// <summary>Reads the values of a workbook in the binary format of Excel 97 to 2003.</summary>
internal static class XlsReader
{
    // The library counts a cell that holds only a time from this day in a workbook from a Mac.
    private static readonly DateTime MacDayZero = new(1904, 1, 1);

    static XlsReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Sheet> Read(byte[] bytes, string file, Notes notes)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes, writable: false));
            var filler = new SheetFiller(file, notes);
            var sheets = new List<Sheet>();
            var results = XlsFormulaResults.Find(bytes);
            for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
                sheets.Add(ReadSheet(reader, filler, results?.ElementAtOrDefault(sheets.Count) ?? []));
            if (results is null || results.Count < sheets.Count)
                notes.Doubt($"A failed formula in {Path.GetFileName(file)} would read as empty; save it as .xlsx.");
            return sheets;
        }
        catch (Exception fault) when (fault is not InputException)
        {
            // The library meets a damaged file with whatever exception its first bad index or length gives.
            throw new InputException(file, null,
                "not a readable xls workbook: it is damaged, or has a password; save it again as a plain .xlsx", fault);
        }
    }

    private static Sheet ReadSheet(
        IExcelDataReader reader, SheetFiller filler, Dictionary<(int Row, int Column), Cell> results)
    {
        var sheet = filler.Start(reader.Name ?? "", isHidden: reader.VisibleState is "hidden" or "veryhidden");
        var formats = new Dictionary<int, NumberFormat>();
        int hidden = 0;
        for (int number = 1; reader.Read(); number++)
        {
            int before = sheet.Rows.Count;
            var cells = Enumerable.Range(0, reader.FieldCount).Select(column => CellOf(reader, column, formats))
                .Select((cell, column) => cell.IsEmpty ? results.GetValueOrDefault((number - 1, column)) : cell);
            filler.Add(sheet, number, [.. cells]);
            hidden += reader.RowHeight == 0 ? sheet.Rows.Count - before : 0;
        }
        foreach (var merged in reader.MergeCells ?? [])
            filler.FillDown(sheet, (merged.FromRow + 1, merged.FromColumn), merged.ToRow + 1);
        filler.NoteHidden(sheet, hidden);
        return sheet;
    }

    private static Cell CellOf(IExcelDataReader reader, int column, Dictionary<int, NumberFormat> formats)
    {
        return reader.GetValue(column) switch
        {
            null => default,
            string text => Cell.FromText(text),
            bool flag => new Cell(flag ? "TRUE" : "FALSE", CellKind.Text),
            TimeSpan time => NumberFormat.TimeCell(time),
            DateTime time when Format().Shown == Shown.Time => NumberFormat.DurationCell(time, time >= MacDayZero),
            DateTime date => NumberFormat.DateCell(date),
            var number => Format().Show(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        };

        NumberFormat Format()
        {
            int index = reader.GetNumberFormatIndex(column);
            if (!formats.ContainsKey(index))
                formats[index] = NumberFormat.FromCode(reader.GetNumberFormatString(column) ?? "");
            return formats[index];
        }
    }
}
