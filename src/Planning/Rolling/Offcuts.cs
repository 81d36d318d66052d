using System.Text.RegularExpressions;

namespace LotCut.Planning;

/// <summary>So many remainders of one length, from bars of the stock with this name.</summary>
internal sealed record KeptOffcut(string Parent, decimal Length, long Count)
{
    /// <summary>In which it was cut, counted from 1.</summary>
    public int Period { get; init; }

    /// <summary>Its bar was not on hand at the start, so nothing is known of its heat.</summary>
    public bool IsOfNewBar { get; init; }
}

/// <summary>Brings the remainders of cut bars back as stock on hand.</summary>
/// <remarks>
/// An offcut is a stock that cannot be bought, named after the stock it came from: <c>S1 offcut 1250</c>. It goes on the machines
/// that take that stock, at the same cost and time per bar, costs as much to hold per unit of length, and has the same
/// rule for its own remainder. It gives the items that its parent may give, and has no supplier and no safety stock.
/// </remarks>
internal static partial class Offcuts
{
    /// <summary>What is left of a bar after its trim, its pieces and the kerf behind the last of them.</summary>
    private static decimal Remainder(Stock stock, Machine machine, Cut cut, Dictionary<string, Item> items) => Math.Max(
        0, stock.Length - (2 * machine.Trim) - cut.Pieces.Sum(piece => piece.Value * (items[piece.Key].Length + machine.Kerf)));

    /// <summary>The remainders that are kept: by each stock's own rule, unless a shortest length is given.</summary>
    public static List<KeptOffcut> Kept(Instance instance, IEnumerable<Cut> done, decimal? shortest)
    {
        var stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        var machines = instance.Machines.ToDictionary(machine => machine.Name);
        var items = instance.Items.ToDictionary(item => item.Name);
        List<KeptOffcut> kept = [];
        decimal KeptOf(Cut cut)
        {
            decimal length = Remainder(stocks[cut.Stock], machines[cut.Machine], cut, items);
            return length >= (shortest ?? stocks[cut.Stock].MinOffcut) ? length : 0;
        }

        // As on the saw sheets, bars on hand go first, and within a period to the rows that leave an offcut.
        var onHand = instance.Stocks.ToDictionary(stock => stock.Name, stock => (long)stock.InitialInventory);
        foreach (Cut cut in done.OrderBy(cut => cut.Period).ThenBy(cut => KeptOf(cut) == 0))
        {
            long old = Math.Min(cut.Quantity, onHand[cut.Stock]);
            onHand[cut.Stock] -= old;
            var offcut = new KeptOffcut(cut.Stock, KeptOf(cut), old) { Period = cut.Period };
            kept.AddRange([offcut, offcut with { Count = cut.Quantity - old, IsOfNewBar = true }]);
        }
        return kept.FindAll(offcut => offcut is { Length: > 0, Count: > 0 });
    }

    /// <summary>Puts kept remainders on hand in the next instance.</summary>
    /// <returns>The instance, and for each new stock the one that it is left from.</returns>
    public static (Instance Next, IReadOnlyDictionary<string, string> Parents) Add(
        Instance next, IEnumerable<KeptOffcut> kept)
    {
        var stocks =
            new OrderedDictionary<string, Stock>(next.Stocks.Select(stock => KeyValuePair.Create(stock.Name, stock)));
        var parents = new OrderedDictionary<string, string>();
        foreach ((string parentName, decimal length, long count) in kept)
        {
            Stock parent = stocks[parentName];
            string stem = $"{Suffix().Replace(parent.Name, "")} offcut {Wording.Number(length)}";
            string name = stem;
            for (int copy = 2; stocks.TryGetValue(name, out Stock? taken) && !IsAlike(taken, parent, length); copy++)
                name = $"{stem} ({copy})";
            if (stocks.TryAdd(name, Create(name, parent, length)))
                parents[name] = parent.Name;
            stocks[name] = stocks[name] with { InitialInventory = stocks[name].InitialInventory + count };
        }
        Instance stocked = next with
        {
            Stocks = [.. stocks.Values],
            Machines = [.. next.Machines.Select(machine => Extend(machine, parents))],
            Items = [.. next.Items.Select(item => Extend(item, parents))],
        };
        return (stocked, parents);

        bool IsAlike(Stock taken, Stock parent, decimal length) =>
            IsOffcut(taken) && taken.Length == length && taken.Material == parent.Material
            && next.Items.All(item => Gives(taken, item) == Gives(parent, item));

        bool Gives(Stock stock, Item item) =>
            item.Stocks?.Contains(parents.GetValueOrDefault(stock.Name, stock.Name)) ?? true;
    }

    /// <summary>Forgets the offcuts that are used up, so that the list of stocks does not grow from week to week.</summary>
    /// <remarks>One that a lock names stays, so that the solver can say that the lock cannot hold.</remarks>
    public static Instance DropUsed(Instance instance)
    {
        var used = instance.Stocks.Where(stock => IsOffcut(stock) && stock.InitialInventory == 0).Select(stock => stock.Name).ToHashSet();
        used.ExceptWith(instance.Locked.Cuts.Select(cut => cut.Stock));
        used.ExceptWith(instance.Locked.Purchases.Select(purchase => purchase.Stock));
        return instance with
        {
            Stocks = [.. instance.Stocks.Where(stock => !used.Contains(stock.Name))],
            Items = [.. instance.Items.Select(item => item with
            {
                Stocks = item.Stocks?.Where(name => !used.Contains(name)).ToList(),
            })],
            Machines = [.. instance.Machines.Select(machine => machine with
            {
                Stocks = machine.Stocks?.Where(name => !used.Contains(name)).ToList(),
                CutCost = Without(machine.CutCost),
                CutTime = Without(machine.CutTime),
            })],
        };

        PerStock Without(PerStock figure) =>
            figure.ByName is { } byName ? new PerStock(byName.Where(entry => !used.Contains(entry.Key)).ToDictionary()) : figure;
    }

    private static bool IsOffcut(Stock stock) => stock.Supply == new PerPeriod(0) && stock.Arrivals == default && Suffix().IsMatch(stock.Name);

    private static Stock Create(string name, Stock parent, decimal length) => new()
    {
        Name = name,
        Length = length,
        Material = parent.Material,
        HoldingCost = parent.HoldingCost.Map(cost => Math.Round(cost * length / parent.Length, 4)),
        Supply = 0,
        MinOffcut = parent.MinOffcut,
        OffcutCost = parent.OffcutCost,
    };

    private static Machine Extend(Machine machine, OrderedDictionary<string, string> parents)
    {
        var taken = parents.Where(offcut => machine.Stocks?.Contains(offcut.Value) ?? true);
        return machine.WithOffcuts([.. taken.Select(offcut => (offcut.Key, offcut.Value))]);
    }

    private static Item Extend(Item item, OrderedDictionary<string, string> parents)
    {
        if (item.Stocks is not { } own)
            return item;
        var offcuts = parents.Where(offcut => own.Contains(offcut.Value)).Select(offcut => offcut.Key);
        return item with { Stocks = [.. own, .. offcuts] };
    }

    [GeneratedRegex(@" offcut [0-9.]+( \([0-9]+\))?$")]
    private static partial Regex Suffix();
}
