using LotCut.BranchAndBound;
using LotCut.Presolve;
using LotCut.Solving;
using LotCut.Tests.BranchAndBound;
using LotCut.Tests.Packing;

namespace LotCut.Tests.Presolve;

public class ExcerptTests
{
    [Fact]
    public void What_a_plan_of_one_material_saves_is_saved_on_the_whole() =>
        Improve((plant, plan, run) => Excerpt.OfMaterial(plant, plan, 0, run), savesAsMuch: _ => true);

    [Fact]
    public void A_plan_of_a_few_periods_fits_between_the_others() =>
        // A backlog that outlasts the run is taken off its demand, so its cost is only estimated.
        Improve(Excerpt.OfPlant, savesAsMuch: plant => plant.Products.All(product => product.BacklogCost is null));

    [Fact]
    public void A_plan_of_one_material_and_its_products_fits_among_the_other_rows() =>
        Improve(
            (plant, plan, run) => Excerpt.OfProducts(plant, plan, 0, run),
            savesAsMuch: plant => plant.Products.All(product => product.BacklogCost is null));

    private static void Improve(Func<Problem, Plan, PeriodRun, Excerpt> excerptOf, Func<Instance, bool> savesAsMuch)
    {
        int improved = 0;
        foreach (int seed in Seeds.Take(24, stream: 11))
        {
            (Instance plant, Plan plan) = PlantedPlant.Draw(seed, tight: seed % 2 == 0);
            plant = plant.WithOrdersFolded();
            int first = seed / 2 % plant.Periods;
            Excerpt excerpt = excerptOf(
                ProblemBuilder.Build(plant), plan, new PeriodRun(first, Math.Min(plant.Periods - 1, first + 1)));
            PlanCheck before = PlanChecker.CheckRows(excerpt.Instance, excerpt.Start);
            Assert.True(before.IsValid, $"{plant.Name}: {before.Summary}");

            using var outer = new SearchState(nodeLimit: null);
            var search = Search.SolvePart(
                excerpt.Instance, Exactly.Options.ForPart(excerpt.Start) with { WorkLimit = 10_000 }, outer);
            PlanCheck after = PlanChecker.Check(plant, excerpt.Merge(plan, search.Plan!));
            Assert.True(after.IsValid, $"{plant.Name}: {after.Summary}");
            Assert.True(!savesAsMuch(plant) || plan.Cost - after.Cost >= before.Cost - search.Plan!.Cost - 0.0001m, plant.Name);
            improved += after.Cost < plan.Cost ? 1 : 0;
        }
        Assert.True(improved > 8, $"only {improved} excerpts were improved");
    }
}
