namespace LotCut;

/// <summary>What is known of a plan.</summary>
public enum PlanStatus
{
    /// <summary>The search stopped with no plan.</summary>
    Unknown,

    /// <summary>The plan is proven to be within the gap asked for.</summary>
    Optimal,

    /// <summary>The plan is valid, and a cheaper one may exist.</summary>
    Feasible,

    /// <summary>It is proven that no plan exists.</summary>
    Infeasible,
}
