namespace LotCut.Heuristics;

/// <summary>Cuts greedily for the lots of the aggregate relaxation's best relaxed plan. For one thread.</summary>
/// <remarks>
/// Until the real root is done there are no dives, and the greedy search chooses its lots with no regard to what
/// the pieces cost to hold. These lots weigh that against the holding of products.
/// </remarks>
internal sealed class AggregateLots(Workbench bench, RelaxedGoal goal)
{
    /// <summary>Lots are cut if their relaxed plan is this share of the gap below the best plan and the last.</summary>
    private const double LeastGain = 0.1;

    private readonly Problem _problem = bench.Problem;
    private IEnumerator<Plan>? _plans;
    private WorkMeter _meter = new(bench.State.Stopping);
    private double _lastCost = double.PositiveInfinity;

    private bool IsReady => _plans is not null || (AreWanted(bench) && HasBetterLots);

    private bool HasBetterLots =>
        goal.Cost < Math.Min(_lastCost, bench.Shared.Goal.Cost) - LeastGain * bench.State.Gap;

    /// <summary>The last worker cuts them while the real root has proven slow and is not done.</summary>
    /// <remarks>With packs or pattern setups, a greedy cutting is no match for a plan that has been improved.</remarks>
    public static bool AreWanted(Workbench bench) =>
        bench.IsLast
        && bench.Problem is { RoundsRoughly: false, Products: not [] }
        && bench.Shared is { Tree.IsRootDone: false, Quickness: < 1 };

    public static Activity? For(Workbench bench)
    {
        if (bench.Shared.AggregateSetups is not { } goal)
            return null;
        var search = new AggregateLots(bench, goal);
        return new Activity(() => search.IsReady, search.Step);
    }

    private void Step()
    {
        _plans ??= Begin(goal.Best!);
        long before = _meter.Work;
        if (_plans.MoveNext())
            bench.Shared.Incumbent.Offer(_plans.Current);
        else
            _plans = null;
        bench.Context.Work += _meter.Work - before + _problem.WorkToCheck;
    }

    private IEnumerator<Plan> Begin(Solution point)
    {
        _lastCost = goal.Model.Cost(point);
        _meter = new WorkMeter(bench.State.Stopping);
        double[][] lots = [.. goal.Model.Products.Lots.Select(lot => Rounded(lot.Quantity, point))];
        return FirstPlan.ForLots(_problem, lots, bench.Random, _meter).GetEnumerator();
    }

    /// <summary>The units made so far are rounded up, so that none is later than in the relaxed plan.</summary>
    private double[] Rounded(int[] quantities, Solution point)
    {
        double[] lots = Array.ConvertAll(quantities, j => Math.Max(0, point.Values[j]));
        double exact = 0;
        double whole = 0;
        for (int t = 0; t < lots.Length && _problem.IsWhole; t++)
        {
            exact += lots[t];
            lots[t] = Tolerance.Ceiling(exact) - whole;
            whole += lots[t];
        }
        return lots;
    }
}
