namespace LotCut.Master;

/// <summary>
/// A point of the master: a value for each variable, and the bars cut to each pattern, listed or priced.
/// </summary>
internal sealed record Solution(double[] Values, List<Usage> Usages)
{
    public List<Column> Columns => Usages.ConvertAll(usage => usage.Column);

    /// <summary>
    /// The point of a valid plan. Cuts that the problem has no route for, which no optimal plan needs, are left out.
    /// </summary>
    public static Solution Of(Formulation model, Plan plan)
    {
        Draft draft = PlanRows.Read(model.Problem, plan);
        Solution solution = OfLots(model, draft.Purchases, draft.Assemblies);
        model.Shortages.Set(solution, draft.GivenUp);
        solution.AddCuts(model, draft.Cuts);
        model.Complete(solution);
        return solution;
    }

    /// <summary>A point that has only these lots so far.</summary>
    public static Solution OfLots(Formulation model, double[][] purchases, double[][] assemblies)
    {
        var solution = new Solution(new double[model.Variables.Length], []);
        solution.Values[Formulation.One] = 1;
        foreach ((LotVariables lot, double[] lots) in
            model.Stocks.Lots.Zip(purchases).Concat(model.Products.Lots.Zip(assemblies)))
        {
            for (int t = 0; t < lots.Length; t++)
                solution.Set(lot.Quantity[t], lots[t]);
        }

        return solution;
    }

    /// <summary>Sets a variable, unless it is one of the two constants.</summary>
    public void Set(int variable, double value)
    {
        if (variable is not (Formulation.Zero or Formulation.One))
            Values[variable] = value;
    }

    /// <summary>The bounds that fix these variables at their values, rounded.</summary>
    public Bound[] Fixing(int[] variables) => Array.ConvertAll(variables, j => Bound.Exactly(j, Math.Round(Values[j])));

    public double Sum(List<Term> terms)
    {
        double sum = 0;
        foreach (Term term in terms)
            sum += term.Coefficient * Values[term.Variable];
        return sum;
    }

    public double Activity(Problem problem, Row row) =>
        row.Activity(Values) + (row.Patterns is { } terms ? Flow(problem, terms) : 0);

    public double Flow(Problem problem, PatternTerms terms)
    {
        double flow = 0;
        foreach (Usage usage in Usages)
            flow += usage.Bars * terms.Of(problem, usage.Column);
        return flow;
    }

    /// <summary>The lots of this point, by stock or product and period, with whole ones rounded.</summary>
    public double[][] Quantities(Formulation model, LotVariables[] lots) =>
        Array.ConvertAll(lots, lot => Rounded(model, lot.Quantity));

    public double[] Rounded(Formulation model, int[] variables) =>
        Array.ConvertAll(variables, j => model.Variables[j].IsInteger ? Math.Round(Values[j]) : Math.Max(0, Values[j]));

    /// <summary>The lots of this point, and these whole bars, dealt to the machines as the point has them.</summary>
    public Draft ToDraft(Formulation model, List<Usage> cuts)
    {
        double[] left = Array.ConvertAll(Values, value => Tolerance.IsWhole(value) ? Math.Round(value) : value);
        List<Batch> batches = [];
        foreach (Usage usage in
            cuts.OrderByDescending(usage => usage.Pattern.Pieces.Length > 0).ThenByDescending(usage => usage.Bars))
        {
            Route route = model.Problem.Routes[usage.Pattern.Route];
            double bars = usage.Bars;
            int[] shares = Array.ConvertAll(model.Bars.OfMachine[route.Index], line => line[usage.Period]);
            while (bars > 0)
            {
                int place = Enumerable.Range(0, shares.Length).MaxBy(each => left[shares[each]]);
                int share = shares[place];
                double dealt = left[share] > 0 ? Math.Min(bars, Math.Ceiling(left[share])) : bars;
                left[share] -= dealt;
                bars -= dealt;
                batches.Add(
                    new Batch(usage.Period, route.Machines[place], route.Stock, usage.Pattern.Pieces, (long)dealt));
            }
        }

        return new Draft(Quantities(model, model.Stocks.Lots), Quantities(model, model.Products.Lots), batches)
        {
            GivenUp = model.Shortages.Read(model, this),
        };
    }

    /// <summary>
    /// Of a stock's routes on a machine, the one that keeps the remainder comes last, and takes what fits it.
    /// </summary>
    private static Route? RouteOf(Formulation model, Batch batch) => model.Stocks.Routes[batch.Stock]
        .FindLast(route => route.Machines.Contains(batch.Machine) && Fits(model.Problem, route, batch.Pieces));

    private void AddCuts(Formulation model, List<Batch> cuts)
    {
        Problem problem = model.Problem;
        var counts = model.Counts.Setups.ToDictionary(
            setup => (setup.Route.Material, setup.Machine, setup.Period), setup => setup.Variable);
        var runs = cuts
            .Select(batch => (Batch: batch, Route: RouteOf(model, batch)))
            .Where(cut => cut.Route is not null)
            .GroupBy(
                cut =>
                (
                    new Pattern(cut.Route!.Index, cut.Batch.Pieces).Setting(problem),
                    cut.Batch.Machine,
                    cut.Batch.Period
                ),
                cut => cut.Batch);
        foreach (var run in runs)
        {
            (Pattern setting, int machine, int t) = run.Key;
            Route route = problem.Routes[setting.Route];
            long bars = run.Sum(batch => batch.Bars);
            int share = model.Bars.OfMachine[route.Index][Array.IndexOf(route.Machines, machine)][t];
            int count = counts.GetValueOrDefault((route.Material, machine, t), Formulation.Zero);
            Set(share, Values[share] + bars);
            Set(count, Values[count] + 1);
            int length = problem.HasRuns(route) ? (int)Math.Min(bars, int.MaxValue) : 0;
            Usages.AddRange(
                run.Select(batch => new Usage(new Pattern(route.Index, batch.Pieces), t, batch.Bars, length)));
        }
    }

    private static bool Fits(Problem problem, Route route, (int Item, int Count)[] pieces)
    {
        long room = route.Capacity;
        foreach ((int item, int count) in pieces)
        {
            long width = route.Graph.Widths[problem.Items[item].Piece];
            if (count > room / width)
                return false;
            room -= count * width;
        }
        return true;
    }
}
