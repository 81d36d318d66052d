using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Reads what each machine takes: stocks by their names, or whole families such as "UB, UC".</summary>
internal sealed partial class TakenStocks(ModelTables tables, PlantReader plant, Notes notes)
{
    private readonly List<(string Machine, string Family, Place Place)> _families = [];

    /// <summary>The bars that the machine of a row takes; null for all.</summary>
    public List<string>? Of(Table table, Row row, string machine)
    {
        if (table.Text(row, Columns.TakenStocks) is not { } list)
            return null;
        if (plant.Stocks.Find(list) is null
            && LooseText.Fold(list) is "all" or "any" or "everything" or "anything" or "*")
            return null;
        List<string> stocks = [];
        foreach (string entry in StockList.Parse(list).SelectMany(Entries))
        {
            if (plant.Stocks.Find(entry) is { } stock)
            {
                stocks.Add(stock);
                continue;
            }
            _families.Add((machine, entry, table.At(row, Columns.TakenStocks)));
            stocks.AddRange(Members(entry));
        }
        return [.. stocks.Distinct()];
    }

    /// <summary>Adds the offcuts of each family, once they are read, and says what no machine takes.</summary>
    public void Complete()
    {
        foreach (var (name, family, place) in _families)
        {
            Machine machine = plant.Machines[name];
            List<string> members = [.. Members(family)];
            plant.Machines[name] = machine with { Stocks = [.. machine.Stocks!.Union(members)] };
            if (members.Count > 0)
                continue;

            // A family may be out of stock. Among names, an unknown one is a slip.
            if (tables.List is null && !_families.Exists(other => other.Place == place && Members(other.Family).Any()))
                plant.Stocks.Resolve(family, place);
            notes.Doubt("families with no stock", $"No stock is of {Wording.Quote(family)}, which {place} names.");
        }
        if (_families.Count == 0 || plant.Machines.Values.Any(machine => machine.Stocks is null))
            return;
        var taken =
            plant.Machines.Values.SelectMany(machine => machine.Stocks!).Select(stock => plant.Stocks[stock].Material);
        List<string> left = [.. plant.Items.Values.Select(item => item.Material).Except(taken).OfType<string>()];
        if (left.Count > 0)
            notes.Doubt($"No machine takes {Notes.QuoteAll(left)}.");
    }

    private static string Spaced(string text) =>
        $" {string.Join(' ', Token().Matches(LooseText.Key(text)).Select(token => Singular(token.Value)))} ";

    private static string Singular(string word) => word is [_, _, _, _, .., 'S'] ? word[..^1] : word;

    private IEnumerable<string> Entries(string entry) =>
        plant.Stocks.Find(entry) is null ? Separator().Split(entry).Where(part => part.Length > 0) : [entry];

    /// <summary>
    /// The stocks whose material has these words and numbers in a row, or whose own row has them as a cell.
    /// </summary>
    private IEnumerable<string> Members(string family)
    {
        string words = Spaced(family);
        Table? table = tables[TableKind.Stocks];
        var rows = (table?.Rows ?? []).Where(row => table!.Spare.Any(index => Spaced(row[index].Text) == words))
            .Select(row => row.Number)
            .ToHashSet();
        return plant.Stocks.Values
            .Where(stock => Spaced(stock.Material ?? "").Contains(words, StringComparison.Ordinal)
                || (plant.Stocks.PlaceOf(stock.Name) is var place && place.Sheet == table?.Sheet
                    && rows.Contains(place.Row)))
            .Select(stock => stock.Name);
    }

    [GeneratedRegex(@"\p{L}+|[0-9]+([.,][0-9]+)?")]
    private static partial Regex Token();

    [GeneratedRegex(@"\s*[,/&+\n]\s*| and ")]
    private static partial Regex Separator();
}
