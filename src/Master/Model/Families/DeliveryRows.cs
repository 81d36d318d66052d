namespace LotCut.Master;

/// <summary>Each supplier's deliveries, and their minimums.</summary>
/// <remarks>
/// With d a delivery, X the purchases of the supplier's stocks and y their setups:
/// <code>
/// y ≤ d;      Σ unitCost·X ≥ minValue·d;      Σ weight·X ≥ minWeight·d
/// </code>
/// A stock with no setup of its own has d for one.
/// </remarks>
internal sealed record DeliveryRows
{
    private readonly Problem _problem;

    /// <summary>Adds the variables. <see cref="AddMinimums"/> follows the purchases.</summary>
    public DeliveryRows(ModelBuilder builder)
    {
        _problem = builder.Problem;
        int[] free = builder.ByPeriod(_ => Formulation.One);
        OfSupplier = Array.ConvertAll(_problem.Suppliers, supplier => builder.ByPeriod(t => Add(builder, supplier, t)));
        OfStock = Array.ConvertAll(_problem.Stocks, _ => free);
        foreach ((SupplierData supplier, int[] deliveries) in _problem.Suppliers.Zip(OfSupplier))
            Array.ForEach(supplier.Stocks, k => OfStock[k] = deliveries);
    }

    /// <summary>By supplier and period.</summary>
    public int[][] OfSupplier { get; private init; }

    /// <summary>By stock and period; <see cref="Formulation.One"/> where it needs no delivery of its own.</summary>
    public int[][] OfStock { get; private init; }

    public DeliveryRows Under(Projection block) =>
        this with { OfSupplier = block.Of(OfSupplier), OfStock = block.Of(OfStock) };

    public void AddMinimums(ModelBuilder builder, LotVariables[] stocks)
    {
        foreach ((SupplierData supplier, int[] deliveries) in _problem.Suppliers.Zip(OfSupplier))
        {
            for (int t = 0; t < deliveries.Length; t++)
            {
                AddMinimum(supplier.LeastValue[t], k => _problem.Stocks[k].Value[t]);
                AddMinimum(supplier.LeastWeight[t], k => _problem.Stocks[k].Weight);

                void AddMinimum(double least, Func<int, double> ofBar)
                {
                    if (least <= 0 || deliveries[t] == Formulation.Zero)
                        return;

                    // A whole bar that meets the minimum alone counts for no more than that.
                    double Counted(int k) => _problem.IsWhole ? Math.Min(least, ofBar(k)) : ofBar(k);
                    double largest = supplier.Stocks.Select(Counted).DefaultIfEmpty().Max();
                    double unit = largest > 0 ? Math.ScaleB(1, Math.ILogB(largest)) : least;
                    List<Term> terms =
                        [.. supplier.Stocks.Select(k => new Term(stocks[k].Quantity[t], Counted(k) / unit))];
                    builder.Add(Row.AtLeast(0, [.. terms, new(deliveries[t], -least / unit * (1 - Tolerance.Data))]));
                }
            }
        }
    }

    private int Add(ModelBuilder builder, SupplierData supplier, int t)
    {
        if (supplier.IsPlaced[t])
            return Formulation.One;
        bool canCome = Array.Exists(supplier.Stocks, k => _problem.Stocks[k].MostQuantity[t] > 0);
        return canCome ? builder.AddSetup(t, supplier.DeliveryCost[t]) : Formulation.Zero;
    }
}
