using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Sawing;

/// <summary>The foot of a saw sheet: how many of each part there should be when it is done, and which products and orders they are for.</summary>
internal sealed class PartTotalsTable(ShopPlan shop, Pegging pegging)
{
    public void Write(Markup page, SawSheet sheet, PieceTracing pieces)
    {
        string title = shop.TitleOf(sheet);
        var uses = pegging.Of(sheet.Period, sheet.Machine.Name).ToLookup(use => use.Item);
        new FigureTable<PartTotal>(sheet.Totals()) { Caption = $"Totals for each part · {title} · {sheet.Machine.Name}" }
            .Words("Material", total => total.Item.Material)
            .Words("Part", total => total.Item.Label())
            .Figure("Length", total => Figures.Length(total.Item.Length, shop.Instance.Unit))
            .Figure("Pieces", total => Figures.Amount(total.Pieces))
            .Custom("From no.", (cell, total) => cell.Phrases(Numbers(total.Patterns)))
            .Words("Note", total => total.Item.Note)
            .Custom("For", (cell, total) => WritePurposes(cell, uses[total.Item.Name]), when: shop.HasPurposes)
            .Words("Cut early", total => Early(total, pieces))
            .Write(page);
    }

    /// <summary>Such as <c>3 for W12, 1 for W13</c>: the pieces to put aside, and until when.</summary>
    private string Early(PartTotal total, PieceTracing pieces) => string.Join(", ", total.Patterns
        .SelectMany(pattern => pieces.Early(pattern, total.Item))
        .GroupBy(dated => dated.Needed!.Value, dated => dated.Use.Pieces)
        .Select(same => $"{Figures.Amount(same.Sum())} for {shop.PeriodName(same.Key)}"));

    /// <summary>The numbers of the patterns, with a run of three or more as a range: <c>2, 4–7</c>.</summary>
    private static IEnumerable<string> Numbers(IReadOnlyList<SawPattern> patterns)
    {
        var runs = patterns.Select(pattern => pattern.Number).Distinct().Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item);
        return runs.Select(run => run.Count() > 2
            ? $"{Figures.Amount(run.First())}–{Figures.Amount(run.Last())}"
            : string.Join(", ", run.Select(number => Figures.Amount(number))));
    }

    /// <summary>
    /// Each product in turn, such as <c>Door: 8 for A-17, 4 for A-20</c>; or <c>12 for Door</c> where no order has
    /// a name.
    /// </summary>
    private static void WritePurposes(Markup cell, IEnumerable<PieceUse> uses)
    {
        if (uses.All(use => use.Order is null))
        {
            cell.Phrases(uses.Select(use => use.Product is null ? $"{Figures.Amount(use.Pieces)} loose" : Pieces(use, use.Product)));
            return;
        }

        foreach (var product in uses.GroupBy(use => use.Product))
        {
            cell.Add($"<div><b>{product.Key ?? "Loose"}:</b> ");
            cell.Phrases(product.Select(use => Pieces(use, use.Order ?? "no order"))).Add($"</div>");
        }
    }

    private static string Pieces(PieceUse use, string purpose) => $"{Figures.Amount(use.Pieces)} for {purpose}";
}
