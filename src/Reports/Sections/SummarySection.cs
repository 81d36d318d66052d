using LotCut.Presentation;

namespace LotCut.Reports.Sections;

/// <summary>The top of the page: cost, proven gap, waste and surplus, or the reason that there are none.</summary>
internal static class SummarySection
{
    private const int MostFaults = 50;

    public static void Write(Markup page, ShopPlan shop)
    {
        page.Line($"<h1>{shop.Instance.Name}</h1>");
        if (shop.Plan.IsAbsent)
            WriteNoPlan(page, shop);
        else if (!shop.Check.IsValid)
            WriteFaults(page, shop.Check.Violations);
        else
            WriteHeadline(page, shop);
    }

    private static void WriteNoPlan(Markup page, ShopPlan shop)
    {
        Plan plan = shop.Plan;
        page.Add($"""<div class="notice">""");
        if (plan.Status == PlanStatus.Infeasible)
        {
            page.Add($"<p><b>No plan exists.</b> It is proven that the demand cannot be met within the limits given.</p>");
            WriteWhy(page, shop.WhyNoPlan);
        }
        else
        {
            page.Add($"<p><b>No plan was found</b> before the search stopped. One may exist: try a longer time limit.</p>");
            if (plan.LowerBound is { } bound and > 0)
                page.Add($"<p>No plan can cost less than {Bound(bound)}.</p>");
        }

        page.Line($"</div>");
    }

    private static void WriteWhy(Markup page, IReadOnlyList<(string Label, string Text)> lines)
    {
        if (lines.Count == 0)
        {
            page.Add($"<p>Check that every item fits a stock of its material, and look at capacities, supply and due periods.</p>");
            return;
        }

        page.Add($"""<table class="why">""");
        foreach ((string label, string text) in lines)
            page.Line($"""<tr class="{(label.Length > 0 ? "cause" : "detail")}"><th>{label}</th><td>{text.Trim()}</td></tr>""");
        page.Add($"</table>");
    }

    private static void WriteFaults(Markup page, IReadOnlyList<string> faults)
    {
        page.Add($"""<div class="notice">""");
        page.Add($"<p><b>This plan is not valid</b> for the instance, so it gets no purchase list or saw sheets.</p><ul>");
        foreach (string fault in faults.Take(MostFaults))
            page.Line($"<li>{fault}</li>");
        if (faults.Count > MostFaults)
            page.Add($"<li>and {Figures.Amount(faults.Count - MostFaults)} more</li>");
        page.Line($"</ul></div>");
    }

    private static void WriteHeadline(Markup page, ShopPlan shop)
    {
        (Instance instance, Plan plan, PlanCheck check) = (shop.Instance, shop.Plan, shop.Check);
        void Figure(string name, string value, string note) => page.Line($"<div><dt>{name}</dt><dd>{value}</dd><dd>{note}</dd></div>");

        decimal bars = plan.Cuts.Sum(cut => (decimal)cut.Quantity);
        decimal pieces = plan.Cuts.Sum(cut => cut.Quantity * cut.Pieces.Values.Sum(count => (decimal)count));
        page.Add($"<p>{(bars == 0 ? "Nothing is cut" : $"Cut {Figures.Count(pieces, "piece")} from {Figures.Count(bars, "bar")}")}");
        page.Line($"{(instance.Periods > 1 ? $" in {Figures.Count(instance.Periods, "period")}" : "")}.</p>");

        page.Add($"""<dl class="headline">""");
        string kinds = shop.Reading.Currency is { } currency ? $"{currency}, all kinds together" : "all kinds together";
        Figure("Cost", Figures.Money(check.Cost), shop.CostIsLength ? "no prices: the length of stock bought" : kinds);
        if (SolveProgress.RelativeGap((double)check.Cost, (double?)plan.LowerBound) is { } gap)
        {
            string verdict = plan.Status == PlanStatus.Optimal ? "optimal within this gap: " : "";
            Figure("Proven gap", Figures.Percent(gap),
                gap == 0 ? "no plan costs less" : $"{verdict}no plan costs less than {Bound(plan.LowerBound!.Value)}");
        }
        else
        {
            Figure("Proven gap", "unknown", "the plan states no lower bound");
        }

        string Total(decimal length) => Figures.TotalLength(length, instance.Unit);
        Figure("Waste", Figures.Percent(check.Waste.Share),
            bars == 0 ? "no bar is cut" : $"of the length cut: {Total(check.Waste.Length)} in {Total(check.Waste.LengthCut)}");

        if (bars > 0)
            Figure("Patterns", Figures.Amount(check.Patterns), $"on {Figures.Count(shop.Sheets.Count, "saw sheet")}");
        if (shop.KeepsOffcuts)
            Figure("Offcuts kept", Figures.Amount(check.Waste.Offcuts), $"total length {Total(check.Waste.OffcutLength)}");
        if (shop.Instance.ReusesOffcuts)
            Figure("Offcuts cut again", Figures.Amount(check.Waste.OffcutsCut), "in a later period");

        Surplus surplus = check.Surplus;
        string products = Figures.Count(surplus.Products, "product");
        (string left, string note) = (surplus.Pieces, surplus.Products) switch
        {
            (0, 0) => ("none", "no spare pieces or products"),
            (0, _) => (products, "left at the end"),
            (_, 0) => (Figures.Count(surplus.Pieces, "piece"), $"left at the end, total length {Total(surplus.Length)}"),
            _ => (Figures.Count(surplus.Pieces, "piece"), $"total length {Total(surplus.Length)}, and {products}, left at the end"),
        };
        Figure("Surplus", left, note);
        page.Line($"</dl>");
    }

    /// <summary>A bound is rounded down, so that what the page says of it stays true.</summary>
    private static string Bound(decimal bound) => Figures.Money(Math.Round(bound, bound < 1 ? 6 : 2, MidpointRounding.ToNegativeInfinity));
}
