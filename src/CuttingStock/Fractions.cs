namespace LotCut.CuttingStock;

/// <summary>When a value of the LP counts as whole. It steers the search, and no proof rests on it.</summary>
internal static class Fractions
{
    public const double Tolerance = 1e-6;

    public static long Floor(double value) => (long)Math.Floor(value + Tolerance);

    public static long Ceiling(double value) => (long)Math.Ceiling(value - Tolerance);

    public static bool IsWhole(double value) => Floor(value) == Ceiling(value);
}
