using System.Globalization;
using LotCut.BranchAndBound;
using LotCut.Solving;

namespace LotCut.Tests.BranchAndBound;

/// <summary>Invented instances whose figures are huge, tiny, or just off a round number.</summary>
public class HardNumberTests
{
    [Theory]
    [InlineData("false-optimal-waste", "3")]
    [InlineData("false-optimal-bigm", "20.2")]
    [InlineData("false-infeasible-split", "16")]
    [InlineData("unknown-sixth-hour", "53")]
    [InlineData("gives-up-bigm", "10.01")]
    [InlineData("crash-large-coefficient", "2")]
    [InlineData("crash-kerf-overflow", "2")]
    [InlineData("fine-grid", "1")]
    [InlineData("grid", "10")]
    public void The_optimum_is_proven_with_and_without_heuristics(string name, string cost)
    {
        Plan plan = Exactly.Solve(Load(name));
        foreach (Plan result in new[] { plan, Exactly.SolveWatching(Load(name), plan) })
            Assert.Equal((PlanStatus.Optimal, decimal.Parse(cost, CultureInfo.InvariantCulture)), (result.Status, result.Cost));
    }

    [Theory]
    [InlineData("unknown-fractional-rounding", 3.3333334)]
    [InlineData("unknown-stall-millions", 4999996500)]
    [InlineData("overrun-many-pieces", 4)]
    public void A_plan_as_cheap_as_the_best_known_is_found(string name, double cost) =>
        Assert.InRange((double)Solver.Solve(Load(name), Exactly.Options with { NodeLimit = 500 }).Cost!.Value, 0, cost);

    [Fact]
    public void Millions_of_pieces_are_planned_to_a_proof() => Assert.Equal(PlanStatus.Optimal, Exactly.Solve(Load("gives-up-millions")).Status);

    [Fact]
    public void A_thousand_periods_of_free_holding_are_planned_to_a_proof()
    {
        Plan plan = Solver.Solve(InstanceJson.Load(Repository.File("tests/LotCut.Tests/Cli/LongHorizons/okT1000.json")), Exactly.Options with { NodeLimit = 100 });
        Assert.Equal((PlanStatus.Optimal, 3650), (plan.Status, plan.Cost));
    }

    [Fact]
    public void A_difference_of_two_is_seen_beside_a_penalty_of_ten_billion()
    {
        Instance plant = Load("false-optimal-waste");
        plant = plant with { Products = [new Product { Name = "penalty", Demand = PerPeriod.Of(10, 0), UnitCost = 1_000_000_000 }] };
        Plan plan = Solver.Solve(plant, Exactly.Options with { UsesHeuristics = false });
        Assert.Equal((PlanStatus.Optimal, 10_000_000_003), (plan.Status, plan.Cost));
    }

    [Theory]
    [InlineData(10.5)]
    [InlineData(double.PositiveInfinity)]
    public void A_bound_above_a_checked_plan_keeps_the_plan_and_claims_nothing(double bound)
    {
        Instance instance = Load("grid");
        using var state = new SearchState(nodeLimit: null);
        state.NoteBound(bound);
        Plan plan = Conclusion.Of(instance, Exactly.Solve(instance), state, Exactly.Options);
        Assert.Equal((PlanStatus.Feasible, 10, 0, StopReason.FalseBound), (plan.Status, plan.Cost, plan.LowerBound, plan.Search!.StoppedBy));
    }

    private static Instance Load(string name) => InstanceJson.Load(Repository.File($"instances/numbers/{name}.json"));
}
