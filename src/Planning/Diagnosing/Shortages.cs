using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>Reads from a plan that passes some limits how much time or supply is lacking, and where.</summary>
internal static class Shortages
{
    /// <summary>Amounts are printed to at most this many decimals: shortages rounded up, and bounds down.</summary>
    private const int Decimals = 6;

    /// <summary>The remedy in the result for the softened instance. Null if these kinds do not help, or nothing is known.</summary>
    public static Remedy? Remedy(Instance instance, SoftLimits kinds, Plan plan)
    {
        int decimals = plan.LowerBound switch
        {
            > 100 => 0,
            > 1 => 2,
            _ => Decimals,
        };
        decimal bound = decimal.Round(plan.LowerBound ?? 0, decimals, MidpointRounding.ToZero);
        if (plan.IsAbsent)
        {
            return plan.Status == PlanStatus.Unknown && bound > 0
                ? new Remedy($"there is too little {Words(kinds)}: that alone would have to rise by at least {Grouped(bound)}", [])
                : null;
        }
        List<Shortage> shortages =
        [
            .. Excesses(instance, plan, PlanChecker.Check(Relaxations.Soften(instance, kinds), plan))
                .Where(excess => excess.Amount > 0 && kinds.HasFlag(excess.Kind))
                .Select(excess => excess with { Amount = decimal.Round(excess.Amount, Decimals, MidpointRounding.ToPositiveInfinity) })
                .OrderBy(shortage => shortage.Period),
        ];
        if (shortages.Count == 0)
            return null;
        return new Remedy(
            Summary(shortages, Enum.IsDefined(kinds) ? bound : 0, Enum.IsDefined(kinds) && plan.Status == PlanStatus.Optimal),
            [.. shortages.Select(shortage => $"{instance.NameOfPeriod(shortage.Period)}: {shortage.Limit} is {Grouped(shortage.Amount)} short")]);
    }

    private static string Summary(List<Shortage> shortages, decimal bound, bool isLeast)
    {
        List<SoftLimits> kinds = [.. shortages.Select(shortage => shortage.Kind).Distinct().Order()];
        string lack = $"there is too little {string.Join(" and ", kinds.Select(Words))}";
        string total = Grouped(shortages.Sum(shortage => shortage.Amount));
        return (kinds.Count, isLeast, bound) switch
        {
            ( > 1, _, _) => $"{lack}; these would do together",
            (_, true, _) => $"{lack}: {total} more is the least that would do",
            (_, _, > 0) => $"{lack}: {total} more would do, and it takes at least {Grouped(bound)}",
            _ => $"{lack}: {total} more would do, and less may",
        };
    }

    private static string Words(SoftLimits kind) => kind switch
    {
        SoftLimits.MachineTime => "machine time",
        SoftLimits.AssemblyTime => "assembly time",
        SoftLimits.BuyingTime => "time for buying",
        SoftLimits.Supply => "supply of stock",
        _ => "time or supply",
    };

    private static IEnumerable<Shortage> Excesses(Instance instance, Plan plan, PlanCheck check)
    {
        for (int t = 0; t < instance.Periods; t++)
        {
            foreach ((int m, Machine machine) in instance.Machines.Index())
                yield return new Shortage(SoftLimits.MachineTime, $"machine {Quote(machine.Name)}", t + 1, check.MachineOvertime[m][t]);
            if (instance.AssemblyCapacity is { } assembly)
                yield return new Shortage(SoftLimits.AssemblyTime, "the assembly capacity", t + 1, check.AssemblyLoad[t] - assembly[t]);
            foreach ((WorkCentre centre, decimal[] load) in instance.WorkCentres.Zip(check.CentreLoad))
            {
                decimal excess = load[t] - centre.Capacity?[t] ?? 0;
                yield return new Shortage(SoftLimits.AssemblyTime, $"work centre {Quote(centre.Name)}", t + 1, excess);
            }
            if (instance.StockCapacity is { } buying)
                yield return new Shortage(SoftLimits.BuyingTime, "the time for buying", t + 1, check.PurchaseLoad[t] - buying[t]);
        }
        var stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        foreach (Purchase row in plan.Purchases)
        {
            if (stocks[row.Stock].Supply is { } supply)
                yield return new Shortage(SoftLimits.Supply, $"the supply of stock {Quote(row.Stock)}", row.Period, row.Quantity - supply[row.Period - 1]);
        }
    }

    /// <summary>What one limit lacks in one period, counted from 1.</summary>
    private sealed record Shortage(SoftLimits Kind, string Limit, int Period, decimal Amount);
}
