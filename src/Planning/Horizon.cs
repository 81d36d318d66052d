namespace LotCut.Planning;

/// <summary>Changes that touch every period of an instance.</summary>
internal static class Horizon
{
    /// <summary>A period as the planner knows it: its label, or <c>period 3</c>. It is counted from 1.</summary>
    public static string NameOfPeriod(this Instance instance, int period) =>
        instance.PeriodLabels is { } labels ? Wording.Printable(labels[period - 1]) : $"period {period}";

    /// <summary>A figure for each period, from its index.</summary>
    public static PerPeriod Series(this Instance instance, Func<int, decimal> value) => new(Enumerable.Range(0, instance.Periods).Select(value));

    /// <summary>
    /// Adds periods at the end. A listed figure keeps its last value there, but listed demand and arrivals are 0.
    /// </summary>
    /// <param name="instance">The instance.</param>
    /// <param name="count">How many periods to add.</param>
    /// <param name="labels">Their labels; null if the instance has none.</param>
    public static Instance Extended(this Instance instance, int count, IEnumerable<string>? labels)
    {
        Instance longer = instance.MapLists(values => values.Concat(Enumerable.Repeat(values[^1], count)));
        return longer with
        {
            Periods = instance.Periods + count,
            PeriodLabels = instance.PeriodLabels?.Concat(labels!).ToList(),
            Stocks = [.. longer.Stocks.Select(stock => stock with { Arrivals = Ended(stock.Arrivals) })],
            Items = [.. longer.Items.Select(item => item with { Demand = Ended(item.Demand) })],
            Products = [.. longer.Products.Select(product => product with { Demand = Ended(product.Demand) })],
        };

        PerPeriod Ended(PerPeriod flow) => flow.Values is { } values
            ? new PerPeriod(values.Select((value, t) => t < instance.Periods ? value : 0))
            : flow;
    }

    /// <summary>Changes every figure that is listed by period. One that is the same for all periods stays.</summary>
    public static Instance MapLists(this Instance instance, Func<IReadOnlyList<decimal>, IEnumerable<decimal>> change)
    {
        return instance with
        {
            StockCapacity = Optional(instance.StockCapacity),
            AssemblyCapacity = Optional(instance.AssemblyCapacity),
            Suppliers = [.. instance.Suppliers.Select(x => x with { DeliveryCost = Map(x.DeliveryCost) })],
            WorkCentres = [.. instance.WorkCentres.Select(x => x with { Capacity = Optional(x.Capacity) })],
            Stocks = [.. instance.Stocks.Select(stock => stock with
            {
                SetupCost = Map(stock.SetupCost),
                SetupTime = Map(stock.SetupTime),
                UnitCost = Map(stock.UnitCost),
                UnitTime = Map(stock.UnitTime),
                HoldingCost = Map(stock.HoldingCost),
                Arrivals = Map(stock.Arrivals),
                Supply = Optional(stock.Supply),
                OffcutCost = Map(stock.OffcutCost),
                SafetyStock = Map(stock.SafetyStock),
            })],
            Machines = [.. instance.Machines.Select(machine => machine with
            {
                SetupCost = Map(machine.SetupCost),
                SetupTime = Map(machine.SetupTime),
                Capacity = Optional(machine.Capacity),
                CutCost = ByStock(machine.CutCost),
                CutTime = ByStock(machine.CutTime),
                OvertimeLimit = Map(machine.OvertimeLimit),
                OvertimeCost = Map(machine.OvertimeCost),
                PatternCost = Map(machine.PatternCost),
                PatternTime = Map(machine.PatternTime),
                PieceTime = Map(machine.PieceTime),
            })],
            Items = [.. instance.Items.Select(item => item with
            {
                HoldingCost = Map(item.HoldingCost),
                Demand = Map(item.Demand),
                ShortageCost = Optional(item.ShortageCost),
                ShortageLimit = Optional(item.ShortageLimit),
            })],
            Products = [.. instance.Products.Select(product => product with
            {
                Demand = Map(product.Demand),
                SetupCost = Map(product.SetupCost),
                SetupTime = Map(product.SetupTime),
                UnitCost = Map(product.UnitCost),
                UnitTime = Map(product.UnitTime),
                HoldingCost = Map(product.HoldingCost),
                SafetyStock = Map(product.SafetyStock),
                BacklogCost = Optional(product.BacklogCost),
                ShortageCost = Optional(product.ShortageCost),
                ShortageLimit = Optional(product.ShortageLimit),
            })],
        };

        PerPeriod Map(PerPeriod series) => series.Values is { } values ? new PerPeriod(change(values)) : series;

        PerPeriod? Optional(PerPeriod? series) => series is { } given ? Map(given) : null;

        PerStock ByStock(PerStock figure) => figure.ByName is { } byName
            ? new PerStock(byName.ToDictionary(entry => entry.Key, entry => Map(entry.Value)))
            : new PerStock(Map(figure.All));
    }
}
