using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace LotCut.Spreadsheets;

/// <summary>Reads the values of an OpenDocument spreadsheet as a stream. Each cell there has its value, and the text that it shows.</summary>
internal sealed partial class OdsReader(SheetFiller filler)
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TableSpace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string TextSpace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string StyleSpace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string NumberSpace = "urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private readonly List<Sheet> _sheets = [];
    private readonly HashSet<string> _hiddenStyles = [];
    private readonly List<Cell> _cells = [];
    private readonly List<(int Row, int Column, int Rows)> _merged = [];
    private string _style = "";
    private long _nextRow, _nextColumn, _rowRepeats, _hiddenRows;
    private bool _isRowHidden, _hasDividingFormat;

    public List<Sheet> Read(WorkbookPackage package)
    {
        _hasDividingFormat = package.Has("styles.xml") && package.Elements("styles.xml").Any(Divides);
        foreach (var xml in package.Elements("content.xml"))
        {
            switch (xml.NamespaceURI, xml.LocalName)
            {
                case (NumberSpace, _):
                    _hasDividingFormat |= Divides(xml);
                    break;
                case (StyleSpace, "style"):
                    _style = xml.GetAttribute("name", StyleSpace) ?? "";
                    break;
                case (StyleSpace, "table-properties") when xml.GetAttribute("display", TableSpace) == "false":
                    _hiddenStyles.Add(_style);
                    break;
                case (TableSpace, "table"):
                    EndSheet();
                    _sheets.Add(filler.Start(xml.GetAttribute("name", TableSpace) ?? "",
                        _hiddenStyles.Contains(xml["style-name", TableSpace] ?? "-")));
                    break;
                case (TableSpace, "table-row") when _sheets.Count > 0:
                    EndRow();
                    _rowRepeats = Count(xml, "number-rows-repeated");
                    _isRowHidden = xml.GetAttribute("visibility", TableSpace) is "collapse" or "filter";
                    break;
                case (TableSpace, "table-cell" or "covered-table-cell") when _sheets.Count > 0:
                    ReadCell(xml);
                    break;
            }
        }
        EndSheet();
        return _sheets.Count > 0 ? _sheets : throw new InvalidDataException("it holds no sheet");
    }

    /// <summary>Empty cells and rows are written once, with a count that runs to the edge of the sheet, so they are only counted.</summary>
    private void ReadCell(XmlReader xml)
    {
        long repeats = Count(xml, "number-columns-repeated"), rows = Count(xml, "number-rows-spanned");
        bool isCovered = xml.LocalName == "covered-table-cell";
        var cell = CellOf(xml);
        long column = _nextColumn;
        _nextColumn += repeats;
        if (cell.IsEmpty || isCovered)
            return;
        if (_nextColumn > SheetLimits.Columns || _nextRow >= SheetLimits.Rows)
            throw new InvalidDataException($"a cell of row {_nextRow + 1} is out of range");
        _cells.AddRange(new Cell[column - _cells.Count]);
        _cells.AddRange(Enumerable.Repeat(cell, (int)repeats));
        if (rows > 1)
            _merged.Add(((int)_nextRow + 1, (int)column, (int)Math.Min(rows, SheetLimits.Rows)));
    }

    private Cell CellOf(XmlReader xml)
    {
        string? type = xml.GetAttribute("value-type", Calc) ?? xml.GetAttribute("value-type", Office);
        string? value = xml["value", Office] ?? xml["date-value", Office] ?? xml["time-value", Office] ?? xml["boolean-value", Office];
        bool isFormula = xml.GetAttribute("formula", TableSpace) is not null;
        string shown = ReadText(xml);

        // Excel saves a failed formula as the number 0, with the error as its text.
        bool isNumber = value is not null && type != "string";
        if (isNumber ? shown.StartsWith('#') && shown.Any(char.IsLetter) : isFormula && ErrorText().IsMatch(shown))
            return new Cell(shown, CellKind.Error);
        return type switch
        {
            "error" => new Cell(shown.Length > 0 ? shown : "an error", CellKind.Error),
            "float" or "currency" when value is not null => AsShown(XmlConvert.ToDouble(value), shown),
            "percentage" when value is not null => new NumberFormat(Shown.Percent).Show(XmlConvert.ToDouble(value)),
            "date" when value is not null =>
                NumberFormat.DateCell(DateTime.Parse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind)),
            "time" when value is not null => NumberFormat.TimeCell(XmlConvert.ToTimeSpan(value)),
            "boolean" when value is not null => new Cell(value == "true" ? "TRUE" : "FALSE", CellKind.Text),
            null when isFormula && shown.Length == 0 && xml.NodeType == XmlNodeType.Element =>
                new Cell("no saved result; open the workbook in a spreadsheet program and save it again", CellKind.Error),
            _ => Cell.FromText(shown),
        };
    }

    /// <summary>The text shows the unit of a number's format, and whether the format divides it by 1,000.</summary>
    private Cell AsShown(double value, string shown)
    {
        int end = shown.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        string? unit = NumberFormat.SuffixIn(shown[end..]);
        if (!NumberFormat.ChangesUnit(unit))
            return new NumberFormat(Shown.Number, unit).Show(value);
        var digits = NumberText.Read(shown[..end]);
        List<double> readings =
            [.. new[] { digits.WithPoint, digits.WithComma }.OfType<decimal>().Select(decimal.ToDouble)];
        bool readsDivided = readings.Exists(reading => Math.Abs(reading - value / 1000) <= 0.5);
        bool readsPlain = readings.Exists(reading => Math.Abs(reading - value) <= 0.5);

        // "1,200 m" for 1200 reads both ways, and then the formats of the workbook tell.
        bool isDivided = readsDivided && (!readsPlain || (_hasDividingFormat && readings.Distinct().Count() == 2));
        return new NumberFormat(Shown.Number, unit, isDivided ? 1 : 0).Show(value);
    }

    private static bool Divides(XmlReader xml) => xml.GetAttribute("display-factor", NumberSpace) is not (null or "1");

    /// <summary>The paragraphs of a cell, without its comment and drawings.</summary>
    private static string ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        var text = new StringBuilder();
        bool isParagraph = false;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (xml.Depth == depth + 1)
            {
                isParagraph = xml is { NodeType: XmlNodeType.Element, NamespaceURI: TextSpace, LocalName: "p" };
                text.Append(isParagraph && text.Length > 0 ? "\n" : "");
            }
            else if (isParagraph)
            {
                text.Append(Piece(xml));
            }
            if (text.Length > SheetLimits.CellLength)
                throw new InvalidDataException($"a cell is past the limit of {Wording.Count(SheetLimits.CellLength, "character")}");
        }
        return text.ToString();
    }

    private static string Piece(XmlReader xml) => (xml.NodeType, xml.LocalName) switch
    {
        (XmlNodeType.Element, "s") =>
            new string(' ', int.TryParse(xml["c", TextSpace], out int count) ? Math.Clamp(count, 1, SheetLimits.CellLength) : 1),
        (XmlNodeType.Element, "tab") => "\t",
        (XmlNodeType.Element, "line-break") => "\n",
        (XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace, _) => xml.Value,
        _ => "",
    };

    private void EndRow()
    {
        for (long i = 1; i <= _rowRepeats && _cells.Count > 0; i++)
            filler.Add(_sheets[^1], _nextRow + i, _cells);
        _hiddenRows += _isRowHidden && _cells.Count > 0 ? _rowRepeats : 0;
        _nextRow += _rowRepeats;
        (_nextColumn, _rowRepeats) = (0, 0);
        _cells.Clear();
    }

    private void EndSheet()
    {
        if (_sheets.Count == 0)
            return;
        EndRow();
        _merged.ForEach(merged => filler.FillDown(_sheets[^1], (merged.Row, merged.Column), merged.Row + merged.Rows - 1));
        filler.NoteHidden(_sheets[^1], _hiddenRows);
        _merged.Clear();
        (_nextRow, _hiddenRows) = (0, 0);
    }

    private static long Count(XmlReader xml, string attribute) => xml.GetAttribute(attribute, TableSpace) switch
    {
        null => 1,
        var digits when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0 => count,
        var other => throw new InvalidDataException($"{Wording.Quote(other)} stands where a count should"),
    };

    [GeneratedRegex(@"^(#[\p{L}¡¿/0_.]+[!?]|#N/?[ABDV]|#Н/Д|Err:[0-9]+)$")]
    private static partial Regex ErrorText();
}
