using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>The rack after a cut list, as a table that <c>--stock</c> reads for the next one.</summary>
internal static class RackTable
{
    public const string Name = "rack after";

    /// <summary>It has no rows unless there is a plan of one period; a longer plan is rolled forward instead.</summary>
    public static OutputTable Of(ShopPlan shop)
    {
        StockLots? lots = shop.Reading.Lots.IsTraced ? shop.Reading.Lots : null;
        List<(RackEntry Entry, StockLot? Lot)> rows = shop switch
        {
            not { Check.IsValid: true, Instance.Periods: 1 } => [],
            _ when lots is null => [.. RackEntry.After(shop).Select(entry => (entry, (StockLot?)null))],
            _ => [.. TaggedRack.After(shop, lots)],
        };
        string? unit = LengthUnit.Find(shop.Instance.Unit ?? "")?.Symbol;
        var table = new TableBuilder<(RackEntry Entry, StockLot? Lot)>(Name, rows)
            .Add(lots is null ? "Name" : "Tag", row => row.Entry.Name, when: Any(entry => entry.Name))
            .Add(unit is null ? "Length" : $"Length ({unit})", row => row.Entry.Length)
            .Add("Material", row => row.Entry.Material, when: Any(entry => entry.Material))
            .Add("Price", row => row.Entry.Price, when: Any(entry => entry.Price))
            .Add("Count", row => row.Entry.Count);
        var own = (lots?.All ?? []).SelectMany(lot => lot.Cells, (_, cell) => cell.Heading).Distinct();
        foreach (string heading in own.Where(heading => !StockTable.Reads(heading)))
            table.Add(heading, row => row.Lot!.Cells.FirstOrDefault(cell => cell.Heading == heading).Text);
        return table.Build();

        bool Any(Func<RackEntry, object?> cell) => rows.Exists(row => cell(row.Entry) is not null);
    }
}
