using LotCut.BranchAndBound;
using LotCut.Heuristics;
using LotCut.Master;
using LotCut.Presolve;
using LotCut.Tests.Master;

namespace LotCut.Tests.BranchAndBound;

/// <summary>Each way to split a node, on a plant of a few variables.</summary>
public sealed class BranchingTests : IDisposable
{
    private readonly SearchState _state = new(nodeLimit: null);
    private readonly Node _root = new(null, 0);
    private NodeLp _lp = null!;
    private PlanGoal _goal = null!;

    private Formulation Model => _goal.Model;

    [Fact]
    public void Reliability_branching_picks_the_setup_whose_two_sides_raise_the_bound_most()
    {
        // Both products have a fractional setup in the second period, and the dear one's matters ten times as much.
        Product cheap = new() { Name = "cheap", Demand = PerPeriod.Of(1, 50, 500), SetupCost = 100, HoldingCost = 1 };
        Solution point = Solve(new Instance { Periods = 3, Products = [cheap, cheap with { Name = "dear", SetupCost = 1000, HoldingCost = 10 }] });
        List<Branch> candidates = [.. Model.Products.Lots.Select(lot => new VariableBranch(lot.Setup[1], point.Values[lot.Setup[1]]))];

        Verdict verdict = new ReliabilityRule(_goal, _lp, new PseudoCosts(Model)).Split(_root, candidates, point.Values, Model.Cost(point));
        Assert.Equal(2, verdict.Children.Length);
        Assert.All(verdict.Children, child => Assert.Equal(Model.Products.Lots[1].Setup[1], Assert.Single(child.Bounds).Variable));
    }

    [Fact]
    public void A_probe_that_finds_one_side_empty_narrows_the_node_to_the_other()
    {
        Solution point = Solve(SmallModel.Cutting(7));
        var bars = new VariableBranch(Model.Bars.OfRoute[0][0], 7 / 3.0);
        Verdict verdict = new ReliabilityRule(_goal, _lp, new PseudoCosts(Model)).Split(_root, [bars, bars], point.Values, 7 / 3.0);
        Assert.Equal(3, Assert.Single(Assert.IsType<Verdict.Narrowed>(verdict).Child.Bounds).Lower);
    }

    [Fact]
    public void The_backward_rule_rounds_the_last_period_up_first()
    {
        Solution point = Solve(SmallModel.Cutting(4, 4));
        int[] soFar = Model.Stocks.BarsSoFar[0];
        List<Branch> candidates = [new VariableBranch(soFar[0], 4 / 3.0), new VariableBranch(soFar[1], 8 / 3.0)];
        Verdict verdict = new BackwardRule(Model, _lp.Domain, new Random(1)).Split(_root, candidates, point.Values, 8 / 3.0);
        Assert.Equal(Bound.AtLeast(soFar[1], 3), Assert.Single(verdict.Children[0].Bounds));
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(2, false)]
    public void Three_bars_of_two_hours_are_split_over_two_machines_only_if_one_has_time_for_two(int bars, bool isImpossible)
    {
        // Each machine has 3 hours: room for 1.5 bars in the LP, and for 1 in a plan.
        Machine saw = new() { Name = "A", Capacity = 3, CutTime = 2 };
        Build(SmallModel.Cutting(9) with { Machines = [saw, saw with { Name = "B" }] });
        double[] values = new double[Model.Variables.Length];
        values[Formulation.One] = 1;
        values[Model.Bars.OfRoute[0][0]] = bars;
        MachineSplit.Result result = MachineSplit.Find(Model, Model.Problem.Routes, 0, values);
        Assert.Equal(isImpossible ? MachineSplit.Result.Impossible : MachineSplit.Result.Found, result);
    }

    [Fact]
    public void Half_bars_of_two_patterns_share_an_arc_whose_flow_is_whole()
    {
        Build(SmallModel.Cutting(1) with { Items = [new Item { Name = "long", Length = 4, Demand = 9 }, new Item { Name = "short", Length = 3, Demand = 9 }] });
        List<Usage> usages = [new(new Pattern(0, [(0, 2)]), 0, 0.5), new(new Pattern(0, [(0, 1), (1, 2)]), 0, 0.5)];
        Assert.Equal([new Arc(0, 0, 4), new Arc(0, 1, 4), new Arc(0, 1, 7)],
            ArcFlows.Fractional(Model, usages).Select(branch => ((ArcFlow)branch.Flow).Arc));
    }

    [Fact]
    public void A_load_that_fits_in_doubles_but_not_in_decimals_is_branched_away()
    {
        // 24 bars of each stock take 8.000000000000016 hours of 8.
        Stock bar = new() { Name = "A", Length = 3 };
        Build(SmallModel.Cutting(48) with
        {
            Stocks = [bar, bar with { Name = "B" }],
            Machines = [new Machine { Name = "saw", Capacity = 8, CutTime = 0.166666666666667m }],
        });
        double[] values = new double[Model.Variables.Length];
        int[] bars = [Model.Bars.OfRoute[0][0], Model.Bars.OfRoute[1][0]];
        Array.ForEach(bars, j => values[j] = 24);

        Node[] children = LastResort.Split(_lp, _root, new Solution(values, [])).Children;
        Assert.Equal([Bound.AtMost(bars[0], 23)], children[0].Bounds);
        Assert.Equal([Bound.AtLeast(bars[0], 24), Bound.AtMost(bars[1], 23)], children[1].Bounds);
    }

    public void Dispose()
    {
        _lp.Dispose();
        _state.Dispose();
    }

    private void Build(Instance instance)
    {
        _goal = new PlanGoal(new Formulation(ProblemBuilder.Build(instance)), new Incumbent(instance, 0, _state));
        _lp = new NodeLp(Model, new LpContext(default));
    }

    private Solution Solve(Instance instance)
    {
        Build(instance);
        Assert.Equal(Outcome.Solved, _lp.Solve(_root, new PricingLimits(double.PositiveInfinity)).Outcome);
        return _lp.Solution();
    }
}
