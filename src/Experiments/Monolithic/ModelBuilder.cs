using System.Text.Encodings.Web;

namespace LotCut.Experiments.Monolithic;

/// <summary>Writes down the monolithic model, period by period. Numbers in comments are the paper's equations.</summary>
/// <remarks>
/// Names hold positions in the instance's lists (k stock, m machine, i item, f product, g material, t period,
/// s supplier, w work centre), never the user's text.
/// Waste is charged as w·Lₖ on each bar less w·lᵢ on each piece. The loss arc of a kept offcut gives back the waste cost of its length.
/// </remarks>
internal sealed class ModelBuilder
{
    private const double Unbounded = double.PositiveInfinity;

    private readonly Instance _instance;
    private readonly bool _tight;
    private readonly MonolithicModel _model;
    private readonly Milp _milp;
    private readonly QuantityLimits _limits;
    private readonly List<StockFamily> _families;
    private readonly ArcGraph[][] _graphs;
    private readonly double _commonBigM;
    private readonly Dictionary<string, (int Held, int? Late)> _opening = [];
    private readonly Dictionary<string, int> _productPositions;

    /// <summary>They follow from the pieces, and so are derived last.</summary>
    private readonly List<(int Column, MilpRow Row)> _overtime = [];

    /// <summary>By the key of an item or a product: the columns that make it.</summary>
    private readonly Dictionary<string, List<int>> _making = [];

    public ModelBuilder(MonolithicModel model, GraphKind kind)
    {
        Instance instance = model.Unlocked.Instance;
        _instance = instance;
        _tight = kind == GraphKind.Reduced;
        _model = model;
        _milp = _model.Milp;
        _productPositions = instance.Products.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        _limits = new QuantityLimits(instance);
        _families = StockFamily.AllOf(instance);
        long arcsLeft = MonolithicModel.MaxArcs / instance.Periods;
        _graphs = [.. instance.Machines.Select(machine => _families.Select(family =>
        {
            var graph = new ArcGraph(instance, machine, family, kind, item => _limits.Pieces(item, 0), arcsLeft);
            arcsLeft -= graph.Arcs.Count;
            return graph;
        }).ToArray())];
        _commonBigM = Enumerable.Range(0, instance.Periods).SelectMany(t =>
                instance.Stocks.Select((_, k) => _limits.Purchase(k, t))
                    .Concat(instance.Products.Select((_, f) => _limits.Assembly(f, t)))
                    .Concat(instance.Machines.Select((_, m) => MostPieces(m, t))))
            .Where(double.IsFinite).Select(Math.Ceiling).DefaultIfEmpty().Max();
    }

    private bool Whole => _instance.Quantities == QuantityRule.Whole;

    public MonolithicModel Build()
    {
        var shared = new SharedLimits(_model);
        AddLegend();
        for (int t = 0; t < _instance.Periods; t++)
        {
            // (2), (3), (4): opening + made − used − closing = demand
            MilpRow[] stocks = [.. _instance.Stocks.Select((s, k) => Balance($"k{k + 1}", t, -s.Arrivals[t], s.InitialInventory))];
            MilpRow[] items = [.. _instance.Items.Select((item, i) => Balance($"i{i + 1}", t, item.Demand[t], item.InitialInventory))];
            MilpRow[] products = [.. _instance.Products.Select((p, f) => Balance($"f{f + 1}", t, p.Demand[t], p.InitialInventory))];
            AddPurchases(t, stocks);
            for (int m = 0; m < _instance.Machines.Count; m++)
                AddMachine(m, t, stocks, items);
            AddAssemblies(t, items, products);
            shared.AddDeliveries(t);
            shared.AddWorkCentres(t);
            AddShortages(t, items, products);
            AddInventories(t, stocks, items, products);
        }

        _model.Derived.AddRange(_overtime);
        if (_instance.Settled is { } settled)
            _model.Derived.Add(AddConstant("settled_cost", settled.Cost));
        return _model;
    }

