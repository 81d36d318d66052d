using LotCut.Planning;
using LotCut.Presentation;
using LotCut.Reports.Sections;

namespace LotCut.Reports;

/// <summary>A plan as one HTML page that has no script and fetches nothing. Thread-safe.</summary>
internal static class PlanReport
{
    /// <inheritdoc cref="Render(ShopPlan)"/>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static string Render(Instance instance, Plan plan) => Render(new ShopPlan(instance, plan));

    /// <summary>Renders any plan. One that the checker rejects gets its faults, and nothing that could be bought or cut from.</summary>
    public static string Render(ShopPlan shop)
    {
        Markup page = Page.Begin($"{shop.Instance.Name} · LotCut plan").Line($"<header>");
        SummarySection.Write(page, shop);
        ReadingSection.WriteDoubts(page, shop.Reading);

        var sections = Sections(shop).ToList();
        page.Add($"""<nav class="contents" aria-label="Contents">""");
        foreach ((string id, string title, _) in sections)
            page.Add($"""<a href="#{id}">{title}</a> """);
        page.Line($"</nav></header><main>");
        foreach ((string id, string title, Action<Markup> write) in sections)
        {
            page.Line($"""<section id="{id}"><h2>{title}</h2>""");
            write(page);
            page.Line($"</section>");
        }

        return Page.End(page.Line($"</main>"));
    }

    /// <summary>The sections that have something to say about this plan.</summary>
    private static IEnumerable<(string Id, string Title, Action<Markup> Write)> Sections(ShopPlan shop)
    {
        Instance instance = shop.Instance;
        PlanCheck check = shop.Check;
        if (check.IsValid)
        {
            if (shop.Plan.Shortages.Count > 0)
                yield return ("shortages", "Demand given up", page => ShortageSection.Write(page, shop));
            if (shop.Before is { } before)
                yield return ("changes", "What changed", page => ChangeSection.Write(page, shop, before));
            if (OrderStatus.AllOf(instance, shop.Plan) is { Count: > 0 } orders)
                yield return ("orders", "Orders", page => OrderSection.Write(page, shop, orders));
            if (instance.Stocks.Count + shop.BoughtIn.Count > 0)
                yield return ("purchases", "Purchase list", page => PurchaseSection.Write(page, shop));
            if (shop.Sheets.Count > 0)
                yield return ("sheets", "Saw sheets", page => SawSheetSection.Write(page, shop, shop.Sheets));
            if (instance.Products.Count > 0)
                yield return ("assembly", "Assembly schedule", page => AssemblySection.Write(page, shop));
            if (LoadSection.Charts(shop) is { Count: > 0 } loads)
                yield return ("load", "Load and capacity", page => ChartGrid.Write(page, loads));
            if (InventorySection.Charts(shop) is { Count: > 0 } inventories)
                yield return ("inventory", "Inventories", page => InventorySection.Write(page, shop, inventories));
            if (check.Cost > 0)
                yield return ("cost", "Cost by kind", page => CostSection.Write(page, check.Costs));
        }

        if (!shop.Reading.IsEmpty)
            yield return ("reading", "How the input was read", page => ReadingSection.Write(page, shop.Reading));
        if ((check.IsValid || shop.Plan.IsAbsent) && shop.Plan.Search is { } search)
            yield return ("search", "Search", page => SearchSection.Write(page, search, shop));
    }
}
