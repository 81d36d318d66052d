using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// Finds bars that some packing within the target has, if there is any such packing. It ignores conflicts and caps.
/// </summary>
/// <remarks>
/// If pieces a and b fill a bar exactly, b can change places with whatever else shares a's bar. Likewise, if a, b and c
/// fill a bar exactly, and every bar with a that wastes no more than the target allows holds a b or a c, then the other
/// of the two can change places with the rest of that bar. Both extend Martello and Toth's dominance, and neither holds
/// under a piece limit.
/// </remarks>
internal sealed class ForcedBars
{
    /// <summary>The longest room whose sums are listed, one bit each.</summary>
    private const int MostRoom = 1 << 18;

    /// <summary>The words shifted and the pieces visited in all: about a third of a second.</summary>
    private const long MostSteps = 400_000_000;

    /// <summary>A look-up by width costs as much as shifting this many words.</summary>
    private const int StepsPerLookUp = 10;

    private readonly Subproblem _problem;
    private readonly long _mostWaste;
    private readonly long[] _demands;
    private readonly List<int> _kinds;
    private readonly Dictionary<long, int> _kindOf = [];
    private readonly List<BarGroup> _bars = [];
    private readonly bool _guesses;
    private long _steps;

    private ForcedBars(Subproblem problem, bool guesses)
    {
        _guesses = guesses;
        _problem = problem;
        _mostWaste = problem.MostWaste;
        _demands = [.. problem.Demands];
        _kinds = problem.LongestFirst();
        foreach (int kind in _kinds)
            _kindOf[Width(kind)] = kind;
    }

    public static List<BarGroup> Of(Subproblem problem, CancellationToken cancellation) =>
        new ForcedBars(problem, guesses: false).Find(cancellation);

    /// <summary>
    /// With no proof, the surest first: also the bar of each piece longer than half a bar that only one pair fills
    /// exactly.
    /// </summary>
    public static List<BarGroup> Guess(Subproblem problem, CancellationToken cancellation) =>
        new ForcedBars(problem, guesses: true).Find(cancellation);

    private long Width(int kind) => _problem.Kinds[kind].Width;

    private List<BarGroup> Find(CancellationToken cancellation)
    {
        if (_problem.MaxPieces != int.MaxValue || _mostWaste < 0)
            return [];
        int before;
        do
        {
            before = _bars.Count;
            foreach (int kind in _kinds)
            {
                cancellation.ThrowIfCancellationRequested();
                if (_demands[kind] > 0 && _steps < MostSteps && ForcedBar(kind) is { } pattern)
                    Take(pattern);
            }
            _kinds.RemoveAll(kind => _demands[kind] == 0);
        }
        while (_bars.Count > before);
        return _bars;
    }

    /// <summary>The argument holds again for each further copy, while the pieces last.</summary>
    private void Take(PieceSet pattern)
    {
        long bars = pattern.Pieces.Min(entry => _demands[entry.Piece] / entry.Count);
        foreach ((int kind, int count) in pattern.Pieces)
            _demands[kind] -= bars * count;
        _bars.Add(new BarGroup(pattern, bars));
    }

    private PieceSet? ForcedBar(int kind)
    {
        long room = _problem.Capacity - Width(kind);
        if (_kindOf.TryGetValue(room, out int partner) && Spare(partner, kind) > 0)
            return new PieceSet(new(kind, 1), new(partner, 1));
        bool isTight = _mostWaste < Width(_kinds[^1]) && _mostWaste < room;
        if (!isTight || room > MostRoom || OnlyPair(kind, room) is not (int second, int third))
            return null;
        bool isTaken = _guesses ? room < Width(kind) : !CanFillWithout(kind, second, third);
        return isTaken ? new PieceSet(new(kind, 1), new(second, 1), new(third, 1)) : null;
    }

    /// <summary>The pieces of a kind that are left beside one of another.</summary>
    private long Spare(int kind, int taken) => _demands[kind] - (kind == taken ? 1 : 0);

    /// <summary>The two pieces that fill this room exactly, if no other two do.</summary>
    private (int Second, int Third)? OnlyPair(int kind, long room)
    {
        (int, int)? only = null;
        for (int place = _kinds.Count - 1; place >= 0 && 2 * Width(_kinds[place]) <= room; place--)
        {
            _steps += StepsPerLookUp;
            int third = _kinds[place];
            if (Spare(third, kind) <= 0 || !_kindOf.TryGetValue(room - Width(third), out int second)
                || Spare(second, kind) <= (second == third ? 1 : 0))
                continue;
            if (only is not null)
                return null;
            only = (second, third);
        }
        return only;
    }

    /// <summary>Whether pieces of other kinds than these two fill a kind's bar to within the waste allowed.</summary>
    private bool CanFillWithout(int kind, int second, int third)
    {
        int room = (int)(_problem.Capacity - Width(kind));
        // Bit r is set where some pieces leave r of the room unfilled.
        ulong[] rests = new ulong[room / 64 + 2];
        rests[room / 64] = 1UL << (room % 64);
        for (int place = _kinds.Count - 1; place >= 0 && Width(_kinds[place]) <= room; place--)
        {
            int other = _kinds[place];
            long left = other == second || other == third ? 0 : Math.Min(Spare(other, kind), room / Width(other));
            for (long bundle = 1; left > 0; left -= bundle, bundle *= 2)
                Subtract(rests, (int)(Math.Min(bundle, left) * Width(other)));
            if (Least(rests) <= _mostWaste || _steps > MostSteps)
                return true;
        }
        return false;
    }

    private void Subtract(ulong[] rests, int width)
    {
        (int words, int bits) = Math.DivRem(width, 64);
        for (int word = 0; word + words + 1 < rests.Length; word++)
            rests[word] |= rests[word + words] >> bits | rests[word + words + 1] << 1 << (63 - bits);
        _steps += rests.Length;
    }

    private static long Least(ulong[] rests)
    {
        int word = rests.AsSpan().IndexOfAnyExcept(0UL);
        return 64L * word + (long)ulong.TrailingZeroCount(rests[word]);
    }
}
