using LotCut.Solving;
using MathNet.Numerics.Random;

namespace LotCut.Planning;

/// <summary>Plays policies against draws of the demand. Any number of draws may run at once.</summary>
/// <remarks>
/// In each period a policy plans all that are left, and carries out the first. Only then is that period's demand known.
/// Each solve has one thread and a limit of counted work, so a draw depends on nothing but its number and the settings.
/// </remarks>
internal sealed class Simulation
{
    /// <summary>All draws share the first plan, whose faults do not even out. It gets this much more work.</summary>
    private const int FirstPlanEffort = 10;

    /// <summary>A bound needs the root of the tree, which a plan can do without.</summary>
    private const int BoundEffort = 2;

    /// <summary>A solve that ends without a plan is tried once more, with so many times the work.</summary>
    private const int RetryEffort = 20;

    /// <summary>Above the number of draws, so that neighbouring seeds share none.</summary>
    private const int DrawsPerSeed = 1_000_003;

    /// <summary>These components do not stop at a limit of work.</summary>
    private static readonly string[] Uncounted = [Components.Parts, Components.CuttingStock, Components.Tidying];

    /// <summary>A policy has no use for a better bound.</summary>
    private static readonly string[] NotForPlans = [.. Uncounted, "material-bounds", "window-bounds"];

    private readonly Uncertainty _uncertainty;
    private readonly SimulationSettings _settings;
    private readonly CancellationToken _cancellation;
    private readonly List<(Policy Policy, Lazy<Plan> FirstPlan)> _policies;

    public Simulation(Uncertainty uncertainty, SimulationSettings settings, CancellationToken cancellation = default)
    {
        _uncertainty = uncertainty;
        _settings = settings;
        _cancellation = cancellation;
        Policy[] policies =
        [
            Policy.Forecast(uncertainty),
            Policy.SafetyStocks(uncertainty, settings.Service),
            Policy.Hedged(uncertainty),
        ];
        _policies = [.. policies.Select(policy => (policy, new Lazy<Plan>(() => FirstPlan(policy))))];
    }

    /// <summary>The instance with the demand of a draw, which counts from 1.</summary>
    public Instance Truth(int draw) =>
        _uncertainty.Draw(new MersenneTwister(unchecked((_settings.Seed * DrawsPerSeed) + draw), threadSafe: false));

    /// <exception cref="NoPlanException">A policy came to a period for which it has no plan.</exception>
    /// <exception cref="OperationCanceledException">The simulation was stopped.</exception>
    public DrawResult Run(int draw)
    {
        Instance truth = Truth(draw);
        List<Plan> plans = Play(truth, draw);
        List<Outcome> outcomes = [.. _policies.Zip(plans, (each, plan) => Outcome.Of(each.Policy, truth, plan))];
        Plan cheapest = plans.Zip(outcomes).MinBy(each => each.Second.Cost).First;
        Plan foreseen = Solve(truth, cheapest, BoundEffort, Uncounted);
        return new DrawResult(draw, foreseen.LowerBound!.Value, foreseen.Cost!.Value, outcomes);
    }

    /// <summary>What each policy carries out against this demand.</summary>
    public List<Plan> Play(Instance truth, int draw)
    {
        // Draws begin with different policies, so that no thread waits for another's first plan.
        var plans = new Plan[_policies.Count];
        foreach (int index in Enumerable.Range(draw, plans.Length).Select(turn => turn % plans.Length))
            plans[index] = Play(_policies[index].Policy, _policies[index].FirstPlan.Value, truth, draw);
        return [.. plans];
    }

    private Plan Play(Policy policy, Plan plan, Instance truth, int draw)
    {
        var history = new History(_uncertainty, truth);
        history.CarryOut(plan);
        while (history.Done < truth.Periods)
        {
            string when = $"before {truth.NameOfPeriod(history.Done + 1)} of draw {draw}";
            plan = PlanFor(history.ToPlan(policy), history.RestOf(plan), effort: 1, policy, when);
            history.CarryOut(plan);
        }
        return history.Plan;
    }

    private Plan FirstPlan(Policy policy) => PlanFor(policy.Restate(), null, FirstPlanEffort, policy, "at the start");

    private Plan PlanFor(Instance instance, Plan? start, int effort, Policy policy, string when)
    {
        Plan plan = Solve(instance, start, effort, NotForPlans);
        if (plan.Status == PlanStatus.Unknown)
            plan = Solve(instance, start, RetryEffort * effort, NotForPlans);
        if (!plan.IsAbsent)
            return plan;

        // Demand may have taken a safety stock that cannot be made up in time.
        bool HasSafetyStock(Good good, DemandTerms terms) =>
            _uncertainty.Goods.Contains(good) && terms.SafetyStock.Total(instance.Periods) > 0;
        if (DemandTerms.AllOf(instance).Any(entry => HasSafetyStock(entry.Key, entry.Value)))
        {
            Instance without = DemandTerms.Change(instance, (good, terms) =>
                HasSafetyStock(good, terms) ? terms with { SafetyStock = 0 } : terms);
            return PlanFor(without, start, effort, policy, when);
        }

        string cause = plan.Status == PlanStatus.Infeasible
            ? "no plan meets the locked rows and the demand that may not be given up"
            : "no plan was found within the limit of work; raise --work";
        throw new NoPlanException($"the policy {Wording.Quote(policy.Name)} is stuck {when}: {cause}", plan.Status);
    }

    private Plan Solve(Instance instance, Plan? start, int effort, string[] without)
    {
        var options = new SolveOptions
        {
            Start = start,
            Without = without,
            Threads = 1,
            Seed = _settings.Seed,
            Gap = _settings.Gap,
            WorkLimit = 1000L * _settings.Work * effort,

            // The clock has no say under a node limit.
            TimeLimit = TimeSpan.MaxValue,
            NodeLimit = long.MaxValue,
        };
        Plan plan = Solver.Solve(instance, options, progress: null, _cancellation);
        _cancellation.ThrowIfCancellationRequested();
        return plan;
    }
}