    private void AddLegend()
    {
        void Add(string key, string? name) => _milp.Comments.Add($"{key} = {(name is null ? "null" : Quoted(name))}");
        static string Quoted(string name) =>
            $"\"{JavaScriptEncoder.Default.Encode(name[..Math.Min(name.Length, 36)])}\"";
        Add($"LotCut arc-flow model, {(_tight ? "reduced" : "paper")} graph; instance", _instance.Name);
        foreach (var (letter, names) in new (char, IEnumerable<string?>)[]
        {
            ('k', _instance.Stocks.Select(s => s.Name)), ('m', _instance.Machines.Select(m => m.Name)),
            ('g', _families.Select(g => g.Material)),
            ('i', _instance.Items.Select(i => i.Name)), ('f', _instance.Products.Select(p => p.Name)), ('t', _instance.PeriodLabels ?? []),
            ('s', _instance.Suppliers.Select(s => s.Name)), ('w', _instance.WorkCentres.Select(w => w.Name)),
        })
        {
            foreach (var (index, name) in names.Index())
                Add($"{letter}{index + 1}", name);
        }
    }

    private (int Column, MilpRow Row) AddConstant(string name, decimal cost)
    {
        int column = _milp.AddColumn(name, cost, 1, false);
        return (column, _milp.AddEquation($"{name}_once", 1).Add(column, 1));
    }

    private void AddShortages(int t, MilpRow[] items, MilpRow[] products)
    {
        foreach ((IDemanded entry, MilpRow balance) in _instance.Demanded().Zip([.. items, .. products]))
        {
            if (entry.ShortageCost is not { } cost)
                continue;
            double most = (double)_instance.MostGivenUp(entry)[t];
            string name = balance.Name.Replace("balance", "short", StringComparison.Ordinal);
            int column = _milp.AddColumn(name, cost[t], Whole ? Math.Floor(most) : most, Whole);
            _model.Shortages[entry is Item ? (entry.Name, null, t) : (null, entry.Name, t)] = column;
            balance.Add(column, 1);
        }
    }

    private void NoteMaking(string key, int column)
    {
        _making.TryAdd(key, []);
        _making[key].Add(column);
    }

    private MilpRow Balance(string key, int t, decimal demand, decimal initial)
    {
        MilpRow row = _milp.AddEquation($"balance_{key}_t{t + 1}", demand - (t == 0 ? initial : 0));
        if (_opening.TryGetValue(key, out var opening))
            row.Add(opening.Held, 1);
        return opening.Late is { } late ? row.Add(late, -1) : row;
    }

    private void AddPurchases(int t, MilpRow[] stocks)
    {
        MilpRow? time = _instance.StockCapacity is { } capacity ? _milp.AddAtMost($"time_buying_t{t + 1}", capacity[t]) : null; // (12)
        foreach (var (k, stock) in _instance.Stocks.Index())
        {
            bool isTooSoon = t < Math.Max(stock.LeadTime, _instance.FrozenPeriods);
            double supply = isTooSoon ? 0 : (double?)stock.Supply?[t] ?? Unbounded;
            double most = Math.Min(BigM(_limits.Purchase(k, t)), Whole ? Math.Floor(supply) : supply);
            string key = $"k{k + 1}_t{t + 1}";
            LotColumns lot = AddLot("buy", key, stock.UnitCost[t], stock.SetupCost[t], most);
            bool isOrdered = _instance.Settled?.Orders.Contains((stock.Name, t)) == true;
            Stock rules = isOrdered ? stock with { MinOrder = 0 } : stock;
            bool isFree = stock.SetupCost[t] + stock.SetupTime[t] + rules.MinOrder == 0 && stock.Supplier is null;
            Link(key, [lot.Size], lot.Setup, most, isFree); // (5)
            _model.Purchases[k, t] = AddBuyingRules(rules, key, lot, most);
            time?.Add(lot.Size, (double)stock.UnitTime[t]).Add(lot.Setup, (double)stock.SetupTime[t]);
            stocks[k].Add(lot.Size, 1);
        }
    }

