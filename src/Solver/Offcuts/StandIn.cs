namespace LotCut.Solving;

/// <summary>An instance that reuses no offcuts and stands for one that does, with what its turns have found.</summary>
/// <param name="stocks">The way from its names to the plant's.</param>
/// <param name="instance">The instance.</param>
internal sealed class StandIn(OffcutStocks stocks, Instance instance)
{
    public OffcutStocks Stocks => stocks;

    public Reduction Reduction { get; } = new(instance);

    /// <summary>Turns one of its bounds into a bound for the plant; null if none follows.</summary>
    public Func<double, double>? Proves { get; init; }

    /// <summary>False where the heuristics would work on the wrong problem.</summary>
    public bool SeeksPlans { get; init; } = true;

    /// <summary>It is an <see cref="EveryOffcut"/>.</summary>
    public bool IsExact { get; init; }

    /// <summary>Its own best plan, at its own cost.</summary>
    public Plan? Best { get; set; }

    /// <summary>It is solved or given up, so no further turn would gain anything.</summary>
    public bool IsSpent { get; set; }

    /// <summary>Ends the turn that it is taking.</summary>
    public Action? GiveUp { get; set; }

    /// <summary>Its own best plan, unless this one fits it and is cheaper.</summary>
    public Plan? StartFrom(Plan? other)
    {
        if (other is null || Reduction.CostOf(other) is not { } cost)
            return Best;
        return Best?.Cost <= cost ? Best : other;
    }
}
