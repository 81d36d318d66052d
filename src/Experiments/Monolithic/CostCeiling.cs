using LotCut.Presolve;

namespace LotCut.Experiments.Monolithic;

/// <summary>A cost that the optimum cannot exceed, known without a plan, for instances that may keep surplus.</summary>
/// <remarks>
/// Any valid plan stays valid when it drops the products beyond need, then the bars that give no used piece, then the purchases left
/// uncut, as far as packs and least orders allow. What remains cuts at most one bar per needed piece. The ceiling prices that plan with every cost at its worst.
/// </remarks>
internal static class CostCeiling
{
    public static double Of(Instance instance)
    {
        int[] periods = [.. Enumerable.Range(0, instance.Periods)];
        double Total(PerPeriod figure) => periods.Sum(t => (double)Math.Max(0, figure[t]));
        double Free(IDemanded entry) => (double)new Wanted(instance, entry).Free;
        double Highest(PerPeriod figure) => periods.Max(t => (double)figure[t]);
        Dictionary<string, decimal> needs = Needs(instance);
        double Need(Product product) => (double)needs[product.Name];
        double Fillers(Stock stock) =>
            (double)QuantityLimits.FillerBars(instance, stock) + Total(stock.Arrivals.Map(arriving => -arriving));

        double bars =
            instance.Items.Sum(item => 1 + Total(item.Demand)) + instance.Products.Sum(p => Need(p) * p.Parts.Values.Sum(n => (double)n));
        double longest = instance.Stocks.Select(stock => (double)stock.Length).DefaultIfEmpty().Max();
        double dearestBar = instance.Stocks.Select(stock =>
            Highest(stock.UnitCost) + Highest(stock.OffcutCost) + Total(stock.HoldingCost) + (double)(instance.WasteCost * stock.Length)
            + instance.Machines.Select(machine => Highest(machine.CutCost[stock.Name])).DefaultIfEmpty().Max()).DefaultIfEmpty().Max();

        return ((bars + instance.Stocks.Count) * dearestBar)
            + instance.Stocks.Sum(s => Total(s.SetupCost) + (Total(s.HoldingCost) * (double)QuantityLimits.FreeBars(instance, s)))
            + instance.Stocks.Sum(s => Fillers(s) * (Highest(s.UnitCost) + Total(s.HoldingCost)))
            + instance.Demanded().Sum(entry => Highest(entry.ShortageCost ?? 0) * Total(instance.MostGivenUp(entry)))
            + instance.Suppliers.Sum(supplier => Total(supplier.DeliveryCost))
            + instance.Machines.Sum(m => Total(m.SetupCost) + (Total(m.OvertimeCost) * Highest(m.OvertimeLimit)))
            + instance.Items.Sum(i => Total(i.HoldingCost) * (Free(i) + (bars * longest / (double)i.Length)))
            + instance.Products.Sum(p => Total(p.SetupCost) + (Highest(p.UnitCost) * Need(p))
                + (Total(p.HoldingCost) * (Free(p) + Need(p))) + (Total(p.BacklogCost ?? default) * Total(p.Demand)));
    }

    /// <summary>The most of each product that a plan with no spare unit assembles.</summary>
    private static Dictionary<string, decimal> Needs(Instance instance)
    {
        Dictionary<string, decimal> needs = [], drawn = [];
        foreach (Product product in instance.ProductsUsersFirst().Select(f => instance.Products[f]))
        {
            needs[product.Name] = QuantityLimits.Need(instance, product, 0, product.InitialInventory - drawn.GetValueOrDefault(product.Name));
            foreach ((string part, int count) in product.Subassemblies)
                drawn[part] = drawn.GetValueOrDefault(part) + (count * needs[product.Name]);
        }
        return needs;
    }
}
