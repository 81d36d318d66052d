namespace LotCut.Planning;

/// <summary>The expected worth of one more unit of a good, when so many are ready for a period's demand.</summary>
/// <remarks>
/// With y units ready and demand D, the next unit either saves a lack or is left for the period after:
/// <code>
/// gₜ(y) = P(D &gt; y)·uₜ + E[ min(cₜ₊₁, gₜ₊₁(y − D)) − hₜ ; D ≤ y ],     g = 0 after the last period.
/// </code>
/// Here c is the cost of making a unit and h that of holding it. A lack costs uₜ: the shortage cost, or, if that is
/// less, the backlog cost and then min(cₜ₊₁, uₜ₊₁). This is the slope of the recursion for a base-stock policy, and in
/// the last period it is the newsvendor's rule.
/// </remarks>
internal sealed class UnitValues
{
    /// <summary>Quantities are followed in at most so many steps, up to the most that any period may ask for.</summary>
    private const int MostSteps = 500;

    /// <summary>A unit that gains less than this share of its cost is not made: it may be rounding.</summary>
    private const double Slack = 1e-9;

    private readonly double _step;
    private readonly double _lack;
    private readonly double[] _values;

    private UnitValues(Distribution demand, double most, double cost, double lack, double holding, UnitValues? next)
    {
        _step = Math.Max(1, Math.Ceiling(most / MostSteps));
        _lack = lack;
        Cost = cost;
        double Left(double units) => (next is null ? 0 : Math.Min(next.Cost, next.At(units))) - holding;
        double Value(double ready) => demand.Mean(units => units > ready ? lack : Left(ready - units));
        _values = [.. Enumerable.Range(0, (int)(most / _step) + 1).Select(k => Value(k * _step))];
        int worthMaking = _values.TakeWhile(value => value > cost * (1 + Slack)).Count();
        Level = Math.Min(worthMaking * _step, Math.Ceiling(demand.Most));
    }

    /// <summary>Of making a unit in this period, or earlier and holding it.</summary>
    public double Cost { get; }

    /// <summary>The units that are worth more than they cost.</summary>
    public double Level { get; }

    /// <summary>One for each period.</summary>
    public static UnitValues[] Of(Uncertainty uncertainty, Good good, double[] unitCosts)
    {
        DemandTerms terms = uncertainty.TermsOf(good);
        Distribution[] demand = [.. unitCosts.Select((_, t) => uncertainty.DemandOf(good, t))];
        double most = demand.Max(each => each.Most);
        double[] costs = [.. unitCosts];
        for (int t = 1; t < costs.Length; t++)
            costs[t] = Math.Min(costs[t], costs[t - 1] + (double)terms.HoldingCost[t - 1]);

        var values = new UnitValues[costs.Length];
        for (int t = costs.Length - 1; t >= 0; t--)
        {
            UnitValues? next = values.ElementAtOrDefault(t + 1);
            double lack = (double)terms.ShortageCost!.Value[t];
            if (next is not null && terms.BacklogCost is { } late)
                lack = Math.Min(lack, (double)late[t] + Math.Min(next.Cost, next._lack));
            values[t] = new UnitValues(demand[t], most, costs[t], lack, (double)terms.HoldingCost[t], next);
        }
        return values;
    }

    /// <summary>The mean worth of the units that bring so many up to the <see cref="Level"/>.</summary>
    public double MeanFrom(double ready)
    {
        if (ready >= Level)
            return Cost;
        double sum = Math.Max(0, -ready) * _lack;
        for (int k = (int)(Math.Max(0, ready) / _step); k * _step < Level; k++)
            sum += _values[k] * (Math.Min(Level, (k + 1) * _step) - Math.Max(ready, k * _step));
        return sum / (Level - ready);
    }

    private double At(double ready) => _values[(int)(ready / _step)];
}
