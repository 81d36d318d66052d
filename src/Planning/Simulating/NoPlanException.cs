namespace LotCut.Planning;

/// <summary>A simulation cannot go on, since a policy has no plan for the next period.</summary>
internal sealed class NoPlanException(string message, PlanStatus status) : Exception(message)
{
    /// <summary>Whether there is proven to be none, or none was found.</summary>
    public PlanStatus Status { get; } = status;
}
