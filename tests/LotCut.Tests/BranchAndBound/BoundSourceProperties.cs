using LotCut.BranchAndBound;
using LotCut.Master;
using LotCut.Presolve;

namespace LotCut.Tests.BranchAndBound;

/// <summary>
/// Each source of bounds alone, under the watch of a known optimum. Each must also prove something of its own.
/// </summary>
public class BoundSourceProperties
{
    private const int MostSteps = 12;

    private static readonly Lazy<(Instance Instance, Plan Optimum)[]> Solved = new(() =>
    [
        .. Seeds.Take(60, stream: 21)
            .Select(RandomInstances.TwoMaterials)
            .Select(instance => (instance, Solver.Solve(instance, Exactly.Options with { NodeLimit = 400 })))
            .Where(solved => solved.Item2.Status == PlanStatus.Optimal && solved.Item2.Cuts.Count > 0),
    ]);

    [Fact]
    public void The_arithmetic_bound_is_above_zero_and_not_above_the_optimum()
    {
        Assert.True(Solved.Value.Length > 30, $"only {Solved.Value.Length} instances have a plan");
        foreach ((Instance instance, Plan optimum) in Solved.Value)
            Assert.InRange(ArithmeticBound.Of(ProblemBuilder.Build(instance)), 0, (double)optimum.Cost!);
        int positive = Solved.Value.Count(solved => ArithmeticBound.Of(ProblemBuilder.Build(solved.Instance)) > 0);
        Assert.True(positive > 0.9 * Solved.Value.Length, $"only {positive} bounds are above 0");
    }

    [Fact]
    public void The_aggregate_tree_keeps_the_optimum()
    {
        int close = 0;
        foreach ((Instance instance, Plan optimum) in Solved.Value)
        {
            using var search = new WatchedSearch(instance, optimum);
            double bound = WatchedSearch.Walk(search.Shared.Aggregate!, MostSteps);
            AssertValid(bound, optimum, instance);
            close += bound > 0.7 * (double)optimum.Cost! ? 1 : 0;
        }

        Assert.True(close > Solved.Value.Length / 2, $"only {close} bounds came near the optimum");
    }

    [Fact]
    public void Runs_prove_more_than_counts_and_keep_the_optimum()
    {
        int stronger = 0;
        foreach ((Instance instance, Plan optimum) in Solved.Value)
        {
            using var search = new WatchedSearch(instance, optimum);
            double counted = WatchedSearch.Walk(search.Shared.Tree, steps: 0);
            if (!search.Shared.AwaitsRuns)
                continue;
            search.Shared.MoveToRuns();
            double root = WatchedSearch.Walk(search.Shared.Proving, steps: 0);
            AssertValid(root, optimum, instance);
            stronger += root > counted + 0.01 ? 1 : 0;
        }

        Assert.True(stronger > 5, $"only {stronger} roots were stronger");
    }

    [Theory]
    [InlineData("")]
    [InlineData(SharedSearch.RunsName)]
    public void A_tree_on_patterns_that_are_not_listed_keeps_the_optimum(string without)
    {
        int proven = 0;
        foreach ((Instance instance, Plan optimum) in Solved.Value)
        {
            Plan plan = Solver.Solve(instance, Exactly.Options with
            {
                MostListed = 0,
                NodeLimit = 400,
                UsesHeuristics = false,
                LargeFromRows = 0,
                KnownOptimum = optimum,
                Without = without == "" ? ["tidying"] : ["tidying", without],
            });
            Assert.True(plan.LowerBound <= optimum.Cost, instance.Name);
            proven += plan.LowerBound > 0.98m * optimum.Cost ? 1 : 0;
        }

        Assert.True(proven > Solved.Value.Length / 3, $"only {proven} bounds came within 2% of the optimum");
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void Blocks_prove_more_than_their_root_and_keep_the_optimum(bool byMaterial, bool fromAggregate)
    {
        int stronger = 0;
        foreach ((Instance instance, Plan optimum) in Solved.Value)
        {
            using var search = new WatchedSearch(instance, optimum);
            SharedSearch shared = search.Shared;
            Tree parent = fromAggregate ? shared.Aggregate! : shared.Tree;
            double root = WatchedSearch.Walk(parent, steps: 0);
            if (parent.RootResult is null)
                continue;
            Formulation model = fromAggregate && !byMaterial ? parent.Model : shared.Strongest;
            var blocks = new BlockTrees(shared, model, parent, Halves(model.Problem, byMaterial));
            foreach (Tree tree in blocks.Trees)
                WatchedSearch.Walk(tree, MostSteps);
            AssertValid(blocks.Bound, optimum, instance);
            stronger += blocks.Bound > root + 0.01 ? 1 : 0;
        }

        Assert.True(stronger > 5, $"only {stronger} bounds passed their root");
    }

    private static Block[] Halves(Problem problem, bool byMaterial)
    {
        Block whole = Block.Whole(problem);
        return byMaterial
            ? [whole with { HasMaterial = [true, false] }, whole with { HasMaterial = [false, true] }]
            : [whole with { Window = new PeriodRun(0, 0) },
                whole with { Window = new PeriodRun(1, problem.Periods - 1) }];
    }

    private static void AssertValid(double bound, Plan optimum, Instance instance) =>
        Assert.True(bound <= (double)optimum.Cost! + 1e-6, $"{instance.Name}: {bound} is above {optimum.Cost}");

    /// <summary>A search with no workers and no listed patterns, whose trees a test walks one by one.</summary>
    private sealed class WatchedSearch : IDisposable
    {
        private readonly SearchState _state = new(nodeLimit: null);

        public WatchedSearch(Instance instance, Plan optimum)
        {
            Problem problem = ProblemBuilder.Build(instance, (double)optimum.Cost!);
            var aggregate = new Formulation(AggregateRelaxation.Of(problem, 1e6, default));
            var incumbent = new Incumbent(instance, 0, _state);
            SolveOptions options = Exactly.Options with { KnownOptimum = optimum };
            Shared = new SharedSearch(new Formulation(problem), aggregate, incumbent, options, _state);
        }

        public SharedSearch Shared { get; }

        /// <summary>Solves a tree's root, takes so many further steps, and gives its bound.</summary>
        public static double Walk(Tree tree, int steps)
        {
            using var walk = new TreeWalk(tree, 0, new LpContext(default), tree.Seeds);
            while (walk.IsAtRoot)
                walk.Step();
            for (int step = 0; step < steps && walk.HasWork; step++)
                walk.Step();
            return tree.Bound;
        }

        public void Dispose() => _state.Dispose();
    }
}
