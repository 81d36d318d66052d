namespace LotCut.BranchAndBound;

/// <summary>
/// The best plan so far. Nothing gets in without passing the checker, which also prices it. Thread-safe.
/// </summary>
internal sealed class Incumbent(Instance instance, double gap, SearchState state)
{
    /// <summary>
    /// Of what the patterns of a fresh plan cost, this share says nothing of what annealing will make of it.
    /// </summary>
    private const decimal PatternsSaved = 0.8m;

    private readonly Lock _lock = new();
    private readonly double _step = CostStep.Of(instance);
    private Candidate? _fresh;
    private volatile Plan? _plan;
    private volatile Proof _proof = Proof.None;

    public Instance Instance => instance;

    /// <summary>See <see cref="SolveOptions.Checker"/>.</summary>
    public Func<Plan, PlanCheck>? Checker { get; init; }

    /// <summary>The best plan, with its cost; or null.</summary>
    public Plan? Plan => _plan;

    public Proof Proof => _proof;

    /// <summary>The most promising fresh plan since the last was taken, or null.</summary>
    public Plan? Fresh => _fresh?.Plan;

    /// <summary>
    /// Takes a plan that is worth improving whatever it costs. Its patterns may take more time than there is.
    /// </summary>
    public void OfferFresh(Plan plan)
    {
        PlanCheck check = PlanChecker.CheckRows(instance, plan);
        var fresh = new Candidate(plan, check.Cost - PatternsSaved * check.Costs.PatternSetup);
        lock (_lock)
            _fresh = _fresh?.Promise <= fresh.Promise ? _fresh : fresh;
    }

    /// <summary>Gives <see cref="Fresh"/>, and forgets it.</summary>
    public Plan? TakeFresh()
    {
        lock (_lock)
        {
            Plan? plan = _fresh?.Plan;
            _fresh = null;
            return plan;
        }
    }

    /// <summary>
    /// Keeps the plan if it is valid and the cheapest so far. Returns it with its cost, or null if it is not valid.
    /// </summary>
    public Plan? Offer(Plan plan)
    {
        plan = plan with { Instance = instance.Name, Status = PlanStatus.Feasible, Cost = null, LowerBound = null };
        PlanCheck check = Checker?.Invoke(plan) ?? PlanChecker.CheckRows(instance, plan);
        if (!check.IsValid)
            return null;
        plan = plan with { Cost = check.Cost };
        lock (_lock)
        {
            if (check.Cost >= _plan?.Cost)
                return plan;
            _plan = plan;
            _proof = new Proof((double)check.Cost, gap, _step);
            state.NotePlan(_proof);
        }
        return plan;
    }

    private sealed record Candidate(Plan Plan, decimal Promise);
}
