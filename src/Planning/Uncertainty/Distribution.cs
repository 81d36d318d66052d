using MathNet.Numerics.Distributions;

namespace LotCut.Planning;

/// <summary>What the demand of one good may be in one period. Immutable.</summary>
internal sealed class Distribution(IEnumerable<(double Units, double Chance)> outcomes)
{
    /// <summary>A normal distribution is followed so many deviations to each side, in about so many steps each.</summary>
    private const double Reach = 5, StepsPerDeviation = 50;

    /// <summary>Forgives the rounding of a sum of chances.</summary>
    private const double Slack = 1e-9;

    /// <summary>From the least up. The chances add up to 1.</summary>
    public IReadOnlyList<(double Units, double Chance)> Outcomes { get; } = [.. outcomes.OrderBy(each => each.Units)];

    public double Most => Outcomes[^1].Units;

    /// <summary>A normal distribution that is rounded to whole units. What lies below 0 counts as 0.</summary>
    public static Distribution OfNormal(double mean, double deviation)
    {
        if (deviation == 0)
            return new Distribution([(mean, 1)]);
        double step = Math.Max(1, Math.Floor(deviation / StepsPerDeviation));
        long first = (long)(Math.Max(0, mean - Reach * deviation) / step);
        long last = (long)Math.Ceiling((mean + Reach * deviation) / step);
        double UpTo(long k) => k < first ? 0 : k == last ? 1 : Normal.CDF(mean, deviation, (k + 0.5) * step);
        List<(double, double)> outcomes = [];
        for (long k = first; k <= last; k++)
            outcomes.Add((k * step, UpTo(k) - UpTo(k - 1)));
        return new Distribution(outcomes);
    }

    public Distribution Plus(double units) => new(Outcomes.Select(each => (each.Units + units, each.Chance)));

    /// <summary>The least quantity that is enough with this chance.</summary>
    public double Quantile(double chance)
    {
        double reached = 0;
        foreach ((double units, double own) in Outcomes)
        {
            reached += own;
            if (reached >= chance - Slack)
                return units;
        }
        return Most;
    }

    public double Mean(Func<double, double> of) => Outcomes.Sum(each => each.Chance * of(each.Units));
}
