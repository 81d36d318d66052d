namespace LotCut.Spreadsheets;

/// <summary>Turns the rows of a cut list into items whose names are the labels.</summary>
internal static class CutListItems
{
    public static List<Item> Build(List<Part> parts, LengthScale scale, Notes notes)
    {
        var counts = new OrderedDictionary<(string? Label, decimal Length, string? Material), decimal>();
        int rows = 0;
        foreach (var part in parts)
        {
            var key = (part.Label, scale.Convert(part.Length, LengthScale.LikelyBar), part.Material);
            if (part.Count == 0)
            {
                notes.Add("rows with quantity 0", $"Nothing to cut, as the quantity is 0: {part.Length.Place with { Column = -1 }}.");
                continue;
            }
            counts[key] = counts.GetValueOrDefault(key) + part.Count;
            rows++;
        }
        if (rows > counts.Count)
            notes.Add($"Added to an earlier row of the same part: {Wording.Count(rows - counts.Count, "row")}.");

        List<Lot> lots = [.. counts.Select(pair => new Lot(pair.Key.Label, pair.Key.Length, pair.Key.Material, pair.Value))];
        notes.Summary =
            $"Read {Wording.Count(lots.Count, "part")}, {LengthUnit.Describe([.. lots.Select(lot => (lot.Length, lot.Count))], scale.Unit)}"
            + (lots.Select(lot => lot.Material).Distinct().Count() is > 1 and var materials ? $", in {materials} materials." : ".");
        if (lots.Count > Limits.Items)
            lots = Bundle(lots, parts[0].Length.Place.Sheet!, notes);

        var names = UniqueNames.Of(lots.ConvertAll(lot => (lot.Label, lot.Length, lot.Material)));
        return [.. lots.Zip(names, (lot, name) => new Item { Name = name, Length = lot.Length, Material = lot.Material, Demand = lot.Count })];
    }

    /// <summary>
    /// Pieces of one length and material are interchangeable, so a few parts at a time become one item that bears all their labels.
    /// </summary>
    private static List<Lot> Bundle(List<Lot> lots, Sheet sheet, Notes notes)
    {
        var kinds = lots.GroupBy(lot => (lot.Length, lot.Material)).Select(kind => kind.ToList()).ToList();
        if (kinds.Count > Limits.Items)
            throw sheet.Whole.Error($"{Wording.Count(kinds.Count, "different length")} are past the limit of {Wording.Grouped(Limits.Items)}");
        int size = 2;
        while (kinds.Sum(kind => (kind.Count + size - 1) / size) > Limits.Items)
            size += 1 + size / 10;
        notes.Add($"With over {Wording.Count(Limits.Items, "part")}, up to {size} of equal length share one name that lists their labels.");
        return [.. kinds.SelectMany(kind => kind.Chunk(size)).Select(bundle => bundle.Length == 1 ? bundle[0] : bundle[0] with
        {
            Label = string.Join(", ",
                bundle.Select(lot => (lot.Label ?? "no label") + (lot.Count == 1 ? "" : $" ×{Wording.Number(lot.Count)}"))),
            Count = bundle.Sum(lot => lot.Count),
        })];
    }

    private sealed record Lot(string? Label, decimal Length, string? Material, decimal Count);
}
