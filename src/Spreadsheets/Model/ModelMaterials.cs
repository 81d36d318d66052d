namespace LotCut.Spreadsheets;

/// <summary>Names the material of each stock, offcut and item of a model, by the rules that a cut list has.</summary>
internal sealed class ModelMaterials
{
    private readonly Dictionary<Row, string?> _names = [];
    private readonly Dictionary<Row, MaterialSpec> _specs = [];
    private readonly Dictionary<Row, List<string?>> _several = [];
    private readonly MaterialMatch? _match;

    public ModelMaterials(ModelTables tables, ModelSettings settings, Notes notes)
    {
        if (tables.List is { } list)
        {
            _match = MatchList(tables, list, notes);
            return;
        }
        var stockTables = new[] { tables[TableKind.Stocks], tables[TableKind.Offcuts] }.OfType<Table>().Select(Read).ToList();
        var itemTables = new[] { tables[TableKind.Items] }.OfType<Table>().Select(Read).ToList();
        List<Entry> stocks = [.. stockTables.SelectMany(table => table.Entries)], items = [.. itemTables.SelectMany(table => table.Entries)];
        stocks.ForEach(stock => _specs[stock.Row] = stock.Use.Spec);
        bool isExact = settings.Choice<MaterialRule>(ModelSettings.MaterialsKey) == MaterialRule.Exact;
        if (stocks.Concat(items).All(entry => entry.Use.Spec.IsAllStated))
        {
            NameBySpelling([.. stocks, .. items], isExact, notes);
            return;
        }

        string hint = string.Concat(stockTables.Concat(itemTables).Select(table => table.Columns.Hint).Distinct());
        var match = new MaterialMatch(items.Select(item => item.Use), stocks.ConvertAll(stock => (stock.Use.Spec, false)), hint,
            namesInFull: false);
        items.ForEach(item => _names[item.Row] = match.NameOf(item.Use.Spec));
        stocks.ForEach(stock => _names[stock.Row] = match.NameOf(Served(stock.Use, match, hint)));
        itemTables.ForEach(table => table.Columns.NoteDoubts(notes));
    }

    /// <summary>Null for the unnamed material.</summary>
    public string? Of(Row row) => _names.GetValueOrDefault(row);

    /// <summary>The material of a part of a flat list.</summary>
    public string? Of(MaterialSpec part) => _match!.NameOf(part);

    /// <summary>The materials that a row of stock can be bought in.</summary>
    public List<string?> AllOf(Row row) => _several.GetValueOrDefault(row) ?? [Of(row)];

    /// <summary>All that a row of stock says of its material, which its name may leave out.</summary>
    public string? InFull(Row row) => _specs.GetValueOrDefault(row)?.Name;

    /// <summary>
    /// As in a cut list, bars to buy may say less than the parts do. Those on hand are of one material.
    /// </summary>
    private MaterialMatch MatchList(ModelTables tables, FlatList list, Notes notes)
    {
        List<(Entry Entry, bool IsBought)> stocks = [];
        string hint = list.Hint;
        foreach (Table table in tables.AllOf(TableKind.Stocks).Concat(tables.AllOf(TableKind.Offcuts)))
        {
            var columns = new MaterialColumns(table, MaterialTable.Stock, [.. list.LinkedIn(table)]);
            var entries =
                table.Rows.ConvertAll(row => new Entry(row, new MaterialUse(columns.Of(row), table.Sheet.At(row))));
            stocks.AddRange(entries.Select(entry => (entry, table == tables[TableKind.Stocks])));
            hint += hint.Contains(columns.Hint, StringComparison.Ordinal) ? "" : columns.Hint;
        }
        var parts = list.Parts.Select(part => new MaterialUse(part.Spec, part.Row));
        var match =
            new MaterialMatch(parts, stocks.ConvertAll(x => (x.Entry.Use.Spec, x.IsBought)), hint, namesInFull: true);
        foreach (var ((row, use), isBought) in stocks)
        {
            var served = match.ServedBy(use.Spec);
            _specs[row] = use.Spec;
            _names[row] = match.NameOf(isBought && served.Count > 1 ? served[0] : Served(use, match, hint));
            if (isBought && served.Count > 1)
                _several[row] = served.ConvertAll(match.NameOf);
        }
        foreach (var spec in _specs.Values.DistinctBy(spec => spec.Key))
            CutListStocks.NoteServed(spec, match.ServedBy(spec), notes);
        return match;
    }

    private static MaterialSpec Served(MaterialUse stock, MaterialMatch match, string hint) => match.ServedBy(stock.Spec) switch
    {
        [] => stock.Spec,
        [var only] => only,
        var several => several.Find(spec => spec.Key == stock.Spec.Key) ?? throw stock.Place.Error(
            $"the items are of {Notes.QuoteAll(several.ConvertAll(spec => spec.Name ?? ""))}; say under Material which this stock is{hint}"),
    };

    /// <summary>A row with no length is a bought-in part, which is cut from nothing.</summary>
    private static (MaterialColumns Columns, List<Entry> Entries) Read(Table table)
    {
        var columns = new MaterialColumns(table, MaterialTable.Model);
        var rows = table.Rows.Where(row => !table.Has(Columns.ItemName) || table.Length(row, Columns.PartLength) is { Value: > 0 });
        return (columns, [.. rows.Select(row => new Entry(row, new MaterialUse(columns.Of(row), table.Sheet.At(row))))]);
    }

    private void NameBySpelling(List<Entry> entries, bool isExact, Notes notes)
    {
        foreach (var same in entries.GroupBy(entry => isExact ? entry.Use.Spec.Name : entry.Use.Spec.Key))
        {
            List<string> spellings = [.. same.Select(entry => entry.Use.Spec.Name).OfType<string>().Distinct()];
            if (spellings.Count > 1)
                notes.Add("materials spelt in several ways", $"Read as one material: {Notes.QuoteAll(spellings)}.");
            foreach (var entry in same)
                _names[entry.Row] = entry.Use.Spec.IsEmpty ? null : spellings[0];
        }
    }

    private sealed record Entry(Row Row, MaterialUse Use);
}

/// <summary>When two spellings are one material: when they look alike to a person, or only when they are equal.</summary>
internal enum MaterialRule { Alike, Exact }
