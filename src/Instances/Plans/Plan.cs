namespace LotCut;

/// <summary>What to buy, cut and assemble, and how far that is from optimal. Immutable.</summary>
public sealed record Plan
{
    /// <summary>The name of the instance.</summary>
    public string Instance { get; init; } = "";

    /// <summary>What is known of the plan.</summary>
    public PlanStatus Status { get; init; }

    /// <summary>The total cost, or null when there is no plan.</summary>
    public decimal? Cost { get; init; }

    /// <summary>No valid plan costs less; null when no bound is known.</summary>
    public decimal? LowerBound { get; init; }

    /// <summary>What is bought.</summary>
    public IReadOnlyList<Purchase> Purchases { get; init => field = [.. value]; } = [];

    /// <summary>What is cut; equal patterns are merged.</summary>
    public IReadOnlyList<Cut> Cuts { get; init => field = [.. value]; } = [];

    /// <summary>What is assembled.</summary>
    public IReadOnlyList<AssemblyLot> Assemblies { get; init => field = [.. value]; } = [];

    /// <summary>The demand that is given up.</summary>
    public IReadOnlyList<Shortage> Shortages { get; init => field = [.. value]; } = [];

    /// <summary>How the search went, when the plan comes from one.</summary>
    public SearchStatistics? Search { get; init; }

    /// <summary>(cost − lower bound) / cost, or null without both.</summary>
    public double? Gap => SolveProgress.RelativeGap((double?)Cost, (double?)LowerBound);

    /// <summary>True for the result of a search that found no plan, as against a plan in which nothing needs doing.</summary>
    internal bool IsAbsent =>
        Status is PlanStatus.Infeasible or PlanStatus.Unknown && Cost is null
        && Purchases.Count + Cuts.Count + Assemblies.Count + Shortages.Count == 0;
}
