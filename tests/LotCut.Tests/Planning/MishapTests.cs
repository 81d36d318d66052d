using LotCut.Planning;
using static LotCut.Tests.Instances.SmallPlant;

namespace LotCut.Tests.Planning;

/// <summary>Rolling past periods that went otherwise than planned.</summary>
public class MishapTests
{
    /// <summary>A bar gives two legs, and a stool takes two. A and B are due in week 1, C in week 2.</summary>
    internal static readonly Instance Shop = InstanceJson.Parse("""
        {"name": "stools", "periods": ["W1", "W2", "W3"],
         "stocks": [{"name": "bar", "length": 100, "unitCost": 1, "initialInventory": 1, "arrivals": [3, 0, 0]}],
         "machines": [{"name": "saw", "capacity": 4, "cutTime": 1, "maxPieces": 2}],
         "items": [{"name": "leg", "length": 45}, {"name": "peg", "length": 5}],
         "products": [{"name": "stool", "parts": {"leg": 2}}],
         "orders": [{"name": "C", "product": "stool", "period": 2, "quantity": 1},
                    {"name": "A", "product": "stool", "period": 1, "quantity": 1},
                    {"name": "B", "product": "stool", "period": 1, "quantity": 2},
                    {"name": "D", "item": "leg", "period": 1, "quantity": 2}]}
        """);

    internal static readonly Plan Week = new()
    {
        Status = PlanStatus.Feasible,
        Purchases = [Buy(2, 1)],
        Cuts = [Cut(1, 4, "bar", ("leg", 2)), Cut(2, 1, "bar", ("leg", 2))],
        Assemblies = [Lot(1, "stool", 3), Lot(2, "stool", 1)],
    };

    private static readonly Good Bar = Good.Stock("bar");
    private static readonly Good Leg = Good.Item("leg");
    private static readonly Good Stool = Good.Product("stool");

    [Fact]
    public void An_edited_plan_leaves_its_uncut_bars_on_hand_and_its_missing_units_due()
    {
        Plan real = Week with { Cost = 1, Cuts = [Cut(1, 1, "bar", ("leg", 2))], Assemblies = [Lot(1, "stool", 1)] };

        Instance next = Roller.Roll(Shop, real, 1).Next;

        Assert.Equal(3, next.Stocks[0].InitialInventory);
        Assert.Equal("B:2@1 D:2@1 C:1@1", Orders(next));
    }

    [Fact]
    public void Capacities_and_rules_of_the_past_and_shortages_to_come_are_no_bar()
    {
        Plan real = Week with
        {
            Purchases = [Buy(1, 3)],
            Cuts = [Cut(1, 7, "bar", ("leg", 2), ("peg", 1))],
            Assemblies = [Lot(1, "stool", 3)],
        };
        Instance strict = Shop with { Stocks = [Shop.Stocks[0] with { PackSize = 5, LeadTime = 1 }] };

        Assert.Equal([6, 7], Roller.Roll(strict, real, 1).Next.Items.Select(item => item.InitialInventory));
    }

    [Theory]
    [InlineData(5, 2, 3, "W1 cannot have gone so: it takes 1 more of stock \"bar\" than there were")]
    [InlineData(2, 2, 3, "W1 cannot have gone so: it takes 2 more of item \"leg\" than there were")]
    [InlineData(4, 3, 3, "period 1, cut 1: the pieces do not fit")]
    public void What_was_not_physically_possible_is_refused(int bars, int legs, int stools, string cause)
    {
        Plan real = Week with { Cuts = [Cut(1, bars, "bar", ("leg", legs))], Assemblies = [Lot(1, "stool", stools)] };

        var refusal = Assert.Throws<InputException>(() => Roller.Roll(Shop, real, 1, new() { PlanFile = "plan.json" }));

        Assert.Equal("plan.json", refusal.File);
        Assert.Contains(cause, refusal.Cause);
    }

    [Fact]
    public void Bars_not_cut_take_with_them_the_assemblies_that_needed_their_pieces()
    {
        Rolled rolled = Roll(Happened(MishapKind.NotCut, null, 2) with { Pattern = "1" });

        Assert.Equal(2, rolled.Next.Stocks[0].InitialInventory);
        Assert.Equal("B:1@1 D:2@1 C:1@1", Orders(rolled.Next));
        Assert.Equal(["W1: 1 of product \"stool\" not assembled, for lack of item \"leg\""], rolled.Consequences);
    }

    [Fact]
    public void A_spoiled_piece_is_gone_and_its_order_stays_open()
    {
        Instance next = Roll(Happened(MishapKind.Spoiled, Leg, 1)).Next;

        Assert.Equal((0, 0), (next.Stocks[0].InitialInventory, next.Items[0].InitialInventory));
        Assert.Equal("D:1@1 C:1@1", Orders(next));
    }

    [Fact]
    public void A_late_delivery_arrives_later_and_a_short_one_never()
    {
        Rolled rolled =
            Roll(Happened(MishapKind.Short, Bar, 1), Happened(MishapKind.Late, Bar, null) with { Arrives = 3 });

        Assert.Equal(PerPeriod.Of(0, 2), rolled.Next.Stocks[0].Arrivals);
        Assert.Equal("W1: 3 bars of pattern 1 on \"saw\" not cut, for lack of stock \"bar\"", rolled.Consequences[0]);
        Assert.Equal("B:2@1 D:2@1 C:1@1", Orders(rolled.Next));
    }

