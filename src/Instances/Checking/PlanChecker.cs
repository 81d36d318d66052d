using static LotCut.Wording;

namespace LotCut;

/// <summary>Checks a plan against an instance in exact decimals. It shares no code with the solver. Thread-safe.</summary>
public static class PlanChecker
{
    /// <summary>How far, as a share, a stated cost or bound may be off.</summary>
    private const decimal CostTolerance = 0.000001m;

    /// <summary>Lists every violation and prices the plan. A cost or bound that a feasible plan leaves out is not compared.</summary>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static PlanCheck Check(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        InstanceValidator.Validate(instance);
        return CheckRows(instance, plan);
    }

    /// <summary>The same for a partial plan, which may give up any demand. Only a shortage cost is charged.</summary>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static PlanCheck CheckPartial(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        InstanceValidator.Validate(instance);
        return CheckRows(instance, plan, Scrutiny.Partial);
    }

    /// <summary>The same, for an instance that is known to be sound.</summary>
    internal static PlanCheck CheckRows(Instance instance, Plan plan, Scrutiny scrutiny = Scrutiny.Whole)
    {
        var violations = new List<string>();
        if (plan.IsAbsent)
        {
            return Refusal(instance, plan.Status == PlanStatus.Infeasible
                ? "there is no plan to check: the status is infeasible"
                : "there is no plan to check: the status is unknown");
        }
        try
        {
            var totals = new PlanTotals(instance, plan, violations);
            LockRules.Check(instance, plan, violations);
            PlanCheck check = new Ledger(instance, totals, scrutiny, violations).Close();
            CompareClaims(plan, check.Cost, violations);
            return check;
        }
        catch (OverflowException)
        {
            return Refusal(instance, [.. violations, "the plan's quantities are too large to add up"]);
        }
    }

    private static void CompareClaims(Plan plan, decimal cost, List<string> violations)
    {
        decimal tolerance = CostTolerance * Math.Max(1, cost);
        if (plan.Cost is { } stated && (stated > cost + tolerance || stated < cost - tolerance))
            violations.Add($"the plan states cost {Number(stated)}, but costs {Number(cost)}");
        if (plan.LowerBound is { } bound && bound > cost + tolerance)
            violations.Add($"the lowerBound {Number(bound)} is above the cost {Number(cost)}");
        if (plan.Status == PlanStatus.Optimal && (plan.Cost is null || plan.LowerBound is null))
            violations.Add("the status is optimal, but the plan does not state both its cost and its lowerBound");
        if (plan.Status == PlanStatus.Infeasible)
            violations.Add("the status is infeasible, but there is a plan");
    }

    /// <summary>A check with no figures, whose tables still have the instance's shape.</summary>
    private static PlanCheck Refusal(Instance instance, params string[] violations) => new()
    {
        Violations = violations.AsReadOnly(),
        StockInventory = PlanTotals.Table(instance.Stocks.Count, instance.Periods),
        ItemInventory = PlanTotals.Table(instance.Items.Count, instance.Periods),
        ProductInventory = PlanTotals.Table(instance.Products.Count, instance.Periods),
        MachineLoad = PlanTotals.Table(instance.Machines.Count, instance.Periods),
        MachineOvertime = PlanTotals.Table(instance.Machines.Count, instance.Periods),
        CentreLoad = PlanTotals.Table(instance.WorkCentres.Count, instance.Periods),
        PurchaseLoad = new decimal[instance.Periods],
        AssemblyLoad = new decimal[instance.Periods],
    };
}
