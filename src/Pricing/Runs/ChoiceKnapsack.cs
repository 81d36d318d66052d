namespace LotCut.Pricing;

/// <summary>The knapsack in which a kind's value is any function of its copies. For one thread.</summary>
/// <remarks>
/// Price each unit of room at the rate λ of the linear relaxation, and let a kind's profit be its value less that
/// price. A bar is then worth no more than λ times its room, plus each kind's best profit, and a depth-first search
/// follows only the counts that lose little against that. Where it would take too long, <see cref="Hulls"/> gives a
/// ceiling.
/// </remarks>
internal sealed class ChoiceKnapsack(Pricer pricer)
{
    /// <summary>The steps of the search where the hulls would be exact, and where they would not.</summary>
    private const int ConcaveSteps = 4000, MostSteps = 300_000;

    /// <summary>With more copies of a kind than this, their values are not listed.</summary>
    private const int MostCopies = 63;

    private readonly Hulls _hulls = new(pricer);
    private Entry[] _entries = [];
    private double[] _losses = [];
    private RunProblem _problem = null!;
    private int _count;
    private long _steps;
    private long _lastStep;
    private double _perWidth;
    private double _perPiece;

    /// <summary>A pattern must lose less than this to be the best so far.</summary>
    private double _toBeat;
    private int[]? _best;

    public long Work => _steps / 150;

    /// <summary>A ceiling on the value of a bar in a run within this range, and the best pattern found.</summary>
    /// <param name="problem">The prices and the limits.</param>
    /// <param name="shortest">The fewest bars.</param>
    /// <param name="longest">The most bars. No bonus begins between the two.</param>
    /// <param name="enough">A ceiling this low need not be improved.</param>
    /// <param name="copies">By kind; null if no pattern was found.</param>
    /// <param name="cancellation">Makes the call throw.</param>
    public double Best(
        RunProblem problem, int shortest, int longest, double enough, out int[]? copies, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        _problem = problem;
        _best = null;
        copies = null;
        _hulls.Load(problem, shortest, longest);
        _steps += 20 + 12 * _hulls.Count;
        if (_hulls.Count == 0)
            return double.NegativeInfinity;
        if (problem.Kinds.Exists(kind => kind.LimitIn(shortest) > MostCopies))
            return _hulls.Solve(out copies, cancellation);
        double most = ListLosses(shortest, longest);
        if (most <= enough)
            return most;
        _toBeat = most - enough;
        _lastStep = _steps + (problem.Kinds.Exists(kind => kind.Bonuses.Count > 0) ? MostSteps : ConcaveSteps);
        KeepPromising();
        Search(0, problem.Fill.Most, problem.MaxPieces, 0);
        if (_steps >= _lastStep)
            return _hulls.Solve(out copies, cancellation);
        copies = _best;
        return most - _toBeat;
    }

    /// <summary>Prices whichever limit gives the lower ceiling, and returns that.</summary>
    private double ListLosses(int shortest, int longest)
    {
        double perWidth = _hulls.CriticalRate(byPiece: false);
        double perPiece = _problem.MaxPieces < int.MaxValue ? _hulls.CriticalRate(byPiece: true) : 0;
        double byPiece = perPiece > 0 ? ListLosses(shortest, longest, 0, perPiece) : double.PositiveInfinity;
        double byWidth = ListLosses(shortest, longest, perWidth, 0);
        return byWidth <= byPiece ? byWidth : ListLosses(shortest, longest, 0, perPiece);
    }

    private double ListLosses(int shortest, int longest, double perWidth, double perPiece)
    {
        _perWidth = perWidth;
        _perPiece = perPiece;
        _count = _problem.Kinds.Count;
        if (_entries.Length <= _count)
        {
            _entries = new Entry[2 * _count];
            _losses = new double[_entries.Length * (MostCopies + 1)];
        }

        double most = perWidth * _problem.Fill.Most + perPiece * _problem.MaxPieces;
        for (int kind = 0, first = 0; kind < _count; kind++)
        {
            KindPrices prices = _problem.Kinds[kind];
            Span<double> losses = _losses.AsSpan(first, 1 + prices.LimitIn(shortest));
            double profit = 0;
            for (int copies = 0; copies < losses.Length; copies++)
            {
                losses[copies] =
                    copies * (perWidth * prices.Width + perPiece) - prices.Value(copies, shortest, longest);
                profit = double.MaxNative(profit, -losses[copies]);
            }

            foreach (ref double loss in losses)
                loss += profit;
            _entries[kind] = new Entry { Kind = kind, First = first, Limit = losses.Length - 1, Width = prices.Width };
            _steps += 2 * losses.Length;
            first += losses.Length;
            most += profit;
        }

        return most;
    }

    /// <summary>
    /// Leaves out the copies that alone lose too much, and sums what the kinds from each on lose by being left out.
    /// </summary>
    private void KeepPromising()
    {
        int kept = 0;
        foreach (ref Entry entry in _entries.AsSpan(0, _count))
        {
            while (entry.Limit > 0 && _losses[entry.First + entry.Limit] >= _toBeat)
                entry.Limit--;
            if (entry.Limit > 0)
                _entries[kept++] = entry;
        }

        _count = kept;
        _entries[kept] = default;
        for (int at = kept - 1; at >= 0; at--)
        {
            _entries[at].LossIfNone = _entries[at + 1].LossIfNone + _losses[_entries[at].First];
            _entries[at].WidthOfAll =
                Math.Min(_problem.Fill.Most, _entries[at + 1].WidthOfAll + _entries[at].Limit * _entries[at].Width);
        }
    }

    /// <summary>Tries each kind from this one on as the next that the pattern has.</summary>
    private void Search(int from, long room, int pieces, double loss)
    {
        Consider(from, room, pieces, loss + _entries[from].LossIfNone + _perWidth * room + _perPiece * pieces);
        if (pieces == 0 || _count == 0 || room < _entries[_count - 1].Width)
            return;
        for (int at = from; at < _count && _steps < _lastStep; at++)
        {
            ref Entry entry = ref _entries[at];
            _steps++;
            if (loss + _perWidth * Math.Max(0, room - entry.WidthOfAll) >= _toBeat)
                return;
            for (int copies = 1; copies <= entry.Limit && copies <= pieces && copies * entry.Width <= room; copies++)
            {
                double reached = loss + _losses[entry.First + copies];
                entry.Taken = copies;
                _steps++;
                if (reached < _toBeat)
                    Search(at + 1, room - copies * entry.Width, pieces - copies, reached);
            }

            entry.Taken = 0;
            loss += _losses[entry.First];
        }
    }

    private void Consider(int kinds, long room, int pieces, double loss)
    {
        if (loss >= _toBeat || pieces == _problem.MaxPieces || _problem.Fill.Most - room < _problem.Fill.Least)
            return;
        _toBeat = loss;
        _best ??= new int[_problem.Kinds.Count];
        Array.Clear(_best);
        for (int at = 0; at < kinds; at++)
            _best[_entries[at].Kind] = _entries[at].Taken;
    }

    /// <summary>A kind in the search. Its losses, by copies, begin at First.</summary>
    private struct Entry
    {
        public int Kind;
        public int First;
        public int Limit;
        public int Taken;
        public long Width;
        public long WidthOfAll;
        public double LossIfNone;
    }
}
