using LotCut.Presentation;
using LotCut.Reports.Sections;

namespace LotCut.Reports;

/// <summary>One part of a valid plan as a page of its own, for the saw or for a supplier. Thread-safe.</summary>
internal static class PartReport
{
    /// <summary>Some saw sheets, with the numbers that they have in the whole report.</summary>
    public static string SawSheets(ShopPlan shop, IReadOnlyList<SawSheet> sheets)
    {
        Markup page = Page.Begin($"{shop.Instance.Name} · Saw sheets");
        page.Line($"""<main><section id="sheets">""");
        SawSheetSection.Write(page, shop, sheets);
        return Page.End(page.Line($"</section></main>"));
    }

    /// <summary>Deliveries of one supplier. The page can be sent out, as it says nothing else of the plan.</summary>
    public static string Order(ShopPlan shop, IReadOnlyList<SupplierDelivery> deliveries)
    {
        string supplier = deliveries[0].Supplier.Name;
        Markup page = Page.Begin($"{shop.Instance.Name} · Order to {supplier}");
        page.Line($"<header><h1>Order to {supplier}</h1><p>From {shop.Instance.Name}.</p></header><main><section>");
        DeliverySection.WriteOrder(page, shop, deliveries);
        return Page.End(page.Line($"</section></main>"));
    }
}
