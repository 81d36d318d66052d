using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>
/// Reads the tables of a web page as one sheet. Many programs export such a page under the name .xls.
/// </summary>
/// <remarks>They leave closing tags out, so a cell or a row also ends where the next one starts.</remarks>
internal sealed partial class HtmlSheet
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.Singleline
        | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    private readonly SheetFiller _filler;
    private readonly Sheet _sheet;
    private readonly List<Cell> _cells = [];
    private readonly StringBuilder _text = new();
    private readonly List<(int Row, int Column, int LastRow)> _merged = [];

    /// <summary>For each column, the last row that a cell from above reaches into.</summary>
    private readonly Dictionary<int, int> _coveredTo = [];

    private (int Columns, int Rows)? _openCell;
    private int _row = 1;

    private HtmlSheet(string file, Notes notes)
    {
        _filler = new SheetFiller(file, notes);
        _sheet = _filler.Start(Path.GetFileNameWithoutExtension(file), isHidden: false);
    }

    public static Sheet Read(string page, string file, Notes notes) => new HtmlSheet(file, notes).Read(page);

    /// <summary>The code page that the start of a page names, if it is not Unicode.</summary>
    public static string? CodePageIn(string start) => Charset().Match(start) is { Success: true } match
        && !match.Groups["name"].Value.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
        ? match.Groups["name"].Value
        : null;

    private Sheet Read(string page)
    {
        int position = 0;
        for (var tag = Tag().Match(page); tag.Success; tag = tag.NextMatch())
        {
            _text.Append(page, position, tag.Index - position);
            position = tag.Index + tag.Length;
            Obey(tag);
        }
        _text.Append(page.AsSpan(position));
        EndRow();
        _merged.ForEach(merged => _filler.FillDown(_sheet, (merged.Row, merged.Column), merged.LastRow));
        return _sheet;
    }

    private void Obey(Match tag)
    {
        switch (tag.Groups["name"].Value.ToLowerInvariant())
        {
            case "td" or "th":
                EndCell();
                _openCell = (Span(tag, "col", SheetLimits.Columns), Span(tag, "row", SheetLimits.Rows));
                break;
            case "/td" or "/th":
                EndCell();
                break;
            case "tr" or "/tr":
                EndRow();
                break;
            case "table" or "/table":
                EndRow();
                _coveredTo.Clear();
                break;
            case "br" or "p" or "div":
                _text.Append(' ');
                break;
        }
    }

    /// <summary>Text outside the cells is kept as a cell too, since a title may name the section under it.</summary>
    private void EndCell()
    {
        var cell = Cell.FromText(WebUtility.HtmlDecode(Spaces().Replace(_text.ToString(), " ")));
        _text.Clear();
        if (_openCell is null && cell.IsEmpty)
            return;
        var (columns, rows) = _openCell ?? (1, 1);
        _openCell = null;
        while (_coveredTo.GetValueOrDefault(_cells.Count) >= _row)
            _cells.Add(default);
        _filler.Spend(columns, new Place(_sheet, _row, -1));
        if (rows > 1)
            _merged.Add((_row, _cells.Count, _row + rows - 1));
        foreach (int offset in Enumerable.Range(0, columns))
        {
            _coveredTo[_cells.Count] = _row + rows - 1;
            _cells.Add(offset == 0 ? cell : default);
        }
    }

    private void EndRow()
    {
        EndCell();
        if (_cells.Count > 0)
            _filler.Add(_sheet, _row++, _cells);
        _cells.Clear();
    }

    private static int Span(Match tag, string direction, int most)
    {
        var given = SpanAttribute().Matches(tag.Value)
            .FirstOrDefault(span => span.Groups["of"].Value.Equals(direction, StringComparison.OrdinalIgnoreCase));
        return int.TryParse(given?.Groups["count"].Value, out int count) ? Math.Clamp(count, 1, most) : 1;
    }

    [GeneratedRegex(@"<!--.*?(-->|\z)|<(?<unseen>script|style|title|xml)\b.*?(</\k<unseen>\s*>|\z)|<[!?][^<>]*>"
        + @"|<(?<name>/?[a-z][a-z0-9:]*)(?>=\s*""[^""]*""|[^<>])*>", Options)]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s(?<of>col|row)span\s*=\s*[""']?(?<count>[0-9]+)", Options)]
    private static partial Regex SpanAttribute();

    [GeneratedRegex(@"charset\s*=\s*[""']?(?<name>[\w-]+)", Options)]
    private static partial Regex Charset();

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Spaces();
}
