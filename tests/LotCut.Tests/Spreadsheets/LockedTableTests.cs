using LotCut.Documents;
using LotCut.Spreadsheets;
using LotCut.Tests.Planning;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Locks, frozen periods and shortages in spreadsheets.</summary>
public sealed class LockedTableTests : SheetTest
{
    private static readonly Instance Shop = MishapTests.Shop with
    {
        FrozenPeriods = 1,
        Locked = new()
        {
            Purchases = MishapTests.Week.Purchases,
            Cuts = MishapTests.Week.Cuts,
            Assemblies = [MishapTests.Week.Assemblies[0]],
        },
        Items = [MishapTests.Shop.Items[0] with { ShortageCost = 0, ShortageLimit = PerPeriod.Of(1, 0, 2) }],
        Products = [MishapTests.Shop.Products[0] with { ShortageCost = PerPeriod.Of(7, 8, 9) }],
    };

    [Theory]
    [InlineData("shop.xlsx")]
    [InlineData("shop/")]
    public void An_instance_and_a_plan_with_shortages_come_back_equal(string name)
    {
        Plan plan = MishapTests.Week with
        {
            Assemblies = Shop.Locked.Assemblies,
            Shortages =
            [
                new() { Period = 1, Item = "leg", Quantity = 1 },
                new() { Period = 2, Product = "stool", Quantity = 1 },
            ],
        };

        Spreadsheet.Save(Shop, PathOf(name));
        new PlanDocuments(Shop, plan).SaveTables(PathOf($"plan-{name}"));

        Assert.Equal(InstanceJson.ToJson(Shop), InstanceJson.ToJson(Spreadsheet.Load(PathOf(name)).Instance));
        Assert.Equal(plan.Shortages, Spreadsheet.LoadPlan(Shop, PathOf($"plan-{name}")).Shortages);

        new PlanDocuments(Shop, MishapTests.Week).SaveTables(PathOf($"plan-{name}"));
        Assert.Empty(Spreadsheet.LoadPlan(Shop, PathOf($"plan-{name}")).Shortages);
    }

    [Fact]
    public void Locks_are_entered_in_the_users_own_tables()
    {
        Save("shop/stocks.csv", "Stock,Length,Heat\nbar,100,A111");
        Save("shop/machines.csv", "Machine,Capacity (h)\nsaw,30");
        Save("shop/items.csv", "Item,Length\nleg,45");
        Save("shop/demand.csv", "Item,Due date,Qty\nleg,2027-03-01,8\nleg,2027-03-08,2");
        Save("shop/locked.csv", "Period,Stock,Quantity,PO\n2027-03-01,bar,2,P-1\n2027-03-08,bar,1,P-2");
        var options = new SheetOptions { KeepsTables = true };
        SheetJob job = SpreadsheetReader.Read(PathOf("shop"), options);
        Instance locked = job.Instance with { FrozenPeriods = 1, Locked = Shop.Locked with { Assemblies = [] } };

        new OwnTablesOutput(job, options, TextWriter.Null, TextWriter.Null).WriteLocked(PathOf("next/"), locked);

        Assert.Equal(["Stock,Length,Heat", "bar,100,A111"], File.ReadAllLines(PathOf("next/stocks.csv")));
        Assert.Equal(["Setting,Value", "Frozen periods,1"], File.ReadAllLines(PathOf("next/settings.csv")));
        Assert.Equal(
            [
                "Period,Stock,Quantity,PO,Machine,Pieces",
                "2027-03-08,bar,1,P-2,,",
                "2027-W09,bar,4,,saw,2 x leg",
                "2027-W10,bar,1,,saw,2 x leg",
            ],
            File.ReadAllLines(PathOf("next/locked.csv")));
    }

    [Theory]
    [InlineData("W1,bar,,2 x legs,,1", "cell D2: there is no item \"legs\"")]
    [InlineData("W1,bar,saw,,,1", "cell D2: the row \"W1 | bar | saw | 1\" has no pieces")]
    [InlineData("W1,bar,,,stool,1", "row 2: the row locks both an assembly and bars")]
    [InlineData("W1,bar,,leg,,1.5", "cell F2: \"1.5\" is not a whole number")]
    [InlineData("W1,,,,stool,1.5", "row 2: quantity: must be a whole number")]
    [InlineData("W9,bar,,,,1", "cell A2: \"W9\" is none of the periods listed")]
    public void A_lock_that_cannot_be_read_is_refused_by_its_place(string row, string message)
    {
        Spreadsheet.Save(Shop, PathOf("shop/"));
        Save("shop/locked.csv", $"Period,Stock,Machine,Pieces,Product,Quantity\n{row}");

        Assert.Contains($"locked.csv: {message}", Refusal(() => SpreadsheetReader.Read(PathOf("shop"), new())));
    }
}
