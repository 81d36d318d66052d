namespace LotCut;

/// <summary>Sets capacities from the time it takes to make each period's demand in that period.</summary>
/// <remarks>
/// A capacity is 1.05 · maxₜ (need₁ + … + needₜ) / t, rounded up: the least that could keep up with demand, and 5% more.
/// The need for stock is that of a greedy cutting plan, and machines share it equally.
/// </remarks>
internal static class LotForLot
{
    private const decimal Slack = 1.05m;

    /// <summary>For an instance as the generator draws it: whole lengths, items longest first, and all demand on products.</summary>
    public static Instance WithCapacities(Instance instance, decimal factor)
    {
        var periods = Enumerable.Range(0, instance.Periods).ToArray();
        long[][] bars = [.. periods.Select(t => CutGreedily(instance, PiecesNeeded(instance, t)))];
        return instance with
        {
            StockCapacity = Capacity(t => instance.Stocks.Select((stock, k) => stock.SetupTime[t] + (stock.UnitTime[t] * bars[t][k])).Sum()),
            AssemblyCapacity = Capacity(t => instance.Products.Sum(product => product.SetupTime[t] + (product.UnitTime[t] * product.Demand[t]))),
            Machines = [.. instance.Machines.Select(machine => machine with
            {
                Capacity = Capacity(t => machine.SetupTime[t]
                    + (instance.Stocks.Select((stock, k) => machine.CutTime[stock.Name][t] * bars[t][k]).Sum() / instance.Machines.Count)),
            })],
        };

        decimal Capacity(Func<int, decimal> need)
        {
            (decimal total, decimal peak) = (0, 0);
            foreach (int t in periods)
                peak = Math.Max(peak, (total += need(t)) / (t + 1));
            return Math.Ceiling(peak * Slack * factor);
        }
    }

    private static long[] PiecesNeeded(Instance instance, int t)
    {
        var needed = instance.Items.ToDictionary(item => item.Name, _ => 0L);
        foreach (Product product in instance.Products)
        {
            foreach ((string item, int count) in product.Parts)
                needed[item] += count * (long)product.Demand[t];
        }
        return [.. instance.Items.Select(item => needed[item.Name])];
    }

    /// <summary>Fills each stock longest piece first, and repeats the fullest pattern as often as it can. Returns the bars by stock.</summary>
    private static long[] CutGreedily(Instance instance, long[] needed)
    {
        long[] lengths = [.. instance.Items.Select(item => (long)item.Length)];
        long[] stocks = [.. instance.Stocks.Select(stock => (long)stock.Length)];
        var open = Enumerable.Range(0, needed.Length).Where(i => needed[i] > 0).ToList();
        var bars = new long[stocks.Length];
        while (open.Count > 0)
        {
            int best = Enumerable.Range(0, stocks.Length).MaxBy(k => (double)Fill(stocks[k]).Sum(p => p.Count * lengths[p.Item]) / stocks[k]);
            var pattern = Fill(stocks[best]).ToList();
            long repeats = pattern.Min(piece => needed[piece.Item] / piece.Count);
            bars[best] += repeats;
            foreach ((int item, long count) in pattern)
            {
                if ((needed[item] -= repeats * count) == 0)
                    open.Remove(item);
            }
        }
        return bars;

        IEnumerable<(int Item, long Count)> Fill(long room)
        {
            for (int next = FirstFitting(0, room); next < open.Count; next = FirstFitting(next + 1, room))
            {
                long count = Math.Min(needed[open[next]], room / lengths[open[next]]);
                room -= count * lengths[open[next]];
                yield return (open[next], count);
            }
        }

        int FirstFitting(int low, long room)
        {
            for (int high = open.Count; low < high;)
            {
                int middle = (low + high) / 2;
                (low, high) = lengths[open[middle]] <= room ? (low, middle) : (middle + 1, high);
            }
            return low;
        }
    }
}
