namespace LotCut.Presentation;

/// <summary>All that is ordered of one supplier for one period, which is counted from 1.</summary>
internal sealed record SupplierDelivery(Supplier Supplier, int Arrives, IReadOnlyList<PurchaseLine> Lines)
{
    /// <summary>The last period in which all its lines can be ordered.</summary>
    public int OrderBy => Lines.Min(line => line.OrderBy);

    public decimal Bars => Lines.Sum(line => line.Bars);

    public decimal Value => Lines.Sum(line => line.Cost);

    public decimal Weight => Lines.Sum(line => line.Weight);

    public decimal DeliveryCost => Supplier.DeliveryCost[Arrives - 1];

    /// <summary>By supplier, as the instance lists them, and then by period.</summary>
    public static List<SupplierDelivery> Of(Instance instance, IEnumerable<PurchaseLine> lines)
    {
        var bySupplier = lines.ToLookup(line => line.Stock.Supplier);
        return
        [
            .. instance.Suppliers.SelectMany(supplier => bySupplier[supplier.Name]
                .GroupBy(line => line.Arrives)
                .OrderBy(period => period.Key)
                .Select(period => new SupplierDelivery(supplier, period.Key, [.. period]))),
        ];
    }
}
