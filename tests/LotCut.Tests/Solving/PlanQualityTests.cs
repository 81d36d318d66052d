using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Solving;

/// <summary>
/// Guards the gaps that a few plants of each set reach on one thread, within a counted amount of work.
/// </summary>
/// <remarks>
/// Such a run repeats, however busy the machine is. Any change to the search moves it, so each limit is about half as
/// much again as the gap that was reached when it was set. A million units of work take about a second.
/// </remarks>
public class PlanQualityTests
{
    [Theory]
    [InlineData("paper36/p13", 1, 0.02)]
    [InlineData("paper36/p26", 1, 0.12)]
    [InlineData("plants/rebar-s", 1, 0.05)]
    [InlineData("plants/doors-m", 2, 1.6)]
    [InlineData("large/x2", 1, 0.26)]
    [InlineData("large/x4", 6, 0.12)]
    [InlineData("shops/rebar-s", 2, 3.8)]
    [InlineData("shops/doors-m", 3, 1.5)]
    [InlineData("shops/springs-s", 2, 1.6)]
    [InlineData("shops/steel-days", 2, 10)]
    [InlineData("scale/products-200", 2, 1.8)]
    public void A_plant_reaches_its_usual_gap(string name, int millionsOfWork, double mostPercent)
    {
        Plan plan = Solve(name, Exactly.Options with { Gap = 1e-4, WorkLimit = millionsOfWork * 1_000_000L });

        Assert.InRange(100 * plan.Gap!.Value, 0, mostPercent);
    }

    [Theory]
    [InlineData("tight/saws-50-slack-20", 0)]
    [InlineData("tight/supply-200", 0)]
    [InlineData("tight/supply-200", 1)]
    [InlineData("tight/supply-200", 2)]
    public void A_tight_plant_gets_a_plan_and_a_bound_above_zero(string name, int seed)
    {
        Plan plan = Solve(name, Exactly.Options with { Gap = 1, WorkLimit = 10_000_000, Seed = seed });

        Assert.False(plan.IsAbsent);
        Assert.True(plan.LowerBound > 0);
    }

    [Fact]
    public void The_greedy_search_begins_again_for_as_long_as_there_is_no_plan()
    {
        Plan plan = Solve("tight/saws-100-slack-5", Exactly.Options with { WorkLimit = 500_000 });

        Assert.True(plan.IsAbsent);
        Assert.True(plan.Search!.Components.Single(component => component.Name == "greedy").Calls > 1);
    }

    [Fact]
    public void Listed_patterns_are_proven_where_spare_bars_cost_nothing()
    {
        Plan plan = Solve("numbers/one-period-patterns", Exactly.Options with { NodeLimit = 20_000 });

        Assert.Equal((PlanStatus.Optimal, 23.75m), (plan.Status, plan.Cost));
    }

    [Fact]
    public void A_spare_length_that_is_shorter_than_any_piece_is_soon_proven_to_be_waste()
    {
        // The best plan costs 117,528.72 and wastes 22. An LP that holds this as half a piece stays below 117,510.
        Instance plant = InstanceGenerator.Generate(GeneratorOptions.PaperClass(34) with { Seed = 9101 });

        Plan plan = Solver.Solve(plant, Exactly.Options with { WorkLimit = 5_000_000, UsesHeuristics = false });

        Assert.InRange(plan.LowerBound!.Value, 117_520m, 117_528.72m);
    }

    private static Plan Solve(string name, SolveOptions options) =>
        Solver.Solve(InstanceJson.Load(Repository.File($"instances/{name}.json")),
            options with { Without = ["tidying"] });
}
