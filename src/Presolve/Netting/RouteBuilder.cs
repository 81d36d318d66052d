using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>Groups machines by their cutting rules, and lays each group's lengths on an exact integer grid.</summary>
/// <remarks>
/// n pieces fit when Σ l + (n − 1)·kerf ≤ L − 2·trim, that is, when Σ (l + kerf) ≤ L − 2·trim + kerf. The left side is
/// a multiple of the widths' greatest common divisor, so dividing by it and rounding the right side down loses no
/// pattern. The remainder is kept when Σ (l + kerf) ≤ L − 2·trim − minOffcut, which is a second route with less room.
/// </remarks>
internal sealed class RouteBuilder(Instance instance, Affordable affordable)
{
    private readonly List<Route> _routes = [];
    private readonly int[][] _groups = Groups(instance);

    public Route[] Routes => [.. _routes];

    /// <summary>Adds the routes of one material, on each group of machines.</summary>
    /// <param name="items">Its items, longest first.</param>
    /// <param name="data">The same items, as the problem has them.</param>
    /// <param name="stocks">The indices of its stocks.</param>
    /// <param name="netting">Its limits.</param>
    public void Add(Item[] items, ItemData[] data, int[] stocks, MaterialNetting netting)
    {
        Item[] wanted = [.. items.Where((_, piece) => data[piece].MostPieces > 0)];
        for (int group = 0; group < _groups.Length && wanted.Length > 0; group++)
        {
            Machine rules = instance.Machines[_groups[group][0]];
            int[] usable =
                [.. stocks.Where(k => Takers(group, k).Length > 0 && wanted[^1].Length + rules.Kerf <= Room(rules, k))];
            if (usable.Length == 0 || rules.MaxPieces == 0)
                continue;

            decimal longest = usable.Max(k => Room(rules, k));
            Grid grid = Grid.Exact(wanted.Select(item => item.Length + rules.Kerf).Where(width => width <= longest));
            long capacity = grid.Down(longest);
            long Width(decimal width) => width > longest ? capacity + 1 : Math.Max(1, grid.Down(width));
            long[] widths = Array.ConvertAll(items, item => Width(item.Length + rules.Kerf));
            int[] limits = [.. data.Select(item => Copies(item.MostPieces))];
            var graph = new ArcGraph(widths, limits, capacity, rules.MaxPieces ?? int.MaxValue);
            var layout = new Layout(group, items, data[0].Material, grid, graph, ByPeriod(graph, data));
            foreach (int k in usable)
                AddStock(k, Narrowed(layout, data, instance.Stocks[k]), netting);
        }
    }

    /// <summary>The layout without the items that may not be cut from a stock.</summary>
    private Layout Narrowed(Layout layout, ItemData[] data, Stock stock)
    {
        int[] limits =
            Array.ConvertAll(layout.Items, item => item.Stocks?.Contains(stock.Name) == false ? 0 : int.MaxValue);
        if (!limits.Contains(0))
            return layout;
        ArcGraph graph = layout.Graph.Limited(limits);
        return layout with { Graph = graph, GraphIn = ByPeriod(graph, data) };
    }

    private static int[][] Groups(Instance instance)
    {
        List<List<int>> groups = [];
        for (int m = 0; m < instance.Machines.Count; m++)
        {
            Machine machine = instance.Machines[m];
            List<int>? group = groups.Find(group => SharePatterns(instance, machine, instance.Machines[group[0]]));
            if (group is null)
                groups.Add([m]);
            else
                group.Add(m);
        }
        return [.. groups.Select(group => group.ToArray())];
    }

