using static LotCut.Tests.Instances.SmallPlant;

namespace LotCut.Tests.Instances;

public class PlanCheckerTests
{
    private static readonly Instance Plant = SmallPlant.Instance;
    private static readonly Plan Good = SmallPlant.Plan;

    [Fact]
    public void A_plan_is_priced_by_kind()
    {
        PlanCheck check = PlanChecker.Check(Plant, Good);

        Assert.Empty(check.Violations);
        var expected = new CostBreakdown
        {
            PurchaseSetup = 10,
            Purchase = 6,
            MachineSetup = 14,
            Cutting = 9,
            Waste = 3,
            Overtime = 6,
            AssemblySetup = 40,
            Assembly = 4.5m,
            StockHolding = 1,
            ItemHolding = 0.25m,
            ProductHolding = 12,
            Backlog = 9,
        };
        Assert.Equal(expected, check.Costs);
        Assert.Equal(114.75m, check.Cost);
        Assert.Equal((30, 0.1), (check.Waste.Length, check.Waste.Share));
        Assert.Equal(new Surplus { Products = 2 }, check.Surplus);
    }

    [Fact]
    public void Inventories_and_loads_follow_from_the_rows()
    {
        PlanCheck check = PlanChecker.Check(Plant, Good);

        Assert.Equal([1, 1], check.StockInventory[0]);
        Assert.Equal([1, 0], check.ItemInventory[0]);
        Assert.Equal([-1, 0], check.ProductInventory[0]);
        Assert.Equal([5, 3], check.MachineLoad[0]);
        Assert.Equal([1, 0], check.MachineOvertime[0]);
        Assert.Equal([6, 0], check.PurchaseLoad);
        Assert.Equal([9, 6], check.AssemblyLoad);
    }

    [Theory]
    [InlineData("'kerf': 1", "'kerf': 1.0001", "period 1, cut 1: the pieces do not fit: they need 91.0001 with kerf")]
    [InlineData("'trim': 4.5", "'trim': 4.6", "gives 90.8 after trim")]
    [InlineData("'maxPieces': 3", "'maxPieces': 1", "too many pieces: 2 from one bar")]
    [InlineData("'stocks': ['bar']", "'stocks': ['rod']", "machine 'saw' does not take stock 'bar'")]
    [InlineData("'length': 45", "'length': 45, 'material': 'brass'", "wrong material: item 'leg' is 'brass'")]
    [InlineData("'supply': 3", "'supply': 1", "period 1: 2 of stock 'bar' are bought, but its supply is 1")]
    [InlineData("'stockCapacity': 8", "'stockCapacity': 5.9", "period 1: buying takes 6, but the stockCapacity is 5.9")]
    [InlineData("[9, 7]", "[9, 5]", "period 2: assembly takes 6, but the assemblyCapacity is 5")]
    [InlineData("'overtimeLimit': 1", "'overtimeLimit': 0.5", "machine 'saw' takes 5, but its capacity is 4 with 0.5 of overtime")]
    [InlineData(", 'backlogCost': 9", "", "period 1: product 'stool' is short by 1")]
    [InlineData("[3, 0]", "[3, 1]", "period 2: product 'stool' is short by 1")]
    [InlineData("'safetyStock': 1", "'safetyStock': [1, 4]", "period 2: product 'box' is short by 1 of its safety stock of 4")]
    [InlineData("'demand': [0, 1]", "'demand': [2, 0]", "period 1: item 'leg' is short by 1")]
    [InlineData("'demand': [0, 1]", "'demand': 0", "item 'leg': 1 left at the end that nobody ordered")]
    [InlineData("[3, 0]", "[2, 0]", "product 'stool': 1 left at the end that nobody ordered")]
    [InlineData("'initialInventory': 1, 'arrivals': [0, 1]", "'arrivals': 0", "period 2: stock 'bar' is short by 1")]
    public void Each_rule_of_the_instance_is_held(string from, string to, string violation) =>
        AssertViolates(InstanceJson.Parse(Changed(InstanceText, from, to)), Good, violation);

