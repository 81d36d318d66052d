using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>What changed since an earlier plan: cost, bars, purchases, assemblies and late orders.</summary>
internal static class ChangeSection
{
    public static void Write(Markup page, ShopPlan shop, Plan before)
    {
        var changes = new PlanChanges(shop.Instance, before, shop.Plan);
        if (changes.CostBefore is { } cost)
            page.Line($"<p>The cost was {Figures.Money(cost)}, and is now {Figures.Money(shop.Check.Cost)}.</p>");
        if (shop.Check.Cost - shop.Cheapest?.Cost is { } more and > 0)
            page.Line($"<p>Staying close to it costs {Figures.Money(more)} more than the best found.</p>");
        if (changes.IsNone)
        {
            page.Line($"<p>Nothing has changed in what is bought, cut and assembled.</p>");
            return;
        }

        new FigureTable<PeriodChange>(changes.ByPeriod()) { Caption = "By period" }
            .Words("Period", each => changes.NameOf(each.Period))
            .Sum("Bars as they were", each => each.BarsKept, Figures.Amount)
            .Sum("Bars dropped", each => each.BarsDropped, Figures.Amount)
            .Sum("New bars", each => each.BarsAdded, Figures.Amount)
            .Sum("Purchases changed", each => each.OrderLines, Figures.Amount)
            .Sum("Assemblies changed", each => each.Assemblies, Figures.Amount, when: changes.Assemblies.Count > 0)
            .Write(page);
        new FigureTable<OrderChange>(changes.Orders()) { Caption = "Late orders" }
            .Words("Order", order => order.Name)
            .Figure("Periods late before", order => order.LateBefore is { } late ? Figures.Amount(late) : null)
            .Figure("Periods late now", order => Figures.Amount(order.LateAfter))
            .Write(page);
        WriteLots(page, changes, "Bars to buy", "Stock", changes.Purchases);
        WriteBars(page, changes, "Bars that are no longer cut", changes.Dropped.Cuts);
        WriteBars(page, changes, "New bars", changes.Added.Cuts);
        WriteLots(page, changes, "Assemblies", "Product", changes.Assemblies);
        WriteLots(page, changes, "Demand given up", "Product or item", changes.Shortages);
    }

    private static void WriteLots(Markup page, PlanChanges changes, string title, string kind, List<LotChange> lots) =>
        new FigureTable<LotChange>(lots) { Caption = title }
            .Words("Period", lot => changes.NameOf(lot.Period))
            .Words(kind, lot => lot.Name)
            .Figure("Before", lot => Figures.Amount(lot.Before))
            .Figure("Now", lot => Figures.Amount(lot.After))
            .Write(page);

    private static void WriteBars(Markup page, PlanChanges changes, string caption, IReadOnlyList<Cut> cuts) =>
        new FigureTable<Cut>(cuts) { Caption = caption }
            .Words("Period", cut => changes.NameOf(cut.Period))
            .Words("Machine", cut => cut.Machine)
            .Words("Stock", cut => cut.Offcut is { } left ? $"{cut.Stock}, offcut {Wording.Number(left)}" : cut.Stock)
            .Custom("Pieces", (cell, cut) => cell.Phrases(cut.Pieces.Select(piece => $"{piece.Value} × {piece.Key}")))
            .Sum("Bars", cut => cut.Quantity, Figures.Amount)
            .Write(page);
}
