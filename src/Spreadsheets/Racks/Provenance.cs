using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Tells which of the user's own columns say where a bar came from, and so hold for its offcuts too.</summary>
internal static partial class Provenance
{
    // These change when a bar is cut, or are about one piece alone.
    private static readonly string[] OfOnePiece =
        ["length", "measure", "price", "cost", "value", "total", "quantity", "pieces", "date", "note", "mark"];

    /// <summary>
    /// The word of a heading for a heat, a batch or a certificate: heat for "Heat No". Null for any other.
    /// </summary>
    public static string? TraceIn(Heading heading) =>
        Trace().Match(LooseText.Fold(heading.Key)) is { Success: true } match ? match.Groups["word"].Value : null;

    public static bool IsInherited(Heading heading) => TraceIn(heading) is not null
        || !(heading.Has(OfOnePiece) || heading.HasOnly("number"));

    /// <summary>A heat or a batch differs from one delivery to the next. The kind of certificate does not.</summary>
    public static bool IsOfOneDelivery(Heading heading) => TraceIn(heading) is not (null or "cert" or "zeugnis");

    /// <summary>Whether the columns of two tables hold the same thing.</summary>
    public static bool AreAlike(Heading one, Heading other) =>
        one.Key == other.Key || (TraceIn(one) is { } word && word == TraceIn(other));

    [GeneratedRegex(
        "^(mill|material|test|node|nde)?"
        + "(?<word>heat|melt|cast|batch|lot|charge|schmelze|coulee|colada|colata|wytop|cert|zeugnis|mtr|mtc)"
        + "(ificate|ificat|ificado|ificato|n)?(no|nr|number|nummer|id|code|ref)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Trace();
}
