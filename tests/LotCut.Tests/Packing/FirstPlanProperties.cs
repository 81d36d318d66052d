using LotCut.Packing;
using LotCut.Presolve;

namespace LotCut.Tests.Packing;

public class FirstPlanProperties
{
    private const int Seeds = 200;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_planted_plan_is_valid_and_the_same_for_a_seed(bool tight)
    {
        for (int seed = 0; seed < Seeds / 2; seed++)
        {
            (Instance instance, Plan plan) = PlantedPlant.Draw(seed, tight);

            Assert.Empty(PlanChecker.Check(instance, plan).Violations);
            Assert.Equal(plan.Cost, PlantedPlant.Draw(seed, tight).Plan.Cost);
        }
    }

    [Fact]
    public void Every_loose_plant_gets_valid_plans_each_no_dearer_than_the_last()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Instance instance = PlantedPlant.Draw(seed, tight: false).Instance;

            decimal[] costs = [.. Attempts(instance, seed).Select(plan => CostOf(instance, plan))];

            Assert.True(costs.Length > 0, $"{instance.Name} got no plan");
            Assert.Equal(costs.OrderDescending(), costs);
        }
    }

    [Fact]
    public void Nine_in_ten_plants_with_no_time_or_supply_to_spare_get_a_plan()
    {
        int planned = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            Instance instance = PlantedPlant.Draw(seed, tight: true).Instance;
            if (Attempts(instance, seed).FirstOrDefault() is not { } plan)
                continue;
            CostOf(instance, plan);
            planned++;
        }

        Assert.InRange(planned, 9 * Seeds / 10, Seeds);
    }

    [Fact]
    public void Many_materials_with_no_bar_to_spare_get_a_plan()
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Instance instance = ScarceBars.Draw(seed, materials: 20);

            Plan? plan = Attempts(instance, seed).FirstOrDefault();

            Assert.True(plan is not null, $"{instance.Name} got no plan");
            CostOf(instance, plan);
        }
    }

    [Fact]
    public void The_same_seed_gives_the_same_plans()
    {
        for (int seed = 0; seed < Seeds / 10; seed++)
        {
            Instance instance = PlantedPlant.Draw(seed, tight: true).Instance;
            string[] Run() => [.. Attempts(instance, seed).Select(plan => PlanJson.ToJson(instance, plan))];

            Assert.Equal(Run(), Run());
        }
    }

    private static IEnumerable<Plan> Attempts(Instance instance, int seed) =>
        FirstPlan.Attempts(ProblemBuilder.Build(instance), new Random(seed), new WorkMeter());

    /// <summary>Asserts that the plan is valid.</summary>
    private static decimal CostOf(Instance instance, Plan plan)
    {
        PlanCheck check = PlanChecker.Check(instance, plan);
        Assert.True(check.IsValid, $"{instance.Name}: {check.Summary}");
        return check.Cost;
    }
}
