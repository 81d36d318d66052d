namespace LotCut;

/// <summary>Adds and subtracts the rows of plans. Rows are the same when they differ only in their quantity.</summary>
internal static class RowArithmetic
{
    public static LockedRows Rows(this Plan plan) =>
        new() { Purchases = plan.Purchases, Cuts = plan.Cuts, Assemblies = plan.Assemblies };

    /// <summary>A plan of these rows, which claims no cost.</summary>
    public static Plan ToPlan(this LockedRows rows) => new Plan { Status = PlanStatus.Feasible }.With(rows);

    public static Plan With(this Plan plan, LockedRows rows) =>
        plan with { Purchases = rows.Purchases, Cuts = rows.Cuts, Assemblies = rows.Assemblies };

    /// <summary>The sum, in order of period, with equal rows merged.</summary>
    public static LockedRows Plus(this LockedRows rows, LockedRows more) => Combine(rows, more, sign: 1);

    /// <summary>What the first rows have beyond the second.</summary>
    public static LockedRows Beyond(this LockedRows rows, LockedRows others) => Combine(rows, others, sign: -1);

    /// <summary>The rows of some periods, which count from 1.</summary>
    public static LockedRows In(this LockedRows rows, int first, int last) => new()
    {
        Purchases = [.. rows.Purchases.Where(row => row.Period >= first && row.Period <= last)],
        Cuts = [.. rows.Cuts.Where(row => row.Period >= first && row.Period <= last)],
        Assemblies = [.. rows.Assemblies.Where(row => row.Period >= first && row.Period <= last)],
    };

    /// <summary>A text that is equal for equal pieces, in whatever order they are listed.</summary>
    public static string Spelled(IReadOnlyDictionary<string, int> pieces) => string.Concat(pieces
        .Where(piece => piece.Value != 0)
        .OrderBy(piece => piece.Key, StringComparer.Ordinal)
        .Select(piece => $"{piece.Value}×{piece.Key.Length}:{piece.Key}"));

    private static LockedRows Combine(LockedRows first, LockedRows second, int sign) => new()
    {
        Purchases = [.. first.Purchases
            .Concat(second.Purchases.Select(row => row with { Quantity = sign * row.Quantity }))
            .GroupBy(row => (row.Period, row.Stock))
            .Select(same => same.First() with { Quantity = same.Sum(row => row.Quantity) })
            .Where(row => row.Quantity > 0)
            .OrderBy(row => row.Period)],
        Cuts = [.. first.Cuts
            .Concat(second.Cuts.Select(row => row with { Quantity = sign * row.Quantity }))
            .GroupBy(row => (row.Period, row.Machine, row.Stock, row.Offcut, Spelled(row.Pieces)))
            .Select(same => same.First() with { Quantity = same.Sum(row => row.Quantity) })
            .Where(row => row.Quantity > 0)
            .OrderBy(row => row.Period)],
        Assemblies = [.. first.Assemblies
            .Concat(second.Assemblies.Select(row => row with { Quantity = sign * row.Quantity }))
            .GroupBy(row => (row.Period, row.Product))
            .Select(same => same.First() with { Quantity = same.Sum(row => row.Quantity) })
            .Where(row => row.Quantity > 0)
            .OrderBy(row => row.Period)],
    };
}
