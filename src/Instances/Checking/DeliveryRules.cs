using static LotCut.Wording;

namespace LotCut;

/// <summary>Gathers a plan's purchases into deliveries, prices those, and holds them against their minimums.</summary>
internal sealed class DeliveryRules(Instance instance, Scrutiny scrutiny, decimal slack, List<string> violations)
{
    /// <summary>By supplier and period from 0, with those that are settled.</summary>
    public Dictionary<(string Supplier, int Period), Load> Deliveries { get; } =
        new(instance.Settled?.Deliveries ?? []);

    /// <summary>The cost of the deliveries of these bars, which are by stock and period.</summary>
    public decimal Check(decimal[][] bought)
    {
        if (instance.Suppliers.Count == 0)
            return 0;
        foreach ((Stock stock, decimal[] bars) in instance.Stocks.Zip(bought))
        {
            for (int t = 0; t < bars.Length && stock.Supplier is { } name; t++)
            {
                if (bars[t] > 0)
                    Deliveries[(name, t)] = Deliveries.GetValueOrDefault((name, t)).With(stock, t, bars[t]);
            }
        }

        decimal cost = 0;
        foreach (Supplier supplier in instance.Suppliers)
        {
            for (int t = 0; t < instance.Periods; t++)
            {
                if (!Deliveries.TryGetValue((supplier.Name, t), out Load load))
                    continue;
                bool isPaid = instance.Settled?.Deliveries.ContainsKey((supplier.Name, t)) == true;
                cost += isPaid ? 0 : supplier.DeliveryCost[t];
                CheckLeast(supplier, t, "is worth", load.Value, "minValue", supplier.MinValue);
                CheckLeast(supplier, t, "weighs", load.Weight, "minWeight", supplier.MinWeight);
            }
        }
        return cost;
    }

    private void CheckLeast(Supplier supplier, int t, string verb, decimal amount, string field, decimal least)
    {
        if (amount < least - slack && scrutiny != Scrutiny.Limits)
        {
            violations.Add($"period {t + 1}: the delivery of {Quote(supplier.Name)} {verb} {Number(amount)}, "
                + $"but its {field} is {Number(least)}");
        }
    }
}
