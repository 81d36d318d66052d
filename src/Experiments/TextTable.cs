using System.Globalization;
using System.Text.RegularExpressions;
using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Experiments;

/// <summary>A column of a <see cref="TextTable"/>. One with no number format holds text.</summary>
internal sealed record TextColumn(string Title, string? Format = null);

/// <summary>A table of results, for a terminal, a document or a spreadsheet. A cell is text, a number or null.</summary>
internal sealed partial record TextTable(IReadOnlyList<TextColumn> Columns, IReadOnlyList<object?[]> Rows)
{
    public static TextTable Of<T>(IEnumerable<T> rows, params IReadOnlyList<(string Title, string? Format, Func<T, object?> Cell)> columns) => new(
        [.. columns.Select(column => new TextColumn(column.Title, column.Format))],
        [.. rows.Select(row => columns.Select(column => column.Cell(row)).ToArray())]);

    public static string EscapeMarkdown(string text) => MarkdownSpecial().Replace(Printable(text), @"\$0");

    /// <summary>Numbers keep all their digits.</summary>
    public string ToCsv() => CsvTable.Format(Columns.Select(column => column.Title), Rows);

    public string ToPlainText()
    {
        List<string[]> lines = Lines(Printable);
        int[] widths = [.. Columns.Select((_, c) => lines.Max(line => line[c].Length))];
        return string.Concat(lines.Select(line =>
            string.Join("  ", line.Select((cell, c) => Columns[c].Format is null ? cell.PadRight(widths[c]) : cell.PadLeft(widths[c])))
                .TrimEnd() + "\n"));
    }

    public string ToMarkdown()
    {
        List<string[]> lines = Lines(EscapeMarkdown);
        lines.Insert(1, [.. Columns.Select(column => column.Format is null ? "---" : "--:")]);
        return string.Concat(lines.Select(line => $"| {string.Join(" | ", line)} |\n"));
    }

    public string ToLatex()
    {
        List<string> lines = [.. Lines(EscapeLatex).Select(line => string.Join(" & ", line) + @" \\")];
        string alignment = string.Concat(Columns.Select(column => column.Format is null ? 'l' : 'r'));
        return string.Join(
            '\n', [$@"\begin{{tabular}}{{{alignment}}}", @"\hline", lines[0], @"\hline", .. lines.Skip(1), @"\hline", @"\end{tabular}", ""]);
    }

    private static string EscapeLatex(string text) => string.Concat(Printable(text).Select(letter => letter switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' or '>' or '|' => $"${letter}$",
        '[' or '*' => $"{{{letter}}}",
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
        _ => letter.ToString(),
    }));

    private List<string[]> Lines(Func<string, string> escape) =>
    [
        [.. Columns.Select(column => escape(column.Title))],
        .. Rows.Select(row => row.Select((cell, c) => cell switch
        {
            IFormattable number => number.ToString(Columns[c].Format, CultureInfo.InvariantCulture),
            _ => escape(cell?.ToString() ?? "-"),
        }).ToArray()),
    ];

    [GeneratedRegex(@"[\\`*_\[\]<>|&~$]")]
    private static partial Regex MarkdownSpecial();
}
