using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>Follows every bar, piece and unit through the periods done.</summary>
/// <remarks>
/// Some rows are facts: what a mishap states, and all of the plan if there is no mishap. A period's facts are booked
/// first, and must leave no inventory below zero by its end. The other rows are only planned, so each goes as far as
/// its bars or parts reach. Demand is served last, from what is left.
/// </remarks>
internal sealed class Replay
{
    private readonly Instance _instance;
    private readonly RollOptions _options;
    private readonly Dictionary<string, Product> _products;
    private readonly decimal _dust;

    /// <summary>
    /// All that has come or been made, less what was cut up, built in or spoiled. Demand is not taken off.
    /// </summary>
    private readonly Dictionary<Good, decimal> _balance = [];
    private readonly Dictionary<Good, decimal> _due = [];
    private readonly Dictionary<Good, decimal> _delivered = [];

    /// <summary>What the facts of this period have drawn on, and the last mishap that did.</summary>
    private readonly OrderedDictionary<Good, Mishap?> _drawn = [];

    /// <summary>The offcuts that earlier periods have left, and that are not cut yet.</summary>
    private readonly Dictionary<Offcut, long> _rack = [];

    /// <exception cref="InputException">The periods cannot have gone so.</exception>
    public Replay(
        Instance instance, int done, RollOptions options, PastWork work, Deliveries deliveries, Backlog backlog)
    {
        _instance = instance;
        _options = options;
        _products = instance.Products.ToDictionary(product => product.Name);
        _dust = instance.Quantities == QuantityRule.Fractional ? Fifo.Dust : 0;
        Open();

        var remainders = new Remainders(instance);
        var cuts = work.Cuts.Where(row => row.Cut.Quantity > 0).ToLookup(row => row.Cut.Period);
        var heights = Heights(instance);
        var lots = work.Lots.OrderBy(lot => heights[lot.Key.Product]).ToLookup(lot => lot.Key.Period);
        var spoiled = options.Mishaps.Where(mishap => mishap.Kind == MishapKind.Spoiled).ToLookup(row => row.Period);
        var demand = backlog.ToServe.ToLookup(line => line.Due);
        for (int period = 1; period <= done; period++)
        {
            foreach (Stock stock in instance.Stocks)
                Add(Good.Stock(stock.Name), deliveries.Of(stock, period));
            foreach (Mishap mishap in spoiled[period])
                Spoil(mishap);
            int earlier = Cuts.Count;
            foreach (PastCut row in cuts[period].OrderBy(row => row.StatedBy is null))
                Cut(row);
            foreach (Cut cut in Cuts[earlier..])
                PutAway(remainders.Left(cut), cut.Quantity);
            foreach ((var key, PastLot lot) in lots[period].OrderBy(lot => lot.Value.StatedBy is null))
                Assemble(period, _products[key.Product], lot);
            EnsurePossible(period);
            Serve(demand[period]);
        }
    }

    /// <summary>The cuts that were carried out.</summary>
    public List<Cut> Cuts { get; } = [];

    public List<(Offcut Offcut, long Count)> SpoiledOffcuts { get; } = [];

    /// <summary>The lots that were assembled.</summary>
    public List<AssemblyLot> Assemblies { get; } = [];

    /// <summary>A sentence for each planned row that fell short.</summary>
    public List<string> Consequences { get; } = [];

    /// <summary>What is on hand at the end, or below zero what is missing for the demand.</summary>
    public decimal Net(Good good)
    {
        // Carried forward, the dust of a fractional plan would be taken for real need.
        decimal level = _balance[good] - _due.GetValueOrDefault(good);
        return Math.Abs(level - Math.Round(level)) <= _dust ? Math.Round(level) : level;
    }

    /// <summary>For each product, the levels of sub-assemblies below it.</summary>
    private static Dictionary<string, int> Heights(Instance instance)
    {
        var heights = new Dictionary<string, int>();
        foreach (Product product in instance.ProductsUsersFirst().Reverse().Select(f => instance.Products[f]))
            heights[product.Name] = product.Subassemblies.Keys.Select(name => heights[name] + 1).DefaultIfEmpty().Max();
        return heights;
    }

    private static IEnumerable<(Good Part, int Count)> PartsOf(Product product) =>
    [
        .. product.Parts.Select(part => (Good.Item(part.Key), part.Value)),
        .. product.Subassemblies.Select(part => (Good.Product(part.Key), part.Value)),
    ];

    private void Open()
    {
        foreach (Stock stock in _instance.Stocks)
            _balance[Good.Stock(stock.Name)] = stock.InitialInventory;
        foreach (Item item in _instance.Items)
            _balance[Good.Item(item.Name)] = item.InitialInventory;
        foreach (Product product in _instance.Products)
            _balance[Good.Product(product.Name)] = product.InitialInventory;
    }

