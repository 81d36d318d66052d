using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Turns the assemblies of a flat list into items, products and orders. A mark belongs to its job.</summary>
internal sealed class FlatPlant(FlatList list, PlantReader plant)
{
    private readonly Dictionary<(Table Table, Row Row), List<string>> _productsOfRow = [];
    private readonly List<(FlatLine Line, Good Good, decimal Units)> _due = [];

    public void Read()
    {
        var kinds = list.Assemblies
            .SelectMany(assembly => assembly.Parts.Select(entry => (Kind: KindOf(assembly, entry.Part), entry.Part)))
            .GroupBy(entry => entry.Kind, entry => entry.Part)
            .ToList();
        var names = UniqueNames.Of(kinds.ConvertAll(same => (same.Key.Label, same.Key.Length, same.Key.Material)));
        foreach (var (same, name) in kinds.Zip(names))
            AddItem(name, same.Key, [.. same]);

        var items = kinds.Zip(names).ToDictionary(entry => entry.First.Key, entry => entry.Second);
        foreach (FlatAssembly assembly in list.Assemblies)
        {
            var parts = assembly.Parts.Select(entry => entry.Part)
                .GroupBy(part => items[KindOf(assembly, part)])
                .Select(same => (Item: same.Key, Count: same.Sum(part => (long)part.Count)))
                .ToList();
            if (assembly.Mark is null)
                _due.AddRange(
                    assembly.Lines.Select(line => (line, Good.Item(parts[0].Item), line.Units * parts[0].Count)));
            else
                AddProduct(assembly, parts);
        }
    }

    /// <summary>The products that a row of the list, or of a table beside it, is about.</summary>
    public List<string> ProductsOf(Table table, Row row) => _productsOfRow.GetValueOrDefault((table, row), []);

    /// <summary>A job is an order. Without jobs, all that is due at one date is one.</summary>
    public IEnumerable<(Order Order, Place Place)> Orders(Horizon horizon) => _due.Select(due => (
        new Order
        {
            Name = due.Line.Job ?? $"Due {due.Line.Due.Text}",
            Item = due.Good.Level == Level.Item ? due.Good.Name : null,
            Product = due.Good.Level == Level.Product ? due.Good.Name : null,
            Period = horizon.Indexes[due.Line.Due.Text] + 1,
            Quantity = due.Units,
        },
        due.Line.Due.Place));

    private static string? Named(string? job, string? mark) =>
        $"{job} {mark}".Trim() is { Length: > 0 } name ? name : null;

    private Kind KindOf(FlatAssembly assembly, Part part) => new(
        Named(assembly.Job, part.Label ?? assembly.Mark),
        plant.Scale.Convert(part.Length, LengthScale.LikelyBar),
        plant.Materials.Of(part.Spec),
        part.Ends,
        assembly.Certificate);

    private void AddItem(string name, Kind kind, List<Part> parts)
    {
        var item = new Item
        {
            Name = name,
            Length = kind.Length,
            Material = kind.Material,
            Note = SawNotes.Join(kind.Ends, parts[0].Remark),
        };
        plant.Items.Add(name, item, parts[0].Row);
        plant.Certificates.Ask(name, kind.Certificate);
    }

    private void AddProduct(FlatAssembly assembly, List<(string Item, long Count)> parts)
    {
        var (first, part) = assembly.Parts[0];
        if (parts.Exists(entry => entry.Count > int.MaxValue))
            throw part.Row.Error("the rows add up to too many pieces");
        string name = Named(assembly.Job, assembly.Mark)!;
        while (plant.Products.Names.Contains(name))
            name += $" ({assembly.Lines[0].Due.Text})";
        var product = new Product
        {
            Name = name,
            Parts = parts.ToDictionary(entry => entry.Item, entry => (int)entry.Count),
            BacklogCost = assembly.BacklogCost,
        };
        plant.Products.Add(name, product, part.Row);
        _due.AddRange(assembly.Lines.Select(line => (line, Good.Product(name), line.Units)));

        var beside = list.Sides.SelectMany(side => side.RowsFor(first), (side, row) => (side.Table!, row));
        foreach (var row in list.RowsOf(assembly).Select(row => (list.Table, row)).Concat(beside))
            _productsOfRow[row] = [.. ProductsOf(row.Item1, row.row), name];
    }

    private sealed record Kind(string? Label, decimal Length, string? Material, string? Ends, string? Certificate);
}
