using LotCut.Tests.Packing;

namespace LotCut.Tests.BranchAndBound;

public class PlantedPlantProperties
{
    private const int NodeLimit = 20_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_plant_built_around_a_plan_gets_one_within_a_node_limit(bool tight)
    {
        foreach (int seed in Seeds.Take(40, stream: 9))
        {
            (Instance plant, Plan known) = PlantedPlant.Draw(seed, tight);
            // Any plan is within a gap of 1, so the search ends at its first.
            Plan plan = Solver.Solve(plant, Exactly.Options with { Gap = 1, NodeLimit = NodeLimit, Without = ["tidying"] });
            Assert.False(plan.IsAbsent, $"{plant.Name} is {plan.Status}");
            Assert.True(plan.LowerBound <= known.Cost, plant.Name);
        }
    }

    [Fact]
    public void No_bound_is_above_the_plan_that_a_plant_was_built_around()
    {
        foreach (int seed in Seeds.Take(16, stream: 10))
        {
            (Instance plant, Plan known) = PlantedPlant.Draw(seed, tight: seed % 2 == 0);
            Plan plan = Solver.Solve(plant, Exactly.Options with { NodeLimit = 20, UsesHeuristics = false, Without = ["tidying"] });
            Assert.True(plan.LowerBound <= known.Cost, $"{plant.Name}: {plan.Status} with the bound {plan.LowerBound}, but a plan costs {known.Cost}");
        }
    }
}
