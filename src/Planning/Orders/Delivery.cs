namespace LotCut.Planning;

/// <summary>When a line of demand is met.</summary>
/// <param name="Line">What is due.</param>
/// <param name="LateParts">The quantities that come after the due period, each with its period, earliest first.</param>
internal sealed record Delivery(DemandLine Line, IReadOnlyList<(int Period, decimal Quantity)> LateParts)
{
    /// <summary>The period in which the last unit is delivered. Nothing is delivered before it is due.</summary>
    public int Complete => LateParts.Count > 0 ? LateParts[^1].Period : Line.Due;

    public int PeriodsLate => Complete - Line.Due;

    public decimal LateQuantity => LateParts.Sum(part => part.Quantity);

    /// <summary>The deliveries of a valid plan, in the order of service.</summary>
    /// <remarks>Only a product with a backlog cost can be late. It is no sub-assembly, so its own demand takes all that is made.</remarks>
    public static List<Delivery> AllOf(Instance instance, Plan plan)
    {
        List<DemandLine> lines = DemandLine.AllOf(instance, plan);
        var linesOf = lines.Where(line => !line.IsItem).ToLookup(line => line.Name);
        var lotsOf = plan.Assemblies.OrderBy(lot => lot.Period).ToLookup(lot => lot.Product, lot => (lot.Period, lot.Quantity));
        var late = instance.Products
            .Where(product => product.BacklogCost is not null)
            .SelectMany(product => Fifo.Match(
                lotsOf[product.Name].Prepend((0, product.InitialInventory)), linesOf[product.Name].Select(line => (line, line.Served))))
            .Where(share => share.Supply > share.Need?.Due)
            .ToLookup(share => share.Need, share => (Period: share.Supply, share.Quantity), ReferenceEqualityComparer.Instance);
        return [.. lines.Select(line => new Delivery(line, [.. late[line]]))];
    }
}
