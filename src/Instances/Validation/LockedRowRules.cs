using static LotCut.Wording;

namespace LotCut;

/// <summary>Locked rows name what the instance has, in its periods. Whether they can hold is for the solver.</summary>
internal sealed class LockedRowRules(Instance instance, string? file)
{
    public void Check()
    {
        if (instance.FrozenPeriods < 0 || instance.FrozenPeriods > instance.Periods)
        {
            throw new InstancePlace { Field = "frozen" }.Fault(
                file, $"must be from 0 to {instance.Periods}, not {Number(instance.FrozenPeriods)}");
        }
        LockedRows locked = instance.Locked ?? throw new InstancePlace { Field = "locked" }.Fault(file, "is null");
        if (locked.Count == 0)
            return;

        HashSet<string> stocks = [.. instance.Stocks.Select(stock => stock.Name)];
        HashSet<string> machines = [.. instance.Machines.Select(machine => machine.Name)];
        HashSet<string> items = [.. instance.Items.Select(item => item.Name)];
        HashSet<string> products = [.. instance.Products.Select(product => product.Name)];
        foreach ((InstancePlace at, Purchase row) in Placed("purchases", locked.Purchases))
        {
            CheckRow(at, row.Period, row.Quantity);
            CheckKnown(at["stock"], "stock", row.Stock, stocks);
        }
        foreach ((InstancePlace at, Cut row) in Placed("cuts", locked.Cuts))
        {
            CheckRow(at, row.Period, row.Quantity);
            CheckKnown(at["machine"], "machine", row.Machine, machines);
            CheckKnown(at["stock"], "stock", row.Stock, stocks);
            CheckOffcut(at["offcut"], row);
            CheckPieces(at["pieces"], row, items);
        }
        foreach ((InstancePlace at, AssemblyLot row) in Placed("assemblies", locked.Assemblies))
        {
            CheckRow(at, row.Period, row.Quantity);
            CheckKnown(at["product"], "product", row.Product, products);
        }
    }

    private IEnumerable<(InstancePlace At, T Row)> Placed<T>(string list, IReadOnlyList<T> rows)
    {
        for (int index = 0; index < rows.Count; index++)
        {
            var at = new InstancePlace { List = $"locked.{list}", Index = index };
            yield return (at, rows[index] ?? throw at.Fault(file, "the entry is null"));
        }
    }

    private void CheckRow(InstancePlace at, int period, decimal quantity)
    {
        if (period < 1 || period > instance.Periods)
            throw at["period"].Fault(file, $"must be from 1 to {instance.Periods}, not {Number(period)}");
        if (quantity < 0 || quantity > Limits.Number)
            throw at["quantity"].Fault(file, $"must be from 0 to {Grouped(Limits.Number)}, not {Number(quantity)}");
        if (instance.Quantities == QuantityRule.Whole && !decimal.IsInteger(quantity))
            throw at["quantity"].Fault(file, $"must be a whole number, not {Number(quantity)}");
    }

    private void CheckOffcut(InstancePlace at, Cut row)
    {
        if (row.Offcut is not { } length)
            return;
        Stock stock = instance.Stocks.First(each => each.Name == row.Stock);
        if (!stock.ReuseOffcuts)
            throw at.Fault(file, $"stock {Quote(stock.Name)} does not have reuseOffcuts");
        if (length <= 0 || length >= stock.Length)
            throw at.Fault(file, $"must be above 0 and below {Number(stock.Length)}, not {Number(length)}");
    }

    private void CheckPieces(InstancePlace at, Cut row, HashSet<string> items)
    {
        foreach ((string item, int count) in row.Pieces)
        {
            CheckKnown(at with { Key = item }, "item", item, items);
            decimal pieces = (decimal)count * row.Quantity;
            if (count < 0 || pieces > Limits.Pieces)
                throw (at with { Key = item }).Fault(file, $"must give from 0 to {Grouped(Limits.Pieces)} pieces");
        }
        if (!row.Pieces.Values.Any(count => count > 0))
            throw at.Fault(file, "the pattern has no pieces");
    }

    private void CheckKnown(InstancePlace at, string kind, string? name, HashSet<string> names)
    {
        if (name is null || !names.Contains(name))
            throw at.Fault(file, $"unknown {kind} {Quote(name ?? "")}{Spelling.Hint(name ?? "", names)}");
    }
}
