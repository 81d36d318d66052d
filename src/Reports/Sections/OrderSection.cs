using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>When each order is complete, with the late ones first and what they wait for.</summary>
internal static class OrderSection
{
    public static void Write(Markup page, ShopPlan shop, IReadOnlyList<OrderStatus> orders)
    {
        List<OrderStatus> late = [.. orders.Where(order => order.PeriodsLate > 0)];
        if (late.Count == 0 && orders.All(order => order.GivenUp == 0))
            page.Line($"<p>Every order is complete when it is due.</p>");
        new FigureTable<OrderStatus>(late) { Caption = $"Late: {Figures.Amount(late.Count)} of {Figures.Count(orders.Count, "order")}" }
            .Words("Order", order => order.Name)
            .Words("Due", order => DuePeriods(shop, order))
            .Words("Complete", order => shop.PeriodName(order.Complete))
            .Words("Late by", order => Figures.Count(order.PeriodsLate, "period"))
            .Custom("What comes late", (cell, order) => cell.Phrases(order.Lines.SelectMany(line => LateParts(shop, line))))
            .Write(page);

        List<string> cutShort = [.. orders.Where(order => order.GivenUp > 0).Select(order => order.Name)];
        if (cutShort.Count > 0)
            page.Add($"<p><b>Not delivered in full:</b> ").Phrases(cutShort).Line($".</p>");

        var onTime = orders.Where(order => order is { PeriodsLate: 0, GivenUp: 0 })
            .GroupBy(order => order.Complete, order => order.Name);
        new FigureTable<IGrouping<int, string>>([.. onTime]) { Caption = "On time" }
            .Words("Complete", period => shop.PeriodName(period.Key))
            .Custom("Orders", (cell, period) => cell.Phrases(period))
            .Write(page);
    }

    private static string DuePeriods(ShopPlan shop, OrderStatus order)
    {
        int first = order.Lines[0].Line.Due;
        return first == order.Due ? shop.PeriodName(first) : $"{shop.PeriodName(first)} to {shop.PeriodName(order.Due)}";
    }

    private static IEnumerable<string> LateParts(ShopPlan shop, Delivery delivery) => delivery.LateParts.Select(part =>
        $"{Figures.Amount(part.Quantity)} of {Figures.Amount(delivery.Line.Quantity)} {delivery.Line.Name} in {shop.PeriodName(part.Period)}");
}
