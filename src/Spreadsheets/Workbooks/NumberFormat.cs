using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>What a cell's format says about its number: that it is a date, or a length in some unit.</summary>
internal readonly partial record struct NumberFormat(bool IsDate, LengthUnit? Unit)
{
    /// <summary>The formats in the order by which cells refer to them.</summary>
    public static List<NumberFormat> ReadAll(WorkbookPackage package, string part)
    {
        var custom = new Dictionary<string, NumberFormat>();
        var formats = new List<NumberFormat>();
        string list = "";
        foreach (var xml in package.Elements(part))
        {
            string id = xml.GetAttribute("numFmtId") ?? "";
            if (xml.Depth == 1)
                list = xml.LocalName;
            else if ((list, xml.LocalName) is ("numFmts", "numFmt"))
                custom[id] = FromCode(xml.GetAttribute("formatCode") ?? "");
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
                formats.Add(custom.TryGetValue(id, out var format) ? format : new NumberFormat(IsBuiltInDate(id), null));
        }
        return formats;
    }

    private static bool IsBuiltInDate(string id) =>
        int.TryParse(id, out int number) && number is (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58);

    private static NumberFormat FromCode(string code)
    {
        code = code[..Math.Min(code.Length, 255)].Split(';')[0];
        string shown = string.Concat(Literal().Matches(code).Select(literal => literal.Groups["shown"].Value));
        string symbols = Literal().Replace(code, "").ToLowerInvariant();
        bool isDate = symbols.AsSpan().ContainsAny('d', 'y') || symbols.Contains("mmm", StringComparison.Ordinal);
        return new NumberFormat(isDate, LengthUnit.Find(shown));
    }

    [GeneratedRegex("""
        "(?<shown>[^"]*)"|\\(?<shown>.)|\[[^\]]*\]|[_*].
        """)]
    private static partial Regex Literal();
}
