using System.Runtime.InteropServices;

namespace LotCut.Pricing;

/// <summary>The concave hull of each kind's value, as pieces of one width and falling prices. For one thread.</summary>
/// <remarks>
/// A knapsack takes such pieces in order, so the plain <see cref="Pricer"/> solves it, exactly where the values are
/// concave.
/// </remarks>
internal sealed class Hulls(Pricer pricer)
{
    private readonly List<Side> _sides = [];
    private readonly List<int> _corners = [];
    private double[] _rates = [];
    private long[] _sizes = [];
    private RunProblem _problem = null!;

    public int Count => _sides.Count;

    /// <summary>States the values of a bar in a run within this range.</summary>
    public void Load(RunProblem problem, int shortest, int longest)
    {
        _problem = problem;
        _sides.Clear();
        for (int kind = 0; kind < problem.Kinds.Count; kind++)
            AddHull(kind, shortest, longest);
    }

    /// <summary>
    /// The price of the last unit of room that the linear relaxation fills: of width, or else of the piece limit.
    /// </summary>
    public double CriticalRate(bool byPiece)
    {
        if (_rates.Length < _sides.Count)
        {
            _rates = new double[2 * _sides.Count];
            _sizes = new long[2 * _sides.Count];
        }

        int count = 0;
        foreach (Side side in CollectionsMarshal.AsSpan(_sides))
        {
            long width = byPiece ? 1 : _problem.Kinds[side.Kind].Width;
            _rates[count] = -side.Price / width;
            _sizes[count] = side.Copies * width;
            count += side.Price > 0 ? 1 : 0;
        }

        _rates.AsSpan(0, count).Sort(_sizes.AsSpan(0, count));
        long room = byPiece ? _problem.MaxPieces : _problem.Fill.Most;
        for (int next = 0; next < count; next++)
        {
            room -= _sizes[next];
            if (room < 0)
                return -_rates[next];
        }

        return 0;
    }

    /// <summary>
    /// A ceiling on the value of a bar, and the copies of each kind in the best pattern found, if any.
    /// </summary>
    public double Solve(out int[]? copies, CancellationToken cancellation)
    {
        long[] widths = [.. _sides.Select(side => _problem.Kinds[side.Kind].Width)];
        var graph =
            new ArcGraph(widths, [.. _sides.Select(side => side.Copies)], _problem.Fill.Most, _problem.MaxPieces);
        int[] counts = new int[_sides.Count];
        pricer.Load(graph, [.. _sides.Select(side => side.Price)], [], cancellation);
        BestPattern best = pricer.Best(_problem.Fill, counts);
        copies = best.Exists ? new int[_problem.Kinds.Count] : null;
        for (int side = 0; side < counts.Length && copies is not null; side++)
            copies[_sides[side].Kind] += counts[side];
        return best.Ceiling;
    }

    /// <summary>A hull's corners are among the counts at which a term changes.</summary>
    private void AddHull(int kind, int shortest, int longest)
    {
        KindPrices prices = _problem.Kinds[kind];
        int most = prices.LimitIn(shortest);
        _corners.Clear();
        foreach (Allowance allowance in CollectionsMarshal.AsSpan(prices.Allowances))
            AddCorners(allowance.Pieces / shortest, most);
        foreach (Bonus bonus in CollectionsMarshal.AsSpan(prices.Bonuses))
            AddCorners(bonus.Copies - 1, most);
        _corners.Sort();
        _corners.Add(most);
        int from = 0;
        double value = 0;
        foreach (int corner in CollectionsMarshal.AsSpan(_corners))
        {
            if (corner == from)
                continue;
            double reached = prices.Value(corner, shortest, longest);
            AddSide(kind, corner - from, reached - value);
            from = corner;
            value = reached;
        }
    }

    private void AddCorners(double copies, int most)
    {
        if (copies >= most)
            return;
        _corners.Add((int)copies);
        _corners.Add((int)copies + 1);
    }

    /// <summary>A side that is no less steep than the one before is merged with it.</summary>
    private void AddSide(int kind, int copies, double gain)
    {
        while (_sides.Count > 0 && _sides[^1].Kind == kind && _sides[^1].Price <= gain / copies)
        {
            gain += _sides[^1].Price * _sides[^1].Copies;
            copies += _sides[^1].Copies;
            _sides.RemoveAt(_sides.Count - 1);
        }

        _sides.Add(new Side(kind, copies, gain / copies));
    }

    private readonly record struct Side(int Kind, int Copies, double Price);
}
