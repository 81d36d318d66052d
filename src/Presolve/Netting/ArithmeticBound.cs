namespace LotCut.Presolve;

/// <summary>A lower bound that needs no LP: what must be made, cut and bought, each at its lowest price.</summary>
/// <remarks>No cost is negative, so leaving out holding, waste, backlog and overtime only lowers it.</remarks>
internal static class ArithmeticBound
{
    /// <summary>Far above the rounding error of these sums.</summary>
    private const double Margin = 1e-9;

    public static double Of(Problem problem)
    {
        Instance instance = problem.Source;
        double[] units = LeastUnits(problem);
        double[] pieces = LeastPieces(problem);
        double cost = (double)(instance.Settled?.Cost ?? 0);
        foreach (int f in problem.UsersFirst.Where(f => units[f] > Tolerance.Integer))
        {
            cost += (double)instance.Products[f].SetupCost.Least()
                + units[f] * (double)instance.Products[f].UnitCost.Least();
        }

        double setup = 0;
        foreach (IGrouping<int, Route> routes in problem.Routes.GroupBy(route => route.Material))
        {
            ItemData[] cut = [.. problem.Materials[routes.Key]
                .Where(i => pieces[i] > Tolerance.Integer)
                .Select(i => problem.Items[i])];
            if (cut.Length == 0)
                continue;
            cost += OfMaterial(problem, [.. routes], cut, cut.Sum(item => pieces[item.Index] * item.Length));
            setup = Math.Max(
                setup, routes.SelectMany(route => route.Machines).Min(m => problem.Machines[m].SetupCost.Min()));
        }

        return (cost + setup) * (1 - Margin);
    }

    /// <summary>By item: the pieces that every plan cuts. It is negative where some on hand are spare.</summary>
    public static double[] LeastPieces(Problem problem)
    {
        double[] pieces = Array.ConvertAll(problem.Items, item => Least(item.Demand, item.Shortage));
        foreach ((Lot product, double units) in problem.Products.Zip(LeastUnits(problem)))
        {
            foreach (Component part in units > Tolerance.Integer ? product.Parts : [])
                pieces[part.Index] += part.Count * units * (1 - Margin);
        }

        return pieces;
    }

    private static double[] LeastUnits(Problem problem)
    {
        double[] units = Array.ConvertAll(problem.Products, product => Least(product.Demand, product.Shortage));
        foreach (int f in problem.UsersFirst.Where(f => units[f] > Tolerance.Integer))
        {
            foreach (Component part in problem.Products[f].Subassemblies)
                units[part.Index] += part.Count * units[f] * (1 - Margin);
        }

        return units;
    }

    private static double Least(double[] demand, ShortageData? shortage) =>
        Least(demand) - (1 + Margin) * (shortage?.Most.Sum() ?? 0);

    /// <summary>The sum of figures of either sign, rounded down.</summary>
    private static double Least(double[] figures) => figures.Sum() - Margin * figures.Sum(Math.Abs);

    private static double OfMaterial(Problem problem, Route[] routes, ItemData[] items, double length)
    {
        double LeastByLength(Func<Route, int, double> cost) =>
            routes.Min(route => route.Machines.Min(m => cost(route, m)) / route.Length);
        double cutting = length * LeastByLength((route, m) => problem.Saws[route.Stock][m]!.CutCost.Min());

        // Each length is in some pattern, and a pattern holds no more of them than its bar is long.
        double lengths =
            Math.Max(items.Select(item => item.Length).Distinct().Sum(), routes.Min(route => route.Length));
        double patterns = problem.ReadyPatterns.Length > 0
            ? 0
            : lengths * LeastByLength((_, m) => problem.Machines[m].PatternCost.Min());

        Route[] stocks = [.. routes.DistinctBy(route => route.Stock)];
        double lacking =
            length + stocks.Sum(route => route.Length * Least(problem.Stocks[route.Stock].Demand)) * (1 + Margin);
        Route[] sold = Array.FindAll(stocks, route => problem.Stocks[route.Stock].MostQuantity.Max() > 0);
        if (lacking <= Tolerance.Integer * length || sold.Length == 0)
            return cutting + patterns;
        double bars = lacking * sold.Min(route => problem.Stocks[route.Stock].UnitCost.Min() / route.Length);
        return cutting + patterns + bars + sold.Min(route => problem.Stocks[route.Stock].SetupCost.Min());
    }
}
