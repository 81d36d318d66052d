using System.Text.RegularExpressions;
using LotCut.Reports.Labels;
using static LotCut.Tests.Reports.PageText;

namespace LotCut.Tests.Reports;

public class PrintoutTests
{
    public static TheoryData<PrintOptions, string> Refusals => new()
    {
        { new() { Machine = "Laser" }, "--machine: there is no machine \"Laser\"; choose from \"Band saw\", " },
        { new() { Period = "W1..3" }, "--period: there is no period \"3\"; choose from \"W1\", \"W2\"" },
        { new() { Period = "W2..W1" }, "ends before it begins" },
        { new() { Machine = "Band saw", Period = "W2" }, "\"Band saw\" cuts nothing in \"W2\"; choose from \"W1\"" },
        { new() { Supplier = "Yard" }, "nothing arrives from \"Yard\"" },
        { new() { Supplier = "Mill", Labels = "5160" }, "an order is printed alone" },
        { new() { Labels = "A4" }, "there is no sheet of labels \"A4\"; choose from \"L7160\"" },
        { new() { Labels = "L7160", SkipLabels = 21 }, "--skip-labels: must be from 0 to 20" },
        { new() { SkipLabels = 2 }, "--skip-labels: this is for labels" },
    };

    [Theory]
    [InlineData("cold saw", null)]
    [InlineData(null, "W2")]
    [InlineData("Cold saw", "2")]
    [InlineData("Cold saw", "W1..W2")]
    public void One_saw_sheet_is_printed_alone_under_its_own_number(string? machine, string? period)
    {
        string text = Print(new() { Machine = machine, Period = period });

        Assert.Contains("W2 · Cold saw beams · Saw sheet 2 of 2", text);
        Assert.DoesNotMatch("Band saw|Purchase list|Cost", text);
    }

    [Fact]
    public void An_order_has_its_weights_and_terms_and_nothing_else_of_the_plan() => Assert.EndsWith(
        "Order to Mill From beams. To arrive in W2 "
        + "Material Bar length Bars Weight of a bar Weight Price of a bar Value "
        + "UB 203 S355 6000 mm 2 250.5 501.0 100.00 200.00 Total 2 501.0 200.00 "
        + "Delivery costs 30.00, which makes 230.00 in all. The minimum value is 100.00. "
        + "The minimum weight is 200.0. ",
        Print(new() { Supplier = "Mill", Period = "W2" }));

    [Fact]
    public void Labels_follow_the_cuts_bar_by_bar_with_the_offcut_last()
    {
        string text = Print(new() { Labels = "l7160", Period = "W1" });

        Assert.Contains("6 labels on 1 sheet of L7160", text);
        Assert.EndsWith(
            "b1 2500 mm UB 203 S355 J1 · Beam No. 1, bar 2/2 · W1 · Band saw "
            + "b1 2500 mm UB 203 S355 J2 · Beam · early, for W2 No. 1, bar 2/2 · W1 · Band saw "
            + "Offcut 1000 mm UB 203 S355 Left from UB 203 @6000 No. 1, bar 2/2 · W1 · Band saw ",
            text);
    }

    [Fact]
    public void Offcuts_can_be_labelled_alone_on_a_sheet_that_is_partly_used() =>
        Assert.Contains("3 labels on 2 sheets", Print(new() { Labels = "5163", OffcutsOnly = true, SkipLabels = 8 }));

    [Fact]
    public void Fractional_assemblies_still_give_each_piece_one_label()
    {
        AssemblyLot lot = BeamShop.Plan.Assemblies[0];
        Instance instance = BeamShop.Instance with { Quantities = QuantityRule.Fractional };
        Plan plan = BeamShop.Plan with
        {
            Assemblies = [lot with { Quantity = 3.4m }, lot with { Period = 2, Quantity = 2.6m }],
        };

        string text = Text(new PlanDocuments(instance, plan).ToHtml(new() { Labels = "5160" }));

        Assert.Equal([3, 3], [Regex.Count(text, "J1"), Regex.Count(text, "J2")]);
    }

    [Fact]
    public void Names_stay_text_on_labels()
    {
        var documents = new PlanDocuments(Workshop.Instance("<img>"), Workshop.Plan("<img>"));

        string html = documents.ToHtml(new() { Labels = "5160" });

        Assert.Contains("leg&lt;img&gt;", html);
        Assert.DoesNotContain("<img", html);
    }

    /// <summary>The first label's corner in the templates of gLabels, in millimetres.</summary>
    [Theory]
    [InlineData("L7160", 7.48, 15.49)]
    [InlineData("L7162", 3.99, 12.98)]
    [InlineData("L7163", 3.35, 15.17)]
    [InlineData("5160", 3.97, 12.7)]
    [InlineData("5161", 3.97, 12.7)]
    [InlineData("5163", 4.13, 12.7)]
    public void A_centred_grid_agrees_with_published_margins(string name, double left, double top)
    {
        (double x, double y) = LabelLayout.All.Single(layout => layout.Name == name).Corner(0);

        Assert.Equal(left, x, 1.5);
        Assert.Equal(top, y, 0.5);
    }

    [Theory]
    [MemberData(nameof(Refusals))]
    public void What_cannot_be_printed_is_refused_with_the_choices(PrintOptions options, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Print(options)).Message);

    [Fact]
    public void Too_many_labels_are_refused_before_any_is_made()
    {
        (Instance instance, Plan plan) = Workshop.LongCutList(60);
        var documents = new PlanDocuments(instance, plan);

        var error = Assert.Throws<InputException>(() => documents.ToHtml(new() { Labels = "5160" }));

        Assert.Contains("past the limit of 20,000", error.Message);
    }

    private static string Print(PrintOptions options) => Text(BeamShop.Documents.ToHtml(options));
}
