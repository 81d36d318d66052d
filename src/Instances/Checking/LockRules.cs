namespace LotCut;

/// <summary>A plan has every locked row, and nothing else in the frozen periods.</summary>
internal static class LockRules
{
    public static void Check(Instance instance, Plan plan, List<string> violations)
    {
        if (instance.Locked.Count == 0 && instance.FrozenPeriods == 0)
            return;
        foreach ((int period, string row) in instance.Locked.Beyond(plan.Rows()).InWords())
            violations.Add($"period {period}: a locked row is missing: {row}");
        LockedRows frozen = plan.Rows().In(1, instance.FrozenPeriods);
        foreach ((int period, string row) in frozen.Beyond(instance.Locked).InWords())
            violations.Add($"period {period} is frozen, but this is not locked: {row}");
    }

    /// <summary>How many of an item or a product the locked rows make.</summary>
    public static decimal Made(LockedRows locked, IDemanded entry) => entry is Item
        ? locked.Cuts.Sum(row => (decimal)row.Quantity * row.Pieces.GetValueOrDefault(entry.Name))
        : locked.Assemblies.Where(row => row.Product == entry.Name).Sum(row => row.Quantity);
}
