namespace LotCut.Documents;

/// <summary>The plan that a job begins from.</summary>
/// <remarks>Only its rows count: prices may have changed since, and its bound says nothing of this instance.</remarks>
internal static class StartPlan
{
    /// <summary>The plan at today's cost, or null if it no longer fits. The log is told which.</summary>
    public static Plan? Load(string path, Instance instance, TextWriter log)
    {
        List<string> broken = [];
        Plan rows = RowsOf(PlanInput.Load(path, instance, broken));
        PlanCheck check = PlanChecker.Check(instance, rows);
        string name = Wording.Printable(path);
        if (!check.IsValid || broken.Count > 0)
        {
            string fault = broken.FirstOrDefault() ?? check.Summary;
            log.WriteLine($"The start plan {name} no longer fits, so it is not used: {fault}");
            return null;
        }

        log.WriteLine($"Starting from {name}, which costs {Wording.Cost((double)check.Cost)}");
        return rows with { Cost = check.Cost };
    }

    /// <summary>The plan at today's cost, or null if it no longer fits.</summary>
    public static Plan? Priced(Plan? plan, Instance instance)
    {
        if (plan is null)
            return null;
        Plan rows = RowsOf(plan);
        PlanCheck check = PlanChecker.Check(instance, rows);
        return check.IsValid ? rows with { Cost = check.Cost } : null;
    }

    private static Plan RowsOf(Plan plan) => plan.IsAbsent
        ? plan
        : plan with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null, Search = null };
}
