namespace LotCut;

/// <summary>The state of a search at one moment. Immutable.</summary>
/// <param name="Seconds">Wall-clock time since the solve began.</param>
/// <param name="Cost">The cost of the best plan so far, or null without one.</param>
/// <param name="LowerBound">No valid plan costs less.</param>
/// <param name="Nodes">Nodes solved so far.</param>
public sealed record SolveProgress(double Seconds, double? Cost, double LowerBound, long Nodes)
{
    /// <summary>(cost − lower bound) / cost, or null without a plan.</summary>
    public double? Gap => RelativeGap(Cost, LowerBound);

    /// <summary>The component that found the plan, or null.</summary>
    public string? PlanBy { get; init; }

    /// <summary>The component that proved the bound, or null.</summary>
    public string? BoundBy { get; init; }

    internal static double? RelativeGap(double? cost, double? bound) =>
        cost is { } c && bound is { } b ? (c > 0 ? Math.Max(0, (c - b) / c) : 0) : null;
}
