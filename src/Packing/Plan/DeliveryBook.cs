namespace LotCut.Packing;

/// <summary>What one supplier delivers in each period, and what that costs.</summary>
/// <remarks>
/// A delivery may stay below its minimums while a plan is changed. It is charged what the bars to fill it would cost,
/// and <see cref="Purchasing.FilledLots"/> buys those in the end.
/// </remarks>
internal sealed class DeliveryBook
{
    private readonly double[] _value;
    private readonly double[] _weight;
    private readonly int[] _lines;

    /// <summary>By period: the least cost of one more unit of value, and of weight.</summary>
    private readonly double[] _perValue, _perWeight;

    public DeliveryBook(Problem problem, SupplierData supplier)
    {
        Supplier = supplier;
        _value = new double[problem.Periods];
        _weight = new double[problem.Periods];
        _lines = Array.ConvertAll(supplier.IsPlaced, isPlaced => isPlaced ? 1 : 0);
        IEnumerable<int> periods = Enumerable.Range(0, problem.Periods);
        double[] Cheapest(Func<Lot, int, double> ofBar) => [.. periods.Select(t => supplier.Stocks
            .Select(k => problem.Stocks[k])
            .Where(stock => stock.MostQuantity[t] > 0 && ofBar(stock, t) > 0)
            .Select(stock => (stock.UnitCost[t] + stock.HeldFrom[t]) / ofBar(stock, t))
            .DefaultIfEmpty((double)Limits.Number)
            .Min())];
        _perValue = Cheapest((stock, t) => stock.Value[t]);
        _perWeight = Cheapest((stock, _) => stock.Weight);
    }

    public SupplierData Supplier { get; }

    /// <summary>What a stock's lot adds to the cost of a delivery, in place of the lot that is booked.</summary>
    public double CostOf(Lot stock, int t, double booked, double lot)
    {
        double value = _value[t] - (booked * stock.Value[t]);
        double weight = _weight[t] - (booked * stock.Weight);
        double without = _lines[t] > Math.Sign(booked) ? Cost(t, value, weight) : 0;
        return Cost(t, value + (lot * stock.Value[t]), weight + (lot * stock.Weight)) - without;
    }

    public void Book(Lot stock, int t, double before, double lot)
    {
        _value[t] += (lot - before) * stock.Value[t];
        _weight[t] += (lot - before) * stock.Weight;
        _lines[t] += Math.Sign(lot) - Math.Sign(before);
    }

    /// <summary>The value and the weight that a delivery is short of; both are 0 if there is none.</summary>
    public (double Value, double Weight) Lacking(int t) =>
        _lines[t] > 0 ? (Supplier.LeastValue[t] - _value[t], Supplier.LeastWeight[t] - _weight[t]) : (0, 0);

    private double Cost(int t, double value, double weight)
    {
        double byValue = (Supplier.LeastValue[t] - value) * _perValue[t];
        double byWeight = (Supplier.LeastWeight[t] - weight) * _perWeight[t];
        return Supplier.DeliveryCost[t] + Math.Max(0, Math.Max(byValue, byWeight));
    }
}
