namespace LotCut;

/// <summary>What a solve may do beyond seeking the cheapest plan for all demand. Immutable.</summary>
public sealed class ReplanOptions
{
    /// <summary>
    /// Where not all demand can be met, give up as little as can be, by the length of its pieces. Such a plan passes
    /// only <see cref="PlanChecker.CheckPartial"/>.
    /// </summary>
    public bool Partial { get; init; }

    /// <summary>
    /// Stay as close to the start plan as can be, for at most this share more than the cost of the best plan found.
    /// Null seeks the cheapest.
    /// </summary>
    public decimal? Steady { get; init; }

    internal void Validate()
    {
        if (Steady is < 0 or > 1)
            throw new ArgumentOutOfRangeException(nameof(Steady), Steady, "It is a share, from 0 to 1.");
    }
}
