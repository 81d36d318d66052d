using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>A point of the master: a value for each variable, and the bars cut to each pattern.</summary>
internal sealed record Solution(double[] Values, List<Usage> Usages)
{
    /// <summary>The point of a valid plan. Cuts that the problem has no route for, which no optimal plan needs, are left out.</summary>
    public static Solution Of(Formulation model, Plan plan)
    {
        Problem problem = model.Problem;
        double[] values = new double[model.Variables.Length];
        var (stocks, products) = (IndexOf(problem.Stocks, lot => lot.Name), IndexOf(problem.Products, lot => lot.Name));
        var (items, machines) = (IndexOf(problem.Items, item => item.Name), IndexOf(problem.Machines, machine => machine.Name));
        var routes = problem.Routes.SelectMany(route => route.Machines.Select((m, place) => (route, m, place)))
            .ToDictionary(entry => (entry.route.Stock, entry.m), entry => (entry.route, entry.place));
        foreach (Purchase row in plan.Purchases)
            values[model.Stocks[stocks[row.Stock]].Quantity[row.Period - 1]] += (double)row.Quantity;
        foreach (AssemblyLot row in plan.Assemblies)
            values[model.Products[products[row.Product]].Quantity[row.Period - 1]] += (double)row.Quantity;

        List<Usage> usages = [];
        foreach (Cut cut in plan.Cuts.Where(cut => cut.Quantity > 0))
        {
            if (!routes.TryGetValue((stocks[cut.Stock], machines[cut.Machine]), out var on))
                continue;
            values[model.MachineBars[on.route.Index][on.place][cut.Period - 1]] += cut.Quantity;
            var pieces = cut.Pieces.Where(piece => piece.Value > 0).Select(piece => (items[piece.Key], piece.Value)).Order();
            usages.Add(new Usage(new Pattern(on.route.Index, [.. pieces]), cut.Period - 1, cut.Quantity));
        }
        var solution = new Solution(values, usages);
        solution.Complete(model);
        return solution;
    }

    public double Activity(Row row) =>
        row.Activity(Values) + (row.Pieces.Length == 0 ? 0 : Usages.Sum(usage => usage.Bars * row.CoefficientOf(usage.Pattern, usage.Period)));

    public double Flow(Problem problem, ArcFlow flow) =>
        Usages.Where(usage => usage.Period <= flow.Period && usage.Pattern.Uses(problem, flow.Arc)).Sum(usage => usage.Bars);

    private static Dictionary<string, int> IndexOf<T>(T[] list, Func<T, string> name) => list.Index().ToDictionary(e => name(e.Item), e => e.Index);

    /// <summary>Derives setups, sums, inventories and overtime from the lots and the cuts.</summary>
    private void Complete(Formulation model)
    {
        for (int j = 0; j < Values.Length; j++)
        {
            if (Values[j] > 0 && model.SetupOf[j] >= 0)
                Values[model.SetupOf[j]] = 1;
        }
        double[] cut = new double[model.Rows.Length];
        foreach (Usage usage in Usages)
        {
            foreach ((int item, int count) in usage.Pattern.Pieces)
                cut[model.ItemRow[item][usage.Period]] += count * usage.Bars;
        }
        // Each derived variable is still 0, and the others in its row are known.
        foreach ((int variable, int r, int opposite) in model.Definitions)
        {
            Row row = model.Rows[r];
            double value = row.Activity(Values) + cut[r] - (double.IsFinite(row.Lower) ? row.Lower : row.Upper);
            Values[variable] = Math.Max(0, value / -row.Coefficients[Array.IndexOf(row.Variables, variable)]);
            if (opposite >= 0)
                Values[opposite] = Math.Max(0, -value);
        }
    }
}