    [Fact]
    public void Rows_that_make_no_sense_are_violations()
    {
        AssertViolates(Plant, Good with { Cuts = [Cut(3, 1, "bar", ("leg", 1))] }, "there is no such period");
        AssertViolates(Plant, Good with { Cuts = [Cut(1, -1, "bar", ("leg", 1))] }, "the quantity -1 is negative");
        AssertViolates(Plant, Good with { Cuts = [Cut(1, 1, "bar", ("leg", 0))] }, "the pattern has no pieces");
        AssertViolates(Plant, Good with { Cuts = [Cut(1, 1, "bar", ("leg", 2), ("peg", -1))] }, "the count of 'peg' is negative");
        AssertViolates(Plant, Good with { Cuts = [Cut(1, 1, "Bar", ("leg", 1))] }, "unknown stock 'Bar'; did you mean 'bar'?");
        AssertViolates(Plant, Good with { Cuts = [Cut(1, 1, "bar", ("\u001b[2J", 1))] }, @"unknown item '\u001b[2J'");
        AssertViolates(Plant, Good with { Assemblies = [Lot(1, "chair", 1)] }, "unknown product 'chair'");
        AssertViolates(Plant, Good with { Assemblies = [Lot(1, "stool", 1.5m)] }, "the quantity 1.5 is not whole");
        AssertViolates(Plant, Good with { Assemblies = [Lot(1, "stool", decimal.MaxValue)] }, "too large to add up");
    }

    [Fact]
    public void What_a_plan_claims_is_compared()
    {
        Assert.True(PlanChecker.Check(Plant, Good with { Status = PlanStatus.Optimal, Cost = 114.7501m, LowerBound = 114.75m }).IsValid);
        AssertViolates(Plant, Good with { Cost = 114.74m }, "states cost 114.74, but costs 114.75");
        AssertViolates(Plant, Good with { LowerBound = 115 }, "the lowerBound 115 is above the cost");
        AssertViolates(Plant, Good with { Status = PlanStatus.Optimal }, "does not state both");
        AssertViolates(Plant, Good with { Status = PlanStatus.Infeasible }, "but there is a plan");
        AssertViolates(Plant, new Plan { Status = PlanStatus.Infeasible }, "there is no plan to check");
    }

    [Fact]
    public void Leftovers_may_be_kept_and_are_counted()
    {
        Plan plan = Good with { Cuts = [.. Good.Cuts.Take(1), Cut(2, 2, "bar", ("leg", 2))] };

        PlanCheck check = PlanChecker.Check(Plant with { Surplus = SurplusRule.Keep }, plan);

        Assert.True(check.IsValid);
        Assert.Equal(new Surplus { Pieces = 2, Length = 90, Products = 2 }, check.Surplus);
    }

    [Fact]
    public void Fractional_quantities_may_be_a_millionth_off_and_no_more()
    {
        Instance fractional = Plant with { Quantities = QuantityRule.Fractional };

        Assert.True(PlanChecker.Check(fractional, Good with { Assemblies = [Lot(1, "stool", 1.75m), Lot(2, "stool", 1.2499999m)] }).IsValid);
        AssertViolates(fractional, Good with { Assemblies = [Lot(1, "stool", 1.75m), Lot(2, "stool", 1.24999m)] }, "short by 0.00001");
    }

    [Fact]
    public void Two_rows_in_a_period_share_one_setup()
    {
        Plan split = Good with { Assemblies = [Lot(1, "stool", 1), Lot(1, "stool", 1), Lot(2, "stool", 1), Lot(2, "box", 0)] };

        Assert.Equal(114.75m, PlanChecker.Check(Plant, split).Cost);
    }

    private static void AssertViolates(Instance instance, Plan plan, string violation) =>
        Assert.Contains(violation.Replace('\'', '"'), string.Join('\n', PlanChecker.Check(instance, plan).Violations), StringComparison.Ordinal);
}
