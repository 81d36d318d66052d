namespace LotCut.Planning;

/// <summary>Finds a plan that is as close to an earlier one as it can, the nearest periods first.</summary>
/// <remarks>
/// It locks what can stay and solves for the rest. Where that gives no plan, or too dear a one, it frees more: first
/// the materials that are short, then all of them from ever earlier periods. Only when that fails too does it touch
/// the periods before the first shortfall. It does not prove that no plan has fewer changes.
/// </remarks>
internal sealed class Mending
{
    /// <summary>Of the time left, what one try may take, and what it takes if it has a plan that will do.</summary>
    private const double TryShare = 0.4, PatientShare = 0.25;

    private readonly Instance _instance;
    private readonly Plan _earlier;
    private readonly LockedRows _kept;
    private readonly Shortfalls _shortfalls;

    public Mending(Instance instance, Plan earlier)
    {
        _instance = instance;
        _earlier = earlier;
        _kept = Salvage.Of(instance, earlier);
        _shortfalls = new Shortfalls(instance, _kept, earlier.Shortages);
    }

    /// <summary>The closest plan found that costs no more than this, or null. It has a cost and no bound.</summary>
    public Plan? Closest(SolveBudget budget, decimal mostCost = decimal.MaxValue)
    {
        foreach ((int frozen, LockedRows rows) in Tries().DistinctBy(each => (each.Frozen, each.Rows.Count)))
        {
            if (budget.IsSpent)
                break;
            Instance locked = _instance with { Locked = _instance.Locked.Plus(rows), FrozenPeriods = frozen };
            Plan plan = budget.Solve(locked, TryShare, PatientShare * budget.Left, _earlier, mostCost);

            // A lock lets what it makes be left over, which the instance itself may forbid.
            plan = plan with { Status = PlanStatus.Feasible, LowerBound = null, Search = null };
            if (plan.Cost <= mostCost && PlanChecker.CheckRows(_instance, plan).IsValid)
                return plan;
        }
        return null;
    }

    private IEnumerable<(int Frozen, LockedRows Rows)> Tries()
    {
        int last = _instance.Periods;
        foreach (int quiet in Halving(_shortfalls.QuietPeriods, _instance.FrozenPeriods))
        {
            yield return (quiet, _kept);
            LockedRows untouched = _kept.Beyond(_shortfalls.Touched(_kept.In(quiet + 1, last)));
            foreach (int through in Halving(last, quiet))
            {
                // To free everything is to solve afresh, which is the caller's own search.
                if (untouched.In(1, through) is var rows && (rows.Count > 0 || quiet > _instance.FrozenPeriods))
                    yield return (quiet, rows);
            }
        }
    }

    /// <summary>From one number down to another, each time by half of what is between them.</summary>
    private static IEnumerable<int> Halving(int from, int to)
    {
        for (int above = from - to; above > 0; above /= 2)
            yield return to + above;
        yield return to;
    }
}
