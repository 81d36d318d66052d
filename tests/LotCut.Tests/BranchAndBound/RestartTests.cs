using LotCut.BranchAndBound;
using LotCut.Master;
using LotCut.Presolve;

namespace LotCut.Tests.BranchAndBound;

public class RestartTests
{
    [Fact]
    public void Probing_fixes_setups_and_keeps_every_plan_that_beats_the_target()
    {
        int fixedSetups = 0;
        foreach (Instance instance in Seeds.Take(30).Select(RandomInstances.LotSizing))
        {
            Plan optimum = Exactly.Solve(instance);
            if (optimum.IsAbsent)
                continue;
            using var state = new SearchState(nodeLimit: null);
            var model = new Formulation(ProblemBuilder.Build(instance));
            var tree = new Tree(new Ceiling(model, (double)optimum.Cost!.Value + 1), state, workers: 1);
            using var walk = new TreeWalk(tree, 0, new LpContext(default), []);
            while (walk.IsAtRoot)
                walk.Step();

            var probing = new RootProbing(tree.Goal, walk.Lp, tree.RootResult!, [], new Random(1));
            while (!probing.IsDone)
                probing.Step();
            double[] values = Solution.Of(model, optimum).Values;
            Assert.All(probing.Root.Bounds, bound => Assert.InRange(values[bound.Variable], bound.Lower - 1e-6, bound.Upper + 1e-6));
            fixedSetups += probing.Root.Bounds.Count(bound => bound.Lower == bound.Upper);
        }
        Assert.True(fixedSetups > 30, $"only {fixedSetups} setups were fixed by a probe");
    }

    [Fact]
    public void A_restart_that_loses_the_watched_plan_is_caught()
    {
        Instance instance = Master.SmallModel.LotSizing(10, 10);
        var model = new Formulation(ProblemBuilder.Build(instance));
        var goal = new Ceiling(model, 1000);
        using var state = new SearchState(nodeLimit: null);
        var tree = new Tree(goal, state, workers: 1) { Watch = new OptimumWatch(goal, Solution.Of(model, Exactly.Solve(instance))) };
        Node WithSecondSetup(double value) => new(null, 0) { Bounds = [Bound.Exactly(model.Products.Lots[0].Setup[1], value)] };
        Assert.True(tree.Restart(WithSecondSetup(0), []).Root.IsWatched);
        Assert.Throws<OptimumLostException>(() => tree.Restart(WithSecondSetup(1), []));
    }

    /// <summary>A cost to beat, with no plan behind it.</summary>
    private sealed class Ceiling(Formulation model, double cost) : Goal(model, Wholeness.All)
    {
        public override Solution? Best => null;

        public override Proof Proof { get; } = new(cost, 0, 0);

        public override void Offer(Solution solution, NodeLp source) => throw new InvalidOperationException("A root offers nothing.");
    }
}
