using LotCut.Presentation;
using LotCut.Reports.Charts;

namespace LotCut.Reports.Sections;

/// <summary>How the search went: the best plan and the lower bound closing on each other.</summary>
internal static class SearchSection
{
    public static void Write(Markup page, SearchStatistics search, ShopPlan shop)
    {
        string ending = search.StoppedBy switch
        {
            StopReason.TimeLimit => "reached its time limit",
            StopReason.NodeLimit => "reached its node limit",
            StopReason.Cancelled => "was stopped",
            StopReason.FalseBound => "found a bound above this checked plan, which is a fault in LotCut, and claims no bound. It ended",
            _ => "finished",
        };
        page.Add($"<p>The search {ending} after {Seconds(search.Seconds)} and {Figures.Count(search.Nodes, "node")}");
        page.Add($" on {Figures.Count(search.Threads, "thread")}.");
        if (search.FirstPlanSeconds is { } first)
            page.Add($" The first plan came after {Seconds(first)}.");
        page.Line($"</p>");

        // A bound of 0 only says that none is known yet, and would flatten the chart.
        LineSeries[] closing =
            [Steps("Best plan", search, at => at.Cost), Steps("Lower bound", search, at => at.LowerBound > 0 ? at.LowerBound : null)];
        LineSeries gap = Steps("Proven gap", search, at => at.LowerBound > 0 ? 100 * at.Gap : null);
        var time = new Axis("Seconds") { Min = 0 };
        List<Chart> charts = [];
        closing = Array.FindAll(closing, line => line.Points.Count > 0);
        if (closing.Any(Moves))
            charts.Add(new LineChart { Title = "Plan and bound", X = time, Y = CostAxis(shop), Series = closing });
        if (Moves(gap))
            charts.Add(new LineChart { Title = "Gap", X = time, Y = GapAxis(gap), Series = [gap] });
        ChartGrid.Write(page, charts);
    }

    private static Axis CostAxis(ShopPlan shop)
    {
        string? length = shop.Instance.Unit is { Length: > 0 } unit ? $"{unit} of stock" : "length of stock";
        return new Axis(Figures.Titled("Cost", shop.CostIsLength ? length : shop.Reading.Currency));
    }

    /// <summary>A gap that falls tenfold without closing would lie flat along a linear axis.</summary>
    private static Axis GapAxis(LineSeries gap) => new("Share of the cost")
    {
        Suffix = "%",
        Min = 0,
        Log = gap.Points[^1].Y > 0 && gap.Points[0].Y > 10 * gap.Points[^1].Y,
    };

    private static bool Moves(LineSeries line) => line.Points.Any(point => point.Y != line.Points[0].Y);

    /// <summary>One figure of the history, held from its last change to the end of the search.</summary>
    private static LineSeries Steps(string name, SearchStatistics search, Func<SolveProgress, double?> figure)
    {
        List<(double X, double Y)> points =
            [.. search.History.Select(at => (at.Seconds, Y: figure(at) ?? double.NaN)).Where(at => double.IsFinite(at.Y))];
        if (points.Count > 0 && points[^1].X < search.Seconds)
            points.Add((search.Seconds, points[^1].Y));
        return new LineSeries(name, points) { Step = true };
    }

    private static string Seconds(double seconds) => FormattableString.Invariant($"{seconds:#,0.###}\u00A0s");
}
