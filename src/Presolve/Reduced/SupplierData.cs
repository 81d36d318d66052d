namespace LotCut.Presolve;

/// <summary>A supplier that charges for deliveries or sets a minimum. Arrays run over periods.</summary>
internal sealed record SupplierData
{
    public required int[] Stocks { get; init; }

    /// <summary>0 where it is paid already.</summary>
    public required double[] DeliveryCost { get; init; }

    /// <summary>Settled rows bring a delivery, whatever else is bought.</summary>
    public required bool[] IsPlaced { get; init; }

    /// <summary>The value that a delivery must have beyond those rows.</summary>
    public required double[] LeastValue { get; init; }

    public required double[] LeastWeight { get; init; }

    public static SupplierData[] AllOf(Instance instance)
    {
        ILookup<string?, int> stocks =
            Enumerable.Range(0, instance.Stocks.Count).ToLookup(k => instance.Stocks[k].Supplier);
        return [.. instance.Suppliers
            .Where(supplier => supplier.HasMinimum || supplier.DeliveryCost.Most() > 0)
            .Select(supplier => Of(instance, supplier, [.. stocks[supplier.Name]]))];
    }

    private static SupplierData Of(Instance instance, Supplier supplier, int[] stocks)
    {
        Load?[] placed = new Load?[instance.Periods];
        for (int t = 0; t < placed.Length && instance.Settled is { } settled; t++)
            placed[t] = settled.Deliveries.TryGetValue((supplier.Name, t), out Load load) ? load : null;
        return new SupplierData
        {
            Stocks = stocks,
            DeliveryCost = [.. placed.Select((load, t) => load is null ? (double)supplier.DeliveryCost[t] : 0)],
            IsPlaced = Array.ConvertAll(placed, load => load is not null),
            LeastValue = [.. placed.Select(load => (double)Math.Max(0, supplier.MinValue - (load?.Value ?? 0)))],
            LeastWeight = [.. placed.Select(load => (double)Math.Max(0, supplier.MinWeight - (load?.Weight ?? 0)))],
        };
    }
}
