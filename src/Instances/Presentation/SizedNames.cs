using System.Text.RegularExpressions;

namespace LotCut.Presentation;

/// <summary>Puts the name of a stock or item beside its length, so that the length stands there once.</summary>
internal static partial class SizedNames
{
    /// <summary>What a name adds to the size: <c>Stile</c> for <c>Stile 1978</c>, and null for <c>1978</c> or <c>Oak 1978</c>.</summary>
    public static string? Label(string name, decimal length, string? material)
    {
        if (LengthIn(name, length) is not { } found)
            return name;
        string before = name[..found.Index].TrimEnd();
        string after = name[(found.Index + found.Length)..].TrimStart();
        bool hasOwnBrackets = before.EndsWith('(') && after.StartsWith(')');
        if (hasOwnBrackets)
        {
            before = before[..^1].TrimEnd();
            after = after[1..].TrimStart();
        }

        string joint = before.EndsWith('(') || after.StartsWith(')') ? "" : " ";
        string label = (before + joint + after).Trim().TrimEnd(',', '-', ' ');
        return label.Length == 0 || label == material ? null : label;
    }

    public static string? Label(this Item item) => Label(item.Name, item.Length, item.Material);

    public static string? Label(this Stock stock) => Label(stock.Name, stock.Length, stock.Material);

    /// <summary>A stock's label, unless its material says that already.</summary>
    public static string? LabelBeyondMaterial(this Stock stock) =>
        stock.Label() is { } label && !HasWords(stock.Material, label) ? label : null;

    /// <summary>A stock's material, unless its label says that already.</summary>
    public static string? MaterialBeyondLabel(this Stock stock) =>
        stock.Material is { } material && !HasWords(stock.Label(), material) ? material : null;

    /// <summary>The name with its length in brackets, unless it says the length already.</summary>
    public static string WithLength(string name, decimal length) => LengthIn(name, length) is null ? $"{name} ({Wording.Number(length)})" : name;

    private static bool HasWords(string? text, string words) =>
        $" {text} ".Contains($" {words} ", StringComparison.Ordinal);

    private static Match? LengthIn(string name, decimal length)
    {
        string digits = Wording.Number(length);
        return name.Contains(digits, StringComparison.Ordinal)
            ? Figure().Matches(name).LastOrDefault(figure => figure.Groups["digits"].ValueSpan.SequenceEqual(digits))
            : null;
    }

    /// <summary>
    /// A number that is a word of its own, with a unit after it or an x or @ before.
    /// The 40 that starts <c>40 x 20</c> is not.
    /// </summary>
    [GeneratedRegex(
        @"( [xX×] | @ ?|(?<=^|[ (]))(?<digits>[0-9]+(\.[0-9]+)?)( ?(mm|cm|m|in|ft))?(?=$|[ )])(?! [xX×] ?[0-9])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Figure();
}
