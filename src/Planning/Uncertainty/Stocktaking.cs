namespace LotCut.Planning;

/// <summary>The inventory of each item and product. One below zero is what is owed.</summary>
internal static class Stocktaking
{
    public static Dictionary<Good, decimal> Opening(Instance instance) =>
        ByGood(instance, instance.Demanded().Select(entry => entry.InitialInventory));

    /// <summary>After so many periods of these rows, whether they meet the demand or not.</summary>
    public static Dictionary<Good, decimal> After(int done, Instance instance, Plan rows)
    {
        PlanCheck check = PlanChecker.CheckRows(instance, rows, Scrutiny.Limits);
        return ByGood(instance, check.ItemInventory.Concat(check.ProductInventory).Select(levels => levels[done - 1]));
    }

    private static Dictionary<Good, decimal> ByGood(Instance instance, IEnumerable<decimal> levels) =>
        DemandTerms.AllOf(instance).Keys.Zip(levels).ToDictionary();
}
