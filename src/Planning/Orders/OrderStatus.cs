namespace LotCut.Planning;

/// <summary>When an order is complete, and whether that is late. Periods count from 1.</summary>
/// <param name="Name">The order's name.</param>
/// <param name="Lines">Its lines, by due period.</param>
internal sealed record OrderStatus(string Name, IReadOnlyList<Delivery> Lines)
{
    /// <summary>The period in which its last line is due.</summary>
    public int Due => Lines.Max(delivery => delivery.Line.Due);

    /// <summary>The period in which its last unit is delivered.</summary>
    public int Complete => Lines.Max(delivery => delivery.Complete);

    /// <summary>The most that any line is late, against that line's own due period.</summary>
    public int PeriodsLate => Lines.Max(delivery => delivery.PeriodsLate);

    public decimal Quantity => Lines.Sum(delivery => delivery.Line.Quantity);

    public decimal LateQuantity => Lines.Sum(delivery => delivery.LateQuantity);

    public decimal GivenUp => Lines.Sum(delivery => delivery.Line.GivenUp);

    /// <summary>The orders under a valid plan: the latest first, then by due period.</summary>
    public static List<OrderStatus> AllOf(Instance instance, Plan plan) => instance.Orders.Count == 0 ? [] :
    [
        .. Delivery.AllOf(instance, plan)
            .Where(delivery => delivery.Line.Order is not null)
            .GroupBy(delivery => delivery.Line.Order!)
            .Select(lines => new OrderStatus(lines.Key, [.. lines]))
            .OrderByDescending(order => order.PeriodsLate)
            .ThenBy(order => order.Due),
    ];
}
