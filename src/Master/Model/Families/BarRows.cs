namespace LotCut.Master;

/// <summary>The bars that each route cuts, and their split over its machines:  Σ machines n = B.</summary>
internal sealed record BarRows
{
    private readonly Problem _problem;

    public BarRows(ModelBuilder builder)
    {
        _problem = builder.Problem;
        OfMachine = [.. _problem.Routes.Select(route => AddMachineBars(builder, route))];
        OfRoute =
            [.. _problem.Routes.Select(route => builder.ByPeriod(t => builder.AddSum(Role.Bars, t, Shares(route, t))))];
    }

    /// <summary>n, by route, place in <see cref="Route.Machines"/>, and period.</summary>
    public int[][][] OfMachine { get; private init; }

    /// <summary>B, by route and period.</summary>
    public int[][] OfRoute { get; private init; }

    public BarRows Under(Projection block) =>
        this with { OfMachine = Array.ConvertAll(OfMachine, block.Of), OfRoute = block.Of(OfRoute) };

    public void Complete(Solution solution)
    {
        foreach (Route route in _problem.Routes)
        {
            for (int t = 0; t < _problem.Periods; t++)
                solution.Set(OfRoute[route.Index][t], Shares(route, t).Sum(bars => solution.Values[bars]));
        }
    }

    private List<int> Shares(Route route, int t)
    {
        List<int> shares = [];
        foreach (int[] bars in OfMachine[route.Index])
            shares.Add(bars[t]);
        return shares;
    }

    private int[][] AddMachineBars(ModelBuilder builder, Route route)
    {
        int[][] bars = new int[route.Machines.Length][];
        for (int place = 0; place < bars.Length; place++)
        {
            bars[place] = new int[_problem.Periods];
            for (int t = 0; t < _problem.Periods; t++)
            {
                int sharing = route.MostBars.Count(most => most[t] >= 1);
                double most = Math.Min(route.MostBars[place][t], MostToBeHad(route, t));
                bars[place][t] =
                    builder.Add(sharing > 1 ? Role.MachineBars : Role.Bars, t, route.BarCost[place][t], most, true);
            }
        }
        return bars;
    }

    private double MostToBeHad(Route route, int t)
    {
        Lot stock = _problem.Stocks[route.Stock];
        double held = t > 0 ? stock.MostLevel[t - 1] : 0;
        return Tolerance.Above(held + stock.MostQuantity[t] + Math.Max(0, -stock.Demand[t]));
    }
}