    private LotColumns AddBuyingRules(Stock stock, string key, LotColumns lot, double most)
    {
        if (stock.MinOrder > 0)
            _milp.AddAtMost($"least_{key}", 0).Add(lot.Setup, (double)stock.MinOrder).Add(lot.Size, -1);
        if (stock.PackSize is not { } pack)
            return lot;
        int packs = _milp.AddColumn($"packs_{key}", 0, Math.Ceiling(most / (double)pack), true);
        AddDerived(packs, _milp.AddEquation($"pack_{key}", 0).Add(lot.Size, 1), -(double)pack);
        return lot with { Packs = packs };
    }

    private void AddAssemblies(int t, MilpRow[] items, MilpRow[] products)
    {
        MilpRow? time = _instance.AssemblyCapacity is { } capacity ? _milp.AddAtMost($"time_assembly_t{t + 1}", capacity[t]) : null; // (14)
        foreach (var (f, product) in _instance.Products.Index())
        {
            string key = $"f{f + 1}_t{t + 1}";
            double most = t < _instance.FrozenPeriods ? 0 : BigM(_limits.Assembly(f, t));
            LotColumns lot = _model.Assemblies[f, t] = AddLot("assemble", key, product.UnitCost[t], product.SetupCost[t], most);
            decimal atCentres = _instance.WorkCentres.Sum(centre => centre.SetupTime.GetValueOrDefault(product.Name));
            Link(key, [lot.Size], lot.Setup, most, product.SetupCost[t] + product.SetupTime[t] + atCentres == 0); // (7)
            time?.Add(lot.Size, (double)product.UnitTime[t]).Add(lot.Setup, (double)product.SetupTime[t]);
            products[f].Add(lot.Size, 1);
            NoteMaking($"f{f + 1}", lot.Size);
            foreach (var (i, item) in _instance.Items.Index())
                items[i].Add(lot.Size, -product.Parts.GetValueOrDefault(item.Name));
            foreach ((string part, int count) in product.Subassemblies)
                products[_productPositions[part]].Add(lot.Size, -count);
        }
    }

    private LotColumns AddLot(string verb, string key, decimal unitCost, decimal setupCost, double most) =>
        new(_milp.AddColumn($"{verb}_{key}", unitCost, most, Whole), _milp.AddColumn($"setup_{key}", setupCost, 1, true));

    private void Link(string key, IEnumerable<int> columns, int setup, double bigM, bool setupIsFree)
    {
        if (setupIsFree)
            return;
        if (double.IsInfinity(bigM))
        {
            throw new InputException(
                null, null, "no big-M is known to be valid: with surplus \"keep\", a product that is cheaper to hold than its "
                + "parts can be made without limit and at no cost. Give it a unit cost or a holding cost, or give the assembly a capacity");
        }

        MilpRow row = _milp.AddAtMost($"link_{key}", 0).Add(setup, -bigM);
        foreach (int column in columns)
            row.Add(column, 1);
    }

    private double BigM(double tight) => _tight ? tight : Math.Max(tight, _commonBigM);

    private double MostPieces(int m, int t) =>
        _graphs[m].Sum(g => g.Ends.Sum(end => _limits.Bars(end.Stock, m, t) * (end.Node.Position / g.Items[^1].Width)));

