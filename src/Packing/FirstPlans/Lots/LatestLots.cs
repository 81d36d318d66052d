namespace LotCut.Packing;

/// <summary>
/// Assembles every product on time and as late as the capacity allows, which asks the least of saws and suppliers.
/// </summary>
/// <remarks>It works backward, and the first period takes all that is left, even past its capacity.</remarks>
internal sealed class LatestLots
{
    private readonly Problem _problem;
    private readonly LotBook _book;
    private readonly double[] _pending;
    private readonly double[] _urgency;

    private LatestLots(Problem problem, WorkMeter meter)
    {
        _problem = problem;
        _book = new LotBook(problem, meter);
        _pending = new double[problem.Products.Length];
        _urgency = new double[problem.Products.Length];
        meter.Spend(20L * problem.Products.Length * problem.Periods);
    }

    /// <summary>
    /// The lots, with the products taken in a fixed order, or in one shaken by <paramref name="random"/>.
    /// </summary>
    public static LotBook Build(Problem problem, Random? random, WorkMeter meter) =>
        new LatestLots(problem, meter).Build(random);

    private LotBook Build(Random? random)
    {
        int[] order = [.. _problem.UsersFirst];
        double[][] due = NetDemand();
        for (int t = _problem.Periods - 1; t >= 0; t--)
        {
            foreach (int f in order)
            {
                Lot product = _problem.Products[f];
                _pending[f] += due[f][t];

                // The longest lots go first: what does not fit then moves whole, and takes its setup time along.
                _urgency[f] =
                    (_pending[f] * _book.UnitTime(f, t) * (2 * random?.NextDouble() ?? 1)) - product.SetupTime[t];
            }

            if (double.IsFinite(_book.Overload(t)))
                Array.Sort(order, CompareTurns);
            foreach (int f in order)
                Assemble(f, t);
        }

        _book.CountInventories();
        return _book;
    }

    /// <summary>
    /// A product goes before its sub-assemblies. One that may be late goes last, so that it is the one left over.
    /// </summary>
    private int CompareTurns(int a, int b)
    {
        Lot first = _problem.Products[a];
        Lot second = _problem.Products[b];
        if (first.Depth != second.Depth)
            return first.Depth - second.Depth;
        if (first.MayBeLate != second.MayBeLate)
            return first.MayBeLate ? 1 : -1;
        return _urgency[a] == _urgency[b] ? a - b : _urgency[b].CompareTo(_urgency[a]);
    }

    /// <summary>What each period adds to the units that must have been made, were nothing assembled ahead.</summary>
    /// <remarks>
    /// What a product takes of a sub-assembly is left out, but for the part that the sub-assembly's inventory covers.
    /// </remarks>
    private double[][] NetDemand()
    {
        double[][] taken = Counts.Table<double>(_pending.Length, _problem.Periods);
        double[][] due = Counts.Table<double>(_pending.Length, _problem.Periods);
        foreach (int f in _problem.UsersFirst)
        {
            double made = 0;
            double used = 0;

            // Where a locked lot comes late, to be on time before it would leave surplus.
            double most = _problem.KeepsSurplus ? double.PositiveInfinity : taken[f].Sum() - _book.Spare[f][^1];
            for (int t = 0; t < _problem.Periods; t++)
            {
                used += taken[f][t];
                double lot = Math.Max(0, Math.Min(most, used - _book.Spare[f][t]) - made);
                lot = _problem.IsWhole ? Math.Ceiling(lot) : lot;
                made += lot;
                due[f][t] = lot - taken[f][t];
                foreach (Component child in _problem.Products[f].Subassemblies)
                    taken[child.Index][t] += lot * child.Count;
            }
        }

        return due;
    }

    private void Assemble(int f, int t)
    {
        double lot = t == 0 ? _pending[f] : Math.Min(_pending[f], _book.RoomFor(f, t));
        if (lot <= _book.Dust)
            return;
        _book.Set(f, t, lot);
        _pending[f] -= lot;
        foreach (Component child in _problem.Products[f].Subassemblies)
            _pending[child.Index] += lot * child.Count;
    }
}
