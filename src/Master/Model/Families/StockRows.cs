namespace LotCut.Master;

/// <summary>The balance of each stock, and its bars so far, which are there to be branched on.</summary>
/// <remarks>
/// With X a purchase, S an inventory and B a route's bars:
/// <code>
/// X + Sₜ₋₁ − Sₜ − Σ routes B = −(free bars);      so farₜ = so farₜ₋₁ + Σ routes B
/// </code>
/// Where offcuts are cut again, the bars of the routes that leave one in t − 1 arrive beside X.
/// </remarks>
internal sealed record StockRows
{
    private readonly Problem _problem;
    private readonly BarRows _bars;

    /// <summary>By the stock in which their remainders arrive.</summary>
    private readonly ILookup<int?, Route> _leaving;

    public StockRows(ModelBuilder builder, BarRows bars, DeliveryRows deliveries)
    {
        _problem = builder.Problem;
        _bars = bars;
        _leaving = _problem.Routes.Where(route => route.Leaves is not null).ToLookup(route => route.Leaves);
        Routes = [.. _problem.Stocks.Select(_ => new List<Route>())];
        foreach (Route route in _problem.Routes)
            Routes[route.Stock].Add(route);
        Lots = [.. _problem.Stocks.Select((_, k) => LotVariables.OfStock(builder, k, deliveries.OfStock[k]))];
        BarsSoFar = [.. Lots.Select((_, k) => AddBarsSoFar(builder, k))];
        for (int t = 0; t < _problem.Periods; t++)
        {
            for (int k = 0; k < Lots.Length; k++)
                Lots[k].AddBalance(builder, t, Uses(k, t));
        }
    }

    public LotVariables[] Lots { get; private init; }

    /// <summary>By stock.</summary>
    public List<Route>[] Routes { get; }

    /// <summary>By stock and period. Empty for a stock that cannot be bought, whose inventory says the same.</summary>
    public int[][] BarsSoFar { get; private init; }

    public StockRows Under(Projection block) =>
        this with { Lots = Array.ConvertAll(Lots, lot => lot.Under(block)), BarsSoFar = block.Of(BarsSoFar) };

    public void Complete(Solution solution)
    {
        for (int k = 0; k < Lots.Length; k++)
        {
            Lots[k].Complete(solution, t => Uses(k, t));
            double soFar = 0;
            for (int t = 0; t < BarsSoFar[k].Length; t++)
            {
                soFar += solution.Sum(Uses(k, t));
                solution.Set(BarsSoFar[k][t], soFar);
            }
        }
    }

    private List<Term> Uses(int k, int t)
    {
        List<Term> terms = [];
        foreach (Route route in Routes[k])
            terms.Add(new Term(_bars.OfRoute[route.Index][t], 1));
        foreach (Route route in t > 0 ? _leaving[k] : [])
            terms.Add(new Term(_bars.OfRoute[route.Index][t - 1], -1));
        return terms;
    }

    private int[] AddBarsSoFar(ModelBuilder builder, int k)
    {
        if (Array.TrueForAll(Lots[k].Quantity, purchase => purchase == Formulation.Zero))
            return [];
        int soFar = Formulation.Zero;
        return builder.ByPeriod(t =>
        {
            List<int> parts = [soFar];
            foreach (Route route in Routes[k])
                parts.Add(_bars.OfRoute[route.Index][t]);
            soFar = builder.AddSum(Role.BarsSoFar, t, parts);
            return soFar;
        });
    }
}
