namespace LotCut.Planning;

/// <summary>Estimates what one more piece or unit costs to make, without setups and without limits on time.</summary>
/// <remarks>A piece bears its share, by length and kerf, of the bar and machine that give it most cheaply.</remarks>
internal static class UnitCosts
{
    /// <summary>For each item and product, by period.</summary>
    public static Dictionary<Good, double[]> Of(Instance instance)
    {
        double[] ByPeriod(Func<int, double> cost) => [.. Enumerable.Range(0, instance.Periods).Select(cost)];
        var costs = new Dictionary<Good, double[]>();
        var sold = instance.Stocks.Where(stock => !stock.IsNeverBought).ToLookup(stock => stock.Material);
        foreach (Item item in instance.Items)
            costs[Good.Item(item.Name)] = ByPeriod(t => OfPiece(instance, item, sold[item.Material], t));
        foreach (Product product in instance.ProductsUsersFirst().Reverse().Select(f => instance.Products[f]))
        {
            costs[Good.Product(product.Name)] = ByPeriod(t => (double)product.UnitCost[t]
                + product.Parts.Sum(part => part.Value * costs[Good.Item(part.Key)][t])
                + product.Subassemblies.Sum(part => part.Value * costs[Good.Product(part.Key)][t]));
        }
        return costs;
    }

    /// <summary>It is 0 where the piece comes only from bars that are paid for.</summary>
    private static double OfPiece(Instance instance, Item item, IEnumerable<Stock> stocks, int t)
    {
        var costs =
            from stock in stocks
            where item.Stocks?.Contains(stock.Name) ?? true
            from machine in instance.Machines
            where machine.Stocks?.Contains(stock.Name) ?? true
            let room = stock.Length - (2 * machine.Trim) + machine.Kerf
            where item.Length + machine.Kerf <= room
            let share = (double)((item.Length + machine.Kerf) / room)
            let waste = (share * (double)stock.Length) - (double)item.Length
            select (share * (double)(stock.UnitCost[t] + machine.CutCost[stock.Name][t]))
                + (waste * (double)instance.WasteCost);
        return costs.DefaultIfEmpty().Min();
    }
}
