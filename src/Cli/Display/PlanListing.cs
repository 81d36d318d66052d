using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary>A small plan in full: what to buy, each pattern, and what to assemble.</summary>
internal static class PlanListing
{
    /// <summary>About a screen; a longer plan is read in its report.</summary>
    private const int MostRows = 40;

    /// <summary>The lines with an empty one after them, or nothing when the plan is not small.</summary>
    public static string Of(Instance instance, Plan plan) => plan.Purchases.Count + plan.Cuts.Count + plan.Assemblies.Count is 0 or > MostRows
        ? ""
        : string.Concat(Lines(instance, plan).Append("").Select(line => Printable(line) + Environment.NewLine));

    private static IEnumerable<string> Lines(Instance instance, Plan plan)
    {
        for (int t = 1; t <= instance.Periods; t++)
        {
            string[] lines = [.. PeriodLines(instance, plan, t)];
            if (instance.Periods > 1 && lines.Length > 0)
                yield return $"Period {t}{(instance.PeriodLabels is { } labels ? $" ({labels[t - 1]})" : "")}";
            foreach (string line in lines)
                yield return instance.Periods > 1 ? $"  {line}" : line;
        }
    }

    private static IEnumerable<string> PeriodLines(Instance instance, Plan plan, int period)
    {
        if (plan.Purchases.Where(row => row.Period == period).Select(row => $"{Grouped(row.Quantity)} x {row.Stock}").ToList() is [_, ..] bought)
            yield return $"Buy {string.Join(", ", bought)}";
        foreach (var cuts in plan.Cuts.Where(cut => cut.Period == period).GroupBy(cut => cut.Machine))
        {
            yield return instance.Machines.Count > 1 ? $"Cut on {cuts.Key}" : "Cut";
            Machine machine = instance.Machines.First(machine => machine.Name == cuts.Key);
            var items = instance.Items.ToDictionary(item => item.Name);
            foreach (Cut cut in cuts)
            {
                Stock stock = instance.Stocks.First(stock => stock.Name == cut.Stock);
                var pieces = cut.Pieces.OrderByDescending(piece => items[piece.Key].Length)
                    .Select(piece => $"{piece.Value} x {Named(piece.Key, items[piece.Key].Length)}");
                yield return $"{cut.Quantity,5} x {Named(stock.Name, stock.Length)}: {string.Join(", ", pieces)}; "
                    + $"remainder {Number(Offcuts.Remainder(stock, machine, cut, items))}";
            }
        }
        if (plan.Assemblies.Where(row => row.Period == period).Select(row => $"{Grouped(row.Quantity)} x {row.Product}").ToList() is [_, ..] made)
            yield return $"Assemble {string.Join(", ", made)}";
    }

    /// <summary>A name with its length, unless the name already says it.</summary>
    private static string Named(string name, decimal length) => name.Split(' ').Contains(Number(length)) ? name : $"{name} ({Number(length)})";
}
