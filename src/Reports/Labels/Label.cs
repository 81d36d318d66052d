using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Labels;

/// <summary>The lines on the label of a piece or of a kept offcut. One that is null is left out.</summary>
/// <param name="Mark">The piece's label, or the offcut's tag.</param>
/// <param name="Length">With its unit, and the piece's note.</param>
/// <param name="Material">With the heat, where it is known.</param>
/// <param name="Purpose">The order and the product; for an offcut, the stock that it is left from.</param>
/// <param name="Bar">The bar's number, and its saw sheet.</param>
internal sealed record Label(string? Mark, string Length, string? Material, string? Purpose, string Bar)
{
    public bool IsOffcut { get; init; }

    /// <summary>How many <see cref="Of"/> gives.</summary>
    public static decimal Count(IEnumerable<SawSheet> sheets, bool offcutsOnly) => sheets
        .SelectMany(sheet => sheet.Patterns)
        .Sum(row => (decimal)row.Bars * ((offcutsOnly ? 0 : row.PiecesPerBar) + (row.KeepsRemainder ? 1 : 0)));

    /// <summary>The labels in the order of cutting: bar by bar, its pieces and then its offcut.</summary>
    public static IEnumerable<Label> Of(ShopPlan shop, IEnumerable<SawSheet> sheets, bool offcutsOnly)
    {
        var bars = new BarTracing(shop);
        var pegging = new Pegging(shop.Instance, shop.Plan);
        foreach (SawSheet sheet in sheets)
        {
            PieceTracing? pieces = offcutsOnly ? null : new PieceTracing(pegging, sheet);
            var rows = sheet.Patterns.Where(row => !offcutsOnly || row.KeepsRemainder);
            foreach (Label label in rows.SelectMany(row => OfRow(shop, sheet, row, bars, pieces)))
                yield return label;
        }
    }

    private static IEnumerable<Label> OfRow(
        ShopPlan shop, SawSheet sheet, SawPattern row, BarTracing bars, PieceTracing? pieces)
    {
        string? unit = shop.Instance.Unit;
        var cuts = row.Pieces.Where(_ => pieces is not null)
            .Select(piece => (piece.Item, piece.Count, Uses: OneByOne(pieces!.Of(row, piece.Item))))
            .ToList();
        var lots = bars.LotsOf(row).SelectMany(share => Enumerable.Repeat(share.Lot, (int)share.Bars));
        foreach ((int index, StockLot? lot) in lots.Index())
        {
            string bar = BarOf(shop, sheet, row, index + 1);
            string? material = Figures.Joined(row.Stock.Material ?? row.Stock.Label(), lot?.Trace);
            foreach ((Item item, int count, Queue<DatedUse> uses) in cuts)
            {
                string length = Figures.Joined(Figures.LengthWithUnit(item.Length, unit), item.Note)!;
                for (int piece = 0; piece < count; piece++)
                    yield return new Label(item.Label(), length, material, PurposeOf(shop, sheet, uses.Dequeue()), bar);
            }

            if (!row.KeepsRemainder)
                continue;
            string mark = $"Offcut {bars.TagsOf(row).ElementAtOrDefault(index)}".TrimEnd();
            string left = Figures.LengthWithUnit(row.Remainder, unit);
            yield return new Label(mark, left, material, $"Left from {row.Stock.Name}", bar) { IsOffcut = true };
        }
    }

    private static Queue<DatedUse> OneByOne(IEnumerable<DatedUse> uses) =>
        new(uses.SelectMany(dated => Enumerable.Repeat(dated, (int)dated.Use.Pieces)));

    /// <summary>Such as <c>No. 4b, bar 2/3 · W10 · Band saw</c>, with the number of the row on its sheet.</summary>
    private static string BarOf(ShopPlan shop, SawSheet sheet, SawPattern row, int bar) => Figures.Joined(
        $"No. {row.Mark}, bar {Figures.Amount(bar)}/{Figures.Amount(row.Bars)}",
        shop.TitleOf(sheet),
        shop.Instance.Machines.Count > 1 ? sheet.Machine.Name : null)!;

    private static string? PurposeOf(ShopPlan shop, SawSheet sheet, DatedUse dated) => dated.Needed is { } needed
        ? Figures.Joined(
            dated.Use.Order, dated.Use.Product, needed > sheet.Period ? $"early, for {shop.PeriodName(needed)}" : null)
        : "Spare";
}
