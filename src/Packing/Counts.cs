namespace LotCut.Packing;

/// <summary>Counts of bars and units.</summary>
internal static class Counts
{
    /// <summary>More than any plan needs, exact as a double, and safe to add up over every period.</summary>
    public const long Unlimited = 10_000_000_000_000;

    /// <summary>
    /// How many whole units of so many ticks fit in the room. Ticks are whole and below 2⁵³, so this is exact.
    /// </summary>
    public static long Fitting(double room, double ticks)
    {
        if (room < 0)
            return 0;
        return ticks > 0 ? (long)Math.Min(Unlimited, Math.Floor(room / ticks)) : Unlimited;
    }

    public static T[][] Table<T>(int rows, int periods)
    {
        var table = new T[rows][];
        for (int row = 0; row < rows; row++)
            table[row] = new T[periods];
        return table;
    }
}
