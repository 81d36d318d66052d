namespace LotCut.Packing;

/// <summary>
/// A temperature that falls geometrically from <paramref name="First"/> to <paramref name="Last"/> over counted work.
/// </summary>
/// <param name="First">In units of energy.</param>
/// <param name="Last">In units of energy.</param>
/// <param name="Steps">The work of the whole fall.</param>
internal sealed record Cooling(double First, double Last, long Steps)
{
    public double After(long steps) => First * Math.Pow(Last / First, (double)steps / Steps);
}
