using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>The pieces from one bar, in one cell: <c>2 x Leg; 1 x Rail</c>.</summary>
/// <remarks>The table of cuts has them as <c>2 x Leg (450) + 1 x Rail (900)</c>, which is read too.</remarks>
internal static partial class PieceList
{
    public static string Format(IReadOnlyDictionary<string, int> pieces) =>
        StockList.Format([.. pieces.Select(piece => $"{Wording.Number(piece.Value)} x {piece.Key}")]);

    /// <exception cref="InputException">A piece is no item.</exception>
    public static OrderedDictionary<string, int> Parse(string text, Roster<Item> items, Place place)
    {
        var pieces = new OrderedDictionary<string, int>();
        foreach (string entry in StockList.Parse(text))
        {
            foreach (string piece in items.Find(Split(entry).Name) is null ? entry.Split(" + ") : [entry])
            {
                (int count, string name) = Split(piece);
                string item = items.Find(name) ?? items.Resolve(Bracket().Replace(name, ""), place);
                pieces[item] = pieces.GetValueOrDefault(item) + count;
                if (pieces[item] > Limits.Pieces)
                    throw place.Error($"too many pieces of {Wording.Quote(item)}");
            }
        }
        return pieces;
    }

    private static (int Count, string Name) Split(string piece) => Counted().Match(piece) is { Success: true } match
        ? (int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture), match.Groups["name"].Value)
        : (1, piece);

    [GeneratedRegex(@"^(?<count>[0-9]{1,9}) ?[xX×*] (?<name>.+)\z", RegexOptions.Singleline)]
    private static partial Regex Counted();

    [GeneratedRegex(@" \([0-9.]+\)$")]
    private static partial Regex Bracket();
}
