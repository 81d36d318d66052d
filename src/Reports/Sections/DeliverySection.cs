using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>The purchases by supplier and delivery, with their values, weights, costs and minimums.</summary>
internal static class DeliverySection
{
    /// <summary>For the buyer: a line for each delivery, and then each supplier's order lines.</summary>
    public static void Write(Markup page, ShopPlan shop)
    {
        IReadOnlyList<SupplierDelivery> all = shop.Purchases.Deliveries;
        bool hasLeadTimes = all.Any(delivery => delivery.OrderBy < delivery.Arrives);
        bool isDated = shop.Instance.Periods > 1;
        string caption = isDated ? "Deliveries; what cannot wait is in bold" : "Deliveries";
        new FigureTable<SupplierDelivery>(all) { Caption = caption, IsUrgent = each => isDated && each.OrderBy == 1 }
            .Words("Supplier", each => each.Supplier.Name)
            .Words("Order by", each => hasLeadTimes ? shop.PeriodName(each.OrderBy) : null)
            .Words("To arrive in", each => isDated ? shop.PeriodName(each.Arrives) : null)
            .Sum("Bars", each => each.Bars, Figures.Amount)
            .Sum("Weight", each => each.Weight, Figures.Weight, when: all.Any(each => each.Weight > 0))
            .Figure("Min. weight", each => Stated(each.Supplier.MinWeight, Figures.Weight))
            .Sum("Value", each => each.Value, Figures.Money, when: all.Any(each => each.Value > 0))
            .Figure("Min. value", each => Stated(each.Supplier.MinValue, Figures.Money))
            .Sum("Delivery", each => each.DeliveryCost, Figures.Money, all.Any(each => each.DeliveryCost > 0))
            .Write(page);

        foreach (var supplier in all.GroupBy(delivery => delivery.Supplier.Name))
        {
            List<PurchaseLine> lines = [.. supplier.SelectMany(delivery => delivery.Lines)];
            var table = new FigureTable<PurchaseLine>(lines) { Caption = $"To order from {supplier.Key}" }
                .Words("To arrive in", line => isDated ? shop.PeriodName(line.Arrives) : null);
            Described(table, shop)
                .Sum("Weight", line => line.Weight, Figures.Weight, when: lines.Exists(line => line.Weight > 0))
                .Sum("Value", line => line.Cost, Figures.Money, when: lines.Exists(line => line.Cost > 0))
                .Write(page);
        }
    }

    /// <summary>For the supplier: a table for each delivery.</summary>
    public static void WriteOrder(Markup page, ShopPlan shop, IReadOnlyList<SupplierDelivery> deliveries)
    {
        bool hasWeights = deliveries.Any(delivery => delivery.Weight > 0);
        bool hasPrices = deliveries.Any(delivery => delivery.Value > 0);
        if (hasPrices && shop.Reading.Currency is { } currency)
            page.Line($"<p>Prices are in {currency}.</p>");
        foreach (SupplierDelivery delivery in deliveries)
        {
            page.Add($"""<div class="delivery">""");
            Described(new FigureTable<PurchaseLine>(delivery.Lines) { Caption = CaptionOf(shop, delivery) }, shop)
                .Figure("Weight of a bar", line => Figures.Weight(line.Stock.Weight), hasWeights)
                .Sum("Weight", line => line.Weight, Figures.Weight, hasWeights)
                .Figure("Price of a bar", line => Figures.Money(line.UnitCost), hasPrices)
                .Sum("Value", line => line.Cost, Figures.Money, hasPrices)
                .Write(page);
            WriteTerms(page, delivery);
            page.Line($"</div>");
        }
    }

    private static string CaptionOf(ShopPlan shop, SupplierDelivery delivery)
    {
        if (shop.Instance is { Periods: 1, PeriodLabels: null })
            return "One delivery";
        string arrival = $"To arrive in {shop.PeriodName(delivery.Arrives)}";
        return delivery.OrderBy < delivery.Arrives
            ? $"{arrival}; order by {shop.PeriodName(delivery.OrderBy)}"
            : arrival;
    }

    private static void WriteTerms(Markup page, SupplierDelivery delivery)
    {
        page.Add($"<p>");
        if (delivery.DeliveryCost > 0)
        {
            string total = Figures.Money(delivery.Value + delivery.DeliveryCost);
            page.Add($"Delivery costs {Figures.Money(delivery.DeliveryCost)}, which makes <b>{total}</b> in all. ");
        }

        if (Stated(delivery.Supplier.MinValue, Figures.Money) is { } value)
            page.Add($"The minimum value is {value}. ");
        if (Stated(delivery.Supplier.MinWeight, Figures.Weight) is { } weight)
            page.Add($"The minimum weight is {weight}.");
        page.Add($"</p>");
    }

    private static FigureTable<PurchaseLine> Described(FigureTable<PurchaseLine> table, ShopPlan shop) => table
        .Words("Stock", line => line.Stock.LabelBeyondMaterial())
        .Words("Material", line => line.Stock.Material)
        .Figure("Bar length", line => Figures.LengthWithUnit(line.Stock.Length, shop.Instance.Unit))
        .Figure("Packs", line => Figures.Packs(line.Stock, line.Bars))
        .Sum("Bars", line => line.Bars, Figures.Amount);

    private static string? Stated(decimal limit, Func<decimal, string> format) => limit > 0 ? format(limit) : null;
}
