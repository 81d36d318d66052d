using System.Security.Cryptography;
using System.Text;

namespace LotCut.Experiments.Peers;

/// <summary>LotCut with some components switched off, as a solver of a campaign.</summary>
internal static class LotCutVariant
{
    private const string Prefix = "without-";

    /// <summary>The name is that of a folder, so a longer one is cut, and told apart by a hash.</summary>
    private const int LongestName = 100;

    public static bool IsNamed(string solver) => solver.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The same components give the same variant, in whatever order they are named.</summary>
    public static Contender Of(Contender lotCut, IEnumerable<string> without)
    {
        string[] names = [.. without.Distinct().Order(StringComparer.Ordinal)];
        string name = Prefix + string.Join('+', names);
        if (name.Length > LongestName)
        {
            string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)));
            name = $"{name[..LongestName]}+{hash[..8]}";
        }

        return lotCut with { Name = name, Command = [.. lotCut.Command, "--without", string.Join(',', names)] };
    }
}
