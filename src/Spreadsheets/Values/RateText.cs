using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>An amount for so much of something, as in <c>4.50 €/m</c> or <c>8 h per day</c>.</summary>
internal sealed partial record RateText(string Amount, string Per)
{
    /// <summary>Whether it is for one bar or one piece, as every figure of a row is.</summary>
    public bool IsPerPiece => Heading.Of(Per).HasOnly("pieces", "bar", "part", "each", "unit", "product", "period");

    public bool IsPerSpan => Heading.Of(Per).HasOnly("day", "week", "month");

    /// <summary>Null when the text is no rate.</summary>
    public static RateText? Read(string text) =>
        !char.IsAsciiDigit(text[^1]) && Rate().Match(text) is { Success: true } rate
            ? new RateText(rate.Groups["amount"].Value.Trim(), rate.Groups["per"].Value)
            : null;

    /// <summary>What stands before the slash or the "per" of any rate; null if that is nothing.</summary>
    public static string? AmountOf(string text) =>
        Divider().Match(text) is { Index: > 0 } per ? text[..per.Index].Trim() : null;

    [GeneratedRegex(@"/|\b(per|pro|par|por|je) ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Divider();

    [GeneratedRegex(@"^(?<amount>[^/]{0,60}?)(/|\b(per|pro|par|por) ) ?(?<per>\p{L}[\p{L}²³. ]*)$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Rate();
}
