using LotCut.Presentation;
using LotCut.Reports.Charts;

namespace LotCut.Reports.Sections;

/// <summary>What is on hand at the end of each period: totals in charts, and each name in tables that fold away.</summary>
internal static class InventorySection
{
    /// <summary>A chart for each of stock, items and products, unless none is ever held.</summary>
    public static List<BarChart> Charts(ShopPlan shop)
    {
        (Instance instance, PlanCheck check) = (shop.Instance, shop.Check);
        var charts = new List<BarChart>();
        void Add(string title, string unit, decimal[][] levels)
        {
            decimal[] Total(Func<decimal, decimal> part) =>
                [.. Enumerable.Range(0, instance.Periods).Select(t => levels.Sum(row => Figures.IsNothing(row[t]) ? 0 : part(row[t])))];

            decimal[] held = Total(level => Math.Max(0, level)), late = Total(level => Math.Min(0, level));
            var axis = new Axis(unit) { Whole = instance.Quantities == QuantityRule.Whole };
            if (late.Any(units => units < 0))
                charts.Add(ChartGrid.ByPeriod(instance, title, axis, [ChartGrid.Series("On hand", held), ChartGrid.Series("Late", late)]));
            else if (held.Any(units => units > 0))
                charts.Add(ChartGrid.ByPeriod(instance, title, axis, [ChartGrid.Series("", held)]));
        }

        Add("Stock on hand", "Bars", check.StockInventory);
        Add("Items on hand", "Pieces", check.ItemInventory);
        Add("Products on hand", "Units", [.. OwnProducts(shop).Select(product => product.Levels)]);
        return charts;
    }

    public static void Write(Markup page, ShopPlan shop, IReadOnlyList<BarChart> charts)
    {
        (Instance instance, PlanCheck check) = (shop.Instance, shop.Check);
        string rest = instance.ReusesOffcuts
            ? "New offcuts are on the saw sheets, and are not counted here."
            : "What is not shown is never held.";
        page.Line($"<p>Counted at the end of each period. {rest}</p>");
        ChartGrid.Write(page, charts);
        WriteSafetyStocks(page, shop);
        page.Line($"<details><summary>Inventories by name</summary>");
        PeriodTable.Write(page, instance, "Stock after period", instance.Stocks.Select(stock => stock.Name).Zip(check.StockInventory));
        PeriodTable.Write(page, instance, "Items after period", instance.Items.Select(item => item.Name).Zip(check.ItemInventory));
        PeriodTable.Write(page, instance, "Products after period", OwnProducts(shop));
        page.Line($"</details>");
    }

    private static void WriteSafetyStocks(Markup page, ShopPlan shop)
    {
        var guarded = shop.Instance.Stocks
            .Zip(shop.Check.StockInventory, (stock, levels) =>
                new Guarded(stock, [.. levels.Select((_, t) => stock.SafetyStock[t])], levels))
            .Where(row => row.Least.Max() > 0);
        new FigureTable<Guarded>([.. guarded]) { Caption = "Safety stocks of bars" }
            .Words("Stock", row => row.Stock.Name)
            .Figure("Safety stock", row => Range(row.Least))
            .Figure("On hand", row => Range(row.OnHand))
            .Figure("At the end", row => Figures.Amount(row.OnHand[^1]))
            .Write(page);

        static string Range(decimal[] bars) =>
            string.Join(" to ", new[] { bars.Min(), bars.Max() }.Select(Figures.Amount).Distinct());
    }

    /// <summary>A plan holds bought-in parts for nothing, so their levels tell nothing.</summary>
    private static IEnumerable<(string Name, decimal[] Levels)> OwnProducts(ShopPlan shop) => shop.Instance.Products
        .Zip(shop.Check.ProductInventory, (product, levels) => (product.Name, levels))
        .ExceptBy(shop.BoughtIn.Select(part => part.Product.Name), product => product.Name);

    /// <summary>A stock with its safety stock and its inventory, by period.</summary>
    private sealed record Guarded(Stock Stock, decimal[] Least, decimal[] OnHand);
}
