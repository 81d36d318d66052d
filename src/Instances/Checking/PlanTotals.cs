using static LotCut.Wording;

namespace LotCut;

/// <summary>Checks each row of a plan on its own, and adds the rows up into tables by [entry][period].</summary>
internal sealed class PlanTotals
{
    /// <summary>A plan for another instance has thousands of unknown names; only the first few are worth a search for the right one.</summary>
    private const int MostHints = 20;

    private readonly Instance _instance;
    private readonly List<string> _violations;
    private readonly Dictionary<string, int> _stocks, _machines, _items, _products;
    private readonly HashSet<string>?[] _stocksTaken;
    private readonly HashSet<MachineSetting> _settings = [];
    private readonly List<(decimal Length, long Count)> _piecesOfRow = [];

    public PlanTotals(Instance instance, Plan plan, List<string> violations)
    {
        (_instance, _violations) = (instance, violations);
        _stocks = Positions(instance.Stocks.Select(stock => stock.Name));
        _machines = Positions(instance.Machines.Select(machine => machine.Name));
        _items = Positions(instance.Items.Select(item => item.Name));
        _products = Positions(instance.Products.Select(product => product.Name));
        _stocksTaken = [.. instance.Machines.Select(machine => machine.Stocks?.ToHashSet())];
        (Bought, BarsCut) = (Table(_stocks.Count, instance.Periods), Table(_stocks.Count, instance.Periods));
        (PiecesCut, PiecesUsed) = (Table(_items.Count, instance.Periods), Table(_items.Count, instance.Periods));
        (MachineBars, CutTime) = (Table(_machines.Count, instance.Periods), Table(_machines.Count, instance.Periods));
        Assembled = Table(_products.Count, instance.Periods);
        UnitsUsed = Table(_products.Count, instance.Periods);
        MachinePatterns = Table(_machines.Count, instance.Periods);
        Rack = new OffcutRules(instance);

        foreach (ReadyPattern ready in instance.Settled?.Patterns ?? [])
            AddReady(ready);
        foreach (Order order in instance.Orders)
            AddOrder(order);
        foreach ((int index, Purchase row) in plan.Purchases.Index())
            AddPurchase(new Row("purchase", index, row.Period), row);
        foreach ((int index, Cut row) in plan.Cuts.Index())
            AddCut(new Row("cut", index, row.Period), row);
        foreach ((int index, AssemblyLot row) in plan.Assemblies.Index())
            AddAssembly(new Row("assembly", index, row.Period), row);
        foreach ((int index, Shortage row) in plan.Shortages.Index())
            AddShortage(new Row("shortage", index, row.Period), row);
    }

    /// <summary>The demand that is given up, by entry and period.</summary>
    public Dictionary<(IDemanded Of, int Period), decimal> Shortages { get; } = [];

    public OffcutRules Rack { get; }

    public decimal[][] Bought { get; }

    public decimal[][] BarsCut { get; }

    public decimal[][] PiecesCut { get; }

    /// <summary>Pieces that go into products or to orders.</summary>
    public decimal[][] PiecesUsed { get; }

    /// <summary>Units that go into other products or to orders.</summary>
    public decimal[][] UnitsUsed { get; }

    public decimal[][] MachinePatterns { get; }

    public decimal[][] MachineBars { get; }

    public decimal[][] CutTime { get; }

    public decimal[][] Assembled { get; }

    public decimal CutCost { get; private set; }

    public decimal LengthCut { get; private set; }

    public decimal LengthWasted { get; private set; }

    public decimal Scrap { get; private set; }

    public decimal Offcuts { get; private set; }

    public decimal OffcutLength { get; private set; }

    public decimal OffcutsCut { get; private set; }

    public decimal OffcutCost { get; private set; }

    public int Patterns => _settings.Count;

    public static decimal[][] Table(int rows, int periods) => [.. Enumerable.Range(0, rows).Select(_ => new decimal[periods])];

    private static Dictionary<string, int> Positions(IEnumerable<string> names) => names.Index().ToDictionary(e => e.Item, e => e.Index);

