using LotCut.Tests.Planning;

namespace LotCut.Tests.Spreadsheets;

public sealed class MishapReaderTests : SheetTest
{
    private const string Header = "What,Period,Name,Quantity,Machine,Pattern,Pieces,Arrives\n";

    [Theory]
    [InlineData("not cut,W1,,2,saw,1", "B:1@1 D:2@1 C:1@1")]
    [InlineData("Not cut", "A:1@1 B:2@1 D:2@1 C:1@1")]
    [InlineData("spoiled,,LEG,1", "D:1@1 C:1@1")]
    [InlineData("spoiled,1,stool,1", "B:1@1 C:1@1")]
    [InlineData("short,W1,bar,1", "D:2@1 C:1@1")]
    [InlineData("late,W1,bar,,,,,W3", "B:2@1 D:2@1 C:1@1")]
    [InlineData("not assembled,W1,stool", "A:1@1 B:2@1 C:1@1")]
    [InlineData("assembled,W1,stool,2", "B:1@1 C:1@1")]
    [InlineData("not cut,W1,,1,,1\ncut,W1,bar,1,,,1 x leg; 3 x peg", "D:1@1 C:1@1")]
    [InlineData("cut,W1,bar,1,saw,,1 x leg (45) + 3 x peg (5)", "D:1@1 C:1@1")]
    [InlineData("", "C:1@1")]
    public void Each_kind_of_row_leaves_its_orders_open(string rows, string orders) =>
        Assert.Equal(
            orders, MishapTests.Orders(InstanceJson.Parse(Roll(Save("happened.csv", Header + rows)).Exits(0).Out)));

    [Theory]
    [InlineData("broke,W1,bar,1", "cell A2: \"broke\" is none of not cut")]
    [InlineData("spoiled,W1,legs,1", "cell C2: there is no stock, item or product \"legs\"")]
    [InlineData("spoiled,W1,leg", "cell D2: the row \"spoiled | W1 | leg\" has no quantity")]
    [InlineData("spoiled,W1,leg,9", "row 2: W1 cannot have gone so: it takes 1 more of item \"leg\"")]
    [InlineData("spoiled,W2,leg,1", "row 2: W2 is not among the periods that are done")]
    [InlineData("spoiled,W7,leg,1", "cell B2: \"W7\" is none of the periods")]
    [InlineData("not cut,W1,,5,saw,1", "row 2: this pattern has only 4 bars")]
    [InlineData("not cut,W1,,1,saw,2", "row 2: no saw sheet of W1 has such bars")]
    [InlineData("short,W1,bar,4", "row 2: only 3 of stock \"bar\" were on order for W1")]
    [InlineData("short,W1,bar,1,,,,W2", "cell H2: Arrives has no meaning for \"short\"")]
    [InlineData("late,W2,bar", "row 2: no bars of stock \"bar\" were on order for W2")]
    [InlineData("late,W1,bar,,,,,W1", "row 2: a late delivery must arrive after W1")]
    [InlineData("cut,W1,bar,1,,,3 x leg", "row 2: the pieces do not fit")]
    [InlineData("assembled,W1,stool,5", "row 2: W1 cannot have gone so: it takes 2 more of item \"leg\"")]
    public void A_row_that_cannot_be_true_is_refused_by_its_place(string row, string message) =>
        Assert.Contains($"happened.csv: {message}", Roll(Save("happened.csv", Header + row)).Exits(2).Error);

    [Fact]
    public void An_empty_file_is_not_taken_for_a_week_that_went_well() =>
        Assert.Contains("the table is empty", Roll(Save("happened.csv", "")).Exits(2).Error);

    [Fact]
    public void A_count_under_an_unknown_heading_is_not_taken_for_all() =>
        Assert.Contains(
            "\"Bundles\" is not read", Roll(Save("h.csv", "What,Name,Bundles\nshort,bar,1\n")).Exits(2).Error);

    [Fact]
    public void The_table_may_be_a_sheet_among_others_and_what_follows_from_it_is_said()
    {
        string book = SaveWorkbook(workbook =>
        {
            AddSheet(workbook, "Notes", ["Call the mill"]);
            AddSheet(workbook, "What happened", ["What", "Item", "Qty", "Why"], ["spoiled", "leg", 3, "blunt blade"]);
        });

        string said = Roll(book).Exits(0).Error;

        Assert.Contains("So in W1: 1 of product \"stool\" not assembled, for lack of item \"leg\".", said);
        Assert.Contains("Late: 1 product and 1 piece, of orders \"B\", \"D\".", said);
    }

    private CliRun Roll(string happened) => CliRun.Of(
        "roll",
        Save("shop.json", InstanceJson.ToJson(MishapTests.Shop)),
        Save("plan.json", PlanJson.ToJson(MishapTests.Shop, MishapTests.Week)),
        "--done",
        "1",
        "--happened",
        happened);
}
