using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>Finds the suppliers' minimums and the safety stocks of bars that stand in the way of a plan.</summary>
internal static class BuyingRules
{
    public static Instance Lifted(Instance instance) => instance with
    {
        Suppliers = [.. instance.Suppliers.Select(supplier => supplier with { MinValue = 0, MinWeight = 0 })],
        Stocks = [.. instance.Stocks.Select(stock => stock with { SafetyStock = 0 })],
    };

    public static bool Apply(Instance instance) => instance.Suppliers.Any(supplier => supplier.HasMinimum)
        || instance.Stocks.Any(HasSafetyStock);

    /// <summary>Puts the rules back one by one, and names those that cannot be.</summary>
    /// <param name="instance">It has no plan, but has one once it is <see cref="Lifted"/>.</param>
    /// <param name="search">Solves the trials.</param>
    public static Obstacle Of(Instance instance, RemedySearch search)
    {
        Instance kept = Lifted(instance);
        List<string> changes = [];
        void Try(Instance stricter, string change)
        {
            if (search.HasPlan(stricter))
                kept = stricter;
            else
                changes.Add(change);
        }

        foreach (Supplier supplier in instance.Suppliers.Where(supplier => supplier.HasMinimum))
        {
            Supplier[] suppliers = [.. kept.Suppliers.Select(each => each.Name == supplier.Name ? supplier : each)];
            Try(kept with { Suppliers = suppliers }, $"lower the minimum of a delivery from {Quote(supplier.Name)}");
        }
        foreach (Stock stock in instance.Stocks.Where(HasSafetyStock))
        {
            Try(kept with { Stocks = [.. kept.Stocks.Select(each => each.Name == stock.Name ? stock : each)] },
                $"lower the safety stock of stock {Quote(stock.Name)}");
        }
        return new Obstacle("not enough bars can be had in time for these rules of buying", changes);
    }

    private static bool HasSafetyStock(Stock stock) => (stock.SafetyStock.Values?.Max() ?? stock.SafetyStock[0]) > 0;
}
