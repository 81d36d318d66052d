using System.Numerics;
using System.Runtime.InteropServices;

namespace LotCut.Packing;

/// <summary>Adds to a row of counts by period. Every move does, so on a long horizon it pays to use vectors.</summary>
internal static class Sums
{
    public static void Add(Span<long> counts, long more)
    {
        Span<Vector<long>> vectors = MemoryMarshal.Cast<long, Vector<long>>(counts);
        foreach (ref Vector<long> vector in vectors)
            vector += new Vector<long>(more);
        foreach (ref long count in counts[(vectors.Length * Vector<long>.Count)..])
            count += more;
    }

    public static void Add(Span<long> counts, ReadOnlySpan<long> more)
    {
        Span<Vector<long>> vectors = MemoryMarshal.Cast<long, Vector<long>>(counts);
        ReadOnlySpan<Vector<long>> moreVectors = MemoryMarshal.Cast<long, Vector<long>>(more);
        for (int at = 0; at < vectors.Length; at++)
            vectors[at] += moreVectors[at];
        for (int t = vectors.Length * Vector<long>.Count; t < counts.Length; t++)
            counts[t] += more[t];
    }
}
