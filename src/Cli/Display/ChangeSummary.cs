using LotCut.Documents;
using LotCut.Planning;
using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary>What changed between two plans, for the terminal.</summary>
internal static class ChangeSummary
{
    private const int MostOrders = 5;

    /// <summary>Each row that differs, period by period, with an empty line after them.</summary>
    public static string Rows(PlanChanges changes)
    {
        List<string> lines = [.. ChangedRows.Of(changes).GroupBy(row => row.Period, row => $"  {row.Text}")
            .SelectMany(period => period.Prepend($"In {changes.NameOf(period.Key)}"))];
        return lines.Count == 0 ? "" : string.Concat(lines.Append("").Select(line => line + Environment.NewLine));
    }

    /// <summary>The totals.</summary>
    public static IEnumerable<(string Label, string Value)> Lines(PlanChanges changes)
    {
        List<PeriodChange> periods = changes.ByPeriod();
        if (periods.Find(each => each.IsChanged) is { } first)
        {
            yield return ("Changes", $"the first is in {changes.NameOf(first.Period)}");
            yield return ("  Bars", $"{Grouped(periods.Sum(each => each.BarsKept))} as they were, "
                + $"{Grouped(periods.Sum(each => each.BarsDropped))} dropped, "
                + $"{Grouped(periods.Sum(each => each.BarsAdded))} new");
            yield return ("  Order lines", $"{Grouped(changes.Purchases.Count)} changed");
            if (changes.Instance.Products.Count > 0)
                yield return ("  Assemblies", $"{Grouped(changes.Assemblies.Count)} changed");
        }
        else
        {
            yield return ("Changes", "none in what is bought, cut and assembled");
        }

        if (changes.Orders() is { Count: > 0 } orders)
            yield return ("  Late orders", Orders(orders));
        if (changes is { CostBefore: { } before, CostAfter: { } after })
            yield return ("  Cost", $"{Figures.Cost(before)} before, {Figures.Cost(after)} now");
    }

    /// <summary>What staying close to the earlier plan costs, and what it spares.</summary>
    public static string Steadiness(PlanChanges changes, Plan cheapest)
    {
        decimal more = (changes.After.Cost - cheapest.Cost) ?? 0;
        if (more <= 0)
            return "it costs no more than the best plan found";
        var otherwise = new PlanChanges(changes.Instance, changes.Before, cheapest);
        double? share = cheapest.Cost > 0 ? (double)(more / cheapest.Cost.Value) : null;
        return $"it costs {Figures.Cost(more)} ({Figures.Share(share)}) more than the best plan found, which drops "
            + $"{Count(otherwise.Dropped.Cuts.Sum(row => row.Quantity), "bar")} "
            + $"and changes {Count(otherwise.Purchases.Count, "order line")}";
    }

    private static string Lateness(int periods) => periods == 0 ? "on time" : $"{Count(periods, "period")} late";

    private static string Orders(List<OrderChange> orders)
    {
        IEnumerable<string> named = orders.Take(MostOrders).Select(order =>
            $"{Quote(order.Name)} is {Lateness(order.LateAfter)}"
            + (order.LateBefore is { } before ? $", and was {Lateness(before)}" : ""));
        return string.Join("; ", named) + (orders.Count > MostOrders ? $"; and {orders.Count - MostOrders} more" : "");
    }
}
