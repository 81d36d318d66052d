using System.Globalization;
using System.Text;

namespace LotCut;

/// <summary>Numbers and names as they stand in messages and files, the same under any culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;

    /// <summary>Every digit, with no trailing zeros and no exponent.</summary>
    public static string Number(decimal value) =>
        (value.Scale == 0 ? value : value / 1.0000000000000000000000000000m).ToString(CultureInfo.InvariantCulture);

    /// <summary>With thousands separators and at most six decimals.</summary>
    public static string Grouped(decimal value) => value.ToString("#,0.######", CultureInfo.InvariantCulture);

    /// <summary>A cost rounded for the eye: two decimals, and up to four for a small one.</summary>
    public static string Cost(double cost) =>
        cost.ToString(Math.Abs(cost) < 100 ? "0.00##" : "#,0.00", CultureInfo.InvariantCulture);

    /// <summary>"1 bar", "1,200 bars".</summary>
    public static string Count(decimal count, string noun) => $"{Grouped(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A user's text in quotes, shortened and safe to print.</summary>
    public static string Quote(string? text) => $"\"{Printable(text?.Length > LongestQuote ? text[..LongestQuote] + "..." : text ?? "")}\"";

    /// <summary>Spells out control characters, so that a name cannot move the cursor or break a line.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsControl))
            return text;
        var result = new StringBuilder();
        foreach (char c in text)
            _ = IsControl(c) ? result.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}") : result.Append(c);
        return result.ToString();
    }

    private static bool IsControl(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
