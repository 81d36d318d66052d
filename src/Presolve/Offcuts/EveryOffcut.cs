namespace LotCut.Presolve;

/// <summary>The exact model of a small plant: a stock for every offcut that a plan could cut.</summary>
/// <remarks>
/// Each of these stocks has a <see cref="Lineage"/>, and so a route for each remainder, whose bars arrive in the stock
/// of that length. Only the master knows of those arrivals.
/// </remarks>
/// <param name="Stocks">The way to its names and back.</param>
/// <param name="Instance">With <see cref="OffcutStocks.FirstHolding"/>, its plans cost what the plant's do.</param>
internal sealed record EveryOffcut(OffcutStocks Stocks, Instance Instance)
{
    /// <summary>The most routes for remainders, times periods. Past it, the tree is too slow to be of use.</summary>
    private const int MostRoutes = 12_000;

    /// <summary>Null if the offcuts are too many.</summary>
    public static EveryOffcut? Of(Instance instance)
    {
        int routesLeft = MostRoutes / instance.Periods;
        OrderedDictionary<Offcut, int> firstPeriods = [];
        foreach (Stock stock in instance.Stocks.Where(stock => stock.ReuseOffcuts))
        {
            if (!AddOffcuts(instance, stock, firstPeriods, ref routesLeft))
                return null;
        }

        var stocks = new OffcutStocks(instance, firstPeriods.Keys);
        HashSet<string> roots = [.. instance.Stocks.Where(stock => stock.ReuseOffcuts).Select(stock => stock.Name)];
        Lineage? LineageOf(Stock stock) => stocks.OffcutOf(stock) switch
        {
            { } offcut => new Lineage(offcut.Stock, firstPeriods.GetValueOrDefault(offcut, 1)),
            null => roots.Contains(stock.Name) ? new Lineage(stock.Name, 0) : null,
        };
        return new EveryOffcut(stocks, stocks.Instance with
        {
            Stocks = [.. stocks.Instance.Stocks.Select(stock => stock with { Lineage = LineageOf(stock) })],
        });
    }

    /// <summary>
    /// Adds, period by period, the offcuts that are long enough for a piece and are left in time to be cut.
    /// </summary>
    private static bool AddOffcuts(
        Instance instance, Stock stock, OrderedDictionary<Offcut, int> firstPeriods, ref int routesLeft)
    {
        decimal[] pieces = [.. instance.Items
            .Where(item => item.Material == stock.Material && item.Stocks?.Contains(stock.Name) != false)
            .Select(item => item.Length)
            .Distinct()];
        (decimal Kerf, decimal Trim)[] saws = [.. instance.Machines
            .Where(machine => machine.Stocks?.Contains(stock.Name) != false)
            .Select(machine => (machine.Kerf, machine.Trim))
            .Distinct()];
        Queue<(decimal Length, int Period)> bars = new([(stock.Length, 0)]);
        while (bars.TryDequeue(out (decimal Length, int Period) bar))
        {
            foreach ((decimal kerf, decimal trim) in saws)
            {
                foreach (decimal left in Remainders(bar.Length - (2 * trim), pieces, kerf, stock.MinOffcut!.Value))
                {
                    routesLeft--;
                    if (routesLeft < 0)
                        return false;
                    bool mayBeCut = bar.Period + 1 < instance.Periods && left >= pieces.Min();
                    if (mayBeCut && firstPeriods.TryAdd(new Offcut(stock.Name, left), bar.Period + 1))
                        bars.Enqueue((left, bar.Period + 1));
                }
            }
        }
        return true;
    }

    private static IEnumerable<decimal> Remainders(decimal usable, decimal[] pieces, decimal kerf, decimal shortest)
    {
        HashSet<decimal> seen = [];
        Queue<decimal> open = new([usable]);
        while (open.TryDequeue(out decimal length))
        {
            foreach (decimal left in pieces.Select(piece => length - piece - kerf))
            {
                if (left < shortest || !seen.Add(left))
                    continue;
                open.Enqueue(left);
                yield return left;
            }
        }
    }
}
