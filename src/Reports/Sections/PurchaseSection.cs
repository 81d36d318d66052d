using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>What to order and by when, in whole bars; what to take off the rack instead; and the parts that are bought in.</summary>
internal static class PurchaseSection
{
    public static void Write(Markup page, ShopPlan shop)
    {
        PurchaseList list = shop.Purchases;
        if (list.Lines.Count == 0)
            page.Line($"<p>There {(shop.BoughtIn.Count > 0 ? "are no bars" : "is nothing")} to buy.</p>");
        WriteTotals(page, shop);
        DeliverySection.Write(page, shop);
        if (shop.Instance.Periods > 1)
            WriteSchedule(page, shop);
        if (shop.Plan.Purchases.Any(row => !decimal.IsInteger(row.Quantity)))
        {
            page.Add($"<p>The plan buys fractions of bars. This list rounds them up and carries the spare fraction to the next purchase; ");
            page.Line($"the cost, loads and inventories elsewhere on this page are those of the fractions.</p>");
        }

        Named(new FigureTable<StockUse>(list.OnHand) { Caption = "On hand, not to buy" }, shop.Instance)
            .Words("Heat and location", use => Whereabouts(shop.Reading.Lots[use.Stock.Name]))
            .Sum("Bars to take", use => use.Cut, Figures.Amount)
            .Write(page);
        WriteBoughtIn(page, shop);
    }

    private static void WriteTotals(Markup page, ShopPlan shop)
    {
        IReadOnlyList<StockUse> uses = shop.Purchases.ToBuy;
        bool hasPrices = !shop.IsPricedByLength && shop.Purchases.Lines.Any(line => line.Cost > 0);
        Named(new FigureTable<StockUse>(uses), shop.Instance)
            .Figure("Packs", use => Figures.Packs(use.Stock, use.Bought), when: shop.Instance.Periods == 1)
            .Sum("Bars to buy", use => use.Bought, Figures.Amount)
            .Sum("Bars from inventory", use => Math.Max(0, use.Cut - use.Bought), Figures.Amount, when: uses.Any(use => use.Cut > use.Bought))
            .Sum("Length to buy", use => use.Bought * use.Stock.Length, length => Figures.TotalLength(length, shop.Instance.Unit))
            .Sum("Weight", use => use.Bought * use.Stock.Weight, Figures.Weight, uses.Any(use => use.Stock.Weight > 0))
            .Sum("Cost of the bars", use => use.Lines.Sum(line => line.Cost), Figures.Money, when: hasPrices)
            .Write(page);
    }

    /// <summary>
    /// The stocks that have no supplier. With lead times or packs each order gets a line. Without them, a grid of
    /// stocks and periods says it all.
    /// </summary>
    private static void WriteSchedule(Markup page, ShopPlan shop)
    {
        Instance instance = shop.Instance;
        IReadOnlyList<PurchaseLine> lines = [.. shop.Purchases.Lines.Where(line => line.Stock.Supplier is null)];
        if (lines.All(line => line.Stock is { LeadTime: 0, PackSize: null }))
        {
            var uses = shop.Purchases.ToBuy.Where(use => use.Stock.Supplier is null);
            PeriodTable.Write(page, instance, "Bars to buy in period", uses.Select(use =>
                (use.Stock.Name, PeriodTable.Row(instance.Periods, use.Lines.Select(line => (line.Arrives, line.Bars))))));
            return;
        }

        const string Caption = "What to order, and by when; what cannot wait is in bold";
        new FigureTable<PurchaseLine>(lines) { Caption = Caption, IsUrgent = line => line.OrderBy == 1 }
            .Words("Order by", line => shop.PeriodName(line.OrderBy))
            .Words("Stock", line => line.Stock.LabelBeyondMaterial() ?? line.Stock.Material)
            .Figure("Bar length", line => Figures.LengthWithUnit(line.Stock.Length, instance.Unit))
            .Figure("Packs", line => Figures.Packs(line.Stock, line.Bars))
            .Figure("Bars", line => Figures.Amount(line.Bars))
            .Figure("Cost", line => Figures.Money(line.Cost), when: lines.Any(line => line.Cost > 0))
            .Words("To arrive in", line => shop.PeriodName(line.Arrives))
            .Write(page);
    }

    private static void WriteBoughtIn(Markup page, ShopPlan shop)
    {
        PeriodTable.Write(page, shop.Instance, "Bought-in parts needed in period", shop.BoughtIn.Select(part => (part.Product.Name, part.Needed)));
        if (shop.BoughtIn.Any(part => !part.ToGet.SequenceEqual(part.Needed)))
            PeriodTable.Write(page, shop.Instance, "To get, after those on hand", shop.BoughtIn.Select(part => (part.Product.Name, part.ToGet)));
    }

    private static FigureTable<StockUse> Named(FigureTable<StockUse> table, Instance instance) => table
        .Words("Stock", use => use.Stock.LabelBeyondMaterial())
        .Words("Material", use => use.Stock.Material)
        .Figure("Bar length", use => Figures.LengthWithUnit(use.Stock.Length, instance.Unit));

    private static string Whereabouts(IEnumerable<StockLot> lots) =>
        string.Join("; ", lots.Select(lot => Figures.Joined(lot.Trace, lot.Location)).OfType<string>().Distinct());
}
