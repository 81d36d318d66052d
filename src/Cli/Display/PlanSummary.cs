using LotCut.Planning;
using LotCut.Presentation;
using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary>The closing lines of a solve: status, cost by kind, bound, gap, waste, patterns and surplus.</summary>
internal static class PlanSummary
{
    /// <summary>The report and the workbook list them all.</summary>
    private const int MostLateOrders = 5;

    /// <summary>The same holds for the demand that is given up.</summary>
    private const int MostShortLines = 20;

    public static string Of(ShopPlan shop) =>
        Layout([.. Lines(shop), .. Labelled("Given up", GivenUp(shop)), .. Changes(shop), .. shop.WhyNoPlan]);

    /// <summary>How each column of a spreadsheet was taken, and last of all each doubt, where it will not be missed.</summary>
    public static string Of(ReadingNotes reading) =>
        Layout([.. Labelled("Read", reading.ColumnLines), .. Labelled("Check", reading.Doubts)]);

    public static string Layout(IEnumerable<(string Label, string Value)> lines) =>
        string.Concat(lines.Select(line => $"{line.Label,-20}{line.Value}".TrimEnd() + Environment.NewLine));

    private static IEnumerable<(string Label, string Value)> Labelled(string label, IEnumerable<string> lines) =>
        lines.Select((line, index) => (index == 0 ? label : "", Printable(line)));

    private static IEnumerable<(string Label, string Value)> Lines(ShopPlan shop)
    {
        (Instance instance, Plan plan, PlanCheck check) = (shop.Instance, shop.Plan, shop.Check);
        yield return ("Status", Status(shop));
        int width = Figures.Cost(plan.Cost).Length;
        if (!plan.IsAbsent)
        {
            yield return ("Cost", Figures.Cost(plan.Cost));
            foreach ((_, string label, decimal cost) in check.Costs.Kinds.Where(kind => kind.Cost != 0))
                yield return ($"  {label}", Figures.Cost(cost).PadLeft(width));
        }
        if (plan.LowerBound is not null && plan.Status != PlanStatus.Infeasible)
            yield return ("Lower bound", Figures.Cost(plan.LowerBound).PadLeft(width));
        if (!plan.IsAbsent)
        {
            yield return ("Gap", Figures.Share(plan.Gap));
            yield return ("Waste", $"{Figures.Length(check.Waste.Length, instance)}, "
                + $"{Figures.Share(check.Waste.Share)} of {Count(plan.Cuts.Sum(cut => cut.Quantity), "bar")} cut");
            if (shop.KeepsOffcuts)
                yield return ("Offcuts kept", $"{Grouped(check.Waste.Offcuts)}, of {Figures.Length(check.Waste.OffcutLength, instance)} in all");
            if (instance.ReusesOffcuts)
                yield return ("Cut again", Count(check.Waste.OffcutsCut, "offcut"));
            if (check.Patterns > 0)
                yield return ("Patterns", Grouped(check.Patterns));
            yield return ("Surplus", Surplus(instance, check.Surplus));
            if (instance.Orders.Count > 0)
                yield return ("Orders", Orders(OrderStatus.AllOf(instance, plan)));
        }
        if (plan.Search is { } search)
            yield return ("Search", $"{Figures.Seconds(search.Seconds)}, {Count(search.Nodes, "node")}, {Count(search.Threads, "thread")}");
    }

    private static IEnumerable<string> GivenUp(ShopPlan shop)
    {
        List<DemandLine> lines = shop.Plan.Shortages.Count == 0
            ? []
            : DemandLine.AllOf(shop.Instance, shop.Plan).FindAll(line => line.GivenUp > 0);
        foreach (DemandLine line in lines.OrderBy(line => line.Order is null).Take(MostShortLines))
        {
            string order = line.Order is { } name ? $", order {Quote(name)}" : "";
            string due = shop.Instance.Periods > 1 ? $", due in {shop.Instance.NameOfPeriod(line.Due)}" : "";
            string made = line.Served > 0 ? $"; {Grouped(line.Served)} can be had" : "";
            yield return $"{Grouped(line.GivenUp)} of {Grouped(line.Quantity)} of {line.Subject}{order}{due}{made}";
        }
        if (lines.Count > MostShortLines)
            yield return $"and {Count(lines.Count - MostShortLines, "more line")}, which the report lists";
    }

    private static IEnumerable<(string Label, string Value)> Changes(ShopPlan shop)
    {
        if (shop.Before is not { } before)
            return [];
        var changes = new PlanChanges(shop.Instance, before, shop.Plan);
        return shop.Cheapest is { } cheapest
            ? [.. ChangeSummary.Lines(changes), ("Steadiness", ChangeSummary.Steadiness(changes, cheapest))]
            : ChangeSummary.Lines(changes);
    }

    private static string Status(ShopPlan shop)
    {
        Plan plan = shop.Plan;
        if (shop.IsPartial)
        {
            return plan.Status == PlanStatus.Optimal
                ? "partial: no plan gives up less, and this is optimal among those that give up the same"
                : "partial: the bound is of the plans that give up the same, and a better plan may exist";
        }
        if (plan.Status == PlanStatus.Feasible && shop.Cheapest?.Cost < plan.Cost)
            return "feasible: it stays close to the start plan, and a cheaper plan exists";
        string stop = plan.Search?.StoppedBy switch
        {
            StopReason.TimeLimit => "the time limit was reached",
            StopReason.NodeLimit => "the node limit was reached",
            StopReason.Cancelled => "the search was interrupted",
            StopReason.FalseBound => "a bound came out above this checked plan, which is a fault in LotCut, so no bound is claimed",
            _ => "the search ended",
        };
        return plan.Status switch
        {
            PlanStatus.Optimal => "optimal",
            PlanStatus.Feasible => $"feasible: {stop}, and a cheaper plan may exist",
            PlanStatus.Infeasible => "infeasible: it is proven that no plan exists",
            _ => $"unknown: {stop} before a plan was found; one may still exist",
        };
    }

    private static string Orders(List<OrderStatus> orders)
    {
        List<OrderStatus> late = orders.FindAll(order => order.PeriodsLate > 0);
        int incomplete = orders.Count(order => order.GivenUp > 0);
        string all = Grouped(orders.Count) + (incomplete > 0 ? $", {Grouped(incomplete)} not met in full" : "");
        if (late.Count == 0)
            return $"{all}, none late";
        var named = late.Take(MostLateOrders).Select(order => $"{Quote(order.Name)} by {Count(order.PeriodsLate, "period")}");
        string others = late.Count > MostLateOrders ? $" and {Grouped(late.Count - MostLateOrders)} more" : "";
        return $"{all}, {Grouped(late.Count)} late: {string.Join(", ", named)}{others}";
    }

    private static string Surplus(Instance instance, Surplus surplus) => (surplus.Pieces, surplus.Products) switch
    {
        (0, 0) => "none",
        (0, _) => Count(surplus.Products, "product"),
        _ => $"{Count(surplus.Pieces, "piece")} of {Figures.Length(surplus.Length, instance)} in all"
            + (surplus.Products > 0 ? $", {Count(surplus.Products, "product")}" : ""),
    };
}
