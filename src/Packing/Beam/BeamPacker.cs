namespace LotCut.Packing;

/// <summary>
/// Rounds an LP solution whose lots and bars are whole: keeps the whole part of its patterns, and fills the other bars
/// by beam search.
/// </summary>
/// <remarks>
/// With the LP's item prices π, any packing of the same bars costs the LP's value plus
/// <code>Σ bars (V − π·pattern) + Σ ρ·inventory,</code>
/// where V is the best pattern's worth and ρ the reduced cost of holding a piece. No term is negative, so partial
/// packings can be compared by what they have lost so far. The search goes forward in time, and each step fills one bar
/// with a pattern that holds the item of which most length is still needed. For one thread.
/// </remarks>
internal sealed class BeamPacker(Problem problem, Random random, CancellationToken cancellation)
{
    /// <summary>
    /// Bars that a pattern gives up, on average, beyond those that rounding down frees; the best packing often needs
    /// that.
    /// </summary>
    private const double Loosening = 1.1;

    /// <summary>
    /// Spare length lets the last bars of a period be filled well. This share of a piece's price is charged for having
    /// none.
    /// </summary>
    private const double Thrift = 0.05;

    /// <summary>
    /// Needs that are spread over many items leave more patterns to choose from. This share is charged for their
    /// lumpiness.
    /// </summary>
    private const double Evenness = 0.005;

    private readonly CheapPatterns _patterns = new(problem, cancellation);
    private readonly List<Step> _steps = [];
    private readonly Dictionary<long, int> _placeOf = [];
    private readonly long[] _keys =
        [.. Enumerable.Range(0, problem.Items.Length + problem.Routes.Length).Select(_ => random.NextInt64())];
    private readonly double[] _lengths = [.. problem.Items.Select(item => item.Length)];
    private long _tried;

    public long Work => _patterns.Work + _tried / 50;

    /// <summary>
    /// Whole patterns for the same bars, or null if the search finds none that lose less than the budget.
    /// </summary>
    /// <param name="lots">The assemblies and the shortages.</param>
    /// <param name="usages">The LP's patterns.</param>
    /// <param name="prices">The LP's duals, by period and item.</param>
    /// <param name="budget">The most that a packing may cost above the LP.</param>
    /// <param name="width">The partial packings kept at each step.</param>
    public List<Usage>? Pack(Draft lots, List<Usage> usages, double[][] prices, double budget, int width)
    {
        List<Usage> packed = [];
        double loosening = Loosening * (0.25 + random.NextDouble());
        long[][] needs = Draft.Needs(problem.For(lots), lots.Assemblies);
        foreach (var material in usages.GroupBy(usage => problem.Routes[usage.Pattern.Route].Material))
        {
            int[][] free = [.. prices.Select(_ => new int[problem.Routes.Length])];
            foreach (var group in material.GroupBy(usage => (usage.Pattern.Route, usage.Period)))
            {
                List<Usage> kept = [.. group.Select(usage =>
                    usage with { Bars = Tolerance.Floor(usage.Bars) - Math.Floor(loosening + random.NextDouble()) })
                        .Where(usage => usage.Bars > 0)];
                free[group.Key.Period][group.Key.Route] =
                    (int)Math.Round(group.Sum(usage => usage.Bars) - kept.Sum(usage => usage.Bars));
                packed.AddRange(kept);
                foreach (Usage usage in kept)
                    Array.ForEach(usage.Pattern.Pieces, piece =>
                        needs[piece.Item][usage.Period] -= piece.Count * (long)usage.Bars);
            }
            if (Search(problem.Materials[material.Key], needs, free, prices, budget, width) is not { } best)
                return null;
            budget -= best.Score.Loss;
            for (State? state = best; state?.Bar is { } bar; state = state.Parent)
                packed.Add(new Usage(bar.Pattern, bar.Period, 1));
        }
        return packed;
    }

