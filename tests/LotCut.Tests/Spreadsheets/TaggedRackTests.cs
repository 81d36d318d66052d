using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class TaggedRackTests : SheetTest
{
    private const string Remnants = """
        Tag,Section,Length (mm),Heat No
        R-1,UB 305x165x40,3500,A111
        R-2,UB 305x165x40,3500,B222
        R-3,UB 305x165x40,900,A111
        """;

    [Fact]
    public void The_rack_keeps_tags_and_heats_and_gives_each_new_offcut_a_tag()
    {
        string rack = Cut(2, "--stock", Save("heats-offcuts.csv", Remnants));

        Assert.Equal(
            [
                "Tag,Length (mm),Material,Price,Count,Heat No",
                "R-4,1500,UB 305x165x40,0,1,A111",
                "R-5,1500,UB 305x165x40,0,1,B222",
                "R-3,900,UB 305x165x40,0,1,A111",
            ],
            File.ReadAllLines(rack));
    }

    [Theory]
    [InlineData("rack.csv")]
    [InlineData("offcuts after.csv")]
    public void A_tagged_rack_is_the_stock_of_the_next_job_with_the_bars_that_can_be_bought(string name)
    {
        File.Move(Cut(3, "--stock", Save("offcuts.csv", Remnants), "--stock", "3000"), PathOf(name));

        Instance next = SpreadsheetReader.Read(PathOf("parts.csv"), new() { Stock = [PathOf(name)] }).Instance;

        Assert.Equal(
            [(3000, null), (1500, 1), (1500, 1), (1000, 1), (900, 1)],
            next.Stocks.Select(stock => (stock.Length, stock.Supply?[0] + stock.InitialInventory)));
    }

    [Fact]
    public void Two_heats_with_no_tags_do_not_merge()
    {
        string rack = Cut(1, "--stock", Save("offcuts.csv", "Length (mm),Count,Heat\n3500,2,A111\n3500,1,B222"));

        Assert.Equal(
            [",1,A111", ",1,B222", "R1,1,A111"],
            File.ReadLines(rack).Skip(1).Select(line => line.Split(','))
                .Select(row => $"{row[0]},{row[^2]},{row[^1]}"));
    }

    private string Cut(int beams, params string[] stock)
    {
        string parts = Save("parts.csv", $"Mark,Section,Length (mm),Qty\nb1,UB 305x165x40,2000,{beams}");
        CliRun.Of(["solve", parts, .. stock, "--min-offcut", "500", "--threads", "1", "--rack", PathOf("after.csv")])
            .Exits(0);
        return PathOf("after.csv");
    }
}
