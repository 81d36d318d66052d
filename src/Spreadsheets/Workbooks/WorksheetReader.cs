using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace LotCut.Spreadsheets;

/// <summary>A formula cell whose result is not in the file.</summary>
internal sealed record UncomputedCell(Sheet Sheet, Row Row, int Column, NumberFormat Format);

/// <summary>Turns the XML of a workbook's sheets into rows of cells.</summary>
internal sealed partial class WorksheetReader(
    List<Cell> strings, List<NumberFormat> formats, bool from1904, bool isUncomputed, SheetFiller filler)
{
    private readonly List<Cell> _cells = [];
    private readonly List<(int Column, NumberFormat Format)> _open = [];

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
                filler.FillDown(sheet, Address(from), Address(to).Row);
            }
        }
        if (EndRow(sheet, number) && isHidden)
            hidden++;
        filler.NoteHidden(sheet, hidden);
    }

    public Cell NumberCell(double value, NumberFormat format) => format.Show(value, from1904);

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
        filler.Spend(place.Column + 1 - _cells.Count, place);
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
        "d" => IsoCell(value, format),
        null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            NumberCell(number, format),
        _ => Cell.FromText(value),
    };

    /// <summary>A strict workbook spells dates, times of day and durations as ISO 8601 does.</summary>
    private Cell IsoCell(string value, NumberFormat format)
    {
        if (value.StartsWith('P'))
            return NumberFormat.TimeCell(XmlConvert.ToTimeSpan(value));
        if (value.Contains(':') && TimeSpan.TryParse(value.Trim('T', 'Z'), CultureInfo.InvariantCulture, out var time))
            return NumberFormat.TimeCell(time);
        if (!DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date))
            return Cell.FromText(value);
        return format.Shown == Shown.Time ? NumberFormat.DurationCell(date, from1904) : NumberFormat.DateCell(date);
    }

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

    private static (int Row, int Column) Address(string address)
    {
        address = address.ToUpperInvariant();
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
