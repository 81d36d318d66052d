using ClosedXML.Excel;
using LotCut.Documents;
using LotCut.Presentation;
using LotCut.Tests.Reports;

namespace LotCut.Tests.Spreadsheets;

public sealed class PlanTableReaderTests : SheetTest
{
    [Theory]
    [InlineData("plan.xlsx")]
    [InlineData("plan/")]
    public void A_plan_comes_back_with_the_same_rows_whatever_its_names(string name)
    {
        foreach (string suffix in new[] { "", " ", "\n1,2;\"", "_x0041_ 扉" })
            AssertComesBack(name, Workshop.Instance(suffix), Workshop.Plan(suffix));
        AssertComesBack(name, Workshop.Instance() with { PeriodLabels = ["2", "1"] }, Workshop.Plan());
        AssertComesBack(name, Workshop.Instance() with { PeriodLabels = null }, Workshop.Plan());
        AssertComesBack(name, Workshop.Instance(), new Plan { Status = PlanStatus.Infeasible });
    }

    [Theory]
    [InlineData("plan.xlsx")]
    [InlineData("plan/")]
    public void A_fraction_of_a_bar_comes_back_with_every_digit(string name)
    {
        var instance = new Instance { Quantities = QuantityRule.Fractional, Stocks = [new() { Name = "Total", Length = 9 }] };

        AssertComesBack(name, instance, new Plan { Status = PlanStatus.Feasible, Purchases = [new() { Period = 1, Stock = "Total", Quantity = 1 / 3m }] });
    }

    [Fact]
    public void Bought_in_parts_come_back_as_they_are_needed()
    {
        Plan plan = PlanInput.Load(Write("plan.xlsx", DoorShop.Instance, DoorShop.Plan), DoorShop.Instance);

        Assert.Empty(PlanChecker.Check(DoorShop.Instance, plan).Violations);
        Assert.Equal((55, 2, 5), plan.Assemblies.Where(lot => lot.Product == "Hinge").Select(lot => (plan.Cost, lot.Period, lot.Quantity)).Single());
    }

    [Fact]
    public void Check_report_roll_and_start_take_the_workbook_for_the_plan()
    {
        string instance = Save("shop.json", InstanceJson.ToJson(Workshop.Instance()));
        string plan = Write("plan.xlsx", Workshop.Instance(), Workshop.Plan());

        Assert.Equal("valid, cost 50\n", CliRun.Of("check", instance, plan).Exits(0).Out);
        Assert.Contains("Cut 13 pieces from 4 bars", CliRun.Of("report", instance, plan, "--out", "-").Exits(0).Out);
        Assert.Equal(1, InstanceJson.Parse(CliRun.Of("roll", instance, plan, "--done", "1").Exits(0).Out).Stocks[0].InitialInventory);
        Assert.Contains("which costs 50.00", CliRun.Of("solve", instance, "--start", plan, "--threads", "1").Exits(0).Error);
    }

    [Fact]
    public void A_row_that_a_planner_changes_is_checked_and_priced_anew()
    {
        Assert.Contains("states cost 50, but costs 60", CheckAfter(book => book.Worksheet("purchases").Cell("E2").Value = 5).Exits(1).Out);
        Assert.Equal("valid, cost 60\n", CheckAfter(book =>
        {
            book.Worksheet("purchases").Cell("E2").Value = 5;
            book.Worksheet("summary").Cell("B4").Clear();
        }).Exits(0).Out);
    }

    [Theory]
    [InlineData("purchases", "E2", "four", 2, "cell E2: \"Bars\" must be a number")]
    [InlineData("purchases", "E2", "1e25", 2, "cell E2: 1e25 is too large")]
    [InlineData("purchases", "E1", "Qty", 2, "needs the headings \"Period\", \"Stock\", \"Bars\"")]
    [InlineData("purchases", "A2", "Week 9", 1, "cell A2: the instance has no period \"Week 9\"")]
    [InlineData("cuts", "G2", "2.5", 1, "cell G2: 2.5 is not whole")]
    [InlineData("cuts", "C2", "7", 2, "cell C2: the table \"cut pieces\" has no pieces")]
    [InlineData("cut pieces", "C2", "7", 2, "cell C2: the table \"cuts\" has no row")]
    [InlineData("cut pieces", "E3", "leg", 2, "cell E3: an earlier row has this item")]
    [InlineData("summary", "B3", "2", 2, "cell B3: the status \"2\" is not")]
    public void A_cell_that_cannot_be_right_is_named(string sheet, string cell, string value, int exit, string message)
    {
        CliRun run = CheckAfter(book => book.Worksheet(sheet).Cell(cell).Value = value).Exits(exit);

        Assert.Contains(message, run.Out + run.Error);
    }

    [Fact]
    public void A_workbook_that_is_no_plan_is_refused() =>
        Assert.Contains("it has no table \"cuts\"", CheckAfter(book => book.Worksheet("cuts").Delete()).Exits(2).Error);

    private CliRun CheckAfter(Action<XLWorkbook> edit)
    {
        using (var workbook = new XLWorkbook(Write("plan.xlsx", Workshop.Instance(), Workshop.Plan())))
        {
            edit(workbook);
            workbook.SaveAs(PathOf("edited.xlsx"));
        }

        return CliRun.Of("check", Save("shop.json", InstanceJson.ToJson(Workshop.Instance())), PathOf("edited.xlsx"));
    }

    private void AssertComesBack(string name, Instance instance, Plan plan)
    {
        Plan back = PlanInput.Load(Write(name, instance, plan), instance);

        Assert.Equal((plan.Status, plan.Cost, plan.LowerBound), (back.Status, back.Cost, back.LowerBound));
        Assert.Equal(plan.Purchases, back.Purchases);
        Assert.Equal(plan.Assemblies, back.Assemblies);
        Assert.Equal(Pieces(plan), Pieces(back));

        static IEnumerable<(int, string, string, long, string, int)> Pieces(Plan plan) => plan.Cuts
            .SelectMany(cut => cut.Pieces, (cut, piece) => (cut.Period, cut.Machine, cut.Stock, cut.Quantity, piece.Key, piece.Value))
            .Order();
    }

    private string Write(string name, Instance instance, Plan plan)
    {
        PlanOutput.Write(PathOf(name), new ShopPlan(instance, plan), TextWriter.Null);
        return PathOf(name);
    }
}
