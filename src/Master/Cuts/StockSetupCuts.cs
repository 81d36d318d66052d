namespace LotCut.Master;

/// <summary>
/// Cuts that make a stock pay its whole setup when it supplies all of some items, however few bars that takes.
/// </summary>
/// <remarks>
/// Take a stock k, periods a … l, and a set I of items with values π. Until k is first bought, the pieces come from the
/// bars on hand. From then on they are at most what is needed from then on, or is held at the end of the run. So
/// <code>
/// Σ I π·(pieces from k)  ≤  V·(bars on hand) + Σ τ (value of I's demand from τ on)·yₖτ
///                           + (value of I held after, or owed).
/// </code>
/// A final inventory may count its demand up to a later period, and its level there instead. I holds the items whose
/// own term is violated. These rows weigh pieces, so their duals change prices on one stock; the pricing problem keeps
/// its shape.
/// </remarks>
internal sealed class StockSetupCuts(Formulation model, Inventories inventories) : ICutFamily
{
    /// <summary>The least violation, as a share of a setup.</summary>
    private const double LeastViolation = 0.05;

    /// <summary>The most periods in a run, and how many more a final inventory may count.</summary>
    private const int Reach = 5;

    private readonly Problem _problem = model.Problem;
    private readonly Dictionary<Inventory, Outlook> _outlooks = new(ReferenceEqualityComparer.Instance);

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        foreach (IGrouping<int, Usage> usages in
            point.Solution.Usages.GroupBy(usage => _problem.Routes[usage.Pattern.Route].Stock))
        {
            int k = usages.Key;
            List<Route> routes = model.Stocks.Routes[k];
            if (point.ByPrice.Length == 0 || !routes.TrueForAll(route => Formulation.IsPriced(_problem, route)))
                continue;
            double[][]? pieces = null;
            for (int first = 0; first < _problem.Periods; first++)
            {
                if (Tolerance.IsWhole(point.Values[model.Stocks.Lots[k].Setup[first]]))
                    continue;
                pieces ??= PiecesByPeriod(usages, routes[0].Material);
                if (MostViolated(point, k, first, pieces) is { } cut)
                    cuts.Add(cut);
            }
        }
    }

    private double[][] PiecesByPeriod(IEnumerable<Usage> usages, int material)
    {
        double[][] pieces = [.. _problem.Materials[material].Select(_ => new double[_problem.Periods])];
        foreach (Usage usage in usages)
        {
            foreach ((int item, int count) in usage.Pattern.Pieces)
                pieces[_problem.Items[item].Piece][usage.Period] += count * usage.Bars;
        }
        return pieces;
    }

    private Violated? MostViolated(LpPoint point, int k, int first, double[][] pieces)
    {
        int[] setups = model.Stocks.Lots[k].Setup;
        Violated? best = null;
        double paid = 0;
        for (int last = first; last < Math.Min(model.Window.Last + 1, first + Reach); last++)
        {
            paid += point.Values[setups[last]];
            if (paid > 1 - LeastViolation)
                break;
            var run = new Run(point, k, model.Stocks.Routes[k][0].Material, first, last);
            best = Separate(run, pieces, best?.Efficacy ?? 0) ?? best;
        }
        return best;
    }

    /// <summary>The run's cut, if it is violated by more value than <paramref name="toBeat"/>.</summary>
    private Violated? Separate(Run run, double[][] pieces, double toBeat)
    {
        _outlooks.Clear();
        Valuation values = run.Point.ByPrice[run.Material];
        int[] items = _problem.Materials[run.Material];
        double[] weights = new double[items.Length];
        double violation = 0;
        double supplied = 0;
        double barValue = 0;
        for (int piece = 0; piece < items.Length; piece++)
        {
            double cut = 0;
            for (int t = run.First; t <= run.Last; t++)
                cut += pieces[piece][t];
            double excess = cut > 0 ? cut - Allowed(run, items[piece]) : 0;
            if (excess <= LeastViolation * cut)
                continue;
            weights[piece] = values.OfItem[items[piece]];
            violation += weights[piece] * excess;
            supplied += weights[piece] * cut;
            barValue += weights[piece] * model.Stocks.Routes[run.Stock].Max(
                route => Math.Min(route.Graph.Limits[piece], route.Capacity / route.Graph.Widths[piece]));
        }

        barValue = Math.Min(barValue, values.OfStock[run.Stock]);
        Inventory stock = inventories.Stocks[run.Stock];
        violation -= barValue * (run.Point.Values[stock.LevelBefore(run.First)] + FreeBars(run));
        return violation > Math.Max(toBeat, LeastViolation * supplied)
            ? new Violated(Build(run, weights, barValue), violation)
            : null;
    }

    private double FreeBars(Run run)
    {
        double bars = 0;
        for (int t = run.First; t <= run.Last; t++)
            bars += Math.Max(0, -_problem.Stocks[run.Stock].Demand[t]);
        return bars;
    }

    /// <summary>The pieces of an item that the right side allows at this point.</summary>
    private double Allowed(Run run, int item)
    {
        double allowed = 0;
        foreach (Holding holding in inventories.OfItem[item])
            allowed += holding.Weight * OutlookOf(run, holding.Inventory).Units;
        return allowed;
    }

    /// <summary>The last period that an inventory counts, chosen so that it allows the least.</summary>
    private Outlook OutlookOf(Run run, Inventory inventory)
    {
        if (_outlooks.TryGetValue(inventory, out Outlook? best))
            return best;
        double[] values = run.Point.Values;
        int[] setups = model.Stocks.Lots[run.Stock].Setup;
        int farthest = inventory.IsFinal ? Math.Min(model.Window.Last, run.Last + Reach) : run.Last;
        double paid = 0;
        double units = 0;
        best = new Outlook(run.Last, double.PositiveInfinity);
        for (int t = run.First; t <= farthest; t++)
        {
            if (t <= run.Last)
            {
                paid += values[setups[t]];
                units += t > 0 ? values[inventory.Backlog[t - 1]] : 0;
            }
            units += Math.Max(0, inventory.Demand[t]) * paid;
            if (t >= run.Last && units + values[inventory.Level[t]] < best.Units)
                best = new Outlook(t, units + values[inventory.Level[t]]);
        }
        _outlooks[inventory] = best;
        return best;
    }

    /// <summary>The terms of the right side are raised a little, which covers their rounding error.</summary>
    private Row Build(Run run, double[] weights, double barValue)
    {
        const double Safely = 1 + 1e-11;
        int[] items = _problem.Materials[run.Material];
        int[] setups = model.Stocks.Lots[run.Stock].Setup;
        double unit = weights.Max();
        List<Term> terms = [new(inventories.Stocks[run.Stock].LevelBefore(run.First), Safely * barValue / unit)];
        for (int piece = 0; piece < items.Length; piece++)
        {
            foreach (Holding holding in weights[piece] > 0 ? inventories.OfItem[items[piece]] : [])
            {
                Inventory inventory = holding.Inventory;
                double weight = Safely * holding.Weight * weights[piece] / unit;
                int end = OutlookOf(run, inventory).Last;
                terms.Add(new Term(inventory.Level[end], weight));
                double demand = 0;
                for (int t = end; t >= run.First; t--)
                {
                    demand += Math.Max(0, inventory.Demand[t]);
                    if (t > run.Last)
                        continue;
                    terms.Add(new Term(setups[t], weight * demand));
                    terms.Add(new Term(t > 0 ? inventory.Backlog[t - 1] : Formulation.Zero, weight));
                }
            }
        }
        double[] byPiece = Array.ConvertAll(weights, weight => -weight / unit);
        var pieces = new PieceWeights(run.Material, new PeriodRun(run.First, run.Last), run.Stock, byPiece);
        return Row.AtLeast(-Safely * barValue / unit * FreeBars(run), terms, pieces);
    }

    private sealed record Run(LpPoint Point, int Stock, int Material, int First, int Last);

    /// <summary>An inventory counts its demand up to <paramref name="Last"/>, and then allows so many units.</summary>
    private sealed record Outlook(int Last, double Units);
}
