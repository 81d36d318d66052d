using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LotCut.Pricing;

/// <summary>Relaxes a run of parallel arcs: best[n] = max(best[n], best[n − step] + price) for from ≤ n &lt; to.</summary>
/// <remarks>
/// Going up, an arc sees the arcs before it, so the piece may repeat; going down it does not, so it is taken at most once.
/// Bit n of <c>taken</c>, which starts clear, is set where the arc wins.
/// </remarks>
internal unsafe interface ISweep
{
    static abstract void Up(double* best, byte* taken, int from, int to, int step, double price);

    static abstract void Down(double* best, byte* taken, int from, int to, int step, double price);
}

/// <summary>One node at a time: the reference for <see cref="Sweep"/>, which also uses it for the ends of a run.</summary>
internal readonly unsafe struct ScalarSweep : ISweep
{
    public static void Up(double* best, byte* taken, int from, int to, int step, double price)
    {
        for (nint node = from; node < to; node++)
            Relax(best, taken, node, step, price);
    }

    public static void Down(double* best, byte* taken, int from, int to, int step, double price)
    {
        for (nint node = to - 1; node >= from; node--)
            Relax(best, taken, node, step, price);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Relax(double* best, byte* taken, nint node, nint step, double price)
    {
        double value = best[node - step] + price;
        if (value > best[node])
        {
            best[node] = value;
            taken[node >> 3] |= (byte)(1 << (int)(node & 7));
        }
    }
}

/// <summary>Eight nodes at a time, which fill one byte of <c>taken</c>. Narrower processors run each vector in halves.</summary>
internal readonly unsafe struct Sweep : ISweep
{
    public const int Lanes = 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Up(double* best, byte* taken, int from, int to, int step, double price)
    {
        // A step shorter than a vector would read nodes that the same vector is still to write.
        (int first, int last) = step < Lanes ? (to, to) : WholeVectors(from, to);
        ScalarSweep.Up(best, taken, from, first, step, price);
        Vector512<double> prices = Vector512.Create(price);
        double* source = best - step;
        for (nint node = first; node < last; node += Lanes)
            Relax(best + node, source + node, taken + (node >> 3), prices);
        ScalarSweep.Up(best, taken, last, to, step, price);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Down(double* best, byte* taken, int from, int to, int step, double price)
    {
        (int first, int last) = WholeVectors(from, to);
        ScalarSweep.Down(best, taken, last, to, step, price);
        Vector512<double> prices = Vector512.Create(price);
        double* source = best - step;
        for (nint node = last - Lanes; node >= first; node -= Lanes)
            Relax(best + node, source + node, taken + (node >> 3), prices);
        ScalarSweep.Down(best, taken, from, first, step, price);
    }

    private static (int First, int Last) WholeVectors(int from, int to)
    {
        int first = (from + Lanes - 1) & -Lanes, last = to & -Lanes;
        return first < last ? (first, last) : (to, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Relax(double* target, double* source, byte* taken, Vector512<double> prices)
    {
        Vector512<double> value = Vector512.Load(source) + prices, old = Vector512.Load(target);
        *taken = (byte)Vector512.GreaterThan(value, old).ExtractMostSignificantBits();
        Vector512.MaxNative(value, old).Store(target);
    }
}
