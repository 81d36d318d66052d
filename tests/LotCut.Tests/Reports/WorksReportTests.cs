using LotCut.Presentation;
using static LotCut.Tests.Reports.PageText;

namespace LotCut.Tests.Reports;

public class WorksReportTests
{
    private readonly string _text = Text(BeamShop.Instance, BeamShop.Plan);

    [Fact]
    public void Each_delivery_has_its_weight_value_minimums_and_cost() => Assert.Contains(
        "Supplier To arrive in Bars Weight Min. weight Value Min. value Delivery "
        + "Mill W1 2 501.0 200.0 200.00 100.00 30.00 Mill W2 2 501.0 200.0 200.00 100.00 30.00 "
        + "Total 4 1,002.0 400.00 60.00 To order from Mill",
        _text);

    [Fact]
    public void Rounding_fractions_does_not_take_a_delivery_below_its_minimum()
    {
        Plan plan = new() { Purchases = [.. BeamShop.Plan.Purchases.Select(row => row with { Quantity = 1.5m })] };

        Assert.Equal([2, 2], new PurchaseList(BeamShop.Instance, plan).Deliveries.Select(delivery => delivery.Bars));
    }

    [Fact]
    public void A_row_names_its_bar_once_with_its_lock_a_box_for_the_heat_and_its_early_pieces()
    {
        Assert.Contains("Fetch 2 × 6000 1 /1 2 × 6000 1 locked UB 203 S355 Heat/batch 2500", _text);
        Assert.Contains("2 × 2500 ( b1 ) 1 early 1000 keep", _text);
        Assert.Contains("Beam: 3 for J1, 1 for J2 1 for W2", _text);
        Assert.Contains("1 × 6000 locked UB 203 S355", _text);
        Assert.Contains("2 × 2500 ( b1 ) 1000 keep", _text);
    }

    [Fact]
    public void Safety_stocks_stand_beside_the_bars_on_hand() =>
        Assert.Contains("Stock Safety stock On hand At the end UB 203 @6000 0 to 1 0 to 1 1", _text);

    [Fact]
    public void A_work_centre_has_a_chart_of_its_load_against_its_capacity()
    {
        var chart = LotCut.Reports.Sections.LoadSection.Charts(new ShopPlan(BeamShop.Instance, BeamShop.Plan))[^1];

        Assert.Equal("Work centre Paint", chart.Title);
        Assert.Equal([27, 27], chart.Series[0].Values);
        Assert.Equal([40, 40], chart.Limit!.Values);
    }

    [Fact]
    public void Charts_name_their_units()
    {
        var reading = ReadingNotes.None with { TimeUnit = "min", Currency = "EUR" };

        string text = Text(new ShopPlan(Workshop.Instance(), Workshop.Plan()) { Reading = reading });

        Assert.Contains("Period Time (min)", text);
        Assert.Contains("Seconds Cost (EUR)", text);
        Assert.Contains("Seconds Share of the cost", text);
        Assert.Contains("Period Time (unit of the input)", _text);
    }

    [Fact]
    public void An_order_that_is_cut_short_is_named_among_the_orders_and_in_what_changed()
    {
        Order more = new() { Name = "J3", Product = "Beam", Period = 2, Quantity = 2 };
        Instance instance = BeamShop.Instance with { Orders = [.. BeamShop.Instance.Orders, more] };
        Plan plan = BeamShop.Plan with { Shortages = [new() { Period = 2, Product = "Beam", Quantity = 2 }] };

        string text = Text(new PlanDocuments(instance, plan) { Before = BeamShop.Plan }.ToHtml());

        Assert.Contains("Due Wanted Met Given up J3 Beam W2 2 0 2", text);
        Assert.Contains("Not delivered in full: J3.", text);
        Assert.Contains("Demand given up Period Product or item Before Now W2 Beam 0 2", text);
    }

    [Fact]
    public void Many_products_that_are_each_built_once_are_listed_by_period()
    {
        List<AssemblyLot> lots = [.. Enumerable.Range(0, 30)
            .Select(n => new AssemblyLot { Period = 1 + (n % 2), Product = $"P{n}", Quantity = 2 })];
        var instance = new Instance
        {
            Periods = 2,
            Surplus = SurplusRule.Keep,
            Products = [.. lots.Select(lot => new Product { Name = lot.Product })],
        };

        string text = Text(instance, new Plan { Status = PlanStatus.Feasible, Assemblies = lots });

        Assert.Contains("2 × P26, 2 × P28 Period 2 2 × P1, 2 × P3", text);
    }
}
