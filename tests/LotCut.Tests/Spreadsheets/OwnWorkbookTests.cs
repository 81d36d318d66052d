using System.Globalization;
using ClosedXML.Excel;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Workbooks of invented shops, as their planners keep them.</summary>
public sealed class OwnWorkbookTests : SheetTest
{
    private const string Timber = """
        # Benches
        Station|Hours per day
        Framing|7.5
        Sheathing|4
        # Merchant rates
        Merchant|Size|Timber grade|Lengths (mm)|Price (€/m³)|Lead time (days)|Carriage|Minimum order (€)
        Northwood|45x95|C16|3600, 4800|400|7|60|100
        Northwood|45x195|C24|4800|500|7|60|100
        # Plots
        Plot|Client|Erection date|FSC
        P-1|Ames|2027-05-14|yes
        P-2|Boyd|2027-05-21|no
        # Panel schedule
        Wall panels, May
        Plot|Panel ref|No. of panels|Member|No. per panel|Size|Timber grade|Length (mm)|Trim allowance (mm)
        P-1|E1|3|Stud|5|45x95|C16|2300|10
        |||Rail|2|45x95|C16|2390|10
        |E2|1|Lintel|2|45x195|C24|1500|
        P-2|E1|2|Stud|4|45x95|C16|2300|10
        # Shorts
        Ref|Size|Timber grade|Length (mm)|Pcs|FSC|Bay
        T1|45x95|C16|2400|4|no|North
        T2|45x95|C16|500|1|yes|South
        # Labour
        Plot|Panel ref|Framing mins|Sheath mins
        P-1|E1|40|20
        |E2|15|
        P-2|E1|35|20
        # Crosscut
        Name|Blade (mm)|Hours per day|Secs per cut|Handling (s/length)|Sizes
        Line saw|4|7|12|30|45x95, 45x195
        """;

    private const string Windows = """
        # Cutting
        Sash type|Component|Profile code|Colour|Cut length|Qty per sash
        A|Jamb|AL-100|White|1200|2
        A|Head|AL-100|White|800|2
        B|Jamb|AL-100|Grey|1500|2
        B|Bead|AL-7|Grey|1450|4
        # Order book
        Order no|Sash type|Qty|Order date|Install date
        SO-1|A|4|2027-01-04|2027-06-08
        SO-1|B|1|2027-01-04|2027-06-08
        SO-2|A|2|2027-01-11|2027-06-15
        # Extrusions
        Vendor|Profile code|Bar length|Weight (kg/m)|Price|Per
        Alco|AL-100|6500|1.2|5|kg
        Alco|AL-7|6000|0.2|1.5|m
        Alco|Gasket||0.1|0.4|m
        # Vendors
        Vendor|Freight|Min order|Delivery (days)
        Alco|80|20 kg|14
        # Resources
        Resource|Weekly hours|Kerf|Cycle (min/cut)
        Double mitre|35|5|0.5
        Glazing|30||
        # Standard times
        Sash type|Operation|Minutes
        A|Glazing|25
        B|Glazing|40
        """;

    private const string Small = """
        # List
        Job|Assembly|Assembly qty|Part|Qty/assy|Length (mm)|Due
        J1|A|2|a|3|1000|2027-03-26
        J2|A|1|a|1|1500|2027-04-03
        # Prices
        Length (mm)|Price|Lead (working days)
        6000|10|2
        # Saws
        Saw|Kerf|Hrs/week
        Band|2|40
        """;

    private static readonly string Fabricator = Repository.File("examples/spreadsheets/fabricator.xlsx");

