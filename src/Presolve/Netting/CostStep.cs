namespace LotCut.Presolve;

/// <summary>
/// The grid on which the costs of plans lie. Rounding a bound up to it is what proves an optimum exactly.
/// </summary>
/// <remarks>
/// With whole quantities, each cost is a price times a number that changes in known steps. The grid is their common
/// divisor.
/// </remarks>
internal sealed class CostStep
{
    /// <summary>A product of two decimals is exact up to this many decimal places.</summary>
    private const int MostDecimals = 16;

    private decimal _step;
    private bool _isTooFine;

    /// <summary>The costs of any two plans differ by a multiple of this; 0 says nothing.</summary>
    public static double Of(Instance instance)
    {
        if (instance.Quantities == QuantityRule.Fractional || instance.Soft != SoftLimits.None)
            return 0;

        // An offcut costs a share of its stock's holding cost, which lies on no grid.
        if (instance.Stocks.Any(stock => (stock.ReuseOffcuts || stock.Lineage != null) && stock.HoldingCost.Most() > 0))
            return 0;
        var grid = new CostStep();
        foreach (Stock stock in instance.Stocks)
            grid.Add(instance, stock);
        foreach (Supplier supplier in instance.Suppliers)
            grid.Add(supplier.DeliveryCost);
        foreach (Machine machine in instance.Machines)
            grid.Add(instance, machine);
        bool piecesVary = instance.Surplus == SurplusRule.Keep || instance.AllowsShortages();
        foreach (Item item in instance.Items)
            grid.Add(instance, item, piecesVary);
        foreach (Product product in instance.Products)
            grid.Add(product);
        return grid._isTooFine ? 0 : (double)grid._step;
    }

    private static decimal Divisor(decimal step, PerPeriod figure) =>
        figure.Values?.Aggregate(step, Grid.GreatestCommonDivisor) ?? Grid.GreatestCommonDivisor(step, figure[0]);

    private void Add(Instance instance, Stock stock)
    {
        Add(stock.SetupCost);
        Add(stock.UnitCost);
        Add(stock.HoldingCost);
        Add(instance.WasteCost, stock.Length);
        if (stock.MinOffcut is not null)
            Add(stock.OffcutCost);
    }

    private void Add(Instance instance, Machine machine)
    {
        Add(machine.SetupCost);
        Add(machine.PatternCost);
        decimal time = Divisor(Divisor(Divisor(0, machine.Capacity ?? 0), machine.SetupTime), machine.PatternTime);
        time = Divisor(time, machine.PieceTime);
        foreach (Stock stock in instance.Stocks)
        {
            Add(machine.CutCost[stock.Name]);
            time = Divisor(time, machine.CutTime[stock.Name]);
        }
        if (machine.Capacity is not null && machine.OvertimeLimit.Most() > 0)
            Add(machine.OvertimeCost, time);
        if (!instance.Stocks.Any(stock => stock.MinOffcut is not null))
            return;
        Add(instance.WasteCost, machine.Kerf);
        Add(instance.WasteCost, 2 * machine.Trim);
    }

    /// <summary>
    /// Without surplus and shortages, every plan cuts the same pieces, and their lengths tell no two plans apart.
    /// </summary>
    private void Add(Instance instance, Item item, bool piecesVary)
    {
        Add(item.ShortageCost ?? 0);
        if (instance.Periods > 1 || piecesVary)
            Add(item.HoldingCost);
        if (piecesVary || instance.Stocks.Any(stock => stock.MinOffcut is not null))
            Add(instance.WasteCost, item.Length);
    }

    /// <summary>An inventory that can change sign splits into its two costs at a fraction of a unit.</summary>
    private void Add(Product product)
    {
        Add(product.SetupCost);
        Add(product.UnitCost);
        Add(product.ShortageCost ?? 0);
        decimal unit = product.BacklogCost is null ? 1 : Divisor(Divisor(1, product.Demand), product.InitialInventory);
        Add(product.HoldingCost, unit);
        Add(product.BacklogCost ?? 0, unit);
    }

    private void Add(PerPeriod price, decimal unit = 1)
    {
        decimal least = Divisor(0, price);
        _isTooFine |= least != 0 && unit != 0 && least.Scale + unit.Scale > MostDecimals;
        if (!_isTooFine)
            _step = Grid.GreatestCommonDivisor(_step, least * unit);
    }
}
