namespace LotCut.Experiments.Monolithic;

/// <summary>
/// Turns a solution of the monolithic model into a plan, by splitting each network's flow into paths. It does not check the plan.
/// </summary>
internal static class FlowDecoder
{
    // Solvers take a value as whole within 1e-6 to 1e-5, and some print only eight digits.
    private const double WholeTolerance = 1e-4;
    private const double SmallestLot = 5e-7;

    /// <exception cref="InputException">The values are not a whole flow of this model.</exception>
    public static Plan Decode(MonolithicModel model, SolutionFile solution)
    {
        solution.EnsureOf(model.Milp);
        Instance instance = model.Instance;
        decimal[] values = [.. model.Milp.Columns.Select(column => Clean(column, solution))];
        int[] periods = [.. Enumerable.Range(0, instance.Periods)];
        return model.Unlocked.Restore(new Plan
        {
            Instance = instance.Name,
            Status = PlanStatus.Feasible,
            Purchases = [.. periods.SelectMany(t => instance.Stocks.Select((stock, k) =>
                new Purchase { Period = t + 1, Stock = stock.Name, Quantity = Bars(stock, model.Purchases[k, t], values) }))
                    .Where(lot => lot.Quantity > 0)],
            Cuts = [.. model.Networks.SelectMany(network => Cuts(model, network, values, solution.Path))],
            Assemblies = [.. periods.SelectMany(t => instance.Products.Select((product, f) =>
                new AssemblyLot { Period = t + 1, Product = product.Name, Quantity = values[model.Assemblies[f, t].Size] }))
                    .Where(lot => lot.Quantity > 0)],
            Shortages = [.. model.Shortages.Where(each => values[each.Value] > 0).Select(each => new Shortage
            {
                Period = each.Key.Period + 1,
                Item = each.Key.Item,
                Product = each.Key.Product,
                Quantity = values[each.Value],
            })],
        });
    }

    /// <summary>Whole packs are exact, where a fractional quantity has the solver's rounding in it.</summary>
    private static decimal Bars(Stock stock, LotColumns lot, decimal[] values) =>
        lot.Packs is { } packs ? values[packs] * stock.PackSize!.Value : values[lot.Size];

    private static decimal Clean(MilpColumn column, SolutionFile solution)
    {
        double value = solution.Values.GetValueOrDefault(column.Name), whole = Math.Round(value);
        if (value < -WholeTolerance || (column.IsInteger && Math.Abs(value - whole) > WholeTolerance))
            throw new InputException(
                solution.Path, column.Name, $"{ModelFile.Number(value)} is {(value < 0 ? "negative" : "not a whole number")}");
        return value < SmallestLot ? 0 : column.IsInteger ? (decimal)whole : Math.Round((decimal)value, 10);
    }

    // Paths are walked backward from each stock's end. Where flow is conserved, a node that a path leaves always has an arc into it.
    private static IEnumerable<Cut> Cuts(MonolithicModel model, Network network, decimal[] values, string path)
    {
        Instance instance = model.Instance;
        IReadOnlyList<Arc> arcs = network.Graph.Arcs;
        long[] flow = [.. arcs.Select((_, a) => (long)values[network.FirstArc + a])];
        var into = Enumerable.Range(0, arcs.Count).Where(a => flow[a] > 0).ToLookup(a => arcs[a].To);
        InputException Broken(int column) =>
            new(path, model.Milp.Columns[column].Name, "the flow does not lead from the start of a bar to its end");

        List<(int Stock, int[] Items, long Bars)> paths = [];
        foreach (var ((stock, end), column) in network.Graph.Ends.Zip(network.Bars))
        {
            for (long left = (long)values[column]; left > 0; left -= paths[^1].Bars)
            {
                List<int> walk = [];
                for (Node node = end; node != default; node = arcs[walk[^1]].From)
                    walk.Add(into[node].FirstOrDefault(a => flow[a] > 0, -1) is >= 0 and var arc ? arc : throw Broken(column));
                long bars = Math.Min(left, walk.Min(a => flow[a]));
                walk.ForEach(a => flow[a] -= bars);
                paths.Add((stock, [.. walk.Select(a => arcs[a].Item).Where(item => item != Arc.Loss).Order()], bars));
            }
        }

        if (Array.FindIndex(flow, rest => rest > 0) is >= 0 and var stray)
            throw Broken(network.FirstArc + stray);
        return paths.GroupBy(p => (p.Stock, string.Join(' ', p.Items))).Select(equal => new Cut
        {
            Period = network.Period + 1,
            Machine = instance.Machines[network.Machine].Name,
            Stock = instance.Stocks[equal.Key.Stock].Name,
            Pieces = equal.First().Items.CountBy(item => instance.Items[item].Name).ToDictionary(),
            Quantity = equal.Sum(p => p.Bars),
        });
    }
}
