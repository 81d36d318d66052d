namespace LotCut.Presolve;

/// <summary>From the decimals of an instance to the arrays of a problem.</summary>
internal static class PeriodFigures
{
    public static double[] ToDoubles(this PerPeriod figure, int periods) =>
        figure.ToDoubles(periods, each => (double)each);

    public static double[] ToDoubles(this PerPeriod figure, int periods, Func<decimal, double> convert)
    {
        double[] values = new double[periods];
        Array.Fill(values, convert(figure[0]));
        for (int t = 1; t < periods && figure.Values is not null; t++)
            values[t] = convert(figure[t]);
        return values;
    }

    /// <summary>The sum from each period on. One entry past the horizon is 0.</summary>
    public static double[] SumsFrom(this PerPeriod figure, int periods)
    {
        double[] sums = [.. figure.ToDoubles(periods), 0];
        for (int t = periods - 1; t >= 0; t--)
            sums[t] += sums[t + 1];
        return sums;
    }

    /// <summary>A limit that is left out is infinite.</summary>
    public static double[] ToLimits(this PerPeriod? figure, int periods)
    {
        if (figure is { } limits)
            return limits.ToDoubles(periods);
        double[] unlimited = new double[periods];
        Array.Fill(unlimited, double.PositiveInfinity);
        return unlimited;
    }

    public static decimal Least(this PerPeriod figure) => figure.Values?.Min() ?? figure[0];

    public static decimal Most(this PerPeriod figure) => figure.Values?.Max() ?? figure[0];

    public static bool IsWhole(this PerPeriod figure) =>
        figure.Values?.All(decimal.IsInteger) ?? decimal.IsInteger(figure[0]);

    /// <summary>How many units of this time fit in this room, exactly.</summary>
    public static double Fit(decimal room, decimal time, bool whole)
    {
        if (room < 0)
            return 0;
        if (time == 0 || room > time * 1e18m)
            return double.PositiveInfinity;
        return whole ? (double)decimal.Round((room - room % time) / time) : Tolerance.Above((double)(room / time));
    }
}
