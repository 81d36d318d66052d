using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>A cell, a whole row or a whole column. The sheet and the column count from 0, and the row from 1.</summary>
internal sealed record Spot(int Sheet, int? Row, int? Column);

/// <summary>Finds the places that a message speaks of, as <see cref="Place"/> spells them.</summary>
internal static partial class Spots
{
    /// <summary>The cells and rows that it names; failing those, the columns whose headings it quotes.</summary>
    public static List<Spot> In(string text, IReadOnlyList<InspectedSheet> sheets)
    {
        List<Spot> addressed = [.. Address().Matches(text).SelectMany(address => Addressed(text, address, sheets))];
        if (addressed.Count > 0)
            return addressed;
        var named = sheets.Index().Where(sheet => text.Contains(sheet.Item.Title, StringComparison.Ordinal)).ToList();
        return
        [
            .. from sheet in named.Count > 0 ? named : sheets.Index()
               from column in Enumerable.Range(0, sheet.Item.Width)
               let heading = sheet.Item.Heading(column) is { Length: > 0 } own ? own : $"column {Place.Letters(column)}"
               where text.Contains(Wording.Quote(heading), StringComparison.Ordinal)
               select new Spot(sheet.Index, null, column),
        ];
    }

    /// <summary>Of two titles that end alike, the longer is meant.</summary>
    private static IEnumerable<Spot> Addressed(string text, Match address, IReadOnlyList<InspectedSheet> sheets)
    {
        string before = text[..address.Index];
        int? row = address.Groups["row"] is { Success: true } number
            ? int.Parse(number.Value, CultureInfo.InvariantCulture)
            : null;
        int? column = address.Groups["column"] is { Success: true } letters
            ? letters.Value.Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) - 1
            : null;
        return sheets.Index()
            .Where(sheet => before.EndsWith(sheet.Item.Title, StringComparison.Ordinal))
            .OrderByDescending(sheet => sheet.Item.Title.Length)
            .Take(1)
            .Select(sheet => new Spot(sheet.Index, row, column));
    }

    [GeneratedRegex(
        @", (cell (?<column>[A-Z]{1,3})(?<row>[0-9]{1,7})|row (?<row>[0-9]{1,7})|column (?<column>[A-Z]{1,3}))\b")]
    private static partial Regex Address();
}