    private static bool SharePatterns(Instance instance, Machine a, Machine b)
    {
        if (a.Kerf != b.Kerf || a.Trim != b.Trim || a.MaxPieces != b.MaxPieces
            || Disposal.HasPatternSetups(a) != Disposal.HasPatternSetups(b))
            return false;

        // What a machine has of its own here, the split of bars among machines would not see.
        if (TimesPieces(a) || TimesPieces(b) || HasReadyPatterns(instance, a) || HasReadyPatterns(instance, b))
            return false;

        // Otherwise the LP would cut the bars on one machine, and set their patterns up on the other.
        bool CutsAlike(Stock stock) =>
            a.CutCost[stock.Name] == b.CutCost[stock.Name] && a.CutTime[stock.Name] == b.CutTime[stock.Name];
        return !Disposal.HasPatternSetups(a)
            || (a.PatternCost == b.PatternCost && a.PatternTime == b.PatternTime && instance.Stocks.All(CutsAlike));
    }

    private static bool TimesPieces(Machine machine) => machine.Capacity is not null && machine.PieceTime.Most() > 0;

    private static bool HasReadyPatterns(Instance instance, Machine machine) =>
        instance.Settled?.Patterns.Any(ready => ready.Machine == machine.Name) == true;

    private static int Copies(double pieces) => (int)Math.Min(pieces, int.MaxValue);

    private ArcGraph[] ByPeriod(ArcGraph graph, ItemData[] data)
    {
        var graphs = new ArcGraph[instance.Periods];
        ArcGraph last = graph;
        int[] limits = new int[data.Length];
        for (int t = 0; t < graphs.Length; t++)
        {
            for (int piece = 0; piece < limits.Length; piece++)
                limits[piece] = Math.Min(graph.Limits[piece], Copies(data[piece].MostCut[t]));
            if (!limits.AsSpan().SequenceEqual(last.Limits))
                last = graph.Limited(limits);
            graphs[t] = last;
        }
        return graphs;
    }

    private decimal Room(Machine machine, int k) => instance.Stocks[k].Length - 2 * machine.Trim + machine.Kerf;

    private int[] Takers(int group, int k) =>
        Array.FindAll(_groups[group], m => instance.Machines[m].Stocks?.Contains(instance.Stocks[k].Name) ?? true);

    private void AddStock(int k, Layout layout, MaterialNetting netting)
    {
        Stock stock = instance.Stocks[k];
        int[] machines = Takers(layout.Group, k);
        Machine rules = instance.Machines[machines[0]];
        long capacity = layout.Grid.Down(Room(rules, k));
        var scrapping = new Route
        {
            Index = _routes.Count,
            Stock = k,
            Material = layout.Material,
            Group = layout.Group,
            Machines = machines,
            BarCost = BarCosts(machines, stock, instance.WasteCost * stock.Length),
            MostBars = [.. machines.Select(m => MostBars(instance.Machines[m], stock, netting))],
            Graph = layout.Graph,
            GraphIn = layout.GraphIn,
            Fill = new Fill(1, capacity),
            Length = (double)stock.Length,
            HasPatternSetups = Disposal.HasPatternSetups(rules),
        };

        bool offcutsMatter = stock.MinOffcut is not null
            && (instance.WasteCost > 0 || stock.OffcutCost.Most() > 0 || stock.Lineage is not null);
        decimal keepingRoom = stock.Length - 2 * rules.Trim - stock.MinOffcut ?? 0;
        long keepingCapacity = offcutsMatter ? layout.Grid.Down(Math.Max(0, keepingRoom)) : 0;
        if (keepingCapacity == 0)
        {
            _routes.Add(scrapping);
            return;
        }

        // Where keeping is the cheaper of the two anyway, no plan gains by calling a long remainder scrap, and pricing
        // is spared the least fill.
        bool mustFill = Disposal.IsOffcutForced(instance, stock) || scrapping.HasPatternSetups;
        if (keepingCapacity < capacity)
            _routes.Add(scrapping with { Fill = new Fill(mustFill ? keepingCapacity + 1 : 1, capacity) });
        if (stock.Lineage is not null)
        {
            AddEachRemainder(scrapping, layout, keepingCapacity);
            return;
        }

        _routes.Add(scrapping with
        {
            Index = _routes.Count,
            KeepsOffcut = true,
            Fill = new Fill(1, keepingCapacity),
            BarCost =
                BarCosts(machines, stock, stock.OffcutCost.Map(cost => cost + instance.WasteCost * 2 * rules.Trim)),
            PieceCost = [.. layout.Items.Select(item => (double)(instance.WasteCost * (item.Length + rules.Kerf)))],
        });
    }

