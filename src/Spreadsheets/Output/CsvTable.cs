using System.Globalization;
using CsvHelper;

namespace LotCut.Spreadsheets;

/// <summary>Writes a table as RFC 4180 text, the same under any culture, and reads such a table back.</summary>
internal static class CsvTable
{
    private static readonly CsvWriterOptions Options = new() { ValidateFieldCount = false, Quoting = CsvQuoting.WhenNeededOrWhitespace };

    /// <summary>A cell is null (empty), a number, or text; text that a spreadsheet would run as a formula is guarded.</summary>
    public static string Format(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) =>
        Format(rows.Prepend(header), Options, isGuarded: false);

    public static string Format(OutputTable table) => Format(
        table.Above.Append<IEnumerable<object?>>(table.Headings).Concat(table.Rows),
        Options with { Separator = table.Separator },
        table.IsGuarded);

    private static string Format(IEnumerable<IEnumerable<object?>> rows, CsvWriterOptions options, bool isGuarded)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = CsvWriter.Create(text, options, leaveOpen: true))
        {
            foreach (var row in rows)
            {
                foreach (object? cell in row.DefaultIfEmpty())
                    csv.WriteField(isGuarded && cell is string guarded ? guarded : Field(cell));
                csv.EndRecord();
            }
        }
        return text.ToString();
    }

    /// <summary>
    /// Reads a file that <see cref="Format(OutputTable)"/> wrote, though a spreadsheet may have saved it again with
    /// semicolons.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or has a quote that is not closed.</exception>
    public static Sheet Read(string file)
    {
        string text = CsvEncoding.Decode(InputFile.ReadBytes(file), file, null, new Notes());
        int first = text.AsSpan().IndexOfAny(",;");
        char separator = first < 0 ? ',' : text[first];
        var sheet = new Sheet(file, Path.GetFileNameWithoutExtension(file), separator);
        bool isUnclosed = false;
        using var csv = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            OnMalformedRecord = record => isUnclosed |= record.Reason == CsvMalformedReason.UnterminatedQuote,
        });
        for (int number = 1; csv.Read(); number++)
        {
            var row = new Row(number, [.. Enumerable.Range(0, csv.FieldCount).Select(field => Cell.FromText(csv.GetString(field)))]);
            if (isUnclosed)
                throw sheet.At(row).Error("a quote opens here and is not closed");
            sheet.Rows.Add(row);
        }

        return sheet;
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
