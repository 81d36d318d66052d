namespace LotCut.Planning;

/// <summary>A way to plan for uncertain demand. It states an ordinary instance to solve. Immutable.</summary>
/// <remarks>
/// A policy with levels wants yₜ units ready for the demand Dₜ of each period. Of those it expects
/// lₜ = E max(0, yₜ − Dₜ) to be left, or E (yₜ − Dₜ) where demand may wait. So its instance has the demand y₁ in the
/// first period to come, and max(0, yₜ − lₜ₋₁) in each later one.
/// </remarks>
internal sealed class Policy
{
    /// <summary>The decimals of a price that is worked out.</summary>
    private const int PriceDigits = 4;

    private readonly Uncertainty _uncertainty;
    private readonly Dictionary<Good, Target[]> _targets;

    private Policy(string name, Uncertainty uncertainty, Func<Good, IEnumerable<Target>>? targets)
    {
        Name = name;
        _uncertainty = uncertainty;
        _targets = targets is null ? [] : uncertainty.Goods.ToDictionary(good => good, good => targets(good).ToArray());
    }

    public string Name { get; }

    /// <summary>Plans as if the forecast were sure.</summary>
    public static Policy Forecast(Uncertainty uncertainty) => new("forecast", uncertainty, targets: null);

    /// <summary>Has enough ready to meet each period's demand with this chance.</summary>
    public static Policy SafetyStocks(Uncertainty uncertainty, decimal service) =>
        new($"safety stocks {Wording.Number(100 * service)}%", uncertainty, good =>
            from t in Enumerable.Range(0, uncertainty.Instance.Periods)
            let demand = uncertainty.DemandOf(good, t)
            select new Target(demand, Math.Ceiling(demand.Quantile((double)service)), Values: null));

    /// <summary>
    /// Has ready what is worth its cost by <see cref="UnitValues"/>. To do without those units costs their mean worth,
    /// which the solver weighs against setups and capacity.
    /// </summary>
    public static Policy Hedged(Uncertainty uncertainty)
    {
        Dictionary<Good, double[]> costs = UnitCosts.Of(uncertainty.Instance);
        return new Policy("hedged", uncertainty, good => UnitValues.Of(uncertainty, good, costs[good])
            .Select((values, t) => new Target(uncertainty.DemandOf(good, t), values.Level, values)));
    }

    /// <summary>What to solve before the first period.</summary>
    public Instance Restate()
    {
        Instance instance = _uncertainty.Instance;
        return Restate(instance, done: 0, Stocktaking.Opening(instance));
    }

    /// <summary>What to solve after so many periods.</summary>
    /// <param name="known">It has the true demand of those periods, and the forecast of the others.</param>
    /// <param name="done">The number of those periods.</param>
    /// <param name="net">What is on hand after them, or below zero what is owed.</param>
    public Instance Restate(Instance known, int done, IReadOnlyDictionary<Good, decimal> net) =>
        DemandTerms.Change(known, (good, terms) =>
            _targets.ContainsKey(good) ? Restate(good, terms, done, (double)net[good]) : terms);

    private DemandTerms Restate(Good good, DemandTerms terms, int done, double net)
    {
        Target[] targets = _targets[good];
        decimal[] Listed(PerPeriod figure) => [.. targets.Select((_, t) => figure[t])];
        decimal[] demand = Listed(terms.Demand);
        decimal[] shortageCost = Listed(terms.ShortageCost!.Value);
        decimal[]? backlogCost = terms.BacklogCost is { } late ? Listed(late) : null;

        // The solver takes the stock on hand off the demand itself, so `left` is only what the levels leave.
        double left = 0;
        double expected = net;
        for (int t = done; t < targets.Length; t++)
        {
            (Distribution due, double level, UnitValues? values) = targets[t];
            decimal ordered = _uncertainty.Ordered(good, t);
            demand[t] = Math.Max(0, Math.Ceiling((decimal)(level - left) - ordered));
            if (values is not null && expected < level)
            {
                if (backlogCost is not null && t < targets.Length - 1)
                    backlogCost[t] = Price(values.MeanFrom(expected) - values.Cost);
                else if (level > 0)
                    shortageCost[t] = Price(values.MeanFrom(Math.Max(0, expected)));
            }

            double LeftOf(double ready) =>
                Math.Round(due.Mean(units => backlogCost is null ? Math.Max(0, ready - units) : ready - units));
            left = LeftOf(left + (double)(demand[t] + ordered));
            expected = LeftOf(Math.Max(expected, level));
        }

        return terms with
        {
            Demand = new PerPeriod(demand),
            ShortageCost = new PerPeriod(shortageCost),
            BacklogCost = backlogCost is null ? null : new PerPeriod(backlogCost),
            SafetyStock = 0,
        };
    }

    private static decimal Price(double worth) =>
        Math.Round((decimal)Math.Clamp(worth, 0, (double)Limits.Number), PriceDigits);

    /// <summary>A period's demand, the units to have ready for it, and what they are worth, if that is known.</summary>
    private sealed record Target(Distribution Demand, double Level, UnitValues? Values);
}