    private void AddOrder(Order order)
    {
        decimal[] used = order.Item is { } item ? PiecesUsed[_items[item]] : UnitsUsed[_products[order.Product!]];
        used[order.Period - 1] += order.Quantity;
    }

    private void AddReady(ReadyPattern ready)
    {
        if (_stocks.TryGetValue(ready.Stock, out int k))
            _settings.Add(new MachineSetting(_machines[ready.Machine], ready.Period, k, [.. ready.Pieces]));
    }

    private void AddShortage(Row row, Shortage shortage)
    {
        if (!Counts(row, shortage.Quantity))
            return;
        if ((shortage.Item is null) == (shortage.Product is null))
            Report(row, "a shortage names either a product or an item");
        else if (shortage.Item is not null && Find(row, "item", shortage.Item, _items, out int i))
            GiveUp(_instance.Items[i], PiecesUsed[i]);
        else if (shortage.Product is not null && Find(row, "product", shortage.Product, _products, out int f))
            GiveUp(_instance.Products[f], UnitsUsed[f]);

        void GiveUp(IDemanded entry, decimal[] used)
        {
            int t = row.Period - 1;
            used[t] -= shortage.Quantity;
            Shortages[(entry, t)] = Shortages.GetValueOrDefault((entry, t)) + shortage.Quantity;
        }
    }

    private void AddPurchase(Row row, Purchase purchase)
    {
        if (Counts(row, purchase.Quantity) && Find(row, "stock", purchase.Stock, _stocks, out int k))
            Bought[k][row.Period - 1] += purchase.Quantity;
    }

    private void AddAssembly(Row row, AssemblyLot lot)
    {
        if (!Counts(row, lot.Quantity) || !Find(row, "product", lot.Product, _products, out int f))
            return;
        Assembled[f][row.Period - 1] += lot.Quantity;
        foreach ((string item, int count) in _instance.Products[f].Parts)
            PiecesUsed[_items[item]][row.Period - 1] += count * lot.Quantity;
        foreach ((string product, int count) in _instance.Products[f].Subassemblies)
            UnitsUsed[_products[product]][row.Period - 1] += count * lot.Quantity;
    }

    private void AddCut(Row row, Cut cut)
    {
        if (!Counts(row, cut.Quantity))
            return;
        bool hasMachine = Find(row, "machine", cut.Machine, _machines, out int m);
        if (!Find(row, "stock", cut.Stock, _stocks, out int k) || !hasMachine)
            return;
        (Machine machine, Stock stock, int t, decimal bars) = (_instance.Machines[m], _instance.Stocks[k], row.Period - 1, cut.Quantity);
        (decimal pieces, decimal length) = (0, 0);
        _piecesOfRow.Clear();
        foreach ((string name, int count) in cut.Pieces)
        {
            if (!Find(row, "item", name, _items, out int i))
                continue;
            Item item = _instance.Items[i];
            if (count < 0)
                Report(row, $"the count of {Quote(name)} is negative: {Number(count)}");
            if (count != 0 && item.Material != stock.Material)
            {
                Report(row, $"wrong material: item {Quote(name)} is {Describe(item.Material)}, "
                    + $"stock {Quote(stock.Name)} is {Describe(stock.Material)}");
            }
            if (count != 0 && item.Stocks?.Contains(stock.Name) == false)
                Report(row, $"item {Quote(name)} may not be cut from stock {Quote(stock.Name)}");
            pieces += count;
            length += count * item.Length;
            PiecesCut[i][t] += count * bars;
            if (count > 0)
                _piecesOfRow.Add((item.Length, count));
        }
        if (!cut.Pieces.Values.Any(count => count > 0))
            Report(row, "the pattern has no pieces");
        decimal bar = cut.Offcut ?? stock.Length;
        CheckMachineRules(row, m, cut, bar, pieces, length);
        TakeBars(row, k, cut);
        MachineBars[m][t] += bars;
        CutTime[m][t] += bars * (machine.CutTime[stock.Name][t] + (pieces * machine.PieceTime[t]));
        CutCost += bars * machine.CutCost[stock.Name][t];
        LengthWasted += bars * (bar - length);
        AddRemainders(k, t, bars, bar - (2 * machine.Trim) - length - (pieces * machine.Kerf));
        int root = stock.Lineage is { } lineage ? _stocks[lineage.Root] : k;
        if (_settings.Add(new MachineSetting(m, t, root, _piecesOfRow)))
            MachinePatterns[m][t]++;
    }