    [Fact]
    public void A_steel_shops_workbook_is_read_as_it_stands()
    {
        SheetJob job = SpreadsheetReader.Read(Fabricator, new());
        Instance shop = job.Instance;

        Assert.Contains("6 orders is for 1,886 pieces", job.Summary);
        Assert.Equal(
            [("Section mill", 120m, 0m, 2000m), ("Tube stockist", 45, 350, 0)],
            shop.Suppliers.Select(x => (x.Name, x.DeliveryCost[0], x.MinValue, x.MinWeight)));
        Stock beam = shop.Stocks[0];
        Assert.Equal((322.4m, 283.712m, 1), (beam.Weight, beam.UnitCost[0], beam.LeadTime));
        Machine band = shop.Machines[0];
        Assert.Equal((1800m, 8m, 4m), (band.Capacity!.Value[0], band.CutTime.All[0], band.PieceTime[0]));
        Assert.Contains("R-1040", band.Stocks!);
        Assert.DoesNotContain("R-1043", band.Stocks!);
        Assert.Equal([72, 30], shop.WorkCentres.Select(centre => centre.UnitTime["J2701 B1"]));
        StockLot remnant = job.Reading.Lots["R-1040"].Single();
        Assert.Equal(("Heat No K92401, Cert 3.1", "Rack B"), (remnant.Trace, remnant.Location));
        Assert.DoesNotContain("R-1061", Item(shop, "J2701 a2").Stocks!);
        Assert.Null(Item(shop, "J2706 x1").Stocks);
        Assert.Contains(job.Reading.Doubts, doubt => doubt.Contains("LDs £/day"));
    }

    [Fact]
    public void A_timber_frame_shop_is_read_by_what_its_columns_mean()
    {
        Instance shop = Read(Timber).Instance;

        Assert.Equal("P-1 E1x3 P-1 E2x1 P-2 E1x2", Orders(shop));
        Assert.Equal([("P-1 Stud", 5), ("P-1 Rail", 2)], shop.Products[0].Parts.Select(x => (x.Key, x.Value)));
        Assert.Equal([2310, 2400, 1500, 2310], shop.Items.Select(item => item.Length));
        Assert.Equal([6.156m, 8.208m, 21.06m, 0, 0], shop.Stocks.Select(stock => stock.UnitCost[0]));
        Assert.Equal((60, 100), (shop.Suppliers[0].DeliveryCost[0], shop.Suppliers[0].MinValue));
        Assert.Equal([shop.Stocks[0].Name, shop.Stocks[1].Name, "T2"], Item(shop, "P-1 Stud").Stocks!);
        Assert.Null(Item(shop, "P-2 Stud").Stocks);
        Machine saw = shop.Machines[0];
        Assert.Equal(
            (4m, 35 * 3600m, 30m, 12m), (saw.Kerf, saw.Capacity!.Value[0], saw.CutTime.All[0], saw.PieceTime[0]));
        Assert.Equal(5, saw.Stocks!.Count);
        Assert.Equal([2400, 900, 2100], shop.WorkCentres[0].UnitTime.Values);
        Assert.Equal([1200, 1200], shop.WorkCentres[1].UnitTime.Values);
    }

    [Fact]
    public void A_window_shop_counts_its_assemblies_in_an_order_book()
    {
        SheetJob job = Read(Windows, new() { Unit = "mm" });
        Instance shop = job.Instance;

        Assert.Equal("Ax4 Ax2 Bx1", Orders(shop));
        Assert.Equal(["SO-1", "SO-2", "SO-1"], shop.Orders.Select(order => order.Name));
        Assert.Contains("30 pieces", job.Summary);
        Assert.Equal([(39m, 2), (39, 2), (9, 2)], shop.Stocks.Select(stock => (stock.UnitCost[0], stock.LeadTime)));
        Assert.Equal(3, shop.Stocks.DistinctBy(stock => stock.Material).Count());
        Assert.Equal((80, 20), (shop.Suppliers[0].DeliveryCost[0], shop.Suppliers[0].MinWeight));
        Assert.Equal(0.5m, Assert.Single(shop.Machines).PieceTime[0]);
        Assert.Equal([25, 40], Assert.Single(shop.WorkCentres).UnitTime.Values);
    }

    [Fact]
    public void The_plan_is_valid_and_rolls_into_the_template_with_a_word()
    {
        string book = Workbook(Timber);
        CliRun.Of("solve", book, "--node-limit", "1", "--threads", "1", "--out", PathOf("plan.json")).Exits(0);
        CliRun.Of("check", book, PathOf("plan.json")).Exits(0);

        var roll = CliRun.Of(
            "roll", book, PathOf("plan.json"), "--done", "1", "--out", PathOf("next.xlsx"), "--rest",
                PathOf("rest.json"));

        Assert.Contains("has the layout of the template", roll.Exits(0).Error);
        CliRun.Of("check", PathOf("next.xlsx"), PathOf("rest.json")).Exits(0);
        Assert.Equal("South", SpreadsheetReader.Read(PathOf("next.xlsx"), new()).Reading.Lots["T2"].Single().Location);
    }

