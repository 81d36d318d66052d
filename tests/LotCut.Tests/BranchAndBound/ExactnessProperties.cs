namespace LotCut.Tests.BranchAndBound;

/// <summary>Seeded properties of the optimum, with every field on at random.</summary>
public class ExactnessProperties
{
    [Fact]
    public void The_optimum_is_that_of_brute_force()
    {
        (int equal, int infeasible) = (0, 0);
        foreach (Instance instance in Seeds.Take(300).Select(RandomInstances.VerySmall))
        {
            decimal? expected = new BruteForce(instance).Solve();
            Plan plan = Exactly.Solve(instance);
            Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
            bool agrees = plan.Cost == expected || (!plan.IsAbsent && !(expected < plan.Cost) && !BruteForce.Covers(instance, plan));
            Assert.True(agrees, $"{instance.Name}: {plan.Cost}, but brute force finds {expected}");
            Assert.True(plan.Cost == Exactly.SolveWatching(instance, plan).Cost, instance.Name);
            equal += expected is not null && plan.Cost == expected ? 1 : 0;
            infeasible += plan.IsAbsent ? 1 : 0;
        }
        Assert.True(equal > 200 && infeasible > 10, $"{equal} optima and {infeasible} infeasible instances were compared");
    }

    [Fact]
    public void No_cut_fixing_or_pruning_loses_an_optimum()
    {
        int watched = 0;
        foreach (Instance instance in Seeds.Take(120).Select(seed => seed % 2 == 0 ? RandomInstances.Small(seed) : RandomInstances.Tiny(seed)))
        {
            Plan plan = Exactly.Solve(instance), again = Exactly.SolveWatching(instance, plan);
            Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
            Assert.True(plan.Status == again.Status && Math.Abs(plan.Cost - again.Cost ?? 0) < 0.00001m, $"{instance.Name}: {plan.Cost}, then {again.Cost}");
            watched += plan.IsAbsent ? 0 : 1;
        }
        Assert.True(watched > 60, $"only {watched} instances had a plan");
    }

    [Fact]
    public void No_flow_cover_or_restart_loses_an_optimum_of_lot_sizing()
    {
        int watched = 0;
        foreach (Instance instance in Seeds.Take(40).Select(RandomInstances.LotSizing))
        {
            Plan plan = Exactly.Solve(instance), again = Exactly.SolveWatching(instance, plan);
            Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
            Assert.True(plan.Status == again.Status && Math.Abs(plan.Cost - again.Cost ?? 0) < 0.00001m, $"{instance.Name}: {plan.Cost}, then {again.Cost}");
            watched += plan.IsAbsent ? 0 : 1;
        }
        Assert.True(watched > 15, $"only {watched} instances had a plan");
    }

    [Fact]
    public void Machines_that_are_alike_give_the_optimum_of_brute_force()
    {
        int equal = 0;
        foreach (Instance drawn in Seeds.Take(60, stream: 12).Select(RandomInstances.VerySmall))
        {
            Machine machine = drawn.Machines[0] with { SetupCost = 3, Capacity = 4 };
            Instance instance = drawn with { Machines = [machine, machine with { Name = "twin" }] };
            decimal? expected = new BruteForce(instance).Solve();
            Plan plan = Exactly.Solve(instance);
            Assert.True(plan.Cost == expected || (!plan.IsAbsent && !(expected < plan.Cost) && !BruteForce.Covers(instance, plan)), instance.Name);
            Plan swapped = plan with { Cuts = [.. plan.Cuts.Select(cut => cut with { Machine = cut.Machine == "twin" ? machine.Name : "twin" })] };
            Assert.True(plan.Cost == Exactly.SolveWatching(instance, swapped).Cost, instance.Name);
            equal += expected is not null && plan.Cost == expected ? 1 : 0;
        }
        Assert.True(equal > 30, $"only {equal} optima were compared");
    }

    [Fact]
    public void A_fine_grid_that_changes_no_pattern_changes_no_optimum()
    {
        foreach (Instance plant in Seeds.Take(25).Select(seed => RandomInstances.Small(seed) with { WasteCost = 0, Quantities = QuantityRule.Whole }))
        {
            Instance fine = plant with { Items = [.. plant.Items.Select((item, i) => item with { Length = item.Length - 0.0003m * (i + 1) })] };
            Plan plan = Exactly.Solve(plant);
            Assert.True(plan.Cost == Exactly.SolveWatching(fine, plan).Cost, plant.Name);
        }
    }
}
