using LotCut.Experiments.Monolithic;
using LotCut.Presolve;
using LotCut.Tests.Experiments;

namespace LotCut.Tests.BranchAndBound;

/// <summary>Seeded properties of the optimum, with the works fields on at random beside all others.</summary>
public class WorksProperties
{
    [Fact]
    public void The_optimum_is_that_of_brute_force()
    {
        int equal = 0;
        foreach (int seed in Seeds.Take(60, stream: 31))
        {
            Instance instance = RandomWorks.Of(RandomInstances.VerySmall(seed), seed);
            decimal? expected = new BruteForce(instance).Solve();
            Plan plan = Exactly.Solve(instance);
            Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
            bool agrees = plan.Cost == expected || (!plan.IsAbsent && !(expected < plan.Cost) && !BruteForce.Covers(instance, plan));
            Assert.True(agrees, $"{instance.Name}: {plan.Cost}, but brute force finds {expected}");
            Assert.True(plan.Cost == Exactly.SolveWatching(instance, plan).Cost, instance.Name);
            equal += expected is not null && plan.Cost == expected ? 1 : 0;
        }
        Assert.True(equal > 35, $"only {equal} optima were compared");
    }

    [Fact]
    public void No_step_loses_an_optimum_and_the_exported_model_has_the_same()
    {
        int compared = 0;
        foreach (int seed in Seeds.Take(24, stream: 32))
        {
            Instance instance = RandomWorks.Of(seed % 2 == 0 ? RandomInstances.Small(seed) : RandomInstances.Tiny(seed), seed);
            Plan plan = Exactly.Solve(instance), again = Exactly.SolveWatching(instance, plan);
            Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
            Assert.True(plan.Status == again.Status && Math.Abs(plan.Cost - again.Cost ?? 0) < 0.00001m, $"{instance.Name}: {plan.Cost}, then {again.Cost}");
            if (plan.IsAbsent || instance.Machines.Any(machine => machine.PatternCost.Most() + machine.PatternTime.Most() > 0) || !CanExport(instance))
                continue;
            Plan peer = RealHighs.Solve(instance);
            Assert.True(Math.Abs(plan.Cost - peer.Cost ?? 1) < 0.001m, $"{instance.Name}: {plan.Cost}, but the exported model gives {peer.Cost}");
            compared++;
        }
        Assert.True(compared > 8, $"only {compared} optima were compared");
    }

    [Fact]
    public void Bounds_hold_where_patterns_are_not_listed()
    {
        int watched = 0;
        foreach (int seed in Seeds.Take(8, stream: 33))
        {
            Instance instance = RandomWorks.Of(RandomInstances.TwoMaterials(seed), seed);
            Plan plan = Solver.Solve(instance, Exactly.Options with { NodeLimit = 200 });
            if (plan.Status != PlanStatus.Optimal)
                continue;
            SolveOptions unlisted = Exactly.Options with { MostListed = 0, LargeFromRows = 0, NodeLimit = 60, KnownOptimum = plan };
            Plan again = Solver.Solve(instance, unlisted with { UsesHeuristics = false });
            Assert.True(again.LowerBound <= plan.Cost && again.Search!.StoppedBy != StopReason.FalseBound, instance.Name);
            watched++;
        }
        Assert.True(watched > 2, $"only {watched} instances were proven");
    }

    private static bool CanExport(Instance instance)
    {
        try
        {
            return MonolithicModel.Build(instance, GraphKind.Reduced).Milp.Columns.Count > 0;
        }
        catch (InputException error) when (error.Cause.StartsWith("no big-M", StringComparison.Ordinal))
        {
            return false;
        }
    }
}