    private State? Search(int[] items, long[][] needs, int[][] free, double[][] prices, double budget, int width)
    {
        List<State> beam = [new State(null, null, new int[_keys.Length], 0, default)];
        for (int t = 0; t < problem.Periods && beam.Count > 0; t++)
        {
            double[] holding = new double[_lengths.Length];
            foreach (int i in items)
            {
                double later = t + 1 < problem.Periods ? prices[t + 1][i] : problem.Items[i].Credit;
                holding[i] = Math.Max(0, problem.Items[i].HoldingCost[t] + prices[t][i] - later);
            }
            (int[] ahead, double room) = TightestAhead(items, needs, free, t, beam[0]);
            var period = new Period(
                t, items, holding, Options(items, free[t], prices[t], budget - beam.Min(state => state.Score.Loss)))
            {
                PieceLength = items.Average(i => _lengths[i]),
                PiecePrice = items.Average(i => prices[t][i]),
                Ahead = ahead,
                RoomAhead = room,
            };
            beam.ForEach(state => Open(state, period, needs, free[t]));
            for (int bars = free[t].Sum(); bars > 0 && beam.Count > 0; bars--)
                beam = Advance(beam, period, budget, bars <= 3 ? 2 * width : width, bars - 1);
            beam.RemoveAll(state => items.Any(i => state.Levels[i] < 0));
        }
        return beam.MinBy(state => state.Score.Loss);
    }

    /// <summary>
    /// The needs and the free length of the periods after this one, up to the one that leaves least to spare.
    /// </summary>
    private (int[] Needs, double Room) TightestAhead(int[] items, long[][] needs, int[][] free, int now, State state)
    {
        int[] ahead = new int[_lengths.Length];
        (double room, double least, (int[], double) tightest) =
            (0, double.PositiveInfinity, ([.. ahead], double.PositiveInfinity));
        for (int t = now + 1; t < Math.Min(problem.Periods, now + 12); t++)
        {
            room += Room(free[t]);
            Array.ForEach(items, i => ahead[i] = (int)Math.Clamp(ahead[i] + needs[i][t], -5e8, 5e8));
            double spare = room - items.Sum(i => Math.Max(0, ahead[i] + needs[i][now] - state.Levels[i]) * _lengths[i]);
            if (spare < least)
                (least, tightest) = (spare, ([.. ahead], room));
        }
        return tightest;
    }

    private double Room(int[] free) => problem.Routes.Sum(route => free[route.Index] * route.Length);

    /// <summary>Begins a period: its needs come off the levels, and its free bars are counted after them.</summary>
    private void Open(State state, Period period, long[][] needs, int[] free)
    {
        free.CopyTo(state.Levels, _lengths.Length);
        var score =
            new Score { Loss = state.Score.Loss, Spare = Room(free), SpareAhead = Room(free) + period.RoomAhead };
        foreach (int i in period.Items)
        {
            int level = state.Levels[i] = (int)Math.Clamp(state.Levels[i] - needs[i][period.Index], -5e8, 5e8);
            score.Loss += Math.Max(0, level) * period.Holding[i];
            score.Spare += Math.Min(0, level) * _lengths[i];
            score.SpareAhead += Math.Min(0, level - period.Ahead[i]) * _lengths[i];
            score.Lumpiness += Math.Min(0, level) * (double)level * Weight(period, i);
        }
        state.Score = score;
    }

    private double Weight(Period period, int i) => _lengths[i] / period.PieceLength;

    /// <summary>The patterns that hold each item, and last all patterns, least loss first.</summary>
    private List<(Pattern Pattern, double Loss)>[] Options(int[] items, int[] free, double[] prices, double budget)
    {
        List<(Pattern Pattern, double Loss)> all = [.. problem.Routes.Where(route => free[route.Index] > 0)
            .SelectMany(route => _patterns.List(route, prices, budget)).OrderBy(option => option.Loss)];
        var options = new List<(Pattern, double)>[_lengths.Length + 1];
        Array.ForEach(items, i => options[i] = []);
        foreach (var option in options[^1] = all)
            Array.ForEach(option.Item1.Pieces, piece => options[piece.Item].Add(option));
        return options;
    }

