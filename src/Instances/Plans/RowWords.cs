using static LotCut.Wording;

namespace LotCut;

/// <summary>Says the rows of a plan in words, without their period.</summary>
internal static class RowWords
{
    public static string InWords(this Purchase row) => $"buy {Number(row.Quantity)} of {Quote(row.Stock)}";

    public static string InWords(this Cut row)
    {
        IEnumerable<string> pieces = row.Pieces.Select(piece => $"{Number(piece.Value)} x {Quote(piece.Key)}");
        return $"cut {Number(row.Quantity)} of {row.BarInWords()} on {Quote(row.Machine)} "
            + $"into {string.Join(" + ", pieces)}";
    }

    /// <summary>The name of its stock, or which offcut of that it cuts.</summary>
    public static string BarInWords(this Cut row) => Remainders.Taken(row)?.InWords() ?? Quote(row.Stock);

    public static string InWords(this Offcut offcut) =>
        $"the offcut of {Number(offcut.Length)} from {Quote(offcut.Stock)}";

    public static string InWords(this AssemblyLot row) => $"assemble {Number(row.Quantity)} of {Quote(row.Product)}";

    /// <summary>Each row with its period: the purchases, then the cuts, then the assemblies.</summary>
    public static IEnumerable<(int Period, string Words)> InWords(this LockedRows rows) =>
    [
        .. rows.Purchases.Select(row => (row.Period, row.InWords())),
        .. rows.Cuts.Select(row => (row.Period, row.InWords())),
        .. rows.Assemblies.Select(row => (row.Period, row.InWords())),
    ];
}
