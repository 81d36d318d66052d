namespace LotCut.Packing;

/// <summary>Buys and cuts bars for given assemblies, with no LP. For one thread.</summary>
/// <remarks>
/// It works from the last period to the first, because what does not fit in a period must have been cut before it. Each step
/// takes the longest piece still wanted, finds the bar that carries it at the least cost per length, and repeats that bar.
/// </remarks>
internal sealed class GreedyCutter(Problem problem, Random random, CancellationToken cancellation)
{
    /// <summary>Items offered for one bar: enough for a full bar to be likely.</summary>
    private const int MostOffered = 48;

    /// <summary>Steps of the knapsack search for one bar.</summary>
    private const int StepsPerBar = 3000;

    /// <summary>Routes tried for one bar, cheapest by length first.</summary>
    private const int MostRoutes = 24;

    /// <summary>A pattern that could be cut more often than this is cut half as often, which keeps all items at hand until the end.</summary>
    private const int LongRun = 8;

    /// <summary>Runs in a period, for each item and route. Where millions of bars can be had only one at a time, it gives up.</summary>
    private const int MostRunsEach = 200;

    private readonly Knapsack _knapsack = new();
    private readonly ILookup<int, Route> _routes = problem.Routes.ToLookup(route => route.Material);
    private long[] _pending = [];
    private Style _style;

    public long Work => _knapsack.Work;

    /// <summary>A draft, or null if the first period cannot cut what is left.</summary>
    /// <param name="assemblies">By product and period.</param>
    /// <param name="tries">Each period is cut in this many styles, and the cheapest stays.</param>
    public Draft? Plan(double[][] assemblies, int tries) =>
        Plan(assemblies, tries, carries: true) ?? (problem.Periods > 1 ? Plan(assemblies, tries, carries: false) : null);

    private Draft? Plan(double[][] assemblies, int tries, bool carries)
    {
        long[][] needs = Draft.Needs(problem, assemblies);
        var done = new Attempt(new BarLedger(problem), new long[problem.Items.Length], []);
        List<Usage> cuts = [];
        for (int t = problem.Periods - 1; t >= 0; t--)
        {
            for (int i = 0; i < needs.Length; i++)
                done.Pending[i] += needs[i][t];
            for (int material = 0; material < problem.Materials.Length; material++)
                cuts.AddRange((done = BestAttempt(done, material, t, tries, carries && t > 0)).Cuts);
        }
        return done.Pending.All(left => left == 0) ? new Draft(done.Ledger.Purchases, assemblies, done.Ledger.MachineBars, cuts) : null;
    }

    /// <summary>Attempts are compared by their cost, with the pieces that they leave priced a little above those that they cut.</summary>
    private Attempt BestAttempt(Attempt from, int material, int t, int tries, bool carries)
    {
        int[] items = problem.Materials[material];
        double Length(Attempt attempt) => items.Sum(i => attempt.Pending[i] * problem.Items[i].Length);
        List<Attempt> attempts = [];
        for (int index = 0; index < tries; index++)
        {
            attempts.Add(new Attempt(tries > 1 ? from.Ledger.Copy() : from.Ledger, _pending = [.. from.Pending], []));
            _style = index == 0
                ? new Style(Favour: 3e-4, CarriedBars: carries ? 6 : 0, Halves: tries > 1)
                : new Style(1e-4 * Math.Pow(100, random.NextDouble()), carries ? 16 * random.NextDouble() : 0, random.Next(4) > 0);
            CutMaterial(material, t, attempts[^1].Ledger, attempts[^1].Cuts);
        }
        double price = attempts.Min(attempt => Math.Max(0, attempt.Ledger.Cost - from.Ledger.Cost) / Math.Max(1e-9, Length(from) - Length(attempt)));
        return attempts.MinBy(attempt => (t == 0 ? Length(attempt) : 0, attempt.Ledger.Cost
            + items.Sum(i => attempt.Pending[i] * (1.002 * price * problem.Items[i].Length + problem.Items[i].HoldingCost[t]))))!;
    }

    private void CutMaterial(int material, int t, BarLedger ledger, List<Usage> cuts)
    {
        List<int> wanted = [.. problem.Materials[material].Where(i => _pending[i] > 0)];
        double length = wanted.Sum(i => _pending[i] * problem.Items[i].Length);
        long mostRuns = MostRunsEach * ((long)wanted.Count + problem.Routes.Length);
        while (wanted.Count > 0 && cuts.Count < mostRuns)
        {
            cancellation.ThrowIfCancellationRequested();
            if (BestBar(material, t, ledger, wanted, length) is not var (quote, pattern))
            {
                wanted.RemoveAt(0);
                continue;
            }
            if (length < _style.CarriedBars * quote.Route.Length && IsCheaperEarlier(pattern, quote, t))
                return;
            double most = pattern.Pieces.Min(piece => _pending[piece.Item] / piece.Count);
            double bars = Math.Min(quote.Most, _style.Halves && most > LongRun ? Math.Ceiling(most / 2) : most);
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

    /// <summary>A period's last few pieces fill bars badly. Among the many of the period before they would not, at the cost of holding them.</summary>
    private bool IsCheaperEarlier(Pattern pattern, Quote quote, int t) =>
        pattern.Pieces.Sum(piece => piece.Count * problem.Items[piece.Item].HoldingCost[t - 1])
            < quote.Cost * (1 - pattern.Filled(problem) / quote.Route.Length);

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
            double filled = pattern.Filled(problem), price = quote.Cost / filled;
            if (price < bestPrice || (price == bestPrice && filled / quote.Route.Length > bestFilled))
                (best, bestPrice, bestFilled) = ((quote, pattern), price, filled / quote.Route.Length);
        }
        return best;
    }

    /// <summary>The fullest bar found that holds the longest piece wanted.</summary>
    private Pattern Fill(Route route, List<int> wanted, double length)
    {
        int anchor = wanted[0];
        long room = route.Capacity - route.Graph.Widths[problem.Items[anchor].Piece];
        _knapsack.Clear();
        int offers = Math.Min(MostOffered, wanted.Count), shift = random.Next(wanted.Count);
        for (int offer = 0; offer < offers; offer++)
        {
            int i = wanted[(int)(((long)offer * wanted.Count + shift) / offers)];
            ItemData item = problem.Items[i];
            long width = route.Graph.Widths[item.Piece];
            int copies = (int)Math.Min(room / width, _pending[i] - (i == anchor ? 1 : 0));
            double share = Math.Min(4, _pending[i] * item.Length * wanted.Count / length);
            if (copies > 0)
                _knapsack.Offer(i, width, item.Length * (1 + _style.Favour * share * item.Length / problem.Items[anchor].Length), copies);
        }
        (int Item, int Count)[] rest = _knapsack.Solve(room, route.Graph.MaxPieces - 1, 0, StepsPerBar) ?? [];
        return new Pattern(route.Index, rest is [var (item0, count0), .. var others] && item0 == anchor
            ? [(anchor, count0 + 1), .. others] : [(anchor, 1), .. rest]);
    }

    /// <param name="Favour">How much an item is preferred for having much left, so that no few items must fill the last bars alone.</param>
    /// <param name="CarriedBars">So many bars' worth of pieces may be left to the period before, if they fill bars badly.</param>
    /// <param name="Halves">Long runs of a pattern are halved: less waste, but more patterns to saw.</param>
    private readonly record struct Style(double Favour, double CarriedBars, bool Halves);

    /// <summary>One way to cut a material in a period, with the bars so far and the pieces that are still to cut.</summary>
    private sealed record Attempt(BarLedger Ledger, long[] Pending, List<Usage> Cuts);
}
