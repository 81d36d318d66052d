using LotCut.Planning;
using LotCut.Presolve;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Reusing;

/// <summary>Seeded properties of plants that cut offcuts again.</summary>
public class OffcutProperties
{
    private const decimal Rounding = 0.000001m;

    [Fact]
    public void The_optimum_is_that_of_brute_force_and_the_relaxation_is_no_dearer()
    {
        int reusing = 0;
        foreach (int seed in Seeds.Take(50, stream: 41))
        {
            Instance instance = RandomOffcuts.FewPieces(seed);
            decimal? expected = new EveryPlan(instance).Solve();
            Plan plan = Proven(instance);
            bool agrees = plan.Cost == expected
                || (!plan.IsAbsent && !(expected < plan.Cost) && !EveryPlan.Covers(instance, plan));
            Assert.True(agrees, $"{instance.Name}: {plan.Cost}, but brute force finds {expected}");
            AssertRelaxed(instance, plan);
            reusing += plan.Cuts.Any(cut => cut.Offcut is not null) ? 1 : 0;
        }
        Assert.True(reusing > 15, $"only {reusing} optima cut an offcut");
    }

    [Fact]
    public void No_step_loses_an_optimum_and_the_course_of_large_plants_keeps_it_between_its_bounds()
    {
        int reusing = 0;
        foreach (int seed in Seeds.Take(6, stream: 42))
        {
            Instance instance = RandomOffcuts.Works(seed);
            Plan plan = Proven(instance);
            Plan watched = Exactly.SolveWatching(instance, plan);
            Assert.True(Math.Abs(plan.Cost - watched.Cost ?? 0) < Rounding, instance.Name);
            AssertRelaxed(instance, plan);
            Plan rough = Solver.Solve(instance, Exactly.Options with { Without = ["every-offcut"], NodeLimit = 30 });
            Assert.False(rough.Cost < plan.Cost - Rounding || rough.LowerBound > plan.Cost + Rounding, instance.Name);
            Assert.True(rough.IsAbsent || !plan.IsAbsent, instance.Name);
            reusing += plan.Cuts.Any(cut => cut.Offcut is not null) ? 1 : 0;
        }
        Assert.True(reusing > 1, $"only {reusing} optima cut an offcut");
    }

    [Fact]
    public void No_cut_takes_an_offcut_for_a_bar_that_was_bought()
    {
        Assert.Equal(55, Proven(RandomOffcuts.FewPieces(316397)).Cost);
        Assert.Equal(488.1875m, Proven(RandomOffcuts.Works(799521)).Cost);
    }

    [Fact]
    public void The_rest_of_a_rolled_plan_fits_the_next_instance()
    {
        int handedOver = 0;
        foreach (int seed in Seeds.Take(20, stream: 43))
        {
            // An offcut that has become a stock no longer shares the patterns of its parent.
            Instance instance = RandomOffcuts.FewPieces(seed);
            instance = instance with { Machines = [.. instance.Machines.Select(x => x with { PatternTime = 0 })] };
            Plan plan = Exactly.Solve(instance);
            for (int done = 1; done < instance.Periods && !plan.IsAbsent; done++)
            {
                Rolled rolled = Roller.Roll(instance, plan, done);
                PlanCheck check = PlanChecker.Check(rolled.Next, rolled.Rest);
                Assert.True(check.IsValid, $"{instance.Name} after {done}: {check.Summary}");
                Assert.Equal(LengthLeft(instance, plan), LengthLeft(rolled.Next, rolled.Rest));
                handedOver += rolled.Rest.Cuts.Count(cut => rolled.Parents.ContainsKey(cut.Stock));
            }
        }
        Assert.True(handedOver > 5, $"only {handedOver} offcuts were handed over");
    }

    private static decimal LengthLeft(Instance instance, Plan plan)
    {
        PlanCheck check = PlanChecker.Check(instance, plan);
        return check.Waste.OffcutLength
            + instance.Stocks.Zip(check.StockInventory).Sum(x => x.First.Length * x.Second[^1]);
    }

    private static Plan Proven(Instance instance)
    {
        Plan plan = Exactly.Solve(instance);
        Assert.True(plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible, $"{instance.Name} is {plan.Status}");
        return plan;
    }

    private static void AssertRelaxed(Instance instance, Plan optimum)
    {
        if (optimum.IsAbsent)
            return;
        instance = instance.WithOrdersFolded();
        var relaxation = new CutAtOnce(instance, new OffcutStocks(instance));
        decimal? bound = Exactly.Solve(relaxation.Instance).Cost + relaxation.Offset;
        Assert.True(bound <= optimum.Cost + Rounding, $"{instance.Name}: {bound} is no bound for {optimum.Cost}");
    }
}
