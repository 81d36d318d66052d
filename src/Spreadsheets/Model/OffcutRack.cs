namespace LotCut.Spreadsheets;

/// <summary>A row of the table of offcuts: so many bars of the stock with this name.</summary>
internal sealed record RackRow(string Stock, Table Table, Row Row, decimal Count);

/// <summary>Reads the table of offcuts as stock that is on hand and cannot be bought.</summary>
/// <remarks>An offcut is cut as the bars of its material are: on their machines, at their cost and time, and kept from the same length.</remarks>
internal static class OffcutRack
{
    /// <summary>Comes last, when the stocks and machines have all their figures.</summary>
    /// <returns>Each row, with the stock that it became or is a part of.</returns>
    public static List<RackRow> Read(Table table, PlantReader plant, Notes notes)
    {
        table.Require(Columns.StockLength);
        var bars = plant.Stocks.Values.ToLookup(stock => stock.Material);
        var taken = plant.Stocks.Names.ToHashSet();
        int certificate = plant.Certificates.AreAsked ? Certificates.Consult(table.Layout) : -1;
        var offcuts =
            new OrderedDictionary<(string? Tag, decimal Length, string? Material, string Certificate),
                (decimal Count, Row Row)>();
        List<(int Offcut, Row Row, decimal Count)> rows = [];
        foreach (var row in table.Rows)
        {
            string? tag = table.Text(row, Columns.StockName), material = plant.Materials.Of(row);

            // A rack is often listed by the bar that each piece is left from.
            if (tag is not null && plant.Stocks.Find(tag) is { } parent)
                (tag, material) = (null, material ?? plant.Stocks[parent].Material);
            if (material is null && bars.Count > 0 && !bars.Contains(null))
                material = bars.Count == 1 ? bars.First().Key : throw table.Missing(row, Columns.Material);
            var key = (tag, plant.BarLength(table, row), material, row[certificate].Text);
            decimal count = table.Number(row, Columns.InitialInventory) ?? table.Number(row, Columns.PlainCount) ?? 1;
            offcuts[key] = offcuts.TryGetValue(key, out var earlier) ? (earlier.Count + count, earlier.Row) : (count, row);
            rows.Add((offcuts.IndexOf(key), row, count));
        }

        var names = UniqueNames.Of([.. offcuts.Keys.Select(key => (NameOf(key.Tag), key.Length, key.Material))], taken);
        List<(string Name, List<Stock> Bars)> added = [];
        foreach (var (((_, length, material, _), (count, row)), name) in offcuts.Zip(names))
        {
            var bar = bars[material].FirstOrDefault();
            var offcut = new Stock
            {
                Name = name,
                Length = length,
                Material = material,
                InitialInventory = count,
                Supply = 0,
                HoldingCost = table.Number(row, Columns.HoldingCost) ?? 0,
                MinOffcut = bar?.MinOffcut,
                ReuseOffcuts = bar?.ReuseOffcuts ?? false,
                OffcutCost = bar?.OffcutCost ?? 0,
            };
            plant.Stocks.Add(name, offcut, table.Sheet.At(row));
            added.Add((name, [.. bars[material]]));
        }
        foreach (string machine in plant.Machines.Names.ToList())
            plant.Machines[machine] = Extend(plant.Machines[machine], added);
        decimal onHand = offcuts.Values.Sum(offcut => offcut.Count);
        notes.Add(plant.Flat is null
            ? $"On hand, and cut as the bars of their material are: {Wording.Count(onHand, "offcut")}."
            : $"On hand in {table.Sheet.Title}, whole or left over: {Wording.Count(onHand, "bar")}.");
        return rows.ConvertAll(row => new RackRow(names[row.Offcut], table, row.Row, row.Count));
    }

    private static string? NameOf(string? tag) => tag is null || tag.All(char.IsAsciiDigit) ? $"Offcut {tag}".TrimEnd() : tag;

    private static Machine Extend(Machine machine, List<(string Name, List<Stock> Bars)> offcuts)
    {
        var parents = offcuts.Select(offcut => (offcut.Name, Bar: offcut.Bars.Find(bar => machine.Stocks?.Contains(bar.Name) ?? true)))
            .Where(offcut => offcut.Bar is not null);
        return machine.WithOffcuts([.. parents.Select(offcut => (offcut.Name, offcut.Bar!.Name))]);
    }
}
