using static LotCut.Wording;

namespace LotCut;

/// <summary>Refuses an instance that is past the <see cref="Limits"/>, before any work grows with it.</summary>
internal static class SizeRules
{
    public static void CheckCounts(Instance instance, string? file) =>
        CheckCounts(instance.Periods, instance.Items.Count, instance.Products.Count, instance.Stocks.Count, instance.Machines.Count, file);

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

    public static void CheckPieces(Instance instance, string? file)
    {
        var periods = Enumerable.Range(0, instance.Periods);
        decimal pieces = 0;
        foreach ((int index, Item item) in instance.Items.Index())
            Add("items", index, item.Name, periods.Sum(t => item.Demand[t]));
        foreach ((int index, Product product) in instance.Products.Index())
        {
            decimal units = periods.Sum(t => product.Demand[t]) + periods.Max(t => product.SafetyStock[t]);
            Add("products", index, product.Name, units * product.Parts.Values.Sum(count => (long)count));
        }

        void Add(string list, int index, string name, decimal more)
        {
            if ((pieces += more) > Limits.Pieces)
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
        foreach (Machine machine in instance.Machines)
        {
            var taken = machine.Stocks?.ToHashSet();
            foreach (var stocks in instance.Stocks.Where(stock => taken?.Contains(stock.Name) ?? true).GroupBy(stock => stock.Material))
            {
                Stock longest = stocks.MaxBy(stock => stock.Length)!;
                if (done.Add((stocks.Key, machine.Kerf, longest.Length)))
                    CheckGrid(machine, longest, items[stocks.Key], file);
            }
        }
    }

    private static void CheckGrid(Machine machine, Stock longest, IEnumerable<(int Index, Item Item)> items, string? file)
    {
        decimal step = 0;
        foreach ((int index, Item item) in items)
        {
            for (decimal rest = item.Length + machine.Kerf; rest != 0;)
                (step, rest) = (rest, step % rest);
            if (longest.Length > step * Limits.GridSteps)
            {
                throw new InstancePlace { List = "items", Index = index, Name = item.Name, Field = "length" }.Fault(
                    file,
                    $"with this length and a kerf of {Number(machine.Kerf)}, lengths lie on a grid of {Number(step)}, which makes stock "
                    + $"{Quote(longest.Name)} longer than the limit of {Grouped(Limits.GridSteps)} steps; round the lengths and the kerf");
            }
        }
    }

    private static void CheckCount(InstancePlace at, int count, int limit, string? file)
    {
        if (count > limit)
            throw at.Fault(file, $"{Grouped(count)} {at.List ?? at.Field} are past the limit of {Grouped(limit)}");
    }
}
