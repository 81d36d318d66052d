using ClosedXML.Excel;
using LotCut.Documents;
using LotCut.Presentation;
using LotCut.Tests.Reports;

namespace LotCut.Tests.Spreadsheets;

public sealed class PlanTablesTests : SheetTest
{
    private static readonly Instance Job = new()
    {
        Stocks = [new() { Name = "<script>", Length = 6000, UnitCost = 41.5m }],
        Machines = [new() { Name = "saw", Kerf = 3, Trim = 10 }],
        Items = [new() { Name = "Cap", Length = 850.5m, Demand = 3 }, new() { Name = "=SUM(A1)", Length = 2400, Demand = 6 }],
    };

    private static readonly Dictionary<string, int> Pattern = new() { ["Cap"] = 1, ["=SUM(A1)"] = 2 };

    private static readonly Plan Solved = new()
    {
        Status = PlanStatus.Optimal,
        Cost = 124.5m,
        LowerBound = 124.5m,
        Purchases = [new() { Period = 1, Stock = "<script>", Quantity = 3 }],
        Cuts = [new() { Period = 1, Machine = "saw", Stock = "<script>", Quantity = 3, Pieces = Pattern }],
    };

    [Fact]
    public void A_workbook_has_numbers_as_numbers_and_names_as_text()
    {
        using var workbook = new XLWorkbook(Write("plan.xlsx", Solved));
        Assert.Equal<XLCellValue>([1, "<script>", 6000, 3, 41.5, 124.5], Row(workbook, "purchases"));
        Assert.Equal<XLCellValue>([1, "saw", 1, "<script>", "=SUM(A1)", 2400, 2, 6], Row(workbook, "cut pieces"));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);

        static IEnumerable<XLCellValue> Row(XLWorkbook workbook, string sheet) =>
            workbook.Worksheet(sheet).Row(2).CellsUsed().Select(cell => cell.Value);
    }

    [Fact]
    public void A_folder_has_the_same_tables()
    {
        Write("plan/", Solved);
        Assert.Equal("1,saw,1,<script>,,6000,3,2 x =SUM(A1) (2400) + 1 x Cap (850.5),3,29,320.5",
            File.ReadAllLines(PathOf("plan/cuts.csv"))[1]);
        Assert.Equal("1,saw,1,<script>,'=SUM(A1),2400,2,6", File.ReadAllLines(PathOf("plan/cut-pieces.csv"))[1]);
        Assert.Contains("Waste length,1048.5", File.ReadAllLines(PathOf("plan/summary.csv")));
    }

    [Fact]
    public void A_run_without_a_plan_leaves_no_cuts_from_an_earlier_one()
    {
        Write("plan/", Solved);
        Write("plan/", new Plan { Status = PlanStatus.Infeasible });
        Assert.Single(File.ReadAllLines(PathOf("plan/cuts.csv")));
        Assert.Contains("Status,infeasible", File.ReadAllLines(PathOf("plan/summary.csv")));
    }

    [Theory]
    [InlineData("order-status", "Order,Due,Complete,Periods late,Units,Units late|A,W1,W2,1,2,1|B,W3,W3,0,2,0")]
    [InlineData("purchases", "Order by,Period,Stock,Material,Length,Packs,Pack size,Bars,Unit cost,Cost|W1,W2,bar,,5000,1,4,4,10,40")]
    [InlineData("on-hand", "Stock,Material,Length,Bars to take|R7,,900,1")]
    [InlineData("bought-in-parts", "Period,Part,Needed,To get|W1,Hinge,3,0|W2,Hinge,6,5")]
    public void The_shop_fields_have_tables(string table, string lines)
    {
        Write("plan/", DoorShop.Plan, DoorShop.Instance);
        Assert.Equal(lines.Split('|'), File.ReadAllLines(PathOf($"plan/{table}.csv")));
    }

    [Fact]
    public void The_cuts_carry_notes_and_orders_and_what_to_keep()
    {
        Write("plan/", DoorShop.Plan, DoorShop.Instance);
        Assert.Contains("W3,saw,1,bar,,5000,1,1 x Head (800),1,0,4200,keep", File.ReadAllLines(PathOf("plan/cuts.csv")));
        Assert.Contains("W1,saw,1,bar,Stile 2000,2000,2,2,45°/90°", File.ReadAllLines(PathOf("plan/cut-pieces.csv")));
        Assert.Contains("W2,saw,Stile 2000,2,Door,B", File.ReadAllLines(PathOf("plan/pieces-for.csv")));
    }

    [Fact]
    public void A_plan_without_orders_empties_the_table_of_an_earlier_one_but_adds_none()
    {
        Write("plan/", Solved);
        Assert.False(File.Exists(PathOf("plan/order-status.csv")));
        Write("plan/", DoorShop.Plan, DoorShop.Instance);
        Write("plan/", Solved);
        Assert.Single(File.ReadAllLines(PathOf("plan/order-status.csv")));
    }

    private string Write(string name, Plan plan, Instance? instance = null)
    {
        PlanOutput.Validate(PathOf(name), []);
        PlanOutput.Write(PathOf(name), new ShopPlan(instance ?? Job, plan), TextWriter.Null);
        return PathOf(name);
    }
}
