namespace LotCut.Packing;

/// <summary>Chooses demand to give up, so that the rest can be planned greedily. For one thread.</summary>
/// <remarks>
/// It begins with what cannot be cut at all. Each round then cuts the latest lots, and gives up part of what that
/// cutting lacked: only part, since a product that is given up frees time for its other materials too.
/// </remarks>
internal sealed class ShortageSearch
{
    private const int MostRounds = 60;

    /// <summary>For making the lots of a round valid.</summary>
    private const long MendingSteps = 2_000_000;

    /// <summary>The share of a lack that the first round gives up, and what each further round adds to it.</summary>
    private const double FirstShare = 0.3, ShareStep = 0.03;

    private readonly Problem _problem;
    private readonly List<Optional> _optional = [];

    public ShortageSearch(Problem problem)
    {
        var ofProducts = new Dictionary<int, double>[problem.Products.Length];
        foreach (int f in Enumerable.Reverse(problem.UsersFirst))
        {
            Lot product = problem.Products[f];
            ofProducts[f] = product.Parts.Select(part => KeyValuePair.Create(part.Index, part.Count))
                .Concat(product.Subassemblies.SelectMany(part =>
                    ofProducts[part.Index].Select(piece => KeyValuePair.Create(piece.Key, part.Count * piece.Value))))
                .AggregateBy(piece => piece.Key, 0.0, (sum, piece) => sum + piece.Value)
                .ToDictionary();
        }

        Dictionary<int, double[]> items = [], products = [];
        foreach (ItemData item in problem.Items.Where(item => item.Shortage is not null))
        {
            items[item.Index] = new double[problem.Periods];
            Dictionary<int, double> itself = new() { [item.Index] = 1 };
            _optional.Add(new Optional(item.Shortage!, items[item.Index], itself, IsProduct: false));
        }
        foreach ((int f, Lot product) in problem.Products.Index().Where(each => each.Item.Shortage is not null))
        {
            products[f] = new double[problem.Periods];
            _optional.Add(new Optional(product.Shortage!, products[f], ofProducts[f], IsProduct: true));
        }

        _problem = problem with { GivenUp = new GivenUp(items, products) };
    }

    /// <summary>Lazily, problems that give up ever more: what cannot be cut, what is lacking, and all.</summary>
    /// <remarks>Each is good only until the next is asked for.</remarks>
    public IEnumerable<Problem> Attempts(Random random, WorkMeter meter)
    {
        bool[] isUncut = Array.ConvertAll(_problem.Items, item =>
            !_problem.StocksOf[item.Material].SelectMany(k => _problem.Saws[k]).Any(saw => saw?.Takes(item) == true));
        GiveUpAll(_optional.Where(each => each.Pieces.Keys.Any(item => isUncut[item])));
        yield return _problem;

        var thrift = new Thrift(_problem, random, meter);
        for (int round = 0; round < MostRounds; round++)
        {
            if (!GiveUpLacking(thrift, FirstShare + (round * ShareStep), random, meter))
                break;
        }
        yield return _problem;

        GiveUpAll(_optional);
        yield return _problem;
    }

    private static void GiveUpAll(IEnumerable<Optional> chosen)
    {
        foreach (Optional each in chosen)
            each.Limits.Most.CopyTo(each.GivenUp, 0);
    }

    /// <summary>False when nothing lacks, or nothing more can be given up.</summary>
    private bool GiveUpLacking(Thrift thrift, double share, Random random, WorkMeter meter)
    {
        LotBook latest = LatestLots.Build(_problem, random: null, meter);
        if (new LotSearch(_problem, latest, [], random, meter).Mend(MendingSteps) is not { } lots)
            return GiveUpAssemblies(share);

        bool hasGivenUp = false;
        List<Shortfall> shortfalls = thrift.Cut(lots, failures: 1).Shortfalls;
        foreach (IGrouping<Material, Shortfall> own in shortfalls.GroupBy(shortfall => shortfall.Material))
        {
            double before = 0;
            foreach (Shortfall shortfall in own)
            {
                hasGivenUp |= GiveUp(shortfall, share * (shortfall.Length - before));
                before = shortfall.Length;
            }
        }
        return hasGivenUp;
    }

    /// <summary>Takes the demand that is due nearest before the shortfall, the cheapest by length first.</summary>
    private bool GiveUp(Shortfall shortfall, double length)
    {
        double Length(Optional each) => each.Pieces
            .Where(piece => _problem.Items[piece.Key].Material == shortfall.Material.Index)
            .Sum(piece => piece.Value * _problem.Items[piece.Key].Size);
        int due = shortfall.Period;
        (Optional Demand, double Length)[] users = [.. _optional
            .Select(each => (Demand: each, Length: Length(each)))
            .Where(user => user.Length > 0)
            .OrderByDescending(user => user.Demand.Pieces.ContainsKey(shortfall.Shortest.Index))
            .ThenBy(user => user.Demand.Limits.Cost[due] / user.Length)];
        double left = length;
        foreach (int t in Enumerable.Range(0, _problem.Periods).OrderBy(t => t <= due ? due - t : t))
        {
            foreach ((Optional demand, double each) in users.TakeWhile(_ => left > 0))
                left -= each * demand.GiveUp(t, Math.Ceiling(left / each));
        }
        return left < length;
    }

    /// <summary>The lots do not fit their time, so every product loses a little of each period.</summary>
    private bool GiveUpAssemblies(double share)
    {
        double units = 0;
        foreach (Optional product in _optional.Where(each => each.IsProduct))
        {
            for (int t = 0; t < _problem.Periods; t++)
                units += product.GiveUp(t, Math.Ceiling(share / 4 * (product.Limits.Most[t] - product.GivenUp[t])));
        }
        return units > 0;
    }

    /// <summary>An item or a product that may be short: by period what is given up, and by item its pieces.</summary>
    private sealed record Optional(
        ShortageData Limits, double[] GivenUp, Dictionary<int, double> Pieces, bool IsProduct)
    {
        /// <summary>Gives up as many of these units as it may, and returns how many.</summary>
        public double GiveUp(int t, double units)
        {
            units = Math.Min(units, Limits.Most[t] - GivenUp[t]);
            GivenUp[t] += units;
            return units;
        }
    }
}
