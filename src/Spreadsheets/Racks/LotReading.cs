using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Reads the lots of stock from the user's rows, with the tags that their offcuts will get.</summary>
internal static partial class LotReading
{
    extension(StockLot)
    {
        public static StockLot Of(Table table, Row row, decimal? count)
        {
            List<int> own = [.. table.Spare.Where(index => !table.Headings[index].IsEmpty)];
            List<int> filled = own.FindAll(index => !row[index].IsEmpty);
            var cells = filled.ConvertAll(index => (table.Headings[index].Text, row[index].Text));
            var places = filled.Where(index => PlaceWord().IsMatch(LooseText.Fold(table.Layout[index].Key)));
            return new StockLot(table.Text(row, Columns.StockName), count, cells)
            {
                IsTraced = StockLot.HasTags(table) || own.Exists(IsTrace),
                Trace = Listed(filled.Where(IsTrace).Select(Headed)),
                // "Rack A" says what it is, and "12" does not.
                Location = Listed(places.Select(index => row[index].Text.Length > 3 ? row[index].Text : Headed(index))),
            };

            bool IsTrace(int index) => Provenance.TraceIn(table.Layout[index]) is not null;

            string Headed(int index) => $"{table.Headings[index].Text} {row[index].Text}";
        }

        public static bool HasTags(Table table) => table.Has(Columns.StockName)
            && table.Layout[table.IndexOf(Columns.StockName)].Key is "tag" or "tagno" or "tagnumber";
    }

    /// <summary>A model of one period leaves a rack, and a longer one is rolled forward.</summary>
    public static StockLots OfModel(ModelSource model)
    {
        var rows = model.Rack.ConvertAll(
            row => (row.Stock, Lot: StockLot.Of(row.Table, row.Row, row.Count)));
        List<string> inRack = [.. rows.Select(row => row.Lot.Tag).OfType<string>()];
        foreach (string stock in model.Plant.Stocks.Names.Except(model.Rack.Select(row => row.Stock)))
            rows.Add((stock, StockLot.Of(model.Tables[TableKind.Stocks]!, model.RowOfStock(stock), count: null)));
        var lots = new StockLots(rows.ToLookup(entry => entry.Stock, entry => entry.Lot));
        return model.Instance.Periods == 1 ? ForRack(lots) : lots.WithNewTags(TagsOfRoll(model, inRack));
    }

    /// <summary>Adds the tags that <see cref="TaggedRack"/> gives out.</summary>
    public static StockLots ForRack(StockLots lots)
    {
        var counted = lots.All.Where(lot => lot.Count is not null).Select(lot => lot.Tag).OfType<string>();
        List<string> names = [.. lots.All.Select(lot => lot.Tag).OfType<string>()];
        return lots.IsTraced ? lots.WithNewTags(Series([.. counted], names)) : lots;
    }

    /// <summary>Those that <see cref="RackMover"/> gives out: none in a rack that is listed by parent bars.</summary>
    private static IEnumerable<string> TagsOfRoll(ModelSource model, List<string> inRack)
    {
        List<string> tags = inRack.FindAll(name => model.Plant.Stocks.Find(name) is not { } x || model.IsInRack(x));
        if (inRack.Count > 0 && tags.Count == 0)
            return [];
        if (model.Settings.Text(ModelSettings.LastTagKey) is { } last)
            tags.Add(last);
        return Series(tags, [.. model.Plant.Stocks.Names]);
    }

    private static IEnumerable<string> Series(List<string> used, List<string> names)
    {
        var series = new TagSeries(used, names);
        while (true)
            yield return series.Next();
    }

    private static string? Listed(IEnumerable<string> texts) =>
        string.Join(", ", texts) is { Length: > 0 } text ? text : null;

    [GeneratedRegex(
        "^(stock|storage|yard|rack|bin)?"
        + "(location|loc|rack|bay|bin|shelf|yard|place|where|lagerort|lagerplatz|regal|fach|emplacement|ubicacion"
        + "|ubicazione|locatie|lokalizacja)(no|nr|number|id|code)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex PlaceWord();
}