    /// <summary>Fills one more bar of each state in every way worth keeping.</summary>
    private List<State> Advance(List<State> beam, Period period, double budget, int width, int barsLeft)
    {
        cancellation.ThrowIfCancellationRequested();
        _steps.Clear();
        _placeOf.Clear();
        double worst = double.PositiveInfinity;
        foreach (State state in beam)
        {
            int[] levels = state.Levels;
            (int anchor, double most) = (_lengths.Length, 0);
            foreach (int i in period.Items)
            {
                if (-levels[i] * _lengths[i] > most)
                    (anchor, most) = (i, -levels[i] * _lengths[i]);
            }
            double floor = Rank(period, state.Score with { Lumpiness = 0 }, barsLeft);
            foreach ((Pattern pattern, double loss) in period.Options[anchor])
            {
                if (floor + loss >= worst || state.Score.Loss + loss >= budget)
                    break;
                _tried += 2;
                if (levels[_lengths.Length + pattern.Route] == 0)
                    continue;
                (Score score, long key) = (state.Score, state.Key + _keys[_lengths.Length + pattern.Route]);
                double length = problem.Routes[pattern.Route].Length;
                (score.Loss, score.Spare, score.SpareAhead) =
                    (score.Loss + loss, score.Spare - length, score.SpareAhead - length);
                foreach ((int item, int count) in pattern.Pieces)
                {
                    int missing = Math.Max(0, -levels[item]), used = Math.Min(count, missing);
                    score.Loss += (count - used) * period.Holding[item];
                    score.Spare += used * _lengths[item];
                    score.SpareAhead +=
                        Math.Min(count, Math.Max(0, period.Ahead[item] - levels[item])) * _lengths[item];
                    score.Lumpiness -= used * (2.0 * missing - used) * Weight(period, item);
                    key += count * _keys[item];
                }
                if (Math.Min(score.Spare, score.SpareAhead) < -1e-7 || score.Loss >= budget
                    || (barsLeft == 0 && score.Lumpiness > 1e-6))
                    continue;
                if (Rank(period, score, barsLeft) is var rank && rank < worst)
                    Keep(new Step(state, pattern, score, rank, key));
                if (_steps.Count >= 2 * width)
                    worst = Thin(width);
            }
        }
        Thin(width);
        _tried += 20 * _steps.Count;
        return _steps.ConvertAll(step => Take(step, period.Index));
    }

    private static double Rank(Period period, in Score score, int barsLeft)
    {
        double length = period.PieceLength, guess = Thrift * length / (length + Math.Max(0, score.SpareAhead));
        if (barsLeft > 0)
            guess += Thrift * length / (length + Math.Max(0, score.Spare)) + Evenness * score.Lumpiness / barsLeft;
        return score.Loss + period.PiecePrice * guess;
    }

    /// <summary>Of steps that lead to the same pieces and bars, only the best is kept.</summary>
    private void Keep(Step step)
    {
        _tried += 5;
        if (_placeOf.TryAdd(step.Key, _steps.Count))
            _steps.Add(step);
        else if (step.Rank < _steps[_placeOf[step.Key]].Rank)
            _steps[_placeOf[step.Key]] = step;
    }

    /// <summary>Keeps the best steps, and returns the rank that a new one must beat.</summary>
    private double Thin(int width)
    {
        _steps.Sort((a, b) => a.Rank != b.Rank ? a.Rank.CompareTo(b.Rank) : a.Key.CompareTo(b.Key));
        _tried += 10 * _steps.Count;
        if (_steps.Count <= width)
            return double.PositiveInfinity;
        _steps.RemoveRange(width, _steps.Count - width);
        _placeOf.Clear();
        for (int place = 0; place < width; place++)
            _placeOf[_steps[place].Key] = place;
        return _steps[^1].Rank;
    }

    private State Take(Step step, int t)
    {
        int[] levels = [.. step.From.Levels];
        levels[_lengths.Length + step.Pattern.Route]--;
        foreach ((int item, int count) in step.Pattern.Pieces)
            levels[item] += count;
        return new State(step.From, new Column(step.Pattern, t), levels, step.Key, step.Score);
    }

    /// <summary>
    /// What is the same for all states of a period. Holding is ρ by item; Ahead and RoomAhead come from
    /// <see cref="TightestAhead"/>.
    /// </summary>
    private sealed record Period(
        int Index, int[] Items, double[] Holding, List<(Pattern Pattern, double Loss)>[] Options)
    {
        public double PieceLength { get; init; }

        public double PiecePrice { get; init; }

        public required int[] Ahead { get; init; }

        public double RoomAhead { get; init; }
    }

    private readonly record struct Step(State From, Pattern Pattern, Score Score, double Rank, long Key);

    /// <summary>A partial packing.</summary>
    /// <param name="Parent">The packing before its last bar.</param>
    /// <param name="Bar">Its last bar.</param>
    /// <param name="Levels">
    /// Each item's inventory at the end of this period so far, then each route's bars still to fill.
    /// </param>
    /// <param name="Key">A hash of all pieces and bars so far.</param>
    /// <param name="Score">How good it is.</param>
    private sealed record State(State? Parent, Column? Bar, int[] Levels, long Key, Score Score)
    {
        public Score Score { get; set; } = Score;
    }

    private struct Score
    {
        /// <summary>The cost above the LP's so far.</summary>
        public double Loss;

        /// <summary>Free length less needed length in this period, and up to the tightest period ahead.</summary>
        public double Spare, SpareAhead;

        /// <summary>Σ weight · (pieces still needed)².</summary>
        public double Lumpiness;
    }
}