    private void AddMachine(int m, int t, MilpRow[] stocks, MilpRow[] items)
    {
        Machine machine = _instance.Machines[m];
        string key = $"m{m + 1}_t{t + 1}";
        bool free = machine.SetupCost[t] + machine.SetupTime[t] == 0;
        int setup = _model.MachineSetups[m, t] = _milp.AddColumn($"setup_{key}", machine.SetupCost[t], 1, true);
        MilpRow? time = AddMachineTime(machine, key, t, setup, _tight && !free);
        List<int> pieces = [];
        foreach (var (g, graph) in _graphs[m].Index().Where(graph => graph.Item.Ends.Count > 0))
        {
            List<int> bars = [];
            foreach (var (k, _) in graph.Ends)
            {
                Stock stock = _instance.Stocks[k];
                double most = t < _instance.FrozenPeriods ? 0 : BigM(_limits.Bars(k, m, t));
                bars.Add(_milp.AddColumn(
                    $"bars_k{k + 1}_{key}", machine.CutCost[stock.Name][t] + (_instance.WasteCost * stock.Length), most, true));
                stocks[k].Add(bars[^1], -1);
                time?.Add(bars[^1], (double)machine.CutTime[stock.Name][t]);
                if (_tight)
                    Link($"k{k + 1}_{key}", [bars[^1]], setup, most, free);
            }

            var network = new Network(m, t, graph, _milp.Columns.Count, bars);
            _model.Networks.Add(network);
            pieces.AddRange(AddFlows(network, $"g{g + 1}_{key}", key + _families[g].Suffix, items));
        }

        foreach (int column in pieces)
            time?.Add(column, (double)machine.PieceTime[t]);

        if (!_tight)
            Link(key, pieces, setup, BigM(MostPieces(m, t)), free); // (6)
    }

    // (13). A machine that is not set up has no time at all, which is the tighter way to say it.
    private MilpRow? AddMachineTime(Machine machine, string key, int t, int setup, bool onlyWhenSetUp)
    {
        if (machine.Capacity?[t] is not { } capacity)
            return null;
        MilpRow time = _milp.AddAtMost($"time_{key}", onlyWhenSetUp ? 0 : capacity)
            .Add(setup, (double)(machine.SetupTime[t] - (onlyWhenSetUp ? capacity : 0)));
        if (machine.OvertimeLimit[t] > 0)
        {
            int overtime =
                _milp.AddColumn($"overtime_{key}", machine.OvertimeCost[t], (double)machine.OvertimeLimit[t], false);
            _overtime.Add((overtime, time.Add(overtime, -1)));
        }
        return time;
    }

    /// <summary>Adds the arcs and rows (8)–(11) of a network, and returns the columns that count its pieces.</summary>
    private List<int> AddFlows(Network network, string key, string machineKey, MilpRow[] items)
    {
        var (m, t, graph, _, bars) = network;
        double mostBars = BigM(graph.Ends.Sum(end => _limits.Bars(end.Stock, m, t)));
        Dictionary<Node, MilpRow> nodes = [];
        MilpRow At(Node node) => nodes.TryGetValue(node, out MilpRow? row) ? row : nodes[node] = _milp.AddEquation($"node_{key}_{node}", 0);
        var counts = graph.Items.ToDictionary(i => i.Item, i => _milp.AddEquation($"count_i{i.Item + 1}_{machineKey}", 0));

        foreach (Arc arc in graph.Arcs)
        {
            bool loss = arc.Item == Arc.Loss;
            int column = _milp.AddColumn(
                loss ? $"loss_{key}_{arc.From}_{arc.To}" : $"arc_i{arc.Item + 1}_{machineKey}_{arc.From}_{arc.To}",
                OffcutCost(network, arc), _tight && !loss ? Math.Min(mostBars, _limits.Pieces(arc.Item, t)) : mostBars, true);
            At(arc.From).Add(column, -1);
            At(arc.To).Add(column, 1);
            if (!loss)
                counts[arc.Item].Add(column, 1);
        }

        foreach (var (end, column) in graph.Ends.Zip(bars))
        {
            At(end.Node).Add(column, -1);
            At(default).Add(column, 1);
        }

        List<int> pieces = [];
        foreach (var (i, width) in graph.Items)
        {
            double most = _tight ? Math.Min(_limits.Pieces(i, t), mostBars * (graph.Ends.Max(end => end.Node.Position) / width)) : Unbounded;
            pieces.Add(_milp.AddColumn($"pieces_i{i + 1}_{machineKey}", -_instance.WasteCost * _instance.Items[i].Length, most, _tight));
            AddDerived(pieces[^1], counts[i], -1);
            items[i].Add(pieces[^1], 1);
            NoteMaking($"i{i + 1}", pieces[^1]);
        }

        return pieces;
    }

