namespace LotCut.Packing;

/// <summary>
/// Mends assembly lots that break limits, by a local search at penalties that grow until none is broken.
/// </summary>
internal sealed class LotSearch
{
    /// <summary>The first level of the penalties, and how much dearer a broken limit gets with each sweep.</summary>
    private const double FirstLevel = 2, Growth = 1.7;

    /// <summary>
    /// Sweeps after which lots that still break a limit are given up: enough for a penalty to grow as far as it can,
    /// and act.
    /// </summary>
    private const int MostSweeps = 80;

    private readonly Problem _problem;
    private readonly LotBook _book;
    private readonly Random _random;
    private readonly WorkMeter _meter;
    private readonly LotPenalties _penalties;
    private readonly LotMoves _moves;
    private double[][]? _best;
    private double _bestExcess = double.PositiveInfinity;
    private double _bestCost = double.PositiveInfinity;

    public LotSearch(Problem problem, LotBook book, List<Ration> rations, Random random, WorkMeter meter)
    {
        _problem = problem;
        _book = book;
        _random = random;
        _meter = meter;
        foreach (Ration ration in rations)
        {
            meter.Spend(problem.Products.Length * problem.Periods);
            ration.Measure(book);
        }
        _penalties = new LotPenalties(problem, book, rations);
        _moves = new LotMoves(problem, book, _penalties, meter);
    }

    /// <summary>
    /// Moves only what breaks a limit. The valid lots that pass the rations least, or null if none were valid.
    /// </summary>
    public LotBook? Mend(long steps)
    {
        long end = _meter.Steps + steps;
        _penalties.Reset(FirstLevel, _random);
        for (int sweep = 0; ; sweep++)
        {
            _meter.Spend(_problem.Periods);
            Breaches breaches = _penalties.Raise(Growth);
            Record(breaches);
            if (breaches.IsNone || sweep == MostSweeps || _meter.Steps >= end)
                return _best is null ? null : LotBook.Of(_problem, _best, _meter);
            Sweep();
        }
    }

    private void Sweep()
    {
        int[] order = [.. _problem.UsersFirst];
        _random.Shuffle(order);
        int start = _random.Next(_problem.Periods);
        foreach (int f in order)
        {
            _meter.Spend(_problem.Periods);
            for (int step = 0; step < _problem.Periods; step++)
            {
                int t = (start + step) % _problem.Periods;
                if (_book.Lots[f][t] > 0)
                    _moves.Mend(f, t);
            }
        }
    }

    private void Record(Breaches breaches)
    {
        if (!breaches.IsValid || breaches.Excess > _bestExcess + 1e-6)
            return;
        double cost = _book.Cost();
        if (breaches.Excess > _bestExcess - 1e-6 && cost >= _bestCost)
            return;
        _bestExcess = breaches.Excess;
        _bestCost = cost;
        _best = new double[_book.Lots.Length][];
        for (int f = 0; f < _best.Length; f++)
            _best[f] = (double[])_book.Lots[f].Clone();
    }
}
