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
            Plan plan =
                Solver.Solve(plant, Exactly.Options with { Gap = 1, NodeLimit = NodeLimit, Without = ["tidying"] });
            Assert.False(plan.IsAbsent, $"{plant.Name} is {plan.Status}");
            Assert.True(plan.LowerBound <= known.Cost, plant.Name);
        }
    }

    [Fact]
    public void A_plant_built_around_well_filled_patterns_gets_a_plan_that_fits_their_setup_times()
    {
        int repaired = 0;
        foreach (int seed in Seeds.Take(8, stream: 11))
        {
            (Instance plant, Plan known) = FilledPlant.Draw(seed, slack: 0.2m);
            PlanCheck check = PlanChecker.Check(plant, known);
            Assert.Empty(check.Violations);

            Plan plan =
                Solver.Solve(plant, Exactly.Options with { Gap = 1, WorkLimit = 8_000_000, Without = ["tidying"] });

            Assert.False(plan.IsAbsent, $"{plant.Name} is {plan.Status}");
            Assert.InRange(plan.LowerBound!.Value, 1, check.Cost);
            repaired += plan.Search!.History[^1].PlanBy == "greedy" ? 0 : 1;
        }

        Assert.True(repaired > 0, "a greedy cutting fits every plant, so they test nothing");
    }

    [Fact]
    public void No_bound_is_above_the_plan_that_a_plant_was_built_around()
    {
        foreach (int seed in Seeds.Take(16, stream: 10))
        {
            (Instance plant, Plan known) = PlantedPlant.Draw(seed, tight: seed % 2 == 0);
            Plan plan = Solver.Solve(
                plant, Exactly.Options with { NodeLimit = 20, UsesHeuristics = false, Without = ["tidying"] });
            Assert.True(plan.LowerBound <= known.Cost, $"{plant.Name}: {plan.Status} with the bound {plan.LowerBound}, but a plan costs {known.Cost}");
        }
    }
}
