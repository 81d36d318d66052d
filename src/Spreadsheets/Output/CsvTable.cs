using System.Globalization;
using CsvHelper;

namespace LotCut.Spreadsheets;

/// <summary>Writes a table as RFC 4180 text, the same under any culture.</summary>
internal static class CsvTable
{
    private static readonly CsvWriterOptions Options = new() { ValidateFieldCount = false, Quoting = CsvQuoting.WhenNeededOrWhitespace };

    /// <summary>A cell is null (empty), a number, or text; text that a spreadsheet would run as a formula is guarded.</summary>
    public static string Format(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = CsvWriter.Create(text, Options, leaveOpen: true))
        {
            foreach (var row in rows.Prepend(header))
            {
                foreach (object? cell in row)
                    csv.WriteField(Field(cell));
                csv.EndRecord();
            }
        }
        return text.ToString();
    }

    private static string Field(object? cell) => cell switch
    {
        null => "",
        string text => TextGuard.ForCsv(text),
        decimal number => Wording.Number(number),
        bool flag => flag ? "true" : "false",
        IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
        _ => TextGuard.ForCsv(cell.ToString() ?? ""),
    };
}