    [Fact]
    public void What_is_given_up_and_who_supplies_what_weight_is_in_the_tables_of_the_plan()
    {
        string book = Workbook(Windows.Replace("Grey|1450", "Grey|7000"));
        CliRun.Of(
            "solve", book, "--unit", "mm", "--partial", "--node-limit", "1", "--threads", "1", "--out", PathOf("plan/"))
            .Exits(0);

        Assert.Matches(@"Units given up\s+SO-1,.*,1\s+SO-2,.*,0\s", File.ReadAllText(PathOf("plan/order-status.csv")));
        Assert.Matches(@"SO-1,B,.*,1\s", File.ReadAllText(PathOf("plan/order-lines.csv")));
        Assert.Matches(@"Supplier,.*Weight,.*\s.*,Alco,.*,4,31.2,", File.ReadAllText(PathOf("plan/purchases.csv")));
    }

    [Fact]
    public void A_mark_belongs_to_its_job()
    {
        Instance shop = Read(Small).Instance;

        Assert.Equal([("J1 a", 1000m), ("J2 a", 1500)], shop.Items.Select(item => (item.Name, item.Length)));
        Assert.Equal("J1 Ax2 J2 Ax1", Orders(shop));
    }

    [Fact]
    public void Days_off_are_no_periods_and_a_lead_time_counts_the_others()
    {
        var options =
            new SheetOptions { GroupBy = DateGrouping.Day, FirstPeriod = "2027-03-24", Holidays = "2027-03-29" };
        SheetJob job = Read(Small + "\n# Bank holidays\nDate|Name\n2027-03-26|Good Friday", options);

        Assert.Equal(
            ["03-24", "03-25", "03-30", "03-31", "04-01", "04-02"], job.Instance.PeriodLabels!.Select(day => day[5..]));
        Assert.Equal([2, 6], job.Instance.Orders.Select(order => order.Period));
        Assert.Equal((2, 8m), (job.Instance.Stocks[0].LeadTime, job.Instance.Machines[0].Capacity!.Value[0]));
        Assert.Contains(job.Reading.Doubts, doubt => doubt.Contains("day off"));
        Assert.Equal(9, Read(Small, options with { WorkingDays = "Mon-Sat" }).Instance.Periods);
        Assert.Equal(5,
            Read(Small.Replace("working days)\n6000|10|2", "days)\n6000|10|7"), options).Instance.Stocks[0].LeadTime);
    }

    [Fact]
    public void A_holiday_and_a_late_start_take_their_share_of_a_week()
    {
        Instance shop = Read(Small, new() { FirstPeriod = "2027-03-18", Holidays = "2027-03-26" }).Instance;

        Assert.Equal([16, 32, 40], shop.Machines[0].Capacity!.Value.Values!);
    }

    [Fact]
    public void The_plan_starts_early_enough_or_when_it_is_told_to()
    {
        SheetJob guessed = Read(Small), told = Read(Small, new() { FirstPeriod = "2027-03-29" });

        Assert.Equal("2027-W10", guessed.Instance.PeriodLabels![0]);
        Assert.Contains(guessed.Reading.Doubts, doubt => doubt.Contains("starts on 2027-03-08"));
        Assert.Equal(["2027-W13"], told.Instance.PeriodLabels!);
        Assert.Contains(told.Reading.Doubts, doubt => doubt.Contains("before the start"));
    }

    [Fact]
    public void The_advice_on_a_cost_of_lateness_works()
    {
        var options = new SheetOptions().Choosing(["backlog-cost=LDs £/day"], []);

        Assert.Equal(250, SpreadsheetReader.Read(Fabricator, options).Instance.Products[0].BacklogCost!.Value[0]);
    }

