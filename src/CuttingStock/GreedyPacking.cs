using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// Packs with no LP: fills a bar around the longest piece left, and repeats that bar while its pieces last.
/// </summary>
/// <remarks>It ignores conflicts and caps, which only steer the tree.</remarks>
internal sealed class GreedyPacking
{
    /// <summary>The search for a fuller bar varies only this many of its kinds.</summary>
    private const int MostDepth = 200;

    private readonly Subproblem _problem;
    private readonly long[] _demands;
    private readonly List<int> _open;
    private readonly List<PieceCount> _path = [];
    private readonly List<PieceCount> _best = [];
    private long _leastWaste;
    private int _steps;

    private GreedyPacking(Subproblem problem)
    {
        _problem = problem;
        _demands = [.. problem.Demands];
        _open = problem.LongestFirst();
    }

    private bool IsSearching => _steps > 0 && _leastWaste > 0;

    /// <summary>First-fit decreasing.</summary>
    public static List<BarGroup> FirstFit(Subproblem problem, CancellationToken cancellation) =>
        new GreedyPacking(problem).Pack(0, cancellation);

    /// <summary>Searches so many steps for each bar that wastes least.</summary>
    public static List<BarGroup> LeastWaste(Subproblem problem, int steps, CancellationToken cancellation) =>
        new GreedyPacking(problem).Pack(steps, cancellation);

    private List<BarGroup> Pack(int steps, CancellationToken cancellation)
    {
        List<BarGroup> packing = [];
        while (_open.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            FillFirstFit();
            _steps = steps;
            TryCopies(0, _problem.Capacity, _problem.MaxPieces);

            long bars = long.MaxValue;
            foreach ((int kind, int count) in _best)
                bars = Math.Min(bars, _demands[kind] / count);
            foreach ((int kind, int count) in _best)
            {
                _demands[kind] -= bars * count;
                if (_demands[kind] == 0)
                    _open.Remove(kind);
            }
            packing.Add(new BarGroup(new PieceSet([.. _best]), bars));
        }
        return packing;
    }

    private void FillFirstFit()
    {
        _best.Clear();
        long room = _problem.Capacity;
        int sizeLeft = _problem.MaxPieces;
        for (int place = 0; place < _open.Count && sizeLeft > 0; place = FirstThatFits(place + 1, room))
        {
            int kind = _open[place];
            int copies = MostCopies(kind, room, sizeLeft);
            if (copies > 0)
                _best.Add(new PieceCount(kind, copies));
            room -= copies * _problem.Kinds[kind].Width;
            sizeLeft -= copies * _problem.Kinds[kind].Size;
        }
        _leastWaste = room;
    }

    private void TryCopies(int place, long room, int sizeLeft)
    {
        int kind = _open[place];
        PieceKind data = _problem.Kinds[kind];
        _steps--;
        for (int copies = MostCopies(kind, room, sizeLeft); copies > 0 && IsSearching; copies--, _steps--)
        {
            long left = room - copies * data.Width;
            _path.Add(new PieceCount(kind, copies));
            if (left < _leastWaste)
            {
                _leastWaste = left;
                _best.Clear();
                _best.AddRange(_path);
            }
            for (int next = FirstThatFits(place + 1, left);
                next < _open.Count && IsSearching && _path.Count < MostDepth;
                next++)
                TryCopies(next, left, sizeLeft - copies * data.Size);
            _path.RemoveAt(_path.Count - 1);
        }
    }

    private int MostCopies(int kind, long room, int sizeLeft) =>
        (int)Math.Min(
            Math.Min(_demands[kind], room / _problem.Kinds[kind].Width), sizeLeft / _problem.Kinds[kind].Size);

    private int FirstThatFits(int from, long room)
    {
        int to = _open.Count;
        while (from < to)
        {
            int middle = (from + to) / 2;
            if (_problem.Kinds[_open[middle]].Width > room)
                from = middle + 1;
            else
                to = middle;
        }
        return from;
    }
}
