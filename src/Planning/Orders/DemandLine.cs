namespace LotCut.Planning;

/// <summary>Something that is due: one line of an order, or a period's demand that has no order's name.</summary>
/// <param name="Name">The product or the item.</param>
/// <param name="IsItem">The demand is for loose pieces.</param>
/// <param name="Due">The period, counted from 1.</param>
/// <param name="Quantity">How many.</param>
/// <param name="Order">The order's name, or null.</param>
internal sealed record DemandLine(string Name, bool IsItem, int Due, decimal Quantity, string? Order)
{
    /// <summary>The part that a plan gives up.</summary>
    public decimal GivenUp { get; init; }

    public decimal Served => Quantity - GivenUp;

    /// <summary>Such as <c>product "door"</c>.</summary>
    public string Subject => $"{(IsItem ? "item" : "product")} {Wording.Quote(Name)}";

    /// <summary>All lines, with a plan's shortages. Those fall on the lines that would be served last.</summary>
    public static List<DemandLine> AllOf(Instance instance, Plan plan)
    {
        List<DemandLine> lines = [.. AllOf(instance)];
        var left = plan.Shortages
            .GroupBy(row => (row.Item ?? row.Product, row.Item is not null, row.Period))
            .ToDictionary(same => same.Key, same => same.Sum(row => row.Quantity));
        for (int place = lines.Count - 1; place >= 0 && left.Count > 0; place--)
        {
            DemandLine line = lines[place];
            if (!left.TryGetValue((line.Name, line.IsItem, line.Due), out decimal units))
                continue;
            lines[place] = line with { GivenUp = Math.Clamp(units, 0, line.Quantity) };
            left[(line.Name, line.IsItem, line.Due)] -= lines[place].GivenUp;
        }
        return lines;
    }

    /// <summary>All lines in the order of service: by due period, then orders as they are listed, then demand with no name.</summary>
    public static IEnumerable<DemandLine> AllOf(Instance instance)
    {
        var ordered = instance.Orders.Select(order =>
            new DemandLine(order.Item ?? order.Product!, order.Item is not null, order.Period, order.Quantity, order.Name));
        var products = instance.Products.SelectMany(product => Unnamed(product.Name, isItem: false, product.Demand));
        var items = instance.Items.SelectMany(item => Unnamed(item.Name, isItem: true, item.Demand));
        return ordered.Concat(products).Concat(items).Where(line => line.Quantity > 0).OrderBy(line => line.Due);

        IEnumerable<DemandLine> Unnamed(string name, bool isItem, PerPeriod demand) => Enumerable.Range(0, instance.Periods)
            .Where(t => demand[t] > 0)
            .Select(t => new DemandLine(name, isItem, t + 1, demand[t], null));
    }
}
