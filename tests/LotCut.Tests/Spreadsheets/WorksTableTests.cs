using LotCut.Planning;
using LotCut.Spreadsheets;
using static LotCut.Tests.Instances.SmallPlant;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Suppliers, prices, allowances and certificates in a cut list and in the usual tables of a plant.</summary>
public sealed class WorksTableTests : SheetTest
{
    public WorksTableTests()
    {
        Put("items", "Item,Length (mm)\nb1,2000");
        Put("demand", "Item,W10,W11\nb1,1,1");
    }

    [Theory]
    [InlineData("Assy Mark,Assy Qty,Part Mark,Qty/Assy,Length\nH,2,r,1,2400\nH,2,p,3,1085", "r:2400x2 p:1085x6")]
    [InlineData("Gate,Gates,Part,Per gate,Length\nH,2,r,1,2400\n,,p,3,1085", "r:2400x2 p:1085x6")]
    [InlineData("Gate,Gates,Part,Per gate,Length\nH,2.0,r,1.0,2400\nH,2.0,p,3.0,1085", "r:2400x2 p:1085x6")]
    [InlineData("Part,Finished length,Cutting allowance,Qty\nRail,1000,20,6", "Rail:1020x6")]
    [InlineData("Part,Length (m),Allowance per end (mm),Qty\nRail,1,20,6", "Rail:1040x6")]
    public void A_cut_list_multiplies_by_its_assemblies_and_adds_its_allowance(string list, string parts) =>
        Assert.Equal(parts, Parts(ReadCsv(list, Bars with { Stock = ["6000mm"] })));

    [Fact]
    public void A_share_of_scrap_has_a_check() => Assert.Contains(
        ReadCsv("Part,Length,Qty,Waste %\nRail,1000,6,10").Reading.Doubts, doubt => doubt.Contains("\"Waste %\""));

    [Theory]
    [InlineData("kg/m,Price (£/t)", "40.3,880", 361.7328)]
    [InlineData("Weight (kg),€/100 kg", "400,90", 360)]
    [InlineData("lb/ft,$/lb", "30.48,0.5", 510)]
    [InlineData("kg/m,Price", "40,0.9 €/kg", 367.2)]
    [InlineData("kg/m,Price per metre", "40,30", 306)]
    public void A_price_may_be_by_weight_or_by_length(string headings, string cells, decimal price)
    {
        Put("stocks", $"Length (mm),{headings}\n10200,{cells}");
        var list = ReadCsv("Part,Length (mm),Qty\nb1,5000,2", new() { Stock = [PathOf("shop/stocks.csv")] });

        Assert.Equal((price, price), (Read().Stocks[0].UnitCost[0], list.Instance.Stocks[0].UnitCost[0]));
    }

    [Fact]
    public void A_sum_of_money_under_delivery_is_a_charge()
    {
        Put("stocks", "Stock,Length,Unit cost,Delivery £,Safety stock\nUB,12200,400,120,7");
        Instance plant = Read();

        Assert.Equal((120, 7), (plant.Suppliers[0].DeliveryCost[0], plant.Stocks[0].SafetyStock[0]));
    }

    [Fact]
    public void One_supplier_has_one_delivery_cost()
    {
        Put("stocks", "Stock,Length,Supplier,Delivery cost\nA,6000,Mill,120\nB,8000,Mill,90");

        Assert.Contains("is 90 here, and 120 in stocks.csv, row 2", Refusal(() => Read()));
    }

    [Fact]
    public void A_price_break_is_two_rows_of_stock()
    {
        Put("stocks", "Length,Unit cost,Min order\n6000,14.5,\n6000,13,50");

        Assert.Equal([("6000", 0m), ("6000 from 50", 50)], Read().Stocks.Select(stock => (stock.Name, stock.MinOrder)));
    }

    [Theory]
    [InlineData("3.1", "3.2", true)]
    [InlineData("EN 10204 3.1", "2.2", false)]
    [InlineData("FSC or PEFC", "PEFC 70%", true)]
    [InlineData("FSC", "not FSC", false)]
    [InlineData("yes", "MTC-17", true)]
    [InlineData("yes", "", false)]
    [InlineData("none", "", true)]
    public void A_certificate_limits_the_stock(string asked, string held, bool isAllowed)
    {
        Put("items", $"Item,Length,Certificate\nb1,2000,{asked}");
        Put("stocks", "Stock,Length,Unit cost\nUB,6000,1");
        Put("offcuts", $"Tag,Length,Cert\nR1,2500,{held}");

        Assert.Equal(isAllowed, Read().Items[0].Stocks?.Contains("R1") ?? true);
    }

    [Fact]
    public void An_offcut_gives_the_items_that_its_parent_may_give_in_the_rolled_tables_too()
    {
        Put("items", "Item,Length,Stocks\nb1,2000,UB; R1");
        Put("stocks",
            "Stock,Length,On hand,Min offcut,Supplier,Safety stock\nUB,6000,2,500,Mill,1\nOther,6000,1,500,,");
        Put("offcuts", "Tag,Length\nR1,2100");
        Put("demand", "Item,W10,W11\nb1,2,1");
        Put("by-period", "Table,Name,Field,W10,W11\nsuppliers,Mill,Delivery cost,5,6");
        Cut bar = Cut(1, 1, "UB", ("b1", 1)) with { Machine = "machine" };
        var plan = new Plan { Status = PlanStatus.Feasible, Cuts = [bar, bar with { Stock = "R1" }] };
        SheetJob job = SpreadsheetReader.Read(PathOf("shop"), new() { KeepsTables = true });

        Rolled rolled = Roller.Roll(job.Instance, plan, done: 1);
        Instance own = RolledTables.Of(job, new(), rolled, PathOf("next/")).Instance;

        Assert.Equal(["UB", "R1", "UB offcut 4000"], rolled.Next.Items[0].Stocks!);
        Assert.Equal((null, 0), (rolled.Next.Stocks[^1].Supplier, rolled.Next.Stocks[^1].SafetyStock[0]));
        Assert.Equal(["UB", "R2"], own.Items[0].Stocks!);
        Assert.Equal(6, own.Suppliers[0].DeliveryCost[0]);
    }

    [Fact]
    public void A_delivery_is_ordered_whole()
    {
        Put("stocks", "Stock,Length,Unit cost,Lead time,Supplier,Min value\nA,6000,10,1,Mill,20\nB,6000,10,0,Mill,20");
        Put("demand", "Item,W10,W11\nb1,0,1");
        var first = new Purchase { Period = 2, Stock = "A", Quantity = 1 };
        var plan = new Plan { Status = PlanStatus.Feasible, Purchases = [first, first with { Stock = "B" }] };

        Rolled rolled = Roller.Roll(Read(), plan, done: 1);

        Assert.Equal([1, 1], rolled.Next.Stocks.Select(stock => stock.Arrivals[0]));
        Assert.Empty(rolled.Rest.Purchases);
    }

    private void Put(string table, string text) => Save($"shop/{table}.csv", text);

    private Instance Read() => SpreadsheetReader.Read(PathOf("shop"), new()).Instance;
}
