using static LotCut.Wording;

namespace LotCut;

/// <summary>Holds the demand that a plan gives up against its limits, and prices it.</summary>
internal sealed class ShortageRules(Instance instance, Scrutiny scrutiny, decimal slack, List<string> violations)
{
    /// <summary>The cost of these shortages, whose periods count from 0.</summary>
    public decimal Check(Dictionary<(IDemanded Of, int Period), decimal> shortages)
    {
        if (shortages.Count == 0)
            return 0;
        var ordered = instance.Orders
            .AggregateBy(order => (order.Item, order.Product, order.Period - 1), 0m, (sum, line) => sum + line.Quantity)
            .ToDictionary();
        decimal cost = 0;
        foreach (((IDemanded entry, int t), decimal quantity) in shortages)
        {
            (string?, string?, int) key = entry is Item ? (entry.Name, null, t) : (null, entry.Name, t);
            decimal due = entry.Demand[t] + ordered.GetValueOrDefault(key);
            if (Fault(entry, t, due, quantity) is { } fault)
            {
                string kind = entry is Item ? "item" : "product";
                violations.Add(
                    $"period {t + 1}: {Number(quantity)} of {kind} {Quote(entry.Name)} are given up, but {fault}");
            }
            cost += quantity * (entry.ShortageCost?[t] ?? 0);
        }
        return cost;
    }

    private string? Fault(IDemanded entry, int t, decimal due, decimal quantity)
    {
        if (quantity > due + slack && instance.Settled is null)
            return $"its own demand is {Number(due)}";
        if (scrutiny == Scrutiny.Partial)
            return null;
        if (entry.ShortageCost is null)
            return quantity > slack ? "it has no shortageCost; a partial plan passes only a partial check" : null;
        return entry.ShortageLimit?[t] is { } limit && quantity > limit + slack
            ? $"its shortageLimit is {Number(limit)}"
            : null;
    }
}
