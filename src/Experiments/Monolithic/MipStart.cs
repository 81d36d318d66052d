namespace LotCut.Experiments.Monolithic;

/// <summary>The solvers' forms of a MIP start. SCIP reads Gurobi's.</summary>
internal enum StartForm
{
    Gurobi,
    Scip,
    Cbc,
    Highs,
}

/// <summary>A valid plan as a value for every column of the monolithic model.</summary>
internal static class MipStart
{
    /// <exception cref="InputException">A pattern of the plan is not in the graph.</exception>
    public static double[] Values(MonolithicModel model, Plan plan)
    {
        Instance instance = model.Instance;
        double[] values = new double[model.Milp.Columns.Count];
        plan = model.Unlocked.Remove(plan);
        foreach (Shortage row in plan.Shortages.Where(row => row.Quantity > 0))
            values[model.Shortages[(row.Item, row.Product, row.Period - 1)]] += (double)row.Quantity;
        void AddLot(LotColumns lot, decimal size) => (values[lot.Size], values[lot.Setup]) = (values[lot.Size] + (double)size, 1);

        var stocks = instance.Stocks.Index().ToDictionary(s => s.Item.Name, s => s.Index);
        var products = instance.Products.Index().ToDictionary(p => p.Item.Name, p => p.Index);
        foreach (Purchase lot in plan.Purchases.Where(lot => lot.Quantity > 0))
            AddLot(model.Purchases[stocks[lot.Stock], lot.Period - 1], lot.Quantity);
        foreach (AssemblyLot lot in plan.Assemblies.Where(lot => lot.Quantity > 0))
            AddLot(model.Assemblies[products[lot.Product], lot.Period - 1], lot.Quantity);

        var cuts = plan.Cuts.Where(cut => cut.Quantity > 0).ToLookup(cut => (cut.Period - 1, cut.Machine, stocks[cut.Stock]));
        foreach (Network network in model.Networks)
        {
            var leaving = network.Graph.Arcs.Index().ToDictionary(arc => (arc.Item.From, arc.Item.Item, arc.Item.To.EndOf), arc => arc.Index);
            foreach (var ((stock, end), bars) in network.Graph.Ends.Zip(network.Bars))
            {
                foreach (Cut cut in cuts[(network.Period, instance.Machines[network.Machine].Name, stock)])
                {
                    values[model.MachineSetups[network.Machine, network.Period]] = 1;
                    values[bars] += cut.Quantity;
                    foreach (int arc in Path(instance, network.Graph, leaving, cut, end))
                        values[network.FirstArc + arc] += cut.Quantity;
                }
            }
        }

        foreach (var (column, row) in model.Derived)
        {
            double missing = row.RightSide - row.Terms.Sum(term => term.Coefficient * values[term.Column]);
            double value = Math.Round(missing / row.Terms.Find(term => term.Column == column).Coefficient, 9);
            value = model.Milp.Columns[column].IsInteger ? Math.Ceiling(value) : value;
            values[column] = Math.Max(model.Milp.Columns[column].Lower, values[column] + Math.Max(0, value));
        }

        return values;
    }

    public static string Format(Milp milp, double[] values, StartForm form)
    {
        string cost = ModelFile.Number(Math.Round(milp.Objective(values), 9));
        string head = form switch
        {
            StartForm.Cbc => $"Stopped on iterations - objective value {cost}",
            StartForm.Highs => $"Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective {cost}\n# Columns {values.Length}",
            StartForm.Scip => $"objective value: {cost}",
            _ => $"# MIP start, objective value = {cost}",
        };
        return $"{head}\n" + string.Concat(
            milp.Columns.Select((column, j) => $"{(form == StartForm.Cbc ? $"{j} " : "")}{column.Name} {ModelFile.Number(values[j])}\n"));
    }

    // The pieces, longest first, then loss as far as the stock's end.
    private static IEnumerable<int> Path(Instance instance, ArcGraph graph, Dictionary<(Node, int, int?), int> leaving, Cut cut, Node end)
    {
        Queue<int> pieces =
            new(graph.Items.SelectMany(i => Enumerable.Repeat(i.Item, cut.Pieces.GetValueOrDefault(instance.Items[i.Item].Name))));
        for (Node node = default; pieces.Count > 0 || node != end;)
        {
            var step = pieces.TryDequeue(out int item) ? (node, item, null) : (node, Arc.Loss, end.EndOf);
            if (!leaving.TryGetValue(step, out int arc))
                throw new InputException(null, $"period {cut.Period}", "a pattern of the plan is not a path of this graph");
            yield return arc;
            node = graph.Arcs[arc].To;
        }
    }
}
