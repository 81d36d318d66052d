using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Buys and cuts bars for given assemblies, with no LP. For one thread.</summary>
/// <remarks>
/// It works from the last period to the first, because what does not fit in a period must have been cut before it. Each step
/// takes the longest piece still wanted, finds the bar that carries it at the least cost per length, and repeats that bar.
/// </remarks>
internal sealed class GreedyCutter(Problem problem, Random random, CancellationToken cancellation)
{
    /// <summary>Items offered for one bar: enough for a full bar to be likely.</summary>
    private static readonly int MostOffered = (int)Knob.Get("offered", 48);

    private static readonly int StepsPerBar = (int)Knob.Get("gsteps", 3000);

    /// <summary>Routes tried for one bar, cheapest by length first.</summary>
    private const int MostRoutes = 24;

    /// <summary>How much an item is favoured for having much left to cut, so that no few items are left to fill the last bars alone.</summary>
    private static readonly double Favour = Knob.Get("favour", 1e-4);

    private readonly Knapsack _knapsack = new();
    private readonly ILookup<int, Route> _routes = problem.Routes.ToLookup(route => route.Material);
    private readonly long[] _pending = new long[problem.Items.Length];

    public long Work => _knapsack.Work;

    /// <summary>A draft, or null if the first period cannot cut what is left.</summary>
    public Draft? Plan(double[][] assemblies)
    {
        long[][] needs = Draft.Needs(problem, assemblies);
        var ledger = new BarLedger(problem);
        List<Usage> cuts = [];
        Array.Clear(_pending);
        for (int t = problem.Periods - 1; t >= 0; t--)
        {
            for (int i = 0; i < _pending.Length; i++)
                _pending[i] += needs[i][t];
            for (int material = 0; material < problem.Materials.Length; material++)
                CutMaterial(material, t, ledger, cuts);
        }
        return _pending.All(left => left == 0) ? new Draft(ledger.Purchases, assemblies, ledger.MachineBars, cuts) : null;
    }

    private void CutMaterial(int material, int t, BarLedger ledger, List<Usage> cuts)
    {
        List<int> wanted = [.. problem.Materials[material].Where(i => _pending[i] > 0)];
        double length = wanted.Sum(i => _pending[i] * problem.Items[i].Length);
        while (wanted.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            if (BestBar(material, t, ledger, wanted, length) is not var (quote, pattern))
            {
                wanted.RemoveAt(0);
                continue;
            }
            double most = pattern.Pieces.Min(piece => _pending[piece.Item] / piece.Count);
            double bars = Math.Min(quote.Most, most);
            ledger.Take(quote, bars);
            cuts.Add(new Usage(pattern, t, bars));
            foreach ((int item, int count) in pattern.Pieces)
            {
                length -= count * bars * problem.Items[item].Length;
                if ((_pending[item] -= count * (long)bars) == 0)
                    wanted.RemoveAt(wanted.BinarySearch(item));
            }
        }
    }

    private (Quote, Pattern)? BestBar(int material, int t, BarLedger ledger, List<int> wanted, double length)
    {
        ItemData first = problem.Items[wanted[0]];
        var quotes = _routes[material].Where(route => route.Graph.Widths[first.Piece] <= route.Capacity)
            .Select(route => ledger.Ask(route, t, Math.Max(1, length / route.Length))).OfType<Quote>()
            .OrderBy(quote => quote.Cost / Math.Min(length, quote.Route.Length)).Take(MostRoutes);
        ((Quote, Pattern)? best, double bestPrice, double bestFilled) = (null, double.PositiveInfinity, 0);
        foreach (Quote quote in quotes)
        {
            if (quote.Cost > 0 && quote.Cost / Math.Min(length, quote.Route.Length) >= bestPrice)
                break;
            Pattern pattern = Fill(quote.Route, wanted, length);
            double filled = pattern.Pieces.Sum(piece => piece.Count * problem.Items[piece.Item].Length), price = quote.Cost / filled;
            if (price < bestPrice || (price == bestPrice && filled / quote.Route.Length > bestFilled))
                (best, bestPrice, bestFilled) = ((quote, pattern), price, filled / quote.Route.Length);
        }
        return best;
    }

    /// <summary>The fullest bar found that holds the longest piece wanted.</summary>
    private Pattern Fill(Route route, List<int> wanted, double length)
    {
        int anchor = wanted[0], room = route.Capacity - route.Graph.Widths[problem.Items[anchor].Piece];
        _knapsack.Clear();
        int offers = Math.Min(MostOffered, wanted.Count), shift = random.Next(wanted.Count);
        for (int offer = 0; offer < offers; offer++)
        {
            int i = wanted[(int)(((long)offer * wanted.Count + shift) / offers)];
            ItemData item = problem.Items[i];
            int width = route.Graph.Widths[item.Piece], copies = (int)Math.Min(room / width, _pending[i] - (i == anchor ? 1 : 0));
            double share = Math.Min(4, _pending[i] * item.Length * wanted.Count / length);
            if (copies > 0)
                _knapsack.Offer(i, width, item.Length * (1 + Favour * share * item.Length / problem.Items[anchor].Length), copies);
        }
        (int Item, int Count)[] rest = _knapsack.Solve(room, route.Graph.MaxPieces - 1, 0, StepsPerBar) ?? [];
        return new Pattern(route.Index, rest is [var (item0, count0), .. var others] && item0 == anchor ? [(anchor, count0 + 1), .. others] : [(anchor, 1), .. rest]);
    }
}
