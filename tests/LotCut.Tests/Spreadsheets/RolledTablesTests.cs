using ClosedXML.Excel;
using LotCut.Spreadsheets;
using static LotCut.Tests.Instances.SmallPlant;

namespace LotCut.Tests.Spreadsheets;

/// <summary>What <c>roll</c> makes of a plant that the user keeps in tables of their own.</summary>
public sealed class RolledTablesTests : SheetTest
{
    private const string Rack = """
        Tag,Section,Length (m),Heat No,Location,Weight (kg)
        R-08,UB 305x165,3.5,A111,Rack A,141
        R-09,UB 305x165,3.5,B222,Rack B,141
        R-07,UB 305x165,1,A111,Yard,40
        """;

    /// <summary>Each of the long offcuts gives one beam, and a new bar gives the third.</summary>
    private static readonly Plan Week = new()
    {
        Status = PlanStatus.Feasible,
        Cuts = [Beam(1, "R-08"), Beam(1, "R-09"), Beam(1, "UB"), Cut(2, 1, "UB", ("b1", 2))],
        Assemblies = [Lot(1, "B1", 3), Lot(2, "B1", 2)],
    };

    public RolledTablesTests()
    {
        Put("stocks", """
            Stock,Section,Length (mm),On hand,Unit cost,Min offcut,Heat,Cert
            UB,UB 305x165,6000,2,400,500,D12,3.1
            """);
        Put("offcuts", Rack);
        Put("machines", "Machine,Capacity (h),Cut time (min)\nsaw,30,20");
        Put("items", "Item,Section,Length (mm)\nb1,UB 305x165,2000");
        Put("products", "Product,Unit time (h)\nB1,1.5");
        Put("bom", "Product,Item,Quantity\nB1,b1,1");
        Put("demand", "Product,W10,W11\nB1,3,2");
        Put("settings", "Setting,Value\nAssembly capacity,150 h");
    }

    [Fact]
    public void The_offcut_of_a_bar_that_was_bought_has_its_certificate_and_no_heat()
    {
        Put("stocks", """
            Stock,Section,Length (mm),On hand,Unit cost,Min offcut,Heat,Cert
            UB,UB 305x165,6000,0,400,500,D12,3.1
            """);

        Roll(Week with { Purchases = [new Purchase { Period = 1, Stock = "UB", Quantity = 2 }] });

        Assert.Contains("R-10,UB 305x165,4,,,,3.1", Next("offcuts"));
    }

    [Fact]
    public void Remnants_keep_their_tags_and_each_new_offcut_has_its_own_and_its_parents_heat()
    {
        Roll(Week);

        Assert.Equal(
            """
            Tag,Section,Length (m),Heat No,Location,Weight (kg),Cert
            R-07,UB 305x165,1,A111,Yard,40,
            R-10,UB 305x165,4,D12,,,3.1
            R-11,UB 305x165,1.5,A111,Rack A,,
            R-12,UB 305x165,1.5,B222,Rack B,,
            """,
            Next("offcuts"));
        Assert.EndsWith("UB,UB 305x165,6000,1,400,500,D12,3.1", Next("stocks"));
        CliRun.Of("check", PathOf("next"), PathOf("rest.json")).Exits(0);
    }

    [Fact]
    public void Hours_stay_hours_so_a_new_row_in_hours_is_read_rightly()
    {
        Roll(Week);
        File.AppendAllText(PathOf("next/products.csv"), "B2,2\n");

        Assert.All(
            ["machines", "items", "bom", "settings"], table => Assert.Equal(Text($"shop/{table}.csv"), Next(table)));
        Assert.Equal([90, 120], Read("next").Products.Select(product => product.UnitTime[0]));
    }

    [Fact]
    public void The_horizon_can_stay_as_long_and_a_new_period_takes_the_usual_figure_or_else_the_last()
    {
        Put("by-period", "Table,Name,Field,W10,W11\nmachines,saw,Capacity,20,0\nstocks,UB,Setup cost,5,6");

        Roll(Week, "--keep-horizon");

        Assert.Equal("Product,W11,W12\nB1,2,", Next("demand"));
        Assert.Equal("Table,Name,Field,W11,W12\nmachines,saw,Capacity,0,\nstocks,UB,Setup cost,6,6", Next("by-period"));
    }

