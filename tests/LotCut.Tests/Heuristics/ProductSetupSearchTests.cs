using LotCut.BranchAndBound;
using LotCut.Heuristics;
using LotCut.Master;
using LotCut.Presolve;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Heuristics;

public class ProductSetupSearchTests
{
    [Fact]
    public void It_improves_on_the_setups_of_a_first_plan_and_offers_only_whole_setups()
    {
        int improved = 0;
        foreach (Instance instance in Seeds.Take(40).Select(RandomInstances.Small))
        {
            Plan first = Solver.Solve(instance, Exactly.Options with { NodeLimit = 0 });
            if (first.IsAbsent)
                continue;
            var model = new Formulation(ProblemBuilder.Build(instance));
            if (!ProductSetupSearch.Applies(model))
                continue;
            using var state = new SearchState(nodeLimit: null);
            var tree = new Tree(new PlanGoal(model, new Incumbent(instance, gap: 0, state)), state, workers: 1);
            using var walk = new TreeWalk(tree, 0, new LpContext(default), []);
            while (walk.IsAtRoot)
                walk.Step();
            var relaxed = RelaxedGoal.Apart(model, Wholeness.Setups);
            relaxed.Consider(Solution.Of(model, first));
            double before = relaxed.Cost;

            var search = new ProductSetupSearch(tree, relaxed, walk.Lp, new Random(1));
            while (search.HasWork)
                search.Step();

            double[] values = relaxed.Best!.Values;
            Assert.All(relaxed.Setups, setup => Assert.True(Tolerance.IsWhole(values[setup])));
            improved += relaxed.Cost < before - 1e-6 ? 1 : 0;
        }
        Assert.True(improved >= 5, $"only {improved} relaxed plans were improved");
    }
}
