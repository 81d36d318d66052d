namespace LotCut.Master;

/// <summary>Cuts that make a stock pay its whole setup when it supplies all of some item, however few bars that takes.</summary>
/// <remarks>
/// In period t the pieces of item i cut from stock k are at most all that is cut of i:  Sᵢₜ + loose demand + Σ parts·Xₜ,  and a
/// product's lot Xₜ is at most its demand in t … l plus its inventory after l. With no purchase they are at most what the
/// bars on hand can hold. So the constant part may be multiplied by the setup:
/// <code>pieces ≤ demand·yₖₜ + Sᵢₜ + Σ parts·(inventory after l) + most per bar·(bars on hand).</code>
/// These rows hold pieces, so their duals change an item's price for one stock; the pricing problem keeps its shape.
/// </remarks>
internal sealed class StockSetupCuts(Formulation model, Domain domain)
{
    /// <summary>The least violation, as a share of a setup.</summary>
    private const double LeastViolation = 0.05;

    /// <summary>Cuts taken in a round for one stock and period.</summary>
    private const int ItemsPerStock = 2;

    private readonly Problem _problem = model.Problem;
    private readonly ILookup<int, Route> _routes = model.PricedRoutes.ToLookup(route => route.Stock);

    public IEnumerable<Row> Separate(double[] values, List<Usage> usages)
    {
        foreach (var group in usages.GroupBy(usage => (_problem.Routes[usage.Pattern.Route].Stock, usage.Period)))
        {
            (int k, int t) = group.Key;
            int setup = model.Stocks[k].Setup[t];
            if (setup < 0 || values[setup] > 1 - LeastViolation)
                continue;
            LotLimit[] lots = [.. _problem.Products.Select((_, f) => LimitOf(f, t, values, values[setup]))];
            var violated = group.SelectMany(usage => usage.Pattern.Pieces.Select(piece => (piece.Item, Pieces: piece.Count * usage.Bars)))
                .AggregateBy(entry => entry.Item, 0.0, (sum, entry) => sum + entry.Pieces)
                .Select(entry => (Row: Build(k, t, entry.Key, lots), Pieces: entry.Value))
                .Select(cut => (cut.Row, Violation: cut.Row.Lower - cut.Row.Activity(values) - cut.Row.Pieces[0].Coefficient * cut.Pieces))
                .Where(cut => cut.Violation > LeastViolation);
            foreach ((Row row, _) in violated.OrderByDescending(cut => cut.Violation).Take(ItemsPerStock))
                yield return row;
        }
    }

    /// <summary>The limit on a product's lot that is least at this solution, with its constant part scaled by the stock's setup.</summary>
    private LotLimit LimitOf(int f, int t, double[] values, double setup)
    {
        LotVariables product = model.Products[f];
        int backlog = t > 0 ? product.Backlog[t - 1] : -1;
        var best = new LotLimit(domain.Upper[product.Quantity[t]], -1, -1);
        double least = double.IsFinite(best.Constant) ? best.Constant * setup : double.PositiveInfinity;
        double demand = t > 0 ? -domain.Lower[product.Level[t - 1]] : 0;
        for (int last = t; last < _problem.Periods; last++)
        {
            int level = product.Level[last];
            double constant = Math.Max(0, (demand += _problem.Products[f].Demand[last]) + domain.Lower[level]);
            double value = constant * setup + values[level] - domain.Lower[level] + (backlog < 0 ? 0 : values[backlog]);
            if (value < least)
                (best, least) = (new LotLimit(constant, level, backlog), value);
        }
        return best;
    }

    /// <summary>The row of one item, divided by the coefficient of the setup.</summary>
    private Row Build(int k, int t, int i, LotLimit[] lots)
    {
        ItemData item = _problem.Items[i];
        double perBar = _routes[k].Max(route => Math.Min(route.Graph.Limits[item.Piece], route.Capacity / route.Graph.Widths[item.Piece]));
        double demand = Math.Max(0, item.Demand[t]), lower = perBar * _problem.Stocks[k].Demand[t];
        List<(int Variable, double Coefficient)> terms = [(model.ItemLevel[i][t], 1), (t > 0 ? model.Stocks[k].Level[t - 1] : -1, perBar)];
        foreach ((int f, double count) in model.Uses[i])
        {
            demand += count * lots[f].Constant;
            lower += lots[f].Level < 0 ? 0 : count * domain.Lower[lots[f].Level];
            terms.AddRange((lots[f].Level, count), (lots[f].Backlog, count));
        }
        terms.Add((model.Stocks[k].Setup[t], demand));
        double unit = Math.Clamp(demand, 1, 1e5);
        return Row.Of(
            terms.Select(term => (term.Variable, term.Coefficient / unit)), lower / unit, double.PositiveInfinity,
            [.. _routes[k].Select(route => new PieceTerm(route.Index, i, t, -1 / unit))]);
    }

    /// <summary>lot ≤ constant + (level − its lower bound) + backlog; either variable may be −1.</summary>
    private readonly record struct LotLimit(double Constant, int Level, int Backlog);
}
