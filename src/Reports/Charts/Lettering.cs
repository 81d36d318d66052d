using System.Globalization;

namespace LotCut.Reports.Charts;

/// <summary>Estimates how wide text is in Arial and its look-alikes, erring on the wide side: there is no font to measure.</summary>
internal static class Lettering
{
    public const string Family = "Arial, Helvetica, Liberation Sans, DejaVu Sans Condensed, sans-serif";

    public static double Width(string text, double size) => size * text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or ':' or 'i' or 'l' or 'j' or 't' or 'f' or 'I' or '/' => 0.32,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' or '—' => 1,
        (>= '0' and <= '9') or (>= 'a' and <= 'z') => 0.58,
        < '\u0530' => 0.78,
        _ => 1.05,
    });

    /// <summary>The text, or as much of its start as fits with an ellipsis.</summary>
    public static string Shorten(string text, double size, double room)
    {
        if (Width(text, size) <= room)
            return text;
        int end = 0;
        for (double used = Width("…", size); ;)
        {
            int next = StringInfo.GetNextTextElementLength(text, end);
            used += Width(text.Substring(end, next), size);
            if (used > room || next == 0)
                return text[..end] + "…";
            end += next;
        }
    }
}