    [Theory]
    [InlineData(
        "J2|A|1|a", "J1|A|1|b", "2027-04-03", "2027-03-26", "there are 2 of this assembly in row 2, and 1 here")]
    [InlineData("|Price|", "|£/t|", "", "", "the row has no weight")]
    [InlineData("|Price|", "|Price|", "|2027-04-03", "|", "has no date")]
    public void What_cannot_be_right_is_refused(string old, string text, string other, string otherText, string cause)
    {
        string book = Small.Replace(old, text);

        Assert.Contains(cause, Refusal(() => Read(other.Length == 0 ? book : book.Replace(other, otherText))));
    }

    [Theory]
    [InlineData("Qty/assy", "Qty", "If one of them counts all the pieces")]
    [InlineData("Hrs/week", "Operators", "Not used in sheet \"Saws\": \"Operators\"")]
    [InlineData("Lead (working days)", "Delivery", "if it is a charge")]
    [InlineData("Lead (working days)", "Min order", "read as bars")]
    [InlineData("# Saws", "# Memo\nA|B\nx|y\n# Saws", "Not used: sheet \"Memo\"")]
    public void A_guess_and_what_is_left_out_have_a_check(string old, string text, string doubt) =>
        Assert.Contains(Read(Small.Replace(old, text)).Reading.Doubts, line => line.Contains(doubt));

    [Fact]
    public void Given_its_stock_as_an_option_the_list_is_a_cut_list()
    {
        SheetJob job = Read(Small, Bars with { Sheet = "List" });

        Assert.Equal("a (1000):1000x6 a (1500):1500x1", Parts(job));
        Assert.Contains(job.Reading.Doubts, doubt => doubt.Contains("cut in one period"));
    }

    [Fact]
    public void A_list_alone_is_planned_by_date_when_a_span_is_given()
    {
        string list = "Job,Frame,Frames,Part,Per frame,Length,Due\nJ,A,2,a,3,900,2027-03-09\nJ,B,1,a,1,900,2027-03-16";

        Instance shop = ReadCsv(list, Bars with { GroupBy = DateGrouping.Week, Kerf = "3" }).Instance;

        Assert.Equal(("J Ax2 J Bx1", 3), (Orders(shop), shop.Periods));
        Assert.Equal((6000, 3), (shop.Stocks[0].UnitCost[0], shop.Machines[0].Kerf));
    }

    [Fact]
    public void A_heading_that_keeps_parts_apart_keeps_the_stock_apart_too()
    {
        Instance shop = Read("""
            # Takeoff
            Contract|Truss|No. off|Member|Qty each|Section|Strength class|Length (mm)|Delivery week
            C7|T1|12|TC|2|35x97|C24|4200|2027-W14
            C7|T1|12|W1|4|35x97|TR26|1200|2027-W14
            # Buying
            Section|Strength class|Bar (m)|£ per m
            35x97|C24|4.8|2
            35x97|TR26|4.8|3
            """).Instance;

        Assert.Equal(shop.Items.Select(item => item.Material), shop.Stocks.Select(stock => stock.Material));
        Assert.Equal([9.6m, 14.4m], shop.Stocks.Select(stock => stock.UnitCost[0]));
    }

    private static Item Item(Instance shop, string name) => shop.Items.Single(item => item.Name == name);

    private static string Orders(Instance shop) =>
        string.Join(' ', shop.Orders.Select(order => FormattableString.Invariant($"{order.Product}x{order.Quantity}")));

    private SheetJob Read(string sheets, SheetOptions? options = null) =>
        SpreadsheetReader.Read(Workbook(sheets), options ?? new());

    /// <summary>Each sheet starts with # and its name, and has bars between its cells.</summary>
    private string Workbook(string sheets) => SaveWorkbook(workbook =>
    {
        foreach (string[] lines in sheets.Split("# ")[1..].Select(sheet => sheet.Trim().Split('\n')))
            AddSheet(workbook, lines[0], [.. lines[1..].Select(line => line.Split('|').Select(Value).ToArray())]);

        static XLCellValue Value(string text) => text switch
        {
            "" => Blank.Value,
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
            _ when DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly day) => day.ToDateTime(default),
            _ => text,
        };
    });
}
