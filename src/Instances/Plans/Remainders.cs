namespace LotCut;

/// <summary>Remainders of one length, from bars of the stock with this name.</summary>
internal readonly record struct Offcut(string Stock, decimal Length);

/// <summary>What cuts leave. They must name what the instance has. The checker has its own sums.</summary>
internal sealed class Remainders(Instance instance)
{
    private readonly Dictionary<string, Stock> _stocks = instance.Stocks.ToDictionary(stock => stock.Name);
    private readonly Dictionary<string, Machine> _machines = instance.Machines.ToDictionary(machine => machine.Name);
    private readonly Dictionary<string, Item> _items = instance.Items.ToDictionary(item => item.Name);

    /// <summary>The offcut that a row takes for each of its bars, or null if it takes whole ones.</summary>
    public static Offcut? Taken(Cut cut) => cut.Offcut is { } length ? new Offcut(cut.Stock, length) : null;

    /// <summary>What is left of a bar after its trim, its pieces and the kerf behind the last of them.</summary>
    public decimal Of(Cut cut)
    {
        Machine machine = _machines[cut.Machine];
        decimal pieces = cut.Pieces.Sum(piece => piece.Value * (_items[piece.Key].Length + machine.Kerf));
        return Math.Max(0, (cut.Offcut ?? _stocks[cut.Stock].Length) - (2 * machine.Trim) - pieces);
    }

    /// <summary>The offcut that each bar of a row leaves for later periods to cut, or null.</summary>
    public Offcut? Left(Cut cut)
    {
        Stock stock = _stocks[cut.Stock];
        return stock.ReuseOffcuts && Of(cut) >= stock.MinOffcut ? new Offcut(cut.Stock, Of(cut)) : null;
    }

    /// <summary>The bars of these rows whose offcuts the other bars of them do not leave in time.</summary>
    public List<Cut> Unsupplied(IEnumerable<Cut> cuts)
    {
        Dictionary<Offcut, long> rack = [];
        List<Cut> lacking = [];
        foreach (IGrouping<int, Cut> period in cuts.GroupBy(cut => cut.Period).OrderBy(rows => rows.Key))
        {
            List<(Offcut?, long)> putAway = [];
            foreach (Cut cut in period)
            {
                long bars = cut.Quantity;
                if (Taken(cut) is { } taken)
                {
                    bars = Math.Min(bars, rack.GetValueOrDefault(taken));
                    rack[taken] = rack.GetValueOrDefault(taken) - bars;
                }
                putAway.Add((Left(cut), bars));
                lacking.Add(cut with { Quantity = cut.Quantity - bars });
            }

            foreach ((Offcut? left, long bars) in putAway)
            {
                if (left is { } offcut)
                    rack[offcut] = rack.GetValueOrDefault(offcut) + bars;
            }
        }
        return lacking.FindAll(cut => cut.Quantity > 0);
    }
}