    [Fact]
    public void Late_orders_keep_their_rows_and_go_to_the_top_and_dates_stay_clear()
    {
        Put("demand", """
            Order no;Customer;Product;Due date;Quantity
            SO-3;Ames;B1;08/03/2027;2
            SO-1;Birk;B1;02/03/2027;1
            ;;B1;;2
            Total;;;;5
            """);
        string happened = Save("happened.csv", "What,Name,Quantity\nspoiled,b1,1");

        string said =
            Roll(Week, "--happened", happened, "--dates", "dmy", "--group-by", "week", "--keep-horizon").Error;

        Assert.Equal(
            "Order no;Customer;Product;Due date;Quantity\nSO-1;Birk;B1;2027-03-08;1\nSO-3;Ames;B1;2027-03-08;2",
            Next("demand"));
        Assert.Contains("The totals of demand.csv are left out", said);
        Assert.Equal(["2027-W10", "2027-W11"], Read("next").PeriodLabels!);

        File.AppendAllText(PathOf("next/demand.csv"), "SO-4;Cole;B1;2027-03-24;1\n");
        Assert.Equal(3, Read("next").Periods);
    }

    [Fact]
    public void Bars_on_order_that_came_are_on_hand_and_late_ones_are_arrivals()
    {
        Put("stocks", "Stock,Section,Length (mm),Unit cost,On order,Arrives\nUB,UB 305x165,6000,400,5,W10");

        Roll(Week, "--happened", Save("happened.csv", "What,Name,Quantity\nlate,UB,2"));

        Assert.EndsWith("On order,Arrives,On hand\nUB,UB 305x165,6000,400,,,2", Next("stocks"));
        Assert.Equal("Table,Name,Field,W11\nstocks,UB,Arrivals,2", Next("by-period"));
    }

    [Fact]
    public void A_tag_is_not_given_out_again_once_its_offcut_is_gone()
    {
        Roll(Week, "--min-offcut", "9000");
        Assert.EndsWith("Last tag,R-09", Next("settings"));
        Put("settings", Next("settings"));
        Put("offcuts", Next("offcuts"));

        Roll(Week with { Cuts = [Cut(1, 1, "UB", ("b1", 2))], Assemblies = [] });

        Assert.Equal(["UB", "R-07", "R-10"], Read("next").Stocks.Select(stock => stock.Name));
    }

    [Fact]
    public void Two_heats_with_no_tags_stay_in_two_rows_and_locks_follow_the_name_of_their_offcut()
    {
        Put("offcuts", "Length,Qty,Heat\n3500,2,A111\n3500,2,B222\n2200,1,C333");
        Put("demand", "Product,1,2\nB1,2,1");
        Put("locked", "Period,Stock,Pieces,Quantity\n1,Offcut (2200),b1,1\n2,Offcut (3500),1 x b1,1");
        Put("settings", "Setting,Value\nFrozen,1");
        Cut[] cuts = [Beam(1, "Offcut (2200)"), Beam(1, "Offcut (3500)"), Beam(2, "Offcut (3500)")];

        string said = Roll(Week with { Cuts = cuts, Assemblies = [Lot(1, "B1", 2), Lot(2, "B1", 1)] }).Error;

        Assert.Equal("Length,Qty,Heat,Tag\n3500,1,A111,\n3500,2,B222,\n1500,1,A111,R1", Next("offcuts"));
        Assert.Equal("Period,Stock,Pieces,Quantity\n1,Offcut,1 x b1,1", Next("locked"));
        Assert.Contains("no tag tells them apart", said);
        CliRun.Of("check", PathOf("next"), PathOf("rest.json")).Exits(0);
    }

    [Fact]
    public void Products_and_bought_in_parts_that_had_no_row_get_one_for_their_inventory()
    {
        File.Delete(PathOf("shop/products.csv"));
        Put("bom", "Product,Item,Quantity\nB1,b1,1\nB1,Bolt M16,4");
        Put("demand", "Product,W10,W11\nB1,2,3");

        Roll(Week with { Assemblies = [Lot(1, "Bolt M16", 20), .. Week.Assemblies] });

        Assert.Equal("Product,On hand\nB1,1", Next("products"));
        Assert.EndsWith("Bolt M16,,,8", Next("items"));
    }

