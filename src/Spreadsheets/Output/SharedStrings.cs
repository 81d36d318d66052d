using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace LotCut.Spreadsheets;

/// <summary>The texts of a workbook, each once. Cells refer to them by number, so this is the one part that holds a user's text.</summary>
internal sealed partial class SharedStrings(bool areGuarded)
{
    private readonly OrderedDictionary<string, int> _numbers = new(StringComparer.Ordinal);

    public int NumberOf(string text)
    {
        if (_numbers.TryGetValue(text, out int number))
            return number;
        _numbers.Add(text, _numbers.Count);
        return _numbers.Count - 1;
    }

    public void Write(TextWriter text)
    {
        using var xml = XmlWriter.Create(text, new XmlWriterSettings { NewLineHandling = NewLineHandling.None });
        xml.WriteStartElement("sst", WorkbookWriter.MainNamespace);
        foreach (string value in _numbers.Keys)
        {
            xml.WriteStartElement("si");
            xml.WriteStartElement("t");
            xml.WriteAttributeString("xml", "space", null, "preserve");
            xml.WriteString(Unwritable().Replace(areGuarded ? value : TextGuard.ForWorkbook(value), Escape));
            xml.WriteEndElement();
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static string Escape(Match character) => string.Create(CultureInfo.InvariantCulture, $"_x{(int)character.Value[0]:X4}_");

    /// <summary>What XML cannot hold or would change, half a surrogate pair, and the underscore of text that looks like an escape.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex Unwritable();
}
