namespace LotCut.Packing;

/// <summary>
/// SplitMix64 random numbers. A seeded <see cref="Random"/> would cost as much as the moves that it draws.
/// </summary>
internal sealed class Dice(long seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state = (ulong)seed;

    /// <summary>A well-mixed number for each <paramref name="index"/>. Sums of such keys identify sets.</summary>
    public static ulong Key(long index) => Mix(((ulong)index + 1) * Increment);

    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    /// <summary>A number from 1 to <paramref name="most"/>.</summary>
    public long UpTo(long most) => 1 + (long)(Share() * most);

    /// <summary>A number in [0, 1).</summary>
    public double Share() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>A number between two positive ones, whose logarithm is uniform.</summary>
    public double Between(double least, double most) => least * Math.Pow(most / least, Share());

    public bool OneIn(int count) => Below(count) == 0;

    private ulong Next()
    {
        _state += Increment;
        return Mix(_state);
    }
}