    [Fact]
    public void A_workbook_keeps_its_titles_dates_times_and_other_sheets_and_its_text_stays_text()
    {
        string book = SaveWorkbook(workbook =>
        {
            AddSheet(
                workbook, "Stock", ["Yard list"], [], ["Stock", "Length", "On hand", "Remark"], ["UB", 6000, 2, "=A1"]);
            AddSheet(workbook, "Saws", ["Machine", "Cut time (min)"], ["saw", TimeSpan.FromMinutes(6)]);
            AddSheet(workbook, "Parts", ["Item", "Length"], ["b1", 2000]);
            AddSheet(workbook, "Orders", ["Order", "Item", "Due", "Qty"],
                ["007", "b1", new DateTime(2027, 3, 1), 3], ["008", "b1", new DateTime(2027, 3, 8), 3]);
            AddSheet(workbook, "Phones", ["Total", "+44 1"]);
        });
        string plan = SavePlan(Week with { Cuts = [Cut(1, 1, "UB", ("b1", 3))], Assemblies = [] });

        CliRun.Of("roll", book, plan, "--done", "1", "--out", PathOf("next.xlsx")).Exits(0);

        using var next = new XLWorkbook(PathOf("next.xlsx"));
        Assert.Equal(
            ["Yard list", "Stock", "UB"], next.Worksheet("Stock").Column(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal(
            (1, "=A1"), (next.Worksheet("Stock").Cell("C4").GetDouble(), next.Worksheet("Stock").Cell("D4").GetText()));
        Assert.Equal(TimeSpan.FromMinutes(6), next.Worksheet("Saws").Cell("B2").GetTimeSpan());
        Assert.Equal("008", next.Worksheet("Orders").Cell("A2").GetText());
        Assert.Equal(new DateTime(2027, 3, 8), next.Worksheet("Orders").Cell("C2").GetDateTime());
        Assert.Equal("Total", next.Worksheet("Phones").Cell("A1").GetText());
    }

    [Fact]
    public void Decimal_commas_stay_and_the_options_of_the_reading_become_settings()
    {
        Put("items", "Item;Section;Size cut (mm)\nb1;UB 305x165;2265");
        Put("offcuts", "Tag;Section;Length (m)\nR-08;UB 305x165;3,500\nR-09;UB 305x165;2,3\nR-07;UB 305x165;1,2");

        Roll(Week, "--column", "length=Size cut", "--decimal", "comma");

        Assert.EndsWith("R-10;UB 305x165;3,7350;D12;3.1\nR-11;UB 305x165;1,2350;;", Next("offcuts"));
        Assert.Equal([6000, 1200, 3735, 1235], Read("next").Stocks.Select(stock => stock.Length));
    }

    [Fact]
    public void Tables_that_would_not_read_as_the_rolled_plant_give_way_to_the_template_and_that_is_said()
    {
        // The same row twice is read once, but not after one of the two has an inventory.
        Put("items", "Item,Section,Length (mm)\nb1,UB 305x165,2000\nb1,UB 305x165,2000");
        string plan = SavePlan(Week with { Assemblies = [] });

        var run = CliRun.Of("roll", PathOf("shop"), plan, "--done", "1", "--out", PathOf("next/")).Exits(0);

        Assert.Contains("your own tables could not be carried over", run.Error);
        Assert.Equal(3, Read("next").Items[0].InitialInventory);
    }

    [Fact]
    public void No_table_of_an_earlier_run_is_left_to_be_read_with_the_new_ones()
    {
        Save("next/orders.csv", "Order,Product,Period,Quantity\nold,B1,W11,9");
        Roll(Week);
        Assert.Empty(Read("next").Orders);

        Save("next/forecast.csv", "Product,W11\nB1,9");
        var run = CliRun.Of("roll", PathOf("shop"), PathOf("plan.json"), "--done", "1", "--out", PathOf("next/"));
        Assert.Contains("forecast.csv: this would be read with the new tables", run.Exits(2).Error);
    }

    [Theory]
    [InlineData("2026-W52|2026-W53", "2027-W01|2027-W02")]
    [InlineData("W09|W10", "W11|W12")]
    [InlineData("KW 50|KW 51", "KW 52|KW 1")]
    [InlineData("Nov|Dec", "Jan|Feb")]
    [InlineData("2027-11|2027-12", "2028-01|2028-02")]
    [InlineData("Wed|Thu", "Fri|Mon")]
    [InlineData("Mar 17|Mar 24", "Mar 31|Apr 7")]
    [InlineData("2027-03-05|2027-03-08|2027-03-09|2027-03-11", "2027-03-12|2027-03-15")]
    [InlineData("Soon|Later", "Later +1|Later +2")]
    public void Added_periods_go_on_with_the_labels(string labels, string later) =>
        Assert.Equal(later.Split('|'), LaterLabels.After(labels.Split('|'), 2));

    private static Cut Beam(int period, string stock) => Cut(period, 1, stock, ("b1", 1));

    private void Put(string table, string text) => Save($"shop/{table}.csv", text);

    private string Text(string file) => File.ReadAllText(PathOf(file)).ReplaceLineEndings("\n").TrimEnd();

    private string Next(string table) => Text($"next/{table}.csv");

    private Instance Read(string name) => SpreadsheetReader.Read(PathOf(name), new()).Instance;

    private string SavePlan(Plan plan) => Save("plan.json", PlanJson.ToJson(new Instance { Periods = 2 }, plan));

    private CliRun Roll(Plan plan, params string[] options)
    {
        string[] outputs = ["--out", PathOf("next/"), "--rest", PathOf("rest.json")];
        var run = CliRun.Of(["roll", PathOf("shop"), SavePlan(plan), "--done", "1", .. outputs, .. options]).Exits(0);
        Assert.False(run.Error.Contains("could not be carried over", StringComparison.Ordinal), run.Error);
        return run;
    }
}