    private void TakeBars(Row row, int k, Cut cut)
    {
        Stock stock = _instance.Stocks[k];
        if (cut.Offcut is not { } offcut)
        {
            BarsCut[k][row.Period - 1] += cut.Quantity;
            LengthCut += cut.Quantity * stock.Length;
        }
        else if (stock.ReuseOffcuts)
        {
            Rack.Take(k, row.Period - 1, offcut, cut.Quantity);
            OffcutsCut += cut.Quantity;
            Offcuts -= cut.Quantity;
            OffcutLength -= cut.Quantity * offcut;
        }
        else
        {
            Report(row, $"an offcut is cut, but stock {Quote(stock.Name)} does not have reuseOffcuts");
        }
    }

    private void AddRemainders(int k, int t, decimal bars, decimal remainder)
    {
        Stock stock = _instance.Stocks[k];
        if (remainder >= stock.MinOffcut)
        {
            if (stock.ReuseOffcuts)
                Rack.PutAway(k, t, remainder, bars);
            Offcuts += bars;
            OffcutLength += bars * remainder;
            OffcutCost += bars * stock.OffcutCost[t];
            LengthWasted -= bars * remainder;
        }
        else if (remainder > 0)
        {
            Scrap += bars * remainder;
        }
    }

    private void CheckMachineRules(Row row, int m, Cut cut, decimal bar, decimal pieces, decimal length)
    {
        Machine machine = _instance.Machines[m];
        if (_stocksTaken[m]?.Contains(cut.Stock) == false)
            Report(row, $"machine {Quote(machine.Name)} does not take stock {Quote(cut.Stock)}");
        if (pieces > machine.MaxPieces)
            Report(row, $"too many pieces: {Number(pieces)} from one bar, and machine {Quote(machine.Name)} cuts at most {machine.MaxPieces}");
        (decimal needed, decimal usable) = (length + ((pieces - 1) * machine.Kerf), bar - (2 * machine.Trim));
        if (needed > usable)
        {
            Report(row, $"the pieces do not fit: they need {Number(needed)}{(machine.Kerf > 0 ? " with kerf" : "")}, "
                + $"and {(cut.Offcut is null ? "stock " : "")}{cut.BarInWords()} gives {Number(usable)}"
                + (machine.Trim > 0 ? " after trim" : ""));
        }
    }

    private static string Describe(string? material) => material is null ? "of the unnamed material" : Quote(material);

    /// <summary>Checks the period and the quantity; true when the row changes the totals.</summary>
    private bool Counts(Row row, decimal quantity)
    {
        bool inHorizon = row.Period >= 1 && row.Period <= _instance.Periods;
        if (!inHorizon)
            Report(row, $"there is no such period; they run from 1 to {_instance.Periods}");
        if (quantity < 0)
            Report(row, $"the quantity {Number(quantity)} is negative");
        else if (_instance.Quantities == QuantityRule.Whole && !decimal.IsInteger(quantity))
            Report(row, $"the quantity {Number(quantity)} is not whole");
        return inHorizon && quantity > 0;
    }

    private bool Find(Row row, string kind, string? name, Dictionary<string, int> positions, out int position)
    {
        if (positions.TryGetValue(name ??= "", out position))
            return true;
        Report(row, $"unknown {kind} {Quote(name)}{(_violations.Count < MostHints ? Spelling.Hint(name, positions.Keys) : "")}");
        return false;
    }

    private void Report(Row row, string fault) => _violations.Add($"period {Number(row.Period)}, {row.Kind} {row.Index + 1}: {fault}");

    private readonly record struct Row(string Kind, int Index, int Period);
}
