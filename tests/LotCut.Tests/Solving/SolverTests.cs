using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Solving;

public class SolverTests
{
    private static readonly Instance Hard = InstanceJson.Load(Repository.File("instances/paper36/p09.json"));

    [Fact]
    public void One_thread_with_a_seed_and_a_node_limit_repeats_exactly()
    {
        var options = Exactly.Options with { Seed = 7, NodeLimit = 300 };
        Plan first = Solver.Solve(Hard, options), second = Solver.Solve(
            Hard, options with { TimeLimit = TimeSpan.FromHours(1) });
        Assert.Equal((PlanStatus.Feasible, StopReason.NodeLimit, 300), (first.Status, first.Search!.StoppedBy, first.Search.Nodes));
        Assert.Equal(PlanJson.ToJson(Hard, first with { Search = null }), PlanJson.ToJson(Hard, second with { Search = null }));
    }

    [Fact]
    public void Cancelling_returns_the_best_plan_so_far_with_a_valid_bound()
    {
        using var stop = new CancellationTokenSource();
        Plan plan = Solver.Solve(Hard, Exactly.Options, new Listener(now => { if (now.Cost is not null) stop.Cancel(); }), stop.Token);
        Assert.Equal((PlanStatus.Feasible, StopReason.Cancelled), (plan.Status, plan.Search!.StoppedBy));
        Assert.True(PlanChecker.Check(Hard, plan).IsValid);
        Assert.InRange(plan.LowerBound!.Value, 0, 52153.06m);
    }

    [Fact]
    public void A_search_that_is_stopped_is_unknown_and_never_infeasible()
    {
        Plan plan = Solver.Solve(Hard, Exactly.Options with { UsesHeuristics = false, NodeLimit = 1 });
        Assert.Equal((PlanStatus.Unknown, null), (plan.Status, plan.Cost));
        Assert.InRange(plan.LowerBound!.Value, 50000, 52153.06m);
    }

    [Fact]
    public void A_start_is_never_made_worse_and_one_that_does_not_fit_is_ignored()
    {
        Plan good = Solver.Solve(Hard, Exactly.Options with { NodeLimit = 300 });
        var none = Exactly.Options with { UsesHeuristics = false, NodeLimit = 0 };
        Assert.Equal(good.Cost, Solver.Solve(Hard, none with { Start = good, Without = ["tidying"] }).Cost);
        Assert.True(Solver.Solve(Hard, none with { Start = good }).Cost <= good.Cost);
        Assert.Null(Solver.Solve(Hard, none with { Start = good with { Purchases = [] } }).Cost);
    }

    [Fact]
    public void Threads_beyond_the_cores_take_no_turns_from_the_first()
    {
        var options = Exactly.Options with { NodeLimit = 100, Cores = 1 };
        Plan one = Solver.Solve(Hard, options), four = Solver.Solve(Hard, options with { Threads = 4 });
        Assert.Equal((one.Cost, one.LowerBound, one.Search!.LpIterations),
            (four.Cost, four.LowerBound, four.Search!.LpIterations));
    }

    [Fact]
    public void Several_solves_run_at_once()
    {
        Instance instance = InstanceJson.Load(Repository.File("instances/tiny/t01.json"));
        var costs = Enumerable.Range(0, 6).AsParallel().WithDegreeOfParallelism(6)
            .Select(seed => Solver.Solve(instance, Exactly.Options with { Seed = seed, Threads = 2 }).Cost);
        Assert.Equal(Enumerable.Repeat<decimal?>(5105.48m, 6), costs);
    }

    [Fact]
    public void Materials_that_nothing_ties_together_are_solved_apart_at_the_same_cost()
    {
        int split = 0;
        foreach (Instance drawn in Enumerable.Range(0, 600).Select(RandomInstances.Small).Where(plant => plant.Items.DistinctBy(item => item.Material).Count() > 1))
        {
            Instance plant = drawn with
            {
                StockCapacity = null,
                Products = [],
                Machines = [.. drawn.Machines.Select((machine, m) => m == 0 ? machine with { Capacity = null, SetupCost = 0 } : machine)],
            };
            Plan plan = Exactly.Solve(plant);
            if (plan.IsAbsent || LotCut.Presolve.IndependentParts.Of(plant).Length == 1)
                continue;
            split++;
            Assert.Equal((PlanStatus.Optimal, Exactly.SolveWatching(plant, plan).Cost), (plan.Status, plan.Cost));
            Assert.Equal(plan.Cost, Solver.Solve(plant, Exactly.Options with { Start = plan, TimeLimit = TimeSpan.Zero }).Cost);
        }
        Assert.True(split > 10, $"only {split} were split");
    }

    [Fact]
    public void An_empty_plant_has_a_free_plan() => Assert.Equal((PlanStatus.Optimal, 0), Result(new Instance()));

    [Fact]
    public void Demand_with_no_machine_is_infeasible() => Assert.Equal((PlanStatus.Infeasible, null), Result(CutList(10, (3, 1)) with { Machines = [] }));

    [Fact]
    public void Half_a_piece_is_met_only_where_surplus_may_be_kept()
    {
        Assert.Equal((PlanStatus.Infeasible, null), Result(CutList(10, (6, 1.5m))));
        Assert.Equal((PlanStatus.Optimal, 2), Result(CutList(10, (6, 1.5m)) with { Surplus = SurplusRule.Keep }));
    }

    [Fact]
    public void Lengths_fit_exactly_in_decimals_where_doubles_would_not()
    {
        Assert.Equal((PlanStatus.Optimal, 1), Result(CutList(0.3m, (0.1m, 1), (0.2m, 1))));
        Assert.Equal((PlanStatus.Optimal, 2), Result(CutList(0.29999m, (0.1m, 1), (0.2m, 1))));
    }

    [Fact]
    public void Items_that_differ_only_in_name_each_get_their_own_pieces()
    {
        Instance instance = CutList(10, (3, 4), (3, 1), (3, 7), (1, 4));
        Plan plan = Exactly.Solve(instance);
        Assert.Equal(4, plan.Cost);
        Assert.Equal([4, 1, 7, 4], instance.Items.Select(item => plan.Cuts.Sum(cut => cut.Quantity * cut.Pieces.GetValueOrDefault(item.Name))));
    }

    [Theory]
    [InlineData("0.000001")]
    [InlineData("1000000")]
    public void The_unit_of_money_does_not_matter(string unit)
    {
        decimal price = decimal.Parse(unit, System.Globalization.CultureInfo.InvariantCulture);
        Instance rolls = InstanceJson.Load(Repository.File("instances/jobs/textbook-paper-rolls.json"));
        Assert.Equal((PlanStatus.Optimal, 73 * price), Result(rolls with { Stocks = [rolls.Stocks[0] with { UnitCost = price }] }));
    }

    [Theory]
    [InlineData(-0.1, 1)]
    [InlineData(double.NaN, 1)]
    [InlineData(0, 0)]
    public void Options_out_of_range_are_refused(double gap, int threads) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.Solve(Hard, new SolveOptions { Gap = gap, Threads = threads }));

    private static (PlanStatus, decimal?) Result(Instance instance) => Exactly.Solve(instance) is var plan ? (plan.Status, plan.Cost) : default;

    private static Instance CutList(decimal bar, params (decimal Length, decimal Count)[] pieces) => new()
    {
        Stocks = [new Stock { Name = "bar", Length = bar, UnitCost = 1 }],
        Items = [.. pieces.Select((piece, i) => new Item { Name = $"I{i}", Length = piece.Length, Demand = piece.Count })],
    };

    private sealed class Listener(Action<SolveProgress> hear) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => hear(value);
    }
}
