using System.Globalization;

namespace LotCut.Reports.Charts;

/// <summary>An axis fitted to its data: the two ends, and round ticks between them.</summary>
internal sealed record Scale(double Min, double Max, bool Log, IReadOnlyList<(double Value, string Label)> Ticks)
{
    private const int Intervals = 5;

    // Forgives the rounding of a quotient or logarithm that should be whole.
    private const double Slack = 1e-6;

    public static Scale Fit(Axis axis, IEnumerable<double> data)
    {
        double[] values = [.. data.Where(value => double.IsFinite(value) && (!axis.Log || value > 0))];
        double? givenMin = axis.Log && axis.Min <= 0 ? null : axis.Min;
        double min = givenMin ?? Math.Min(values.DefaultIfEmpty(axis.Log ? 1 : 0).Min(), axis.Max ?? double.MaxValue);
        double max = Math.Max(axis.Max ?? values.DefaultIfEmpty(min).Max(), min);
        if (max - min <= 1e-9 * Math.Abs(max))
        {
            double room = axis.Log ? min : min == 0 ? 1 : Math.Abs(min) / 100;
            (min, max) = (givenMin ?? (axis.Log || min == 0 ? min : min - room), max + room);
        }

        axis = axis with { Min = givenMin, Max = axis.Max == max ? max : null };
        return axis.Log && max / min >= 5 ? Decades(axis, min, max) : EvenSteps(axis, min, max);
    }

    /// <summary>Where a value lies, from 0 at the lower end to 1 at the upper.</summary>
    public double Fraction(double value)
    {
        value = Math.Clamp(value, Min, Max);
        return Log ? Math.Log(value / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min);
    }

    private static Scale EvenSteps(Axis axis, double min, double max)
    {
        double rough = (max - min) / Intervals, decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = Math.Max(axis.Whole ? 1 : 0, decade * (rough / decade) switch { <= 1.2 => 1, <= 2.5 => 2, <= 6 => 5, _ => 10 });
        double below = Math.Floor(min / step + Slack) * step;
        min = axis.Min ?? (axis.Log && below <= 0 ? min : below);
        max = axis.Max ?? Math.Max(Math.Ceiling(max / step - Slack) * step, min + step);
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + Slack));
        var ticks = new List<(double, string)>();
        for (long k = (long)Math.Ceiling(min / step - Slack); k <= max / step + Slack; k++)
            ticks.Add((k * step, Label(k * step, decimals, axis)));
        return new Scale(min, max, axis.Log, ticks);
    }

    private static Scale Decades(Axis axis, double min, double max)
    {
        int first = (int)Math.Floor(Math.Log10(min) + Slack), last = (int)Math.Ceiling(Math.Log10(max) - Slack);
        int[] multiples = last - first <= 3 ? [1, 2, 5] : [1];
        int stride = 1 + (last - first) / 9;
        var ticks = new List<(double Value, string Label)>();
        for (int power = first; power < last + stride; power += stride)
            ticks.AddRange(multiples.Select(m => m * Math.Pow(10, power)).Select(v => (v, Label(v, Math.Max(0, -power), axis))));
        min = axis.Min ?? ticks.LastOrDefault(tick => tick.Value <= min * (1 + Slack), ticks[0]).Value;
        max = axis.Max ?? ticks.FirstOrDefault(tick => tick.Value >= max * (1 - Slack), ticks[^1]).Value;
        return new Scale(min, max, true, ticks.FindAll(tick => tick.Value >= min * (1 - Slack) && tick.Value <= max * (1 + Slack)));
    }

    private static string Label(double value, int decimals, Axis axis) =>
        value.ToString(decimals > 9 || Math.Abs(value) >= 1e15 ? "0.###########e0" : $"N{decimals}", CultureInfo.InvariantCulture) + axis.Suffix;
}
