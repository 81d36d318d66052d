using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>What to assemble in each period, and what is delivered late.</summary>
internal static class AssemblySection
{
    // A longer grid that is mostly dashes, as when each product belongs to one job, becomes a list by period.
    private const int LongestSparseGrid = 25, SparseLots = 2;

    public static void Write(Markup page, ShopPlan shop)
    {
        Instance instance = shop.Instance;
        var lots = shop.Assemblies.ToLookup(lot => lot.Product, lot => (lot.Period, lot.Quantity));
        if (lots.Count == 0)
            page.Line($"<p>There is nothing to assemble.</p>");
        var rows = instance.Products.Where(product => lots.Contains(product.Name))
            .Select(product => (product.Name, Units: PeriodTable.Row(instance.Periods, lots[product.Name])))
            .ToList();
        if (rows.Count > LongestSparseGrid && shop.Assemblies.Count <= SparseLots * rows.Count)
            WriteList(page, shop, rows);
        else
            PeriodTable.Write(page, instance, "Units to assemble in period", rows);
        PeriodTable.Write(page, instance, "Units late at the end of period",
            instance.Products.Zip(shop.Check.ProductInventory, (product, levels) =>
                (product.Name, Array.ConvertAll(levels, level => Math.Max(0, -level)))));
    }

    private static void WriteList(Markup page, ShopPlan shop, List<(string Name, decimal[] Units)> rows)
    {
        IEnumerable<string> Lots(int t) => rows.Where(row => !Figures.IsNothing(row.Units[t]))
            .Select(row => $"{Figures.Amount(row.Units[t])} × {row.Name}");

        new FigureTable<int>([.. Enumerable.Range(0, shop.Instance.Periods).Where(t => Lots(t).Any())])
            .Words("Period", t => shop.PeriodName(t + 1))
            .Custom("Units to assemble", (cell, t) => cell.Phrases(Lots(t)))
            .Write(page);
    }
}
