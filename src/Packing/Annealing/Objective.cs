namespace LotCut.Packing;

/// <summary>Weighs a <see cref="Score"/> into the energy that annealing lowers. Immutable.</summary>
internal sealed record Objective
{
    /// <summary>Changes in cost, as a share of a bar's price, that are only the rounding of doubles.</summary>
    public const double Rounding = 1e-8;

    public double PerCost { get; init; }

    public double PerOverrun { get; init; }

    public double PerPattern { get; init; }

    /// <summary>
    /// The part of <see cref="PerPattern"/> that only steers the walk, and does not count in choosing the best plan.
    /// </summary>
    public double PerPatternInWalk { get; init; }

    public double PerLength { get; init; }

    public double PerScrap { get; init; }

    public double PerScatter { get; init; }

    /// <summary>The most that the cost may stand above that of the plan as it was read.</summary>
    public double MostCost { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the number of pieces that nobody ordered may change.</summary>
    public bool MayChangeSurplus { get; init; }

    /// <summary>
    /// Whether a result must have less scrap than the plan as it was read, or else as much and no more patterns.
    /// </summary>
    public bool MustBeTidier { get; init; }

    public double Energy(in Score score) =>
        (PerCost * score.Cost) + (PerOverrun * score.Overrun) + (PerPattern * score.Patterns)
        + (PerLength * score.Length) + (PerScrap * score.Scrap) + (PerScatter * score.Scatter);

    /// <summary>The energy by which results are compared.</summary>
    public double Merit(in Score score) => Energy(score) - (PerPatternInWalk * score.Patterns);

    /// <summary>
    /// Whether a plan that differs by <paramref name="change"/> from the one that was read may be the result.
    /// </summary>
    public bool Admits(in Score change)
    {
        if (!MustBeTidier)
            return true;
        if (PerScrap > 0 && change.Scrap != 0)
            return change.Scrap < 0;
        return change.Patterns <= 0;
    }
}
