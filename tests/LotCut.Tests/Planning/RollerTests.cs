using LotCut.Planning;
using LotCut.Tests.Instances;

namespace LotCut.Tests.Planning;

public class RollerTests
{
    private static readonly Instance Next = Roller.Roll(SmallPlant.Instance, SmallPlant.Plan, 1).Next;

    [Fact]
    public void Closing_inventories_open_the_next_instance_and_the_backlog_is_due_at_once()
    {
        Assert.Equal(["June"], Next.PeriodLabels!);
        Assert.Equal((1, 1, 3), (Next.Stocks[0].InitialInventory, Next.Items[0].InitialInventory, Next.Products[1].InitialInventory));
        Assert.Equal((0, PerPeriod.Of(1)), (Next.Products[0].InitialInventory, Next.Products[0].Demand));
        Assert.Equal((PerPeriod.Of(1), PerPeriod.Of(4)), (Next.Stocks[0].Arrivals, Next.Stocks[0].UnitCost));
        Assert.Equal(PerPeriod.Of(5), Next.Machines[0].CutCost["bar"]);
        Assert.Equal(new PerPeriod(1), Next.Products[1].SafetyStock);
    }

    [Fact]
    public void The_rest_of_the_plan_fits_the_next_instance_and_costs_its_share()
    {
        Plan rest = Roller.Roll(SmallPlant.Instance, SmallPlant.Plan, 1).Rest;

        Assert.Empty(PlanChecker.Check(Next, rest).Violations);
        Assert.Equal(7 + 5 + 1 + 20 + 1.5m + 0.5m + 6, rest.Cost);
    }

    [Fact]
    public void A_plan_that_cannot_have_been_carried_out_or_leaves_no_period_is_refused()
    {
        Assert.Throws<InputException>(() => Roller.Roll(SmallPlant.Instance, SmallPlant.Plan with { Cuts = [] }, 1));
        Assert.Throws<InputException>(() => Roller.Roll(SmallPlant.Instance, SmallPlant.Plan, 2));
    }

    [Fact]
    public void An_offcut_is_what_is_left_after_the_last_kerf_and_keeps_the_rules_of_its_stock()
    {
        Cut[] cuts = [SmallPlant.Cut(1, 2, "bar", ("leg", 1)), SmallPlant.Cut(1, 1, "bar", ("leg", 1)), SmallPlant.Cut(1, 1, "bar", ("leg", 1), ("peg", 1))];

        Instance next = WithOffcuts(Next, cuts, 45);

        var offcut = new Stock { Name = "bar offcut 45", Length = 45, InitialInventory = 3, Supply = 0, HoldingCost = 0.225m };
        Assert.Equal([.. Next.Stocks, offcut], next.Stocks);
        Assert.Equal(["bar", "bar offcut 45"], next.Machines[0].Stocks!);
        Assert.Equal(PerPeriod.Of(5), next.Machines[0].CutCost["bar offcut 45"]);
        Assert.Equal(Next.Stocks, WithOffcuts(Next, cuts, 45.1m).Stocks);
    }

    [Fact]
    public void Offcuts_add_to_their_like_and_never_to_a_stock_that_only_has_the_name()
    {
        Cut[] cuts = [SmallPlant.Cut(1, 1, "bar", ("leg", 1))];
        Instance clashing = Next with { Stocks = [.. Next.Stocks, new Stock { Name = "bar offcut 45", Length = 45 }] };

        Instance twice = WithOffcuts(WithOffcuts(clashing, cuts, 1), cuts, 1);

        Assert.Equal([("bar offcut 45", 0), ("bar offcut 45 (2)", 2)], twice.Stocks.Skip(2).Select(stock => (stock.Name, stock.InitialInventory)));
    }

    [Fact]
    public void An_offcut_that_is_used_up_leaves_no_trace()
    {
        Instance with = WithOffcuts(Next, [SmallPlant.Cut(1, 1, "bar", ("leg", 1))], 1);
        Instance used = with with { Stocks = [.. Next.Stocks, with.Stocks[^1] with { InitialInventory = 0 }] };

        Assert.Equal(InstanceJson.ToJson(Next), InstanceJson.ToJson(Offcuts.DropUsed(used)));
    }

    private static Instance WithOffcuts(Instance instance, Cut[] cuts, decimal shortest) =>
        Offcuts.Add(instance, Offcuts.Kept(instance, cuts, shortest)).Next;
}
