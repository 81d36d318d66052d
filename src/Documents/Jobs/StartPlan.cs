namespace LotCut.Documents;

/// <summary>The plan that a job begins from.</summary>
/// <remarks>Only its rows count: prices may have changed since, and its bound says nothing of this instance.</remarks>
internal static class StartPlan
{
    /// <summary>Reads the plan, and tells the log whether it still fits.</summary>
    public static Plan Load(string path, Instance instance, TextWriter log)
    {
        List<string> broken = [];
        Plan plan = PlanInput.Load(path, instance, broken);
        PlanCheck check = PlanChecker.CheckPartial(instance, RowsOf(plan));
        string name = Wording.Printable(path);
        string fault = broken.FirstOrDefault() ?? check.Summary;
        if (plan.IsAbsent)
            log.WriteLine($"The start plan {name} is not used: {fault}");
        else if (broken.Count > 0 || !check.IsValid)
            log.WriteLine($"The start plan {name} no longer fits, so it is mended: {fault}");
        else
            log.WriteLine($"Starting from {name}, which costs {Wording.Cost((double)check.Cost)}");
        return plan;
    }

    /// <summary>What the plan costs today, or null if there is none that fits.</summary>
    public static decimal? CostOf(Plan? plan, Instance instance) =>
        plan is not null && PlanChecker.Check(instance, RowsOf(plan)) is { IsValid: true } check ? check.Cost : null;

    private static Plan RowsOf(Plan plan) => plan.IsAbsent
        ? plan
        : plan with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null, Search = null };
}
