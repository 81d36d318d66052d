using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace LotCut.Experiments;

/// <summary>The mean of some figures and their standard deviation. In a table it reads "12.5 ± 0.3".</summary>
/// <param name="Mean">The arithmetic mean.</param>
/// <param name="Deviation">That of a sample; null for a single figure.</param>
/// <param name="Count">The number of figures.</param>
internal sealed record Spread(double Mean, double? Deviation, int Count) : IFormattable
{
    /// <summary>Half the width of the mean's 95% confidence interval, by Student's t.</summary>
    public double? Margin => Deviation is { } deviation
        ? StudentT.InvCDF(0, 1, Count - 1, 0.975) * deviation / Math.Sqrt(Count)
        : null;

    /// <summary>Of the figures that are there; null when none is.</summary>
    public static Spread? Of(IEnumerable<double?> figures)
    {
        double[] known = [.. figures.OfType<double>()];
        if (known.Length == 0)
            return null;
        return new Spread(known.Average(), known.Length > 1 ? known.StandardDeviation() : null, known.Length);
    }

    public string ToString(string? format, IFormatProvider? formatProvider) => Deviation is { } deviation
        ? $"{Mean.ToString(format, formatProvider)} ± {deviation.ToString(format, formatProvider)}"
        : Mean.ToString(format, formatProvider);
}
