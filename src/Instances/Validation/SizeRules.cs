using static LotCut.Wording;

namespace LotCut;

/// <summary>Refuses an instance that is past the <see cref="Limits"/>, before any work grows with it.</summary>
internal static class SizeRules
{
    public static void CheckCounts(Instance instance, string? file)
    {
        CheckCounts(instance.Periods, instance.Items.Count, instance.Products.Count, instance.Stocks.Count, instance.Machines.Count, file);
        CheckCount(new() { List = "suppliers" }, instance.Suppliers.Count, Limits.Stocks, file);
        CheckCount(new() { List = "workCentres" }, instance.WorkCentres.Count, Limits.Machines, file);
    }

    public static void CheckCounts(int periods, int items, int products, int stocks, int machines, string? file)
    {
        if (periods < 1)
            throw new InstancePlace { Field = "periods" }.Fault(file, "there must be at least 1 period");
        CheckCount(new() { Field = "periods" }, periods, Limits.Periods, file);
        CheckCount(new() { List = "items" }, items, Limits.Items, file);
        CheckCount(new() { List = "products" }, products, Limits.Products, file);
        CheckCount(new() { List = "stocks" }, stocks, Limits.Stocks, file);
        CheckCount(new() { List = "machines" }, machines, Limits.Machines, file);
        long size = (items + products + ((long)stocks * machines)) * periods;
        if (size > Limits.Size)
        {
            throw default(InstancePlace).Fault(
                file, $"(items + products + stocks x machines) x periods is {Grouped(size)}, past the limit of {Grouped(Limits.Size)}");
        }
    }

    /// <summary>Orders are added to the demand, and the sum is a number like any other.</summary>
    public static void CheckOrders(Instance instance, string? file)
    {
        if (instance.Orders.Count == 0)
            return;
        var items = instance.Items.ToDictionary(item => item.Name, item => item.Demand);
        var products = instance.Products.ToDictionary(product => product.Name, product => product.Demand);
        var ordered = new Dictionary<(string? Item, string? Product, int Period), decimal>();
        foreach ((int index, Order order) in instance.Orders.Index())
        {
            var key = (order.Item, order.Product, order.Period);
            ordered[key] = ordered.GetValueOrDefault(key) + order.Quantity;
            PerPeriod demand = order.Item is { } item ? items[item] : products[order.Product!];
            decimal due = demand[order.Period - 1] + ordered[key];
            if (due > Limits.Number)
            {
                throw new InstancePlace { List = "orders", Index = index, Name = order.Name, Field = "quantity" }
                    .Fault(file, $"with this order {Grouped(due)} are due in one period, past the limit of {Grouped(Limits.Number)}");
            }
        }
    }

    /// <summary>Counts multiply down the levels of sub-assemblies, so each level is checked before the next can overflow.</summary>
    public static void CheckPieces(Instance instance, string? file)
    {
        instance = instance.WithOrdersFolded();
        var periods = Enumerable.Range(0, instance.Periods);
        decimal pieces = 0;
        foreach ((int index, Item item) in instance.Items.Index())
            Add("items", index, item.Name, periods.Sum(t => item.Demand[t]));
        var drawn = new Dictionary<string, decimal>();
        foreach (int index in instance.ProductsUsersFirst())
        {
            Product product = instance.Products[index];
            decimal units = periods.Sum(t => product.Demand[t]) + periods.Max(t => product.SafetyStock[t]) + drawn.GetValueOrDefault(product.Name);
            Add("products", index, product.Name, units * product.Parts.Values.Sum(count => (long)count));
            foreach ((string part, int count) in product.Subassemblies)
            {
                // A product that nobody wants counts once, so that what goes into a single unit is limited too.
                drawn[part] = drawn.GetValueOrDefault(part) + (Math.Max(1, units) * count);
                if (drawn[part] > Limits.Pieces)
                {
                    throw new InstancePlace { List = "products", Index = index, Name = product.Name, Field = "subassemblies", Key = part }
                        .Fault(file, $"{Grouped(drawn[part])} of {Quote(part)} are needed in all, past the limit of {Grouped(Limits.Pieces)}");
                }
            }
        }

        void Add(string list, int index, string name, decimal more)
        {
            pieces += more;
            if (pieces > Limits.Pieces)
            {
                throw new InstancePlace { List = list, Index = index, Name = name, Field = "demand" }
                    .Fault(file, $"with this demand {Grouped(pieces)} pieces are needed in all, past the limit of {Grouped(Limits.Pieces)}");
            }
        }
    }

    /// <summary>The step of a machine and material is the greatest common divisor of its (item length + kerf).</summary>
    public static void CheckGrid(Instance instance, string? file)
    {
        var items = instance.Items.Index().ToLookup(entry => entry.Item.Material);
        var done = new HashSet<(string? Material, decimal Kerf, decimal Longest)>();
        foreach ((int m, Machine machine) in instance.Machines.Index())
        {
            var taken = machine.Stocks?.ToHashSet();
            foreach (var stocks in instance.Stocks.Where(stock => taken?.Contains(stock.Name) ?? true).GroupBy(stock => stock.Material))
            {
                Stock longest = stocks.MaxBy(stock => stock.Length)!;
                if (done.Add((stocks.Key, machine.Kerf, longest.Length)))
                    CheckGrid(m, machine, longest, items[stocks.Key], file);
            }
        }
    }

    private static void CheckGrid(int m, Machine machine, Stock longest, IEnumerable<(int Index, Item Item)> items, string? file)
    {
        decimal step = 0;
        foreach ((_, Item item) in items)
        {
            for (decimal rest = item.Length + machine.Kerf; rest != 0;)
                (step, rest) = (rest, step % rest);
        }
        if (step == 0 || longest.Length + machine.Kerf <= step * Limits.Positions)
            return;

        // The figure with the most decimals is the one to round, wherever in the list the grid became too fine.
        (int index, Item finest) = items.MaxBy(entry => Decimals(entry.Item.Length));
        InstancePlace at = Decimals(machine.Kerf) > Decimals(finest.Length)
            ? new() { List = "machines", Index = m, Name = machine.Name, Field = "kerf" }
            : new() { List = "items", Index = index, Name = finest.Name, Field = "length" };
        throw at.Fault(
            file,
            $"with this {at.Field}, lengths lie on a grid of {Number(step)}, which makes stock {Quote(longest.Name)} longer than "
            + "the limit of 10^17 steps; round it to fewer decimals");
    }

    private static int Decimals(decimal value) => Number(value).SkipWhile(c => c != '.').Skip(1).Count();

    private static void CheckCount(InstancePlace at, int count, int limit, string? file)
    {
        if (count > limit)
            throw at.Fault(file, $"{Grouped(count)} {at.List ?? at.Field} are past the limit of {Grouped(limit)}");
    }
}
