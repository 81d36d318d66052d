using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace LotCut.Spreadsheets;

/// <summary>A formula cell whose result is not in the file.</summary>
internal sealed record UncomputedCell(Sheet Sheet, Row Row, int Column, NumberFormat Format);

/// <summary>Turns the XML of a workbook's sheets into rows of cells.</summary>
internal sealed partial class WorksheetReader(List<Cell> strings, List<NumberFormat> formats, bool from1904, bool isUncomputed, Notes notes)
{
    private const int DaysFrom1900To1904 = 1462;
    private const int LastDay = 2_958_465;

    private readonly List<Cell> _cells = [];
    private readonly List<(int Column, NumberFormat Format)> _open = [];
    private long _cellCount;

    public List<UncomputedCell> Uncomputed { get; } = [];

    public void Read(IEnumerable<XmlReader> elements, Sheet sheet)
    {
        int number = 0, column = -1, hidden = 0;
        bool isHidden = false;
        foreach (var xml in elements)
        {
            if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } address ? Address(address).Column : column + 1;
                ReadCell(xml, new Place(sheet, number, column));
                continue;
            }
            if (xml.LocalName is "row" or "mergeCell" && EndRow(sheet, number) && isHidden)
                hidden++;
            if (xml.LocalName == "row")
            {
                int next = xml.GetAttribute("r") is { } given ? Index(given) : number + 1;
                number = next > number && next <= SheetLimits.Rows
                    ? next
                    : throw new InvalidDataException($"row {next} is out of order or range");
                (column, isHidden) = (-1, xml.GetAttribute("hidden") is "1" or "true");
            }
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                FillDown(sheet, Address(from), Address(to).Row);
            }
        }
        if (EndRow(sheet, number) && isHidden)
            hidden++;
        if (hidden > 0)
            notes.Add($"Read with the others: {Wording.Count(hidden, "hidden row")} of {sheet.Title}.");
    }

    /// <summary>A number to the 15 digits that a spreadsheet shows, which takes off the residue of binary arithmetic.</summary>
    public Cell NumberCell(double value, NumberFormat format)
    {
        if (format.IsDate && value is >= 0 and < LastDay - DaysFrom1900To1904)
            return DateCell(DateTime.FromOADate(value + (from1904 ? DaysFrom1900To1904 : 0)));
        string digits = Math.Abs(value) < 1e28 ? Wording.Number((decimal)value) : value.ToString(CultureInfo.InvariantCulture);
        return new Cell(format.Unit is null ? digits : $"{digits} {format.Unit.Symbol}", CellKind.Number);
    }

    public static Cell DateCell(DateTime date) => new(DateText.Label(DateOnly.FromDateTime(date), DateGrouping.Day), CellKind.Date);

    /// <summary>The text of a value, or of a string with its runs joined and its phonetic guides left out.</summary>
    public static string ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        var text = new StringBuilder();
        bool isPhonetic = false, isText = xml.LocalName == "v";
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isPhonetic = xml.LocalName == "rPh" ? opens : isPhonetic;
                isText = opens && xml.LocalName == "t";
            }
            else if (isText && !isPhonetic && text.Append(xml.Value).Length > SheetLimits.CellLength)
            {
                throw new InvalidDataException($"a cell is past the limit of {Wording.Count(SheetLimits.CellLength, "character")}");
            }
        }
        return EscapedCharacter().Replace(text.ToString(), code => $"{(char)Convert.ToUInt16(code.Value[2..^1], 16)}");
    }

    private void ReadCell(XmlReader xml, Place place)
    {
        if (place.Row == 0 || place.Column >= SheetLimits.Columns || place.Column < _cells.Count)
            throw new InvalidDataException($"a cell of row {place.Row} is out of order or range");
        if (xml.IsEmptyElement)
            return;
        string? type = xml.GetAttribute("t"), value = null;
        var format = xml.GetAttribute("s") is { } style ? formats.ElementAtOrDefault(Index(style)) : default;
        bool isFormula = false;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            isFormula |= xml.LocalName == "f";
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
                value = ReadText(xml);
        }

        // Libraries that write formulas leave the result out, or put 0 and ask for a calculation on opening.
        if (isFormula && (value is null || (value == "" && type != "str") || (isUncomputed && value is "0" or "")))
            _open.Add((place.Column, format));
        else if (string.IsNullOrEmpty(value))
            return;
        Spend(place.Column + 1 - _cells.Count, place);
        while (_cells.Count < place.Column)
            _cells.Add(default);
        _cells.Add(string.IsNullOrEmpty(value) ? default : ValueCell(type, value, format));
    }

    private Cell ValueCell(string? type, string value, NumberFormat format) => type switch
    {
        "s" => Index(value) is var index && index < strings.Count
            ? strings[index]
            : throw new InvalidDataException($"its text {index} is missing"),
        "b" => new Cell(value == "0" ? "FALSE" : "TRUE", CellKind.Text),
        "e" => new Cell(value, CellKind.Error),
        "d" when DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date) => DateCell(date),
        null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            NumberCell(number, format),
        _ => Cell.FromText(value),
    };

    private bool EndRow(Sheet sheet, int number)
    {
        if (_cells.Count == 0)
            return false;
        var row = new Row(number, [.. _cells]);
        sheet.Rows.Add(row);
        Uncomputed.AddRange(_open.Select(cell => new UncomputedCell(sheet, row, cell.Column, cell.Format)));
        _cells.Clear();
        _open.Clear();
        return true;
    }

    /// <summary>A name or date merged down several rows holds for each. A merged number might be their sum, so it stays in the first.</summary>
    private void FillDown(Sheet sheet, (int Row, int Column) top, int lastRow)
    {
        var rows = sheet.Rows;
        int first = rows.BinarySearch(new Row(top.Row, []), Comparer<Row>.Create((a, b) => a.Number - b.Number));
        if (first < 0 || rows[first][top.Column] is not { IsEmpty: false, Kind: not CellKind.Number } cell)
            return;
        for (int i = first + 1; i < rows.Count && rows[i].Number <= lastRow; i++)
        {
            int missing = Math.Max(0, top.Column + 1 - rows[i].Cells.Length);
            Spend(1 + missing, sheet.At(rows[i]));
            if (missing > 0)
                rows[i].Cells = [.. rows[i].Cells, .. new Cell[missing]];
            rows[i].Cells[top.Column] = cell;
        }
    }

    private void Spend(int cells, Place place)
    {
        if ((_cellCount += cells) > SheetLimits.Cells)
            throw place.Error($"too large: a workbook may have {Wording.Count(SheetLimits.Cells, "cell")}");
    }

    private static (int Row, int Column) Address(string address)
    {
        int letters = address.AsSpan().IndexOfAnyExceptInRange('A', 'Z'), column = 0;
        if (letters is < 1 or > 3)
            throw new InvalidDataException($"{Wording.Quote(address)} is not the address of a cell");
        foreach (char letter in address.AsSpan(0, letters))
            column = column * 26 + letter - 'A' + 1;
        return (Index(address[letters..]), column - 1);
    }

    private static int Index(string digits) =>
        int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out int index) && index >= 0
        ? index
        : throw new InvalidDataException($"{Wording.Quote(digits)} stands where a number should");

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex EscapedCharacter();
}
