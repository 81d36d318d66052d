namespace LotCut.Tests.Reusing;

/// <summary>The optimum of a plant of a few loose pieces, by giving the checker every plan.</summary>
/// <remarks>It cuts no piece that nobody ordered.</remarks>
internal sealed class EveryPlan(Instance instance)
{
    /// <summary>The best purchases depend only on the whole bars that each period cuts.</summary>
    private readonly Dictionary<string, List<Purchase>?> _purchases = [];
    private readonly List<Cut> _cuts = [];
    private decimal? _best;

    public static bool Covers(Instance instance, Plan plan) => PlanChecker.Check(instance, plan).Surplus.Pieces == 0;

    public decimal? Solve()
    {
        Extend(period: 1, [.. instance.Items.Select(item => (int)item.Demand.Total(instance.Periods))], [], after: "");
        return _best;
    }

    private static IEnumerable<int[]> UpTo(int[] most) => most.Length == 0
        ? [[]]
        : Enumerable.Range(0, most[0] + 1).SelectMany(n => UpTo(most[1..]).Select(rest => (int[])[n, .. rest]));

    /// <summary>Adds cuts to a period, in the order of their words so that no set is tried twice.</summary>
    private void Extend(int period, int[] uncut, List<Left> rack, string after)
    {
        bool isServed = instance.Items.Zip(uncut).All(x => x.Second <= x.First.Demand.Total(instance.Periods, period));
        if (isServed && period == instance.Periods)
            Price();
        else if (isServed)
            Extend(period + 1, uncut, rack, after: "");

        IEnumerable<Left> whole = instance.Stocks.Select(stock => new Left(stock, stock.Length, Period: 0));
        foreach (Left bar in whole.Concat(rack.Where(left => left.Period < period)))
        {
            foreach (int[] counts in UpTo(uncut).Skip(1))
            {
                foreach (Machine saw in instance.Machines)
                {
                    string words = $"{bar.Stock.Name} {bar.Length:F1} {saw.Name} {string.Join(' ', counts)}";
                    decimal pieces = instance.Items.Zip(counts).Sum(x => x.Second * (x.First.Length + saw.Kerf));
                    decimal left = bar.Length - (2 * saw.Trim) - pieces;
                    if (left < -saw.Kerf || string.CompareOrdinal(words, after) < 0)
                        continue;
                    List<Left> next = [.. rack];
                    next.Remove(bar);
                    if (bar.Stock.ReuseOffcuts && left >= bar.Stock.MinOffcut)
                        next.Add(new Left(bar.Stock, left, period));
                    _cuts.Add(CutOf(period, saw, bar, counts));
                    Extend(period, [.. uncut.Zip(counts, (all, cut) => all - cut)], next, words);
                    _cuts.RemoveAt(_cuts.Count - 1);
                }
            }
        }
    }

    private Cut CutOf(int period, Machine saw, Left bar, int[] counts) => new()
    {
        Period = period,
        Machine = saw.Name,
        Stock = bar.Stock.Name,
        Offcut = bar.Period > 0 ? bar.Length : null,
        Pieces = instance.Items.Zip(counts).ToDictionary(x => x.First.Name, x => x.Second),
        Quantity = 1,
    };

    private void Price()
    {
        var plan = new Plan { Status = PlanStatus.Feasible, Cuts = _cuts, Purchases = instance.Locked.Purchases };
        if (!PlanChecker.CheckRows(instance, plan, Scrutiny.Limits).IsValid)
            return;
        string bars = string.Join(' ', _cuts.Where(x => x.Offcut is null).Select(x => $"{x.Period}{x.Stock}").Order());
        if (!_purchases.ContainsKey(bars))
            _purchases[bars] = Purchases(0).Where(rows => CostOf(rows) is not null).MinBy(CostOf);
        if (_purchases[bars] is { } best && CostOf(best) is { } cost && !(_best <= cost))
            _best = cost;

        decimal? CostOf(List<Purchase> rows) =>
            PlanChecker.CheckRows(instance, plan with { Purchases = rows }) is { IsValid: true } x ? x.Cost : null;
    }

    /// <summary>For the stocks from one on: what is cut, held for safety or locked, in whole packs.</summary>
    private IEnumerable<List<Purchase>> Purchases(int k)
    {
        if (k == instance.Stocks.Count)
            return [[]];
        Stock stock = instance.Stocks[k];
        decimal needed = _cuts.Count(cut => cut.Stock == stock.Name && cut.Offcut is null) + stock.SafetyStock[0];
        decimal locked = instance.Locked.Purchases.Where(row => row.Stock == stock.Name).Sum(row => row.Quantity);
        int most = (int)(Math.Max(needed, locked) + (stock.PackSize ?? 1) - 1);
        return
            from lots in UpTo([.. Enumerable.Repeat(most, instance.Periods)])
            where lots.Sum() <= most && lots.Sum() + stock.InitialInventory >= needed
            from rest in Purchases(k + 1)
            select lots.Select((lot, t) => new Purchase { Period = t + 1, Stock = stock.Name, Quantity = lot })
                .Concat(rest)
                .ToList();
    }

    /// <summary>A bar that a period leaves; from period 0, a whole one.</summary>
    private sealed record Left(Stock Stock, decimal Length, int Period);
}