    [Fact]
    public void A_purchase_on_order_can_be_late_before_it_is_due()
    {
        Instance slow = Shop with { Stocks = [Shop.Stocks[0] with { LeadTime = 1 }] };
        Mishap late = Happened(MishapKind.Late, Bar, null) with { Period = 2 };

        Rolled rolled = Roller.Roll(slow, Week, 1, new() { Mishaps = [late] });

        Assert.Equal(PerPeriod.Of(0, 1), rolled.Next.Stocks[0].Arrivals);
        Assert.Empty(rolled.Rest.Purchases);
    }

    [Fact]
    public void Fewer_assemblies_leave_their_parts_on_hand()
    {
        Instance fewer = Roll(Happened(MishapKind.NotAssembled, Stool, 2)).Next;
        Instance only = Roll(Happened(MishapKind.Assembled, Stool, 1)).Next;

        Assert.Equal((4, "B:2@1 C:1@1"), (fewer.Items[0].InitialInventory, Orders(fewer)));
        Assert.Equal(InstanceJson.ToJson(fewer), InstanceJson.ToJson(only));
    }

    [Fact]
    public void A_bar_cut_otherwise_gives_its_own_pieces_and_offcut()
    {
        Mishap other = Happened(MishapKind.Cut, Bar, 1) with
        {
            Machine = "saw",
            Pieces = new Dictionary<string, int> { ["leg"] = 1 },
        };

        Rolled rolled = Roller.Roll(Shop, Week, 1, new() { Mishaps = [other], MinOffcut = 50 });

        Assert.Equal([new KeptOffcut("bar", 55, 1) { Period = 1 }], rolled.Offcuts);
        Assert.Equal("D:1@1 C:1@1", Orders(rolled.Next));
    }

    [Fact]
    public void Pieces_that_were_delivered_do_not_make_up_for_a_later_mishap()
    {
        Mishap idle = Happened(MishapKind.NotCut, null, null) with { Period = 2 };

        Assert.Equal("C:1@1", Orders(Roller.Roll(Shop, Week, 2, new() { Mishaps = [idle] }).Next));
    }

    [Fact]
    public void Locks_and_frozen_periods_move_forward_and_a_lock_on_order_becomes_an_arrival()
    {
        Instance locked = Shop with
        {
            Stocks = [Shop.Stocks[0] with { LeadTime = 1 }],
            FrozenPeriods = 2,
            Locked = new() { Purchases = [Buy(2, 1), Buy(3, 5)], Cuts = Week.Cuts, Assemblies = Week.Assemblies },
        };

        Rolled rolled = Roller.Roll(locked, Week with { Purchases = locked.Locked.Purchases }, 1);
        Instance next = rolled.Next;

        Assert.Equal((1, PerPeriod.Of(1, 0)), (next.FrozenPeriods, next.Stocks[0].Arrivals));
        Assert.Equal([Buy(2, 5)], next.Locked.Purchases);
        Assert.Equal([Lot(1, "stool", 1)], next.Locked.Assemblies);
        Assert.Empty(PlanChecker.Check(next, rolled.Rest).Violations);
    }

    [Fact]
    public void Demand_given_up_at_its_cost_is_gone_and_what_a_partial_plan_left_out_becomes_due()
    {
        Product stool = Shop.Products[0] with { ShortageCost = PerPeriod.Of(7, 8, 9), ShortageLimit = 1 };
        Instance shop = Shop with { Products = [stool] };
        Plan plan = new()
        {
            Status = PlanStatus.Feasible,
            Cuts = [Cut(1, 2, "bar", ("leg", 2))],
            Assemblies = [Lot(1, "stool", 1)],
            Shortages = [GiveUp(1, 2), GiveUp(2, 1)],
        };

        Rolled rolled = Roller.Roll(shop, plan, 1);

        Assert.Equal("B:1@1 C:1@1", Orders(rolled.Next));
        Assert.Equal(PerPeriod.Of(8, 9), rolled.Next.Products[0].ShortageCost);
        Assert.Equal([GiveUp(1, 2)], rolled.Rest.Shortages);
        Assert.Empty(PlanChecker.CheckPartial(rolled.Next, rolled.Rest).Violations);
        Assert.Throws<InputException>(() => Roller.Roll(shop, plan with { Shortages = [GiveUp(1, 4)] }, 1));
    }

    [Fact]
    public void Added_periods_repeat_the_last_figures_but_no_listed_demand_or_arrival()
    {
        Instance longer = Instances.SmallPlant.Instance.Extended(1, ["July"]);

        Assert.Equal(["May", "June", "July"], longer.PeriodLabels!);
        Assert.Equal(
            (PerPeriod.Of(3, 4, 4), PerPeriod.Of(0, 1, 0)), (longer.Stocks[0].UnitCost, longer.Stocks[0].Arrivals));
        Assert.Equal(PerPeriod.Of(0, 1, 0), longer.Items[0].Demand);
    }

    internal static string Orders(Instance instance) =>
        string.Join(' ', instance.Orders.Select(line => $"{line.Name}:{Wording.Number(line.Quantity)}@{line.Period}"));

    internal static Mishap Happened(MishapKind kind, Good? subject, decimal? quantity) =>
        new(kind, 1, cause => new InputException("happened.csv", null, cause))
        {
            Subject = subject,
            Quantity = quantity,
        };

    private static Purchase Buy(int period, decimal bars) => new() { Period = period, Stock = "bar", Quantity = bars };

    private static Shortage GiveUp(int period, decimal units) =>
        new() { Period = period, Product = "stool", Quantity = units };

    private static Rolled Roll(params Mishap[] mishaps) => Roller.Roll(Shop, Week, 1, new() { Mishaps = mishaps });
}
