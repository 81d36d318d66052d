using LotCut.Planning;

namespace LotCut.Documents;

/// <summary>What <c>lotcut lock</c> does between reading and writing.</summary>
internal static class PlanLocks
{
    /// <summary>The instance with the chosen rows of the plan locked.</summary>
    /// <exception cref="InputException">The plan breaks a limit of the instance.</exception>
    public static Instance ApplyChecked(this Locking choice, Instance instance, Plan plan, string? planFile)
    {
        // Demand may have been added since, and that is just when a planner wants to lock.
        Plan rows = plan.IsAbsent ? plan : plan.Rows().ToPlan();
        if (PlanChecker.CheckRows(instance, rows, Scrutiny.Limits) is { IsValid: false } check)
            throw new InputException(planFile, null, $"the plan is not valid for this instance: {check.Summary}");
        return choice.Apply(instance, rows);
    }
}
