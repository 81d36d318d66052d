namespace LotCut.Master;

/// <summary>A point of the master: a value for each variable, and the bars cut to each pattern, listed or priced.</summary>
internal sealed record Solution(double[] Values, List<Usage> Usages)
{
    public List<Column> Columns => Usages.ConvertAll(usage => usage.Column);

    /// <summary>The point of a valid plan. Cuts that the problem has no route for, which no optimal plan needs, are left out.</summary>
    public static Solution Of(Formulation model, Plan plan)
    {
        Draft draft = PlanRows.Read(model.Problem, plan);
        Solution solution = OfLots(model, draft.Purchases, draft.Assemblies);
        foreach (Batch batch in draft.Cuts)
            solution.Add(model, batch);
        model.Complete(solution);
        return solution;
    }

    /// <summary>A point that has only these lots so far.</summary>
    public static Solution OfLots(Formulation model, double[][] purchases, double[][] assemblies)
    {
        var solution = new Solution(new double[model.Variables.Length], []);
        solution.Values[Formulation.One] = 1;
        foreach ((LotVariables lot, double[] lots) in model.Stocks.Lots.Zip(purchases).Concat(model.Products.Lots.Zip(assemblies)))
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

    public double Activity(Problem problem, Row row)
    {
        double activity = row.Activity(Values);
        if (row.Pieces is not { } weights)
            return activity;
        foreach (Usage usage in Usages)
            activity += usage.Bars * weights.Of(problem, usage.Pattern, usage.Period);
        return activity;
    }

    public double Flow(Problem problem, ArcFlow flow) =>
        Usages.Where(usage => usage.Period <= flow.Period && usage.Pattern.Uses(problem, flow.Arc)).Sum(usage => usage.Bars);

    /// <summary>The lots of this point, by stock or product and period, with whole ones rounded.</summary>
    public double[][] Quantities(Formulation model, LotVariables[] lots)
    {
        double Read(int j) => model.Variables[j].IsInteger ? Math.Round(Values[j]) : Math.Max(0, Values[j]);
        return Array.ConvertAll(lots, lot => Array.ConvertAll(lot.Quantity, Read));
    }

    /// <summary>The lots of this point, and these whole bars, dealt to the machines as the point has them.</summary>
    public Draft ToDraft(Formulation model, List<Usage> cuts)
    {
        double[] left = Array.ConvertAll(Values, Math.Round);
        List<Batch> batches = [];
        foreach (Usage usage in cuts.OrderByDescending(usage => usage.Pattern.Pieces.Length > 0).ThenByDescending(usage => usage.Bars))
        {
            Route route = model.Problem.Routes[usage.Pattern.Route];
            double bars = usage.Bars;
            for (int place = 0; place < route.Machines.Length; place++)
            {
                int share = model.Bars.OfMachine[route.Index][place][usage.Period];
                double dealt = Math.Min(bars, left[share]);
                left[share] -= dealt;
                bars -= dealt;
                if (dealt > 0)
                    batches.Add(new Batch(usage.Period, route.Machines[place], route.Stock, usage.Pattern.Pieces, (long)dealt));
            }
        }

        return new Draft(Quantities(model, model.Stocks.Lots), Quantities(model, model.Products.Lots), batches);
    }

    /// <summary>Of a stock's routes on a machine, the one that keeps the remainder comes last, and takes what fits it.</summary>
    private void Add(Formulation model, Batch batch)
    {
        bool Takes(Route route) => route.Machines.Contains(batch.Machine) && Fits(model.Problem, route, batch.Pieces);
        if (model.Stocks.Routes[batch.Stock].FindLast(Takes) is not { } route)
            return;
        int share = model.Bars.OfMachine[route.Index][Array.IndexOf(route.Machines, batch.Machine)][batch.Period];
        Set(share, Values[share] + batch.Bars);
        Usages.Add(new Usage(new Pattern(route.Index, batch.Pieces), batch.Period, batch.Bars));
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
