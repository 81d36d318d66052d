using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>The demand that a plan gives up, by order.</summary>
internal static class ShortageSection
{
    public static void Write(Markup page, ShopPlan shop)
    {
        if (shop.IsPartial)
        {
            page.Add($"<p><b>This is a partial plan.</b> It leaves out the demand below. ");
            page.Line($"Its cost and its bound are those of the plans that leave out the same.</p>");
        }

        List<DemandLine> lines = [.. DemandLine.AllOf(shop.Instance, shop.Plan)
            .Where(line => line.GivenUp > 0)
            .OrderBy(line => line.Order is null)
            .ThenBy(line => line.Order, StringComparer.Ordinal)];
        new FigureTable<DemandLine>(lines)
            .Words("Order", line => line.Order)
            .Words("Product or item", line => line.Name)
            .Words("Due", line => shop.PeriodName(line.Due))
            .Sum("Wanted", line => line.Quantity, Figures.Amount)
            .Sum("Met", line => line.Served, Figures.Amount)
            .Sum("Given up", line => line.GivenUp, Figures.Amount)
            .Write(page);
    }
}
