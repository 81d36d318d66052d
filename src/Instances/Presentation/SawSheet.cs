namespace LotCut.Presentation;

/// <summary>All the pieces of one item on a saw sheet, and the rows that they come from.</summary>
internal sealed record PartTotal(Item Item, decimal Pieces, IReadOnlyList<SawPattern> Patterns);

/// <summary>What one machine cuts in one period, which is counted from 1. The rows are in the order to cut them.</summary>
internal sealed record SawSheet(int Period, Machine Machine, IReadOnlyList<SawPattern> Patterns)
{
    private const int Letters = 26;

    /// <summary>The number of different patterns, as the checker counts them: by stock and lengths.</summary>
    public int PatternCount => Patterns[^1].Number;

    /// <summary>The sheets of a valid plan by period and machine. Each pattern stands once, with the others of its material.</summary>
    public static List<SawSheet> Of(Instance instance, Plan plan)
    {
        var machines = Positions(instance.Machines, machine => machine.Name);
        var rows = new RowBuilder(instance);
        var locked = instance.Locked.Cuts.ToLookup(KeyOf, cut => cut.Quantity);
        return
        [
            .. plan.Cuts.Where(cut => cut.Quantity > 0)
                .GroupBy(cut => (cut.Period, Machine: machines[cut.Machine].Position))
                .OrderBy(cuts => cuts.Key)
                .Select(cuts => Sheet(cuts.Key.Period, instance.Machines[cuts.Key.Machine], cuts)),
        ];

        SawSheet Sheet(int period, Machine machine, IEnumerable<Cut> cuts)
        {
            var marked = rows.Of(machine, cuts)
                .Select(row => locked.Count == 0 ? row : row with { LockedBars = locked[KeyOf(period, row)].Sum() });
            return new SawSheet(period, machine, InCuttingOrder(marked));
        }
    }

    /// <summary>Equal for the cuts of a plan that stand in one row of a sheet.</summary>
    public static (int Period, string Machine, string Stock, string Pieces) KeyOf(Cut cut) =>
        (cut.Period, cut.Machine, cut.Stock, Spelled(cut.Pieces, cut.Offcut));

    /// <summary>The key of the cuts that stand in this row.</summary>
    public static (int Period, string Machine, string Stock, string Pieces) KeyOf(int period, SawPattern row)
    {
        var pieces = row.Pieces.ToDictionary(piece => piece.Item.Name, piece => piece.Count);
        return (period, row.Machine.Name, row.Stock.Name, Spelled(pieces, row.Offcut));
    }

    /// <summary>The total of each item, by material and longest first.</summary>
    public List<PartTotal> Totals() =>
    [
        .. Patterns.SelectMany(pattern => pattern.Pieces, (pattern, piece) => (Pattern: pattern, piece.Item, piece.Count))
            .GroupBy(use => use.Item.Name)
            .Select(uses => new PartTotal(
                uses.First().Item, uses.Sum(use => (decimal)use.Count * use.Pattern.Bars), [.. uses.Select(use => use.Pattern)]))
            .OrderBy(total => total.Item.Material, StringComparer.Ordinal)
            .ThenByDescending(total => total.Item.Length),
    ];

    /// <summary>One of its patterns as a row of a plan.</summary>
    public Cut CutOf(SawPattern pattern) => new()
    {
        Period = Period,
        Machine = Machine.Name,
        Stock = pattern.Stock.Name,
        Offcut = pattern.Offcut,
        Pieces = pattern.Pieces.ToDictionary(piece => piece.Item.Name, piece => piece.Count),
        Quantity = pattern.Bars,
    };

    private static string Spelled(IReadOnlyDictionary<string, int> pieces, decimal? offcut) =>
        (offcut is { } length ? $"from {Wording.Number(length)}: " : "") + RowArithmetic.Spelled(pieces);

    private static List<SawPattern> InCuttingOrder(IEnumerable<SawPattern> rows)
    {
        List<SawPattern> ordered = [];
        int number = 0;
        foreach (var material in rows.GroupBy(row => row.Stock.Material).OrderBy(material => material.Key, StringComparer.Ordinal))
        {
            List<SawPattern[]> patterns = [.. material.GroupBy(row => (row.Stock.Name, Stops(row))).Select(same => same.ToArray())];
            List<decimal[]> lengths = patterns.ConvertAll(same => same[0].Pieces.Select(piece => piece.Item.Length).ToArray());
            foreach (int next in CuttingOrder.Of(lengths))
            {
                number++;
                foreach ((int index, SawPattern row) in patterns[next].Index())
                    ordered.Add(row with { Number = number, Variant = patterns[next].Length > 1 ? Variant(index) : "" });
            }
        }

        return ordered;
    }

    /// <summary>The lengths of a row with their counts, as text that is equal when they are.</summary>
    private static string Stops(SawPattern row) => string.Join(' ', row.Pieces
        .GroupBy(piece => piece.Item.Length)
        .Select(same => $"{Wording.Number(same.Sum(piece => (decimal)piece.Count))}x{Wording.Number(same.Key)}"));

    /// <summary>a, b, … z, aa, ab, …</summary>
    private static string Variant(int index) => (index < Letters ? "" : Variant((index / Letters) - 1)) + (char)('a' + (index % Letters));

    private static Dictionary<string, (int Position, T Value)> Positions<T>(IReadOnlyList<T> list, Func<T, string> name) =>
        list.Index().ToDictionary(entry => name(entry.Item), entry => (entry.Index, entry.Item), StringComparer.Ordinal);

    /// <summary>Turns the cuts of a plan, which hold names, into rows that hold the stocks and items themselves.</summary>
    private sealed class RowBuilder(Instance instance)
    {
        private readonly Dictionary<string, (int Position, Stock Value)> _stocks = Positions(instance.Stocks, stock => stock.Name);
        private readonly Dictionary<string, (int Position, Item Value)> _items =
            Positions([.. instance.Items.OrderByDescending(item => item.Length)], item => item.Name);

        /// <summary>Equal cuts become one row. The rows come by stock, and the longest runs first.</summary>
        public IEnumerable<SawPattern> Of(Machine machine, IEnumerable<Cut> cuts) => cuts
            .Select(cut => Row(machine, cut))
            .GroupBy(row => (row.Stock.Name, row.Offcut, Counts(row)))
            .Select(same => same.First() with { Bars = same.Sum(row => row.Bars) })
            .OrderBy(row => _stocks[row.Stock.Name].Position)
            .ThenByDescending(row => row.Bars)
            .ThenBy(row => _items[row.Pieces[0].Item.Name].Position);

        private string Counts(SawPattern row) =>
            string.Join(' ', row.Pieces.Select(piece => (_items[piece.Item.Name].Position, piece.Count)));

        private SawPattern Row(Machine machine, Cut cut)
        {
            Stock stock = _stocks[cut.Stock].Value;
            List<(Item Item, int Count)> pieces =
            [
                .. cut.Pieces.Where(piece => piece.Value > 0)
                    .OrderBy(piece => _items[piece.Key].Position)
                    .Select(piece => (_items[piece.Key].Value, piece.Value)),
            ];
            decimal taken = (2 * machine.Trim) + pieces.Sum(piece => piece.Count * (piece.Item.Length + machine.Kerf));
            decimal remainder = Math.Max(0, (cut.Offcut ?? stock.Length) - taken);
            return new SawPattern(machine, stock, pieces, cut.Quantity, remainder) { Offcut = cut.Offcut };
        }
    }
}