    private bool IsPlanned(Mishap? statedBy) => statedBy is null && _options.Mishaps.Count > 0;

    private decimal OnHand(Good good) => Math.Max(0, _balance[good] - _delivered.GetValueOrDefault(good));

    private void Add(Good good, decimal quantity) => _balance[good] += quantity;

    private void Draw(Good good, decimal quantity, Mishap? statedBy)
    {
        _balance[good] -= quantity;
        _drawn[good] = statedBy ?? _drawn.GetValueOrDefault(good);
    }

    private void Spoil(Mishap mishap)
    {
        if (mishap.Offcut is not { } length)
        {
            Draw(mishap.Subject!.Value, mishap.Quantity!.Value, mishap);
            return;
        }

        var offcut = new Offcut(mishap.Subject!.Value.Name, length);
        long count = (long)Math.Ceiling(mishap.Quantity!.Value);
        if (count > _rack.GetValueOrDefault(offcut))
            throw Impossible(mishap.Period, count - _rack.GetValueOrDefault(offcut), offcut.InWords(), mishap);
        PutAway(offcut, -count);
        SpoiledOffcuts.Add((offcut, count));
    }

    private void PutAway(Offcut? offcut, long count)
    {
        if (offcut is { } kept)
            _rack[kept] = _rack.GetValueOrDefault(kept) + count;
    }

    private void Cut(PastCut row)
    {
        Cut cut = row.Cut;
        var stock = Good.Stock(cut.Stock);
        Offcut? offcut = Remainders.Taken(cut);
        decimal onHand = offcut is null ? OnHand(stock) + _dust : _rack.GetValueOrDefault(offcut.Value);
        long bars = cut.Quantity;
        if (IsPlanned(row.StatedBy) && onHand < bars)
        {
            bars = (long)onHand;
            string lacking = offcut is null ? $"{stock}" : cut.BarInWords();
            Consequences.Add($"{_instance.NameOfPeriod(cut.Period)}: {Count(cut.Quantity - bars, "bar")} "
                + $"of pattern {row.Mark} on {Quote(cut.Machine)} not cut, for lack of {lacking}");
        }
        if (bars == 0)
            return;

        if (offcut is null)
            Draw(stock, bars, row.StatedBy);
        else if (bars <= onHand)
            PutAway(offcut, -bars);
        else
            throw Impossible(cut.Period, bars - onHand, cut.BarInWords(), row.StatedBy);
        foreach ((string item, int count) in cut.Pieces)
            Add(Good.Item(item), (decimal)count * bars);
        Cuts.Add(cut with { Quantity = bars });
    }

    private void Assemble(int period, Product product, PastLot lot)
    {
        var made = Good.Product(product.Name);
        decimal units = lot.Units;
        Good? lacking = null;
        foreach ((Good part, int count) in IsPlanned(lot.StatedBy) ? PartsOf(product) : [])
        {
            if (count * units <= OnHand(part) + _dust)
                continue;
            units = OnHand(part) / count;
            lacking = part;
        }
        if (lacking is not null)
        {
            units = decimal.Round(units, _dust > 0 ? 9 : 0, MidpointRounding.ToZero);
            Consequences.Add($"{_instance.NameOfPeriod(period)}: {Grouped(lot.Units - units)} of {made} "
                + $"not assembled, for lack of {lacking}");
        }
        if (units == 0)
            return;

        foreach ((Good part, int count) in PartsOf(product))
            Draw(part, count * units, lot.StatedBy);
        Add(made, units);
        Assemblies.Add(new AssemblyLot { Period = period, Product = product.Name, Quantity = units });
    }

    private void EnsurePossible(int period)
    {
        foreach ((Good good, Mishap? statedBy) in _drawn.Where(entry => _balance[entry.Key] < -_dust))
            throw Impossible(period, -_balance[good], $"{good}", statedBy);
        _drawn.Clear();
    }

    private InputException Impossible(int period, decimal lacking, string what, Mishap? statedBy)
    {
        string cause = $"{_instance.NameOfPeriod(period)} cannot have gone so: "
            + $"it takes {Grouped(lacking)} more of {what} than there were";
        return statedBy?.Error(cause) ?? new InputException(
            _options.PlanFile, null, $"{cause}; correct the plan, or say what went otherwise with --happened");
    }

    private void Serve(IEnumerable<DemandLine> lines)
    {
        foreach (DemandLine line in lines)
            _due[Good.Of(line)] = _due.GetValueOrDefault(Good.Of(line)) + line.Quantity;
        foreach ((Good good, decimal due) in _due)
            _delivered[good] = Math.Clamp(_balance[good], 0, due);
    }
}
