using System.Text.RegularExpressions;

namespace LotCut.Planning;

/// <summary>So many remainders of one length, from bars of the stock with this name.</summary>
internal sealed record KeptOffcut(string Parent, decimal Length, long Count)
{
    /// <summary>In which it was cut, counted from 1.</summary>
    public int Period { get; init; }

    /// <summary>Its bar was not on hand at the start, so nothing is known of its heat.</summary>
    public bool IsOfNewBar { get; init; }

    /// <summary>It is left from an earlier offcut of its parent.</summary>
    public bool IsOfOffcut { get; init; }

    /// <summary>A later one of the periods done has cut it again, or lost it.</summary>
    public bool IsGone { get; init; }
}

/// <summary>Brings the remainders of cut bars back as stock on hand.</summary>
/// <remarks>
/// An offcut is a stock that cannot be bought, named after the stock it came from: <c>S1 offcut 1250</c>. It goes on the machines
/// that take that stock, at the same cost and time per bar, costs as much to hold per unit of length, and has the same
/// rule for its own remainder. It gives the items that its parent may give, and has no supplier and no safety stock.
/// </remarks>
internal static partial class Offcuts
{
    /// <summary>The remainders that are kept: by each stock's own rule, unless a shortest length is given.</summary>
    public static List<KeptOffcut> Kept(
        Instance instance, IEnumerable<Cut> done, decimal? shortest, IEnumerable<(Offcut, long)>? spoiled = null)
    {
        var stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        var remainders = new Remainders(instance);
        List<KeptOffcut> kept = [];
        bool IsKept(string stock, decimal length) => length >= (shortest ?? stocks[stock].MinOffcut);
        decimal KeptOf(Cut cut) =>
            remainders.Left(cut) is not null || IsKept(cut.Stock, remainders.Of(cut)) ? remainders.Of(cut) : 0;

        // As on the saw sheets, bars on hand go first, and within a period to the rows that leave an offcut.
        var onHand = instance.Stocks.ToDictionary(stock => stock.Name, stock => (long)stock.InitialInventory);
        foreach (Cut cut in done.OrderBy(cut => (cut.Period, KeptOf(cut) == 0, cut.Offcut is not null)))
        {
            var offcut = new KeptOffcut(cut.Stock, KeptOf(cut), cut.Quantity) { Period = cut.Period };
            if (Remainders.Taken(cut) is { } taken)
            {
                kept.AddRange(Take(kept, taken, cut.Quantity).ConvertAll(bar =>
                    offcut with { Count = bar.Count, IsOfNewBar = bar.IsOfNewBar, IsOfOffcut = true }));
                continue;
            }

            long old = Math.Min(cut.Quantity, onHand[cut.Stock]);
            onHand[cut.Stock] -= old;
            kept.AddRange(offcut with { Count = old }, offcut with { Count = cut.Quantity - old, IsOfNewBar = true });
        }
        foreach ((Offcut lost, long count) in spoiled ?? [])
            Take(kept, lost, count);
        return kept.FindAll(x => x is { Length: > 0, Count: > 0 } && (x.IsGone || IsKept(x.Parent, x.Length)));
    }

    /// <summary>Puts kept remainders on hand in the next instance.</summary>
    /// <returns>The instance; for each new stock, the one that it is left from; and where each offcut went.</returns>
    public static (Instance Next, IReadOnlyDictionary<string, string> Parents, List<RackedOffcut> Rack) Add(
        Instance next, IEnumerable<KeptOffcut> kept)
    {
        var stocks =
            new OrderedDictionary<string, Stock>(next.Stocks.Select(stock => KeyValuePair.Create(stock.Name, stock)));
        var parents = new OrderedDictionary<string, string>();
        List<RackedOffcut> rack = [];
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
            rack.Add(new RackedOffcut(new Offcut(parentName, length), name, count));
        }
        Instance stocked = next.Inheriting([.. parents.Select(offcut => (offcut.Key, offcut.Value))]);
        return (stocked with { Stocks = [.. stocks.Values] }, parents, rack);

        bool IsAlike(Stock taken, Stock parent, decimal length) =>
            IsOffcut(taken) && taken.Length == length && taken.Material == parent.Material
            && taken.ReuseOffcuts == parent.ReuseOffcuts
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
        ReuseOffcuts = parent.ReuseOffcuts,
    };

    /// <summary>Marks the oldest of these offcuts as gone, and returns them.</summary>
    private static List<KeptOffcut> Take(List<KeptOffcut> kept, Offcut kind, long wanted)
    {
        List<KeptOffcut> taken = [];
        for (int index = 0; wanted > 0; index++)
        {
            KeptOffcut offcut = kept[index];
            if (offcut.IsGone || offcut.Count == 0 || new Offcut(offcut.Parent, offcut.Length) != kind)
                continue;
            long count = Math.Min(wanted, offcut.Count);
            kept[index] = offcut with { Count = count, IsGone = true };
            kept.Insert(index + 1, offcut with { Count = offcut.Count - count });
            taken.Add(kept[index]);
            wanted -= count;
        }
        return taken;
    }

    [GeneratedRegex(@" offcut [0-9.]+( \([0-9]+\))?$")]
    private static partial Regex Suffix();
}
