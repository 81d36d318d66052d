using LotCut.Highs;
using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>Chooses the weights of one material's items for the <see cref="AggregateRelaxation"/>.</summary>
/// <remarks>
/// Weighed by length, a piece of 3,100 takes about half of a bar of 6,000, though it may spoil the other half. So the
/// weights are the duals of the cutting stock LP for the demand of the whole horizon, which know that:
/// <code>max Σ dᵢ·πᵢ   such that   Σ aᵢ·πᵢ ≤ the price of its bar,   for every pattern a.</code>
/// Any weights give a valid relaxation, so this LP need not be solved to its end.
/// </remarks>
internal sealed class ItemWeights
{
    /// <summary>
    /// A weight stays within these factors of its length's, since holding is priced by the most extreme item.
    /// </summary>
    private const double Lightest = 0.6, Heaviest = 1.8;

    /// <summary>Lengths are kept unless the duals prove this share more.</summary>
    private const double LeastGain = 0.001;

    /// <summary>Pricing ends once it could add only this share.</summary>
    private const double Slack = 1e-4;

    private readonly Pricer _pricer = new();
    private readonly SparseBatch _columns = new();
    private readonly CancellationToken _cancellation;
    private readonly Bar[] _bars;
    private readonly double[] _lengths;
    private readonly double[] _demands;

    /// <summary>By piece: its least weight.</summary>
    private readonly double[] _floors;

    private ItemWeights(ItemData[] items, Bar[] bars, double[] demands, double unit, CancellationToken cancellation)
    {
        // Prices are scaled so that the cheapest length costs 1 a unit.
        double rate = bars.Min(bar => bar.Price * unit / bar.Route.Length);
        _bars = Array.ConvertAll(bars, bar => bar with { Price = bar.Price / rate });
        _lengths = Array.ConvertAll(items, item => item.Length / unit);
        _demands = Array.ConvertAll(demands, demand => demand / demands.Max());
        _cancellation = cancellation;

        // Were a spare piece to earn more than it weighs, the relaxation would cut bars for their surplus.
        double Earned(ItemData item) => item.MostLevel[^1] > 0 ? -item.FinalCost / rate : 0;
        _floors = Array.ConvertAll(items, item => Math.Max(Lightest * item.Length / unit, Earned(item)));
    }

    /// <summary>By item: a positive weight, which is near its length in this unit.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="unit">The length that weighs about 1.</param>
    /// <param name="work">For all materials, in units of about a microsecond.</param>
    /// <param name="cancellation">Makes the call throw.</param>
    public static double[] Of(Problem problem, double unit, double work, CancellationToken cancellation)
    {
        double[] weights = Array.ConvertAll(problem.Items, item => item.Length / unit);
        double[] pieces = ArithmeticBound.LeastPieces(problem);
        foreach (IGrouping<int, Route> routes in problem.Routes.GroupBy(route => route.Material))
        {
            int[] items = problem.Materials[routes.Key];
            Bar[] bars = BarsForSale(problem, routes);
            double[] demands = Array.ConvertAll(items, i => Math.Max(0, pieces[i]));
            if (bars.Length == 0 || bars.Min(bar => bar.Price) <= 0 || demands.Sum() == 0)
                continue;
            ItemData[] data = Array.ConvertAll(items, i => problem.Items[i]);
            double[] chosen = new ItemWeights(data, bars, demands, unit, cancellation)
                .Choose(work * items.Length / problem.Items.Length);
            foreach ((int i, double weight) in items.Zip(chosen))
                weights[i] = weight;
        }

        return weights;
    }

    private static Bar[] BarsForSale(Problem problem, IEnumerable<Route> routes)
    {
        Bar Priced(Route route) =>
            new(route, problem.Stocks[route.Stock].UnitCost.Min() + route.BarCost.Min(costs => costs.Min()));
        bool IsSold(Route route) => problem.Stocks[route.Stock].MostQuantity.Max() > 0;
        return [.. routes.Where(route => !route.KeepsOffcut && IsSold(route)).Select(Priced)];
    }

    private double[] Choose(double work)
    {
        using LinearProgram lp = NewLp();
        double[] best = _lengths;
        double bestBound = (1 + LeastGain) * Price(_lengths);
        for (long spent = 0; spent + _pricer.Work < work && _columns.Count > 0;)
        {
            lp.AddColumns(_columns);
            _columns.Clear();
            if (lp.Solve() != LpStatus.Optimal)
                break;
            spent += LpWork.Of(lp.Rows, lp.Columns, lp.Iterations, isNewShape: true);
            double[] weights = ReadWeights(lp);
            double bound = Price(weights);
            if (bound > bestBound)
            {
                best = weights;
                bestBound = bound;
            }

            if (lp.Objective < (1 + Slack) * bestBound)
                break;
        }

        return best;
    }

    /// <summary>It has a row for each item, and two columns for each that keep its dual within range.</summary>
    private LinearProgram NewLp()
    {
        var rows = new SparseBatch();
        for (int piece = 0; piece < _demands.Length; piece++)
        {
            rows.Begin(_demands[piece], _demands[piece]);
            _columns.Begin(0, double.PositiveInfinity, Heaviest * _lengths[piece]);
            _columns.Add(piece, 1);
            _columns.Begin(0, double.PositiveInfinity, -_floors[piece]);
            _columns.Add(piece, -1);
        }

        var lp = new LinearProgram(_cancellation);
        lp.AddRows(rows);
        return lp;
    }

    private double[] ReadWeights(LinearProgram lp)
    {
        double[] duals = new double[lp.Rows];
        lp.ReadSolution(new double[lp.Columns], duals);
        return [.. duals.Select((dual, piece) => Math.Max(_floors[piece], Math.Min(dual, Heaviest * _lengths[piece])))];
    }

    /// <summary>Proposes the patterns that outweigh their price, and returns what these weights prove.</summary>
    private double Price(double[] weights)
    {
        int[] counts = new int[weights.Length];
        double mostPerPrice = 0;
        foreach ((Route route, double price) in _bars)
        {
            _pricer.Load(route.Graph, weights, [], _cancellation);
            BestPattern best = _pricer.Best(new Fill(1, route.Capacity), counts);
            mostPerPrice = Math.Max(mostPerPrice, best.Ceiling / price);
            if (best.Value > price * (1 + Slack) || weights == _lengths)
                Propose(counts, price);
        }

        return mostPerPrice > 0 ? weights.Zip(_demands, (weight, demand) => weight * demand).Sum() / mostPerPrice : 0;
    }

    private void Propose(int[] counts, double price)
    {
        _columns.Begin(0, double.PositiveInfinity, price);
        for (int piece = 0; piece < counts.Length; piece++)
        {
            if (counts[piece] > 0)
                _columns.Add(piece, counts[piece]);
        }
    }

    private sealed record Bar(Route Route, double Price);
}
