namespace LotCut.Tests.BranchAndBound;

/// <summary>The optimum stays, or moves as it must, when a plant's figures change in size. The known plan is watched down each tree.</summary>
public class MetamorphicProperties
{
    private const int Plants = 12;

    [Fact]
    public void Costs_in_another_currency_scale_the_optimum() => ForEachPlant(2, (plant, plan, seed) =>
    {
        decimal factor = Pick(seed, 0.000001m, 0.001m, 60, 1000, 1_000_000);
        Expect(plan.Cost * factor, Rescaling.Costs(plant, factor), plan, seed);
    });

    [Fact]
    public void Times_in_another_unit_leave_the_optimum() => ForEachPlant(3, (plant, plan, seed) =>
    {
        decimal factor = Pick(seed, 0.000001m, 0.001m, 60, 3600, 1_000_000);
        Instance scaled = Rescaling.Times(plant, time => time * factor);
        // The price of overtime is divided by the factor, by making everything else that much dearer.
        Machine[] machines = [.. Rescaling.Costs(scaled, factor).Machines.Zip(plant.Machines, (dear, own) => dear with { OvertimeCost = own.OvertimeCost })];
        Expect(plan.Cost * factor, Rescaling.Costs(scaled, factor) with { Machines = machines }, plan, seed);
    });

    [Fact]
    public void Minutes_typed_as_hours_give_a_proof_that_agrees_with_the_checker() => ForEachPlant(4, (plant, _, seed) =>
    {
        // A sixtieth has no exact decimal, so what fitted exactly may now fit or not. Two searches that share no plan must still agree.
        Instance free = plant with { Machines = [.. plant.Machines.Select(machine => machine with { OvertimeCost = 0 })] };
        Instance hours = Rescaling.Times(free, time => decimal.Round(time / 60, 15));
        Plan plan = Exactly.Solve(hours);
        Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{plant.Name} is {plan.Status}");
        Assert.True(plan.Cost == Exactly.SolveWatching(hours, plan).Cost, plant.Name);

        Plan minutes = Exactly.Solve(free);
        if (PlanChecker.Check(hours, minutes).IsValid)
            Expect(minutes.Cost, hours, minutes, seed);
    });

    [Fact]
    public void Lengths_in_another_unit_leave_the_optimum() => ForEachPlant(5, (plant, plan, seed) =>
    {
        // The price of waste is divided by the factor, in the same way.
        decimal factor = Pick(seed, 0.000001m, 0.001m, 60, 0.016666666666667m, 1_000_000);
        Instance scaled = Rescaling.Costs(Rescaling.Lengths(plant, factor), factor) with { WasteCost = plant.WasteCost };
        Expect(plan.Cost * factor, scaled, plan, seed);
    });

    [Fact]
    public void A_stock_that_is_too_dear_to_use_leaves_the_optimum() => ForEachPlant(6, (plant, plan, seed) =>
    {
        Stock dear = new() { Name = "dear", Length = 20, UnitCost = 1_000_000_000 };
        Expect(plan.Cost, plant with { Stocks = [.. plant.Stocks, dear] }, plan, seed);
    });

    [Fact]
    public void A_huge_cost_of_waste_hides_no_small_cost()
    {
        // Where surplus may be kept, ever more bars can chase the last sliver of waste, so a few of these trees are endless.
        SolveOptions brief = Exactly.Options with { NodeLimit = 2000, Without = ["tidying"] };
        (int tried, int proven) = (0, 0);
        ForEachPlant(7, (plant, _, seed) =>
        {
            tried++;
            Plan plan = Solver.Solve(plant with { WasteCost = 100_000 }, brief);
            if (plan.Status != PlanStatus.Optimal)
                return;

            // Both prices put the least waste first, so the plan that is best for one is best for the other.
            Instance dearer = plant with { WasteCost = 10_000_000 };
            decimal cost = PlanChecker.Check(dearer, plan with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null }).Cost;
            Plan again = Solver.Solve(dearer, brief with { KnownOptimum = plan, UsesHeuristics = seed % 2 == 0 });
            Assert.True(again.LowerBound <= cost && !(again.Cost < cost), $"{plant.Name}: {again.Cost} with the bound {again.LowerBound}, not {cost}");
            proven += again.Status == PlanStatus.Optimal ? 1 : 0;
        });
        Assert.True(proven >= 0.7 * tried, $"only {proven} of {tried} were proven");
    }

    [Fact]
    public void Capacity_of_exactly_what_the_optimum_uses_leaves_it() => ForEachPlant(8, (plant, plan, seed) =>
        Expect(plan.Cost, Rescaling.Tight(plant, plan), plan, seed));

    private static decimal Pick(int seed, params decimal[] factors) => factors[seed % factors.Length];

    private static void ForEachPlant(uint stream, Action<Instance, Plan, int> check)
    {
        int feasible = 0;
        foreach (int seed in Seeds.Take(Plants, stream))
        {
            Instance plant = RandomInstances.Tiny(seed);
            Plan plan = Exactly.Solve(plant);
            if (plan.IsAbsent)
                continue;
            feasible++;
            check(plant, plan, seed);
        }
        Assert.True(feasible >= Plants / 2, $"only {feasible} plants had a plan");
    }

    /// <summary>A third of the searches have no heuristics, so that only a valid bound can end them, and a third have two threads.</summary>
    private static void Expect(decimal? cost, Instance changed, Plan optimum, int seed)
    {
        int way = seed / 5 % 3;
        Plan plan = Solver.Solve(changed, Exactly.Options with
        {
            KnownOptimum = optimum,
            UsesHeuristics = way != 0,
            Threads = way == 1 ? 2 : 1,
            Without = ["tidying"],
        });
        Assert.True(plan.Status == PlanStatus.Optimal && plan.Cost == cost, $"{changed.Name}: {plan.Status} at {plan.Cost}, bound {plan.LowerBound}, not {cost}");
    }
}