    /// <summary>Adds a route for each remainder that is kept, the shortest first.</summary>
    /// <remarks>It pays for holding the remainder until that arrives in its stock; without one, to the end.</remarks>
    private void AddEachRemainder(Route whole, Layout layout, long mostFill)
    {
        Stock stock = instance.Stocks[whole.Stock];
        decimal usable = stock.Length - 2 * instance.Machines[whole.Machines[0]].Trim;
        Dictionary<decimal, int?> offcuts = instance.Stocks.Index()
            .Where(other => other.Item.Lineage?.Root == stock.Lineage!.Root)
            .ToDictionary(other => other.Item.Length, other => (int?)other.Index);
        foreach (long fill in Fills(layout.Graph, mostFill).OrderDescending())
        {
            decimal left = usable - fill * layout.Grid.Step;
            int? leaves = offcuts.GetValueOrDefault(left);
            decimal Holding(int t) => stock.HoldingCost.Total(leaves is null ? instance.Periods : t + 1, first: t);
            var loss = PerPeriod.From(instance.Periods, t =>
                stock.OffcutCost[t] + instance.WasteCost * (stock.Length - left) + Holding(t) * left / stock.Length);
            _routes.Add(whole with
            {
                Index = _routes.Count,
                Fill = new Fill(fill, fill),
                BarCost = BarCosts(whole.Machines, stock, loss),
                Leaves = leaves,
            });
        }
    }

    /// <summary>The positions up to this one at which a pattern may end.</summary>
    private static IEnumerable<long> Fills(ArcGraph graph, long most)
    {
        HashSet<long> fills = [0];
        for (int piece = 0; piece < graph.Widths.Length; piece++)
        {
            long width = graph.Widths[piece];
            List<long> latest = [.. fills];
            for (int copies = 1; copies <= graph.Limits[piece] && latest.Count > 0; copies++)
                latest = [.. latest.Select(fill => fill + width).Where(fill => fill <= most && fills.Add(fill))];
        }
        return fills.Where(fill => fill > 0);
    }

    private double[][] BarCosts(int[] machines, Stock stock, PerPeriod loss)
    {
        double[][] costs = new double[machines.Length][];
        for (int place = 0; place < machines.Length; place++)
        {
            PerPeriod cutCost = instance.Machines[machines[place]].CutCost[stock.Name];
            costs[place] = new double[instance.Periods];
            for (int t = 0; t < instance.Periods; t++)
                costs[place][t] = (double)(cutCost[t] + loss[t]);
        }
        return costs;
    }

    private double[] MostBars(Machine machine, Stock stock, MaterialNetting netting)
    {
        PerPeriod cutCost = machine.CutCost[stock.Name];
        PerPeriod cutTime = machine.CutTime[stock.Name];
        double[] most = new double[instance.Periods];
        double[] wanted = netting.MostBarsFrom(stock);
        PerPeriod firstPattern = HasReadyPatterns(instance, machine) ? 0 : machine.PatternTime;
        for (int t = Math.Max(instance.FrozenPeriods, stock.Lineage?.FirstPeriod ?? 0); t < most.Length; t++)
        {
            most[t] = Math.Min(wanted[t], Math.Floor(affordable.Units(cutCost[t])));
            if (machine.Capacity is not { } capacity)
                continue;
            decimal room = capacity[t] + machine.OvertimeLimit[t] - machine.SetupTime[t] - firstPattern[t];
            most[t] = Math.Min(most[t], PeriodFigures.Fit(room, cutTime[t], whole: true));
        }
        return most;
    }

    /// <summary>What the routes of one material and group share.</summary>
    private sealed record Layout(int Group, Item[] Items, int Material, Grid Grid, ArcGraph Graph, ArcGraph[] GraphIn);
}
