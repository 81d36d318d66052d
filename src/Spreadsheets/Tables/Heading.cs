using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>A heading without its case, punctuation and unit: "Cut length (mm)", cut_length_mm and CutLength have one key.</summary>
/// <param name="Key">Its letters and digits, in lower case.</param>
/// <param name="Unit">The unit of a length, or the length that a price is for.</param>
internal sealed partial record Heading(string Key, LengthUnit? Unit)
{
    private const int LongestText = 200;

    // Words at the end that say nothing about what the column holds.
    private static readonly string[] Fillers = ["in", "per", "eur", "usd", "gbp", "chf", "pcs", "pc", "bar", "piece", "each", "ea"];

    public static Heading Of(string text)
    {
        if (text.Length > LongestText)
            return new Heading("", null);
        LengthUnit? unit = null;
        text = Brackets().Replace(text, bracket =>
        {
            string inside = bracket.Value[1..^1];
            var inner = Words(inside);
            var units = inner.Where((word, i) => word != "in" || i == inner.Count - 1).Select(LengthUnit.Find).OfType<LengthUnit>().ToList();
            unit ??= units.Count == 1 ? units[0] : LengthUnit.Find(inside);
            // "Price (€/kg)" is not a price that we can use, so its bracket stays in the key.
            bool isRate = inside.Contains('/') || inner.Contains("per");
            return isRate && units.Count == 0 && inner.Count > 0 && !Fillers.Contains(inner[^1]) ? $" {inside}" : " ";
        });

        var words = Words(text);
        if (words.Count > 1 && LengthUnit.Find(words[^1]) is { } last)
        {
            unit ??= last;
            words.RemoveAt(words.Count - 1);
        }
        while (words.Count > 1 && Fillers.Contains(words[^1]))
            words.RemoveAt(words.Count - 1);

        string key = string.Concat(words);
        return key is "lengthmm" or "lengthcm" ? new Heading("length", LengthUnit.Find(key[^2..])) : new Heading(key, unit);
    }

    private static List<string> Words(string text) => [.. Word().Matches(text).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\p{Lu}+\p{Ll}*|[\p{Ll}\p{Lo}]+|[0-9]+")]
    private static partial Regex Word();
}
