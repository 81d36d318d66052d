namespace LotCut;

/// <summary>The demand of an instance, seen without the names of its orders.</summary>
internal static class Demands
{
    /// <summary>The valid instance with each order added to the demand of its product or item. It has the same plans, at the same costs.</summary>
    public static Instance WithOrdersFolded(this Instance instance)
    {
        if (instance.Orders.Count == 0)
            return instance;
        ILookup<string?, Order> byItem = instance.Orders.ToLookup(order => order.Item);
        ILookup<string?, Order> byProduct = instance.Orders.ToLookup(order => order.Product);
        return instance with
        {
            Items = [.. instance.Items.Select(item => item with { Demand = Add(item.Demand, byItem[item.Name]) })],
            Products = [.. instance.Products.Select(product => product with { Demand = Add(product.Demand, byProduct[product.Name]) })],
            Orders = [],
        };

        PerPeriod Add(PerPeriod demand, IEnumerable<Order> orders)
        {
            if (!orders.Any())
                return demand;
            decimal[] due = [.. Enumerable.Range(0, instance.Periods).Select(t => demand[t])];
            foreach (Order order in orders)
                due[order.Period - 1] += order.Quantity;
            return new PerPeriod(due);
        }
    }

    /// <summary>The most of an entry's demand that may be given up, in an instance whose orders are folded.</summary>
    public static PerPeriod MostGivenUp(this Instance instance, IDemanded entry)
    {
        if (entry.ShortageCost is null)
            return 0;
        if (instance.Settled is not null)
            return entry.ShortageLimit ?? 0;
        PerPeriod limit = entry.ShortageLimit ?? entry.Demand;
        return PerPeriod.From(instance.Periods, t => Math.Min(entry.Demand[t], limit[t]));
    }

    /// <summary>The instance, with its orders folded, after these shortages are taken off its demand.</summary>
    public static Instance Less(this Instance instance, IReadOnlyList<Shortage> shortages)
    {
        instance = instance.WithOrdersFolded();
        ILookup<string?, Shortage> byItem = shortages.ToLookup(row => row.Item);
        ILookup<string?, Shortage> byProduct = shortages.ToLookup(row => row.Product);
        return instance with
        {
            Items = [.. instance.Items.Select(item => item with { Demand = Rest(item, byItem) })],
            Products = [.. instance.Products.Select(product => product with { Demand = Rest(product, byProduct) })],
        };

        PerPeriod Rest(IDemanded entry, ILookup<string?, Shortage> rows)
        {
            if (!rows.Contains(entry.Name))
                return entry.Demand;
            decimal[] due = [.. Enumerable.Range(0, instance.Periods).Select(t => entry.Demand[t])];
            foreach (Shortage row in rows[entry.Name])
                due[row.Period - 1] -= row.Quantity;
            return new PerPeriod(due);
        }
    }

    /// <summary>The same instance, in which no demand may be given up.</summary>
    public static Instance WithFirmDemand(this Instance instance) => instance with
    {
        Items = [.. instance.Items.Select(item => item with { ShortageCost = null })],
        Products = [.. instance.Products.Select(product => product with { ShortageCost = null })],
    };

    /// <summary>Its items, and then its products.</summary>
    public static IEnumerable<IDemanded> Demanded(this Instance instance) =>
        instance.Items.Concat<IDemanded>(instance.Products);

    /// <summary>Whether some demand may be given up.</summary>
    public static bool AllowsShortages(this Instance instance) =>
        instance.Demanded().Any(entry => entry.ShortageCost is not null);
}
