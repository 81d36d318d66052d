namespace LotCut.Spreadsheets;

/// <summary>Limits each item that asks for a certificate to the stock that has it.</summary>
internal sealed class Certificates(Notes notes)
{
    private const char And = '\n';

    // The inspection documents of EN 10204. Each says all that those before it do.
    private static readonly string[] Ladder = ["2.1", "2.2", "3.1", "3.2"];

    private readonly OrderedDictionary<string, string> _asked = [];

    public bool AreAsked => _asked.Count > 0;

    /// <summary>Finds the column, which stays the user's own. Negative if there is none.</summary>
    public static int Consult(Layout layout)
    {
        int index = Find(layout);
        if (index >= 0)
            layout.Consult(index, Columns.Certificate);
        return index;
    }

    /// <summary>Takes the column of a table that asks for certificates. Negative if there is none.</summary>
    public static int Take(Layout layout)
    {
        int index = Find(layout);
        if (index >= 0)
            layout.Take(index, "certificate");
        return index;
    }

    /// <summary>What some cells ask for together; null if that is nothing.</summary>
    public static string? All(IEnumerable<string> cells)
    {
        List<string> asked = [.. cells.Where(IsOne).Distinct().Order(StringComparer.Ordinal)];
        return asked.Count == 0 ? null : string.Join(And, asked);
    }

    public void Ask(string item, string? certificate)
    {
        if (certificate is not null)
            _asked[item] = certificate;
    }

    /// <summary>Comes when all stocks are read. New bars have any certificate, unless their table says which.</summary>
    public void Limit(ModelTables tables, PlantReader plant, List<RackRow> rack)
    {
        if (!AreAsked)
            return;
        var held = Held(tables, plant, rack);
        var byMaterial = plant.Stocks.Values.ToLookup(stock => stock.Material, stock => stock.Name);
        var barred = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var (name, asked) in _asked)
        {
            Item item = plant.Items[name];
            List<string> stocks = [.. item.Stocks ?? byMaterial[item.Material]];
            var lacking = stocks.FindAll(stock => held.TryGetValue(stock, out string? own) && !Satisfies(own, asked));
            if (lacking.Count > 0)
                plant.Items[name] = item with { Stocks = [.. stocks.Except(lacking)] };
            if (lacking.Count > 0 && lacking.Count == stocks.Count)
                notes.Doubt("items with no certified stock",
                    $"No stock has the certificate that {Wording.Quote(name)} asks for.");
            barred.UnionWith(lacking);
        }
        notes.Add($"{Wording.Count(_asked.Count, "item")} must have a certificate, which keeps "
            + $"{Wording.Count(barred.Count, "stock")} from some of them.");
        if (barred.Select(stock => held[stock]).Where(IsOne).Distinct().ToList() is { Count: > 0 } others)
            notes.Doubt($"Not taken for every certificate that is asked for: {Notes.QuoteAll(others)}.");
    }

    private static int Find(Layout layout) => layout.Chosen(Columns.Certificate)
        .Concat(layout.Free.Where(index => IsHeaded(layout[index]))
            .OrderBy(index => layout[index].Has("number")))
        .FirstOrDefault(-1);

    private static bool IsHeaded(Heading heading) =>
        heading.Means("certificate") && !heading.Means("charge") && !heading.IsMoney && !heading.Has("date");

    private static bool IsOne(string text) => text.Length > 0 && !ColumnCells.IsPlaceholder(text)
        && CellWords.Truth(text) != false
        && LooseText.Words(LooseText.Fold(text)).FirstOrDefault() is not
            ("no" or "not" or "non" or "none" or "nil" or "uncertified" or "unknown"
                or "ohne" or "kein" or "sans" or "sin");

    private static bool Satisfies(string held, string asked) => IsOne(held) && asked.Split(And).All(one =>
        CellWords.Truth(one) == true || CellWords.Truth(held) == true
        || one.Split(["/", ",", " or "], StringSplitOptions.TrimEntries).Any(choice => Covers(held, choice)));

    private static bool Covers(string held, string asked) => Rung(asked) >= 0
        ? Rung(held) >= Rung(asked)
        : asked.Length > 0 && Words(asked).All(Words(held).Contains);

    private static int Rung(string text) => Array.FindLastIndex(Ladder, Words(text.Replace(',', '.')).Contains);

    private static string[] Words(string text) =>
        LooseText.Key(text).Split([' ', '/', ',', ';', '-', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The certificate of each stock that a table speaks of. On the rack, to say nothing is to have none.
    /// </summary>
    private Dictionary<string, string> Held(ModelTables tables, PlantReader plant, List<RackRow> rack)
    {
        var held = new Dictionary<string, string>();
        foreach (var rows in rack.GroupBy(row => row.Table))
        {
            int index = Consult(rows.Key.Layout);
            if (index < 0)
            {
                notes.Doubt(
                    $"Nothing in {rows.Key.Sheet.Title} goes into work that asks for a certificate, as it has no "
                    + "column for one; --column certificate=HEADING names it.");
            }
            foreach (RackRow row in rows)
                held[row.Stock] = row.Row[index].Text;
        }
        if (tables[TableKind.Stocks] is not { } table)
            return held;

        int column = Consult(table.Layout);
        if (column < 0)
        {
            notes.Doubt($"The bars of {table.Sheet.Title} are taken to come with any certificate that is asked for; "
                + "a column headed Certificate says otherwise.");
            return held;
        }
        var byNumber = table.Rows.ToDictionary(row => row.Number);
        foreach (string stock in plant.Stocks.Names)
        {
            if (!held.ContainsKey(stock))
                held[stock] = byNumber[plant.Stocks.PlaceOf(stock).Row][column].Text;
        }
        return held;
    }
}
