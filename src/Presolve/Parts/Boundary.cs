namespace LotCut.Presolve;

/// <summary>Confines the items and products of an instance to a run of periods, between the inventories of a plan.</summary>
/// <remarks>
/// What the plan holds before the run is the opening inventory, and what later periods need of its closing inventory is demand of
/// the last period. A backlog before the run is demand of the first, and one after it comes off the latest demand.
/// </remarks>
internal sealed class Boundary(int periods, PeriodRun run)
{
    /// <param name="instance">Its orders are folded into its demand.</param>
    /// <param name="plan">The check of a valid plan of it.</param>
    public Instance Confine(Instance instance, PlanCheck plan)
    {
        PerPeriod? capacity = instance.AssemblyCapacity;
        return instance with
        {
            Items = [.. instance.Items.Select((item, i) => Confine(item, plan.ItemInventory[i]))],
            Products = [.. instance.Products.Select((product, f) => Confine(product, plan.ProductInventory[f], isTimed: capacity is not null))],
            AssemblyCapacity = Within(capacity ?? 0, outside: 0),
        };
    }

    private Item Confine(Item item, decimal[] levels) => item with
    {
        InitialInventory = Math.Max(0, Opening(levels, item.InitialInventory)),
        Demand = new PerPeriod(Demand(item.Demand, levels, item.InitialInventory, safetyStock: 0)),
    };

    /// <summary>Outside the run, a setup takes longer than there is.</summary>
    private Product Confine(Product product, decimal[] levels, bool isTimed) => product with
    {
        InitialInventory = Math.Max(0, Opening(levels, product.InitialInventory)),
        Demand = LessBacklog(Demand(product.Demand, levels, product.InitialInventory, product.SafetyStock)),
        SafetyStock = PerPeriod.From(periods, t => t >= run.First && t < run.Last ? product.SafetyStock[t] : 0),
        SetupTime = Within(isTimed ? product.SetupTime : 0, outside: 1),
        UnitTime = isTimed ? product.UnitTime : 0,
    };

    private PerPeriod Within(PerPeriod figure, decimal outside) => PerPeriod.From(periods, t => run.Contains(t) ? figure[t] : outside);

    private decimal Opening(decimal[] levels, decimal initial) => run.First > 0 ? levels[run.First - 1] : initial;

    private decimal[] Demand(PerPeriod whole, decimal[] levels, decimal initial, PerPeriod safetyStock)
    {
        decimal[] demand = new decimal[periods];
        for (int t = run.First; t <= run.Last; t++)
            demand[t] = whole[t];
        demand[run.First] += Math.Max(0, -Opening(levels, initial));
        demand[run.Last] += levels[run.Last] - NeverNeeded(levels, safetyStock);
        return demand;
    }

    /// <summary>A backlog that outlasts the run has made the last demand negative.</summary>
    private PerPeriod LessBacklog(decimal[] demand)
    {
        for (int t = run.Last; t > run.First && demand[t] < 0; t--)
        {
            demand[t - 1] += demand[t];
            demand[t] = 0;
        }
        return new PerPeriod(demand);
    }

    /// <summary>The part of the closing inventory that stays to the end of the horizon, beyond all safety stock.</summary>
    private decimal NeverNeeded(decimal[] levels, PerPeriod safetyStock)
    {
        decimal least = decimal.MaxValue;
        for (int t = run.Last; t < periods; t++)
            least = Math.Min(least, levels[t] - safetyStock[t]);
        return Math.Max(0, least);
    }
}
