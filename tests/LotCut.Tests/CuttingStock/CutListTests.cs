using LotCut.Presolve;

namespace LotCut.Tests.CuttingStock;

public class CutListTests
{
    private static readonly Stock Bar = new() { Name = "bar", Length = 30, UnitCost = 10, SetupCost = 4 };
    private static readonly Machine Saw = new() { Name = "saw", SetupCost = 2, CutCost = 1, CutTime = 1 };

    /// <summary>It takes three bars, of which the pieces fill 59.</summary>
    private static readonly Instance Job = new()
    {
        WasteCost = 0.5m,
        Stocks = [Bar],
        Machines = [Saw],
        Items =
        [
            new Item { Name = "fifth", Length = 6, Demand = 5, InitialInventory = 1 },
            new Item { Name = "half", Length = 15, Demand = 1 },
            new Item { Name = "third", Length = 10, Demand = 2 },
        ],
    };

    [Theory]
    [InlineData(0, 4 + 30 + 2 + 3 + 15.5)]
    [InlineData(2, 4 + 10 + 2 + 3 + 15.5)]
    [InlineData(5, 2 + 3 + 15.5)]
    public void The_bound_on_bars_becomes_a_bound_on_cost(int barsOnHand, decimal cost)
    {
        Instance instance = Job with { Stocks = [Bar with { InitialInventory = barsOnHand }] };

        Plan plan = Solver.Solve(instance, new SolveOptions { Gap = 0, Threads = 1 });

        Assert.NotNull(ListOf(instance));
        Assert.Equal((PlanStatus.Optimal, cost, cost), (plan.Status, plan.Cost, plan.LowerBound));
    }

    private static CutList? ListOf(Instance instance) => CutList.Of(ProblemBuilder.Build(instance));

    [Fact]
    public void Too_few_bars_or_too_little_time_leave_no_plan()
    {
        Assert.Equal(PlanStatus.Infeasible, Solver.Solve(Job with { Stocks = [Bar with { Supply = 2 }] }).Status);
        Assert.Equal(PlanStatus.Infeasible, Solver.Solve(Job with { Machines = [Saw with { Capacity = 2 }] }).Status);
    }

    [Fact]
    public void A_cost_that_is_not_a_count_of_bars_is_left_to_the_general_search()
    {
        Assert.Null(ListOf(Job with { Machines = [Saw with { PatternCost = 1 }] }));
        Assert.Null(ListOf(Job with { Stocks = [Bar with { MinOffcut = 5 }] }));
        Assert.Null(ListOf(Job with { Stocks = [Bar with { InitialInventory = 9, HoldingCost = 50 }] }));
        Assert.Null(ListOf(Job with { Surplus = SurplusRule.Keep }));
    }
}
