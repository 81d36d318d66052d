using System.Text.RegularExpressions;

namespace LotCut.Experiments.Campaigns;

/// <summary>Puts p2 before p10, the same on every machine, as shards need.</summary>
internal static partial class NaturalOrder
{
    public static IEnumerable<string> Sort(IEnumerable<string> names) => names
        .OrderBy(name => Digits().Replace(name, digits => digits.Value.PadLeft(20, '0')), StringComparer.Ordinal)
        .ThenBy(name => name, StringComparer.Ordinal);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
