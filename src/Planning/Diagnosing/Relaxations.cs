namespace LotCut.Planning;

/// <summary>The same plant with no costs, and with some kinds of limit eased. An offcut is never for sale, and a lead time always holds.</summary>
internal static class Relaxations
{
    /// <summary>The instance has a limit of this kind that could be raised.</summary>
    public static bool Binds(Instance instance, SoftLimits kind) => kind switch
    {
        SoftLimits.MachineTime => instance.Machines.Any(machine => machine.Capacity is not null),
        SoftLimits.AssemblyTime => instance.AssemblyCapacity is not null || instance.WorkCentres.Count > 0,
        SoftLimits.BuyingTime => instance.StockCapacity is not null,
        _ => instance.Stocks.Any(stock => stock is { Supply: not null, IsNeverBought: false }),
    };

    /// <summary>Without these limits.</summary>
    public static Instance Lift(Instance instance, SoftLimits kinds)
    {
        Instance free = WithoutCosts(instance);
        return free with
        {
            StockCapacity = kinds.HasFlag(SoftLimits.BuyingTime) ? null : free.StockCapacity,
            AssemblyCapacity = kinds.HasFlag(SoftLimits.AssemblyTime) ? null : free.AssemblyCapacity,
            WorkCentres = kinds.HasFlag(SoftLimits.AssemblyTime) ? [] : free.WorkCentres,
            Stocks = [.. free.Stocks.Select(stock => kinds.HasFlag(SoftLimits.Supply) && !stock.IsNeverBought ? stock with { Supply = null } : stock)],
            Machines = [.. free.Machines.Select(machine => kinds.HasFlag(SoftLimits.MachineTime) ? machine with { Capacity = null } : machine)],
        };
    }

    /// <summary>With no cost but that of passing these limits, at 1 for each unit of time or bar.</summary>
    /// <remarks>An offcut gets a lead time as long as the horizon, as that is a rule which no softening lifts.</remarks>
    public static Instance Soften(Instance instance, SoftLimits kinds)
    {
        Instance free = WithoutCosts(instance);
        return free with
        {
            Soft = kinds,
            Stocks = [.. free.Stocks.Select(stock => stock.IsNeverBought ? stock with { LeadTime = free.Periods } : stock)],
            Machines = [.. free.Machines.Select(machine => kinds.HasFlag(SoftLimits.MachineTime) && machine.Capacity is not null
                ? machine with { OvertimeLimit = Limits.Number, OvertimeCost = 1 }
                : machine)],
        };
    }

    /// <summary>A bar still counts for its price towards a least value.</summary>
    private static Stock WithoutCosts(Stock stock) => stock with
    {
        SetupCost = 0,
        UnitCost = 0,
        ListPrice = stock.Value,
        HoldingCost = 0,
        MinOffcut = stock.ReuseOffcuts ? stock.MinOffcut : null,
        OffcutCost = 0,
    };

    /// <summary>Overtime that costs nothing is capacity like any other.</summary>
    private static Instance WithoutCosts(Instance instance) => instance with
    {
        WasteCost = 0,
        Suppliers = [.. instance.Suppliers.Select(supplier => supplier with { DeliveryCost = 0 })],
        Stocks = [.. instance.Stocks.Select(WithoutCosts)],
        Items = [.. instance.Items.Select(item =>
            item with { HoldingCost = 0, ShortageCost = item.ShortageCost?.Map(_ => 0) })],
        Products = [.. instance.Products.Select(product => product with
        {
            SetupCost = 0,
            UnitCost = 0,
            HoldingCost = 0,
            BacklogCost = product.BacklogCost?.Map(_ => 0),
            ShortageCost = product.ShortageCost?.Map(_ => 0),
        })],
        Machines = [.. instance.Machines.Select(machine => machine with
        {
            SetupCost = 0,
            CutCost = 0,
            PatternCost = 0,
            Capacity = machine.Capacity is { } capacity ? instance.Series(t => Math.Min(Limits.Number, capacity[t] + machine.OvertimeLimit[t])) : null,
            OvertimeLimit = 0,
            OvertimeCost = 0,
        })],
    };
}
