using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class ModelFormTests : SheetTest
{
    private const string ThreeDates = "Product,Date,Qty\nDoor,2027-03-01,1\nDoor,2027-03-03,2\nDoor,2027-03-17,4\n";

    [Theory]
    [InlineData("Product,1,2,3\nDoor,3,,4\n", "")]
    [InlineData("Plan for spring\nTotal;3;Product;2;1;Note\n7;4;Door;-;3;urgent\n7;4;Total;0;3;\n", "")]
    [InlineData("Product,1,2,3\nDoor,1,0,4\ndoor,2,0,0\n", "")]
    [InlineData("Product,Period,Quantity\nDoor,3,4\nDoor,1,1\nDoor,1,2\n", "")]
    [InlineData("Product,W11,W9,Weight\nDoor,4,3,12\n", "W9 W10 W11")]
    [InlineData("Product,Week,Qty\nDoor,2,4\nDoor,52,3\n", "W52 W1 W2")]
    [InlineData("Product,Dec,Jan,Feb\nDoor,3,0,4\n", "Dec Jan Feb")]
    [InlineData("Product,Early,Mid,Late\nDoor,3,0,4\n", "Early Mid Late")]
    [InlineData("Product,Mar 2027,Jan 2027\nDoor,4,3\n", "2027-01 2027-02 2027-03")]
    [InlineData("Product,2027-03-01,2027-03-08,2027-03-15\nDoor,3,0,4\n", "2027-W09 2027-W10 2027-W11")]
    [InlineData("Product,Week,Qty\nDoor,2026-W53,3\nDoor,2027-W02,4\n", "2026-W53 2027-W01 2027-W02")]
    public void Demand_may_be_wide_or_long(string demand, string labels)
    {
        var instance = ReadModel(("demand", demand));
        Assert.Equal((PerPeriod.Of(3, 0, 4), labels), (instance.Products[0].Demand, string.Join(' ', instance.PeriodLabels ?? [])));
    }

    [Theory]
    [InlineData("day", 13, "2027-03-01", 1)]
    [InlineData("week", 3, "2027-W09", 3)]
    [InlineData("month", 1, "2027-03", 7)]
    public void Dates_are_grouped_as_asked(string grouping, int periods, string firstLabel, int firstDemand)
    {
        var instance = ReadModel(("demand", ThreeDates), ("settings", $"Group by,{grouping}\n"));
        Assert.Equal((periods, firstLabel, firstDemand), (instance.Periods, instance.PeriodLabels![0], (int)instance.Products[0].Demand[0]));
        Assert.Equal(7, instance.Products[0].Demand.Values!.Sum());
    }

    [Theory]
    [InlineData("01/03/2027", "17/03/2027")]
    [InlineData("3/1/27", "3/17/27")]
    [InlineData("01.03.2027", "17.03.2027")]
    [InlineData("1-Mar-27", "\"Wednesday, March 17th, 2027\"")]
    [InlineData("2027/03/01 00:00", "2027-03-17T23:30:00Z")]
    [InlineData("46447", "20270317")]
    public void Dates_may_be_spelt_in_any_way_that_the_file_settles(string first, string last)
    {
        var instance =
            ReadModel(new SheetOptions { GroupBy = DateGrouping.Week }, ("demand", $"Product,Due date,Qty\nDoor,{first},3\nDoor,{last},4\n"));
        Assert.Equal((PerPeriod.Of(3, 0, 4), "2027-W09"), (instance.Products[0].Demand, instance.PeriodLabels![0]));
    }

    [Fact]
    public void A_date_that_reads_two_ways_names_its_cell_and_the_option()
    {
        var demand = ("demand", "Product,Date,Qty\nDoor,03/04/2027,1\n");
        Assert.Matches("demand.csv: cell B2: .*3 April 2027.*--dates dmy.*4 March 2027.*--dates mdy", Refusal(() => ReadModel(demand)));
        Assert.Equal(["2027-04-03"], ReadModel(new SheetOptions { Dates = DateOrder.Dmy }, demand).PeriodLabels);
        Assert.Equal(["2027-03-04"], ReadModel(new SheetOptions { Dates = DateOrder.Mdy }, demand).PeriodLabels);
    }

    [Fact]
    public void Dates_fall_into_the_periods_that_are_listed() => Assert.Equal(
        PerPeriod.Of(0, 7, 0), ReadModel(("demand", ThreeDates), ("periods", "Period\n2027-02\n2027-03\n2027-04\n")).Products[0].Demand);

    [Fact]
    public void Dates_in_a_workbook_need_no_option()
    {
        string path = SaveWorkbook(book =>
        {
            AddSheet(book, "Products", ["Product"], ["Door"]);
            AddSheet(book, "Demand", ["Product", "Date", "Qty"], ["Door", new DateTime(2027, 4, 3), 2]);
        });
        Assert.Equal(["2027-04-03"], SpreadsheetReader.Read(path, new()).Instance.PeriodLabels);
    }

    [Theory]
    [InlineData("Product,Item,Qty\nDoor,Rail,2\n,Post,3\nGate,Post,1\n")]
    [InlineData("Parent;Component;Qty\nDoor;;\n;Rail;2\n;Post;3\nGate;;\n;Post;1\n")]
    [InlineData("Product,Item,Qty\nDoor,Rail,1\nDoor,Post,3\nGate,Post,1\nDoor,Rail,1\nTotal,,6\n")]
    public void A_parent_need_be_named_only_on_its_first_row(string bill) => Assert.Equal(
        ["Door Rail 2", "Door Post 3", "Gate Post 1"],
        ReadModel(("BOM", bill)).Products.SelectMany(product => product.Parts.Select(part => $"{product.Name} {part.Key} {part.Value}")));

    [Fact]
    public void Demand_may_name_loose_items() =>
        Assert.Equal(PerPeriod.Of(0, 5), ReadModel(("demand", "Product,Period,Qty\nRail,2,5\n")).Items[0].Demand);

    [Fact]
    public void Figures_that_differ_by_stock_or_period_fall_back_on_the_main_table()
    {
        var machine = ReadModel(
            ("machines", "Machine,Capacity,Cut time,Stocks\nSaw,400,2,\"Long, Short\"\n"),
            ("cutting", "Machine,Stock,Cut time\nSaw,Long,3\n"),
            ("by period", "Table,Name,Field,1,2\nmachines,Saw,capacity,,240\n")).Machines.Single();
        Assert.Equal((PerPeriod.Of(400, 240), 3m, 2m), (machine.Capacity, machine.CutTime["Long"][0], machine.CutTime["Short"][0]));
        Assert.Equal(["Long", "Short"], machine.Stocks);
    }

    [Theory]
    [InlineData("demand", ThreeDates, "cell B2: .*--group-by")]
    [InlineData("demand", "Product,Date,Qty\nDoor,2027-03-01,1\nDoor,2027-02-30,1\n", "cell B3: .*not a date")]
    [InlineData("demand", "Product,Period,Qty\nDoor,Summer,1\nDoor,Spring,1\n", "cell B2: .*order of the periods")]
    [InlineData("demand", "Product,Year,Week,Qty\nDoor,2026,9,1\nDoor,2027,9,1\n", "cell B3: .*several years")]
    [InlineData("demand", "Product,1,2\nDoor,1,1\nDor,1,1\n", "cell A3: there is no product \"Dor\"")]
    [InlineData("demand", "Product,1,2\nDoor,1,1\n,1,1\nGate,1,1\n", "cell A3: .*no product")]
    [InlineData("demand", "Product,1,1\nDoor,1,2\n", "cell C1: .*two columns")]
    [InlineData("BOM", "Product,Item,Qty\n,Rail,2\n", "cell A2: .*no product")]
    [InlineData("BOM", "Product,Item,Qty\nDoor,Rale,2\n", "cell B2: there is no item \"Rale\"")]
    [InlineData("items", "Item,Length\nRail,1200\nRail,900\n", "cell A3: .*already in row 2")]
    [InlineData("items", "Item,Length,Holdng cost\nRail,1200,1\n", "cell C1: .*did you mean Holding cost")]
    [InlineData("settings", "Setting,Value\nWastecots,1\n", "cell A2: .*none of the settings")]
    [InlineData("settings", "Surplus,maybe\n", "cell B1: .*none, keep")]
    [InlineData("products", "Product,Safety stock,Backlog cost\nDoor,1,1\n", "products.csv: row 2: ")]
    [InlineData("by period", "Table,Name,Field,1,2\nproducts,Door,Backlog cost,5,\n", "row 2: period 2 has no figure")]
    public void A_fault_names_its_file_and_cell(string table, string text, string message) =>
        Assert.Matches(message, Refusal(() => ReadModel((table, text))));

    [Fact]
    public void Options_for_cut_lists_are_not_ignored_on_a_model() =>
        Assert.Contains("--kerf", Refusal(() => ReadModel(new SheetOptions { Kerf = "3" })));

    private Instance ReadModel(params (string Name, string Text)[] tables) => ReadModel(new SheetOptions(), tables);

    private Instance ReadModel(SheetOptions options, params (string Name, string Text)[] tables)
    {
        Save("model/stocks.csv", "Stock,Length,Price\nLong,6000,42\nShort,4000,30\n");
        Save("model/items.csv", "Item,Length\nRail,1200\nPost,850\n");
        Save("model/products.csv", "Product\nDoor\nGate\n");
        foreach (var (name, text) in tables)
            Save($"model/{name}.csv", text);
        return SpreadsheetReader.Read(PathOf("model"), options).Instance;
    }
}
