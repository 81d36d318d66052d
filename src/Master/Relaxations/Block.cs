namespace LotCut.Master;

/// <summary>
/// Some materials in a run of periods, with the machines and the products that they go into. Immutable.
/// </summary>
/// <param name="HasMaterial">By material.</param>
/// <param name="Window">The periods.</param>
internal sealed record Block(bool[] HasMaterial, PeriodRun Window)
{
    public bool HasAllMaterials { get; } = !HasMaterial.Contains(false);

    public static Block Whole(Problem problem) =>
        new(Array.ConvertAll(problem.Materials, _ => true), new PeriodRun(0, problem.Periods - 1));

    public bool Holds(PatternTerms terms) =>
        HasMaterial[terms.Material] && Window.Contains(terms.Periods.First) && Window.Contains(terms.Periods.Last);

    public bool Meets(PatternTerms terms) =>
        HasMaterial[terms.Material] && terms.Periods.First <= Window.Last && terms.Periods.Last >= Window.First;

    /// <summary>Marks its variables: those of its periods, and the inventories before them.</summary>
    public bool[] Variables(Formulation model)
    {
        bool[] keeps = Array.ConvertAll(model.Variables, variable => Window.Contains(variable.Period)
            || (variable.Period == Window.First - 1
                && variable.Role is Role.ItemLevel or Role.ProductLevel or Role.StockLevel or Role.BarsSoFar));
        foreach (int j in HasAllMaterials ? [] : OfOthers(model))
            keeps[j] = false;

        // A delivery may stand for the setups of other materials' stocks too.
        foreach (int j in model.Deliveries.OfSupplier.SelectMany(line => line))
            keeps[j] = Window.Contains(model.Variables[j].Period);
        keeps[Formulation.Zero] = true;
        keeps[Formulation.One] = true;
        keeps[model.Shortfall] = true;
        return keeps;
    }

    /// <summary>Its rows that hold priced patterns.</summary>
    public IEnumerable<int> PatternRows(Formulation model)
    {
        IEnumerable<int[]> lines = model.Problem.Items
            .Where(item => HasMaterial[item.Material])
            .Select(item => model.Items.ItemRow[item.Index]);
        foreach (Route route in model.Problem.Routes.Where(route => HasMaterial[route.Material]))
        {
            int r = route.Index;
            lines = lines.Concat([model.Items.RouteRow[r], model.Counts.RowOf[r], model.Pieces.RowOf[r]]);
        }
        return lines.SelectMany(line => line.Skip(Window.First).Take(Window.Length))
            .Where(r => r >= model.PatternFreeRows)
            .Distinct();
    }

    /// <summary>The variables of the other materials, and of the products that have none of its own.</summary>
    private IEnumerable<int> OfOthers(Formulation model)
    {
        Problem problem = model.Problem;
        bool[] hasProduct = new bool[problem.Products.Length];
        foreach (int f in Enumerable.Reverse(problem.UsersFirst))
        {
            hasProduct[f] =
                Array.Exists(problem.Products[f].Parts, part => HasMaterial[problem.Items[part.Index].Material])
                || Array.Exists(problem.Products[f].Subassemblies, part => hasProduct[part.Index]);
        }

        List<int[]> lines = [];
        foreach (int f in problem.UsersFirst.Where(f => !hasProduct[f]))
            lines.AddRange([.. model.Products.Lots[f].All, model.Products.Late[f], model.Shortages.OfProduct[f]]);
        foreach (int material in Enumerable.Range(0, HasMaterial.Length).Where(material => !HasMaterial[material]))
        {
            lines.AddRange(
                problem.StocksOf[material].SelectMany(k => model.Stocks.Lots[k].All.Append(model.Stocks.BarsSoFar[k])));
            lines.AddRange(problem.Materials[material].SelectMany(model.Items.VariablesOf));
        }

        foreach (Route route in problem.Routes.Where(route => !HasMaterial[route.Material]))
            lines.AddRange([model.Bars.OfRoute[route.Index], .. model.Bars.OfMachine[route.Index]]);
        lines.Add([.. model.Pieces.Counts.Where(n => !HasMaterial[n.Routes[0].Material]).Select(n => n.Variable)]);
        IEnumerable<PatternSetup> counts = model.Counts.Setups.Where(setup => !HasMaterial[setup.Route.Material]);
        return lines.SelectMany(line => line).Concat(counts.Select(setup => setup.Variable));
    }
}