    /// <summary>What keeping its remainder adds to the cost of a bar that ends with this arc.</summary>
    private decimal OffcutCost(Network network, Arc arc)
    {
        if (arc.To.EndOf is not { } k)
            return 0;
        Stock stock = _instance.Stocks[k];
        decimal remainder = stock.Length - (2 * _instance.Machines[network.Machine].Trim) - (arc.From.Position * network.Graph.Grid);
        return remainder >= stock.MinOffcut ? stock.OffcutCost[network.Period] - (_instance.WasteCost * remainder) : 0;
    }

    private void AddInventories(int t, MilpRow[] stocks, MilpRow[] items, MilpRow[] products)
    {
        bool last = t == _instance.Periods - 1;
        FinalLevels? final = last && _instance.Surplus == SurplusRule.None ? new FinalLevels(_instance) : null;
        foreach (var (k, stock) in _instance.Stocks.Index())
            AddInventory($"k{k + 1}", t, stocks[k], stock.HoldingCost[t], 0, null, null);
        foreach (var (i, item) in _instance.Items.Index())
        {
            AddInventory($"i{i + 1}", t, items[i], item.HoldingCost[t], 0, final?.MostLeft(item), null);
            AddMadeOrLeft($"i{i + 1}", item, final);
        }
        foreach (var (f, p) in _instance.Products.Index())
        {
            decimal? ceiling = p.SafetyStock[t] + final?.MostLeft(p);
            decimal? backlogCost = last ? null : p.BacklogCost?[t];
            AddInventory($"f{f + 1}", t, products[f], p.HoldingCost[t], p.SafetyStock[t], ceiling, backlogCost);
            AddMadeOrLeft($"f{f + 1}", p, final);
        }
    }

    /// <summary>Where shortages leave the choice, a plan either makes some of it or leaves some over.</summary>
    private void AddMadeOrLeft(string key, IDemanded entry, FinalLevels? final)
    {
        if (final is null || !final.IsOpen(entry))
            return;
        MilpRow made = _milp.AddAtMost($"making_{key}", 0);
        foreach (int column in _making.GetValueOrDefault(key, []))
            made.Add(column, 1);
        if (final.MostMade(entry) == 0)
            return;
        int isMade = _milp.AddColumn($"made_{key}_all", 0, 1, true);
        AddDerived(isMade, made, -(double)final.MostMade(entry));
        int held = _opening[key].Held;
        _milp.AddAtMost($"left_{key}", (decimal)_milp.Columns[held].Upper)
            .Add(held, 1)
            .Add(isMade, (double)final.MostLeft(entry));
    }

    private void AddInventory(string key, int t, MilpRow balance, decimal holdingCost, decimal floor, decimal? ceiling, decimal? backlogCost)
    {
        int held = _milp.AddColumn($"hold_{key}_t{t + 1}", holdingCost, (double?)ceiling ?? Unbounded, false, (double)floor);
        AddDerived(held, balance, -1);
        int? late = backlogCost is { } cost ? _milp.AddColumn($"late_{key}_t{t + 1}", cost, Unbounded, false) : null;
        if (late is not null)
            AddDerived(late.Value, balance, 1);
        _opening[key] = (held, late);
    }

    private void AddDerived(int column, MilpRow row, double coefficient) => _model.Derived.Add((column, row.Add(column, coefficient)));
}
