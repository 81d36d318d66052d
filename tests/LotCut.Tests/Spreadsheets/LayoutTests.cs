using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Layouts in which the figures decide, and the promise that no guess goes unsaid.</summary>
public sealed class LayoutTests : SheetTest
{
    [Theory]
    [InlineData("Part,Qty,Length\nA,3,2000\nB,2,1400\nTotal left,5,8799\n", "A:2000x3 B:1400x2", "Read as totals")]
    [InlineData("Part,Qty,Length\nA,4,2310\nB,2,1175\nTotal left,,11.59\n", "A:2310x4 B:1175x2", "Read as totals")]
    [InlineData("Part,Qty,Length\nA,3,500\nB,2,700\nLeft,5,2901\nC,1,90\n", "A:500x3 B:700x2 C:90x1", "Read as totals")]
    [InlineData("Part,Qty,Length\nA,1,500\nB,1,700\n,2,1200\nC,1,90\n", "A:500x1 B:700x1 C:90x1", "Read as totals")]
    [InlineData("Part,Qty,Length\nA,1,500\nB,1,700\nC,2,1200\n", "A:500x1 B:700x1 C:1200x2", "equals the sum")]
    [InlineData("Part,Qty,Length\nA,1,500\nTotal rail,2,900\n", "A:500x1 Total rail:900x2", "starts as a total")]
    [InlineData("Part,Qty,Length\nA,2,900\n,Page 1 of 2,\nB,1,800\n", "A:900x2 B:800x1", "page footers")]
    [InlineData("Mark,No of Sets,Number per Set,Total Numbers,Length\nA,2,7,14,900\n", "A:900x14", "times")]
    [InlineData("Mark,Qty,Holes,Total,Length\nA,2,7,14,900\n", "A:900x2", "Total")]
    [InlineData("Mark,Qty,Qty spare,Length\nA,2,1,900\n", "A:900x2", "Qty spare")]
    [InlineData("Mark,Qty,Faktor,Length\nA,2,3,900\n", "A:900x2", "Faktor")]
    [InlineData("Profile,Length\nBar 1,420\nBar 2,420\nBar 3,910\n", "Bar 1:420x1 Bar 2:420x1 Bar 3:910x1",
        "never repeat")]
    [InlineData("Mark,Size,Type,Length\nA,15M,T1,900\nB,15M,17,800\n", "A:900x1 B:800x1", "bending shape")]
    [InlineData("Mark,Section,Type,Length\nA,Base,40x40,900\nB,Gantry,40x40,800\n", "A:900x1 B:800x1", "place")]
    [InlineData("Part,Length (mm),Qty\nBrace,1011.1874218178,4\n", "Brace:1011.187x4", "is rounded to")]
    [InlineData("Part mark,Name,Length\nb17,BEAM,1200\nb18,BEAM,1200\n", "b17:1200x1 b18:1200x1", null)]
    [InlineData("零件編號,長度,數量\n3K1,1800,2\n", "3K1:1800x2", null)]
    [InlineData("Length,2500,4200\nQty,4,2\n", "2500:2500x4 4200:4200x2", null)]
    [InlineData("Part,Length,Qty,,Part,Length,Qty\nA,900,1,,B,800,2\n", "A:900x1 B:800x2", null)]
    [InlineData("Part,Length,,Qty\nA,900,,3\n", "A:900x3", null)]
    public void The_figures_decide_and_each_guess_is_told(string text, string parts, string? doubt)
    {
        var job = ReadCsv(text);
        Assert.Equal(parts, Parts(job));
        if (doubt is not null)
            Assert.Contains(job.Reading.Doubts, line => line.Contains(doubt));
    }

    [Fact]
    public void Articles_that_happen_not_to_repeat_stay_materials() => Assert.Equal(
        "P-1040 900:900x1@P-1040 P-2210 800:800x1@P-2210 P-7733 700:700x1@P-7733",
        Parts(ReadCsv("Profile,Length\nP-1040,900\nP-2210,800\nP-7733,700\n")));

    [Fact]
    public void Stock_may_stand_beside_the_parts()
    {
        var job = ReadCsv("Part,Length,Qty,,Stock length,Price\nA,900,3,,6000,42\nB,800,1,,,\n", new());
        Assert.Equal(("A:900x3 B:800x1", "6000:6000$42"), (Parts(job), Stocks(job)));
    }

    [Fact]
    public void A_price_that_is_left_out_is_told_until_it_is_ignored()
    {
        string stock = Save("stock.csv", "Length,Price (€/kg)\n6000,2\n");
        Assert.Contains(Doubts(Pasted("")), line => line.Contains("--ignore \"Price (€/kg)\""));
        Assert.Empty(Doubts(Pasted("--ignore \"Price (€/kg)\"")));

        IReadOnlyList<string> Doubts(SheetOptions options) =>
            ReadCsv("Length,Qty\n900,2\n", options with { Stock = [stock] }).Reading.Doubts;
    }

    [Theory]
    [InlineData("Item,Module,Qty,Weight,Panjang\n1,1,2,3,1200\n2,1,3,4,900\n", "as in --column length=Panjang")]
    [InlineData("Office,Project,Status\nDate,2027,Sheet,1\nMark,Qty,Lenth\nk1,14,1150\n", "\"Mark | Qty | Lenth\"")]
    [InlineData("Length,2500,4200\nQty,4,2x3\n", "cell C2")]
    public void A_refusal_points_at_the_right_place(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => ReadCsv(text)));

    [Fact]
    public void A_hidden_sheet_is_read_as_advised()
    {
        string path = SaveWorkbook(book =>
        {
            book.AddWorksheet("Start");
            AddSheet(book, "Data", ["Length", "Qty"], [1400, 3]).Hide();
        });
        Assert.Contains("--sheet Data", Refusal(() => SpreadsheetReader.Read(path, Bars)));
        Assert.Equal("1400:1400x3", Parts(SpreadsheetReader.Read(path, Bars with { Sheet = "Data" })));
    }

    [Fact]
    public void A_plant_with_no_demand_is_not_solved()
    {
        Save("plant/stocks.csv", "Stock,Length,Unit cost\nBar,6000,10\n");
        Save("plant/items.csv", "Item,Length\nPost,900\n");
        Save("plant/machines.csv", "Machine,Kerf\nSaw,3\n");
        Assert.Contains("no demand", CliRun.Of("solve", PathOf("plant")).Exits(2).Error);
    }

    [Fact]
    public void A_layout_that_was_saved_reads_the_next_file()
    {
        string first = Save("first.csv", "Teil;Panjang, kasar;Left;Made;Type\nA;1.200;2;5;x\n");
        string layout = PathOf("erp.csv");
        string[] options = ["--column", "length=Panjang, kasar", "--column", "quantity=Left", "--ignore", "Type"];
        CliRun.Of(["solve", first, "--stock", "6000", .. options, "--decimal=comma", "--save-layout", layout]).Exits(0);

        const string Next = "Teil;Panjang, kasar;Left;Made\nB;2.400;3;7\n";
        Assert.Equal("B:2400x3", Parts(ReadCsv(Next, Bars with { Layout = layout })));
        Assert.Equal("B:2400x7", Parts(ReadCsv(Next, Pasted("--column quantity=Made") with { Layout = layout })));
        CliRun.Of("solve", first, "--stock", "6000", "--layout", layout, "--save-layout", first).Exits(2);
        CliRun.Of("solve", first, "--stock", "6000", "--layout", layout, "--report", layout).Exits(2);
    }

    [Theory]
    [InlineData("Option,Value\ncolour,red\n", "row 2: \"colour\" is no option")]
    [InlineData("decimal,dot\n", "row 1: \"dot\" is none of point, comma")]
    [InlineData("unit\n", "row 1: unit has no value")]
    public void A_bad_layout_is_refused_by_its_row(string text, string cause) => Assert.Contains(
        $"erp.csv: {cause}", Refusal(() => ReadCsv("Length\n900\n", Bars with { Layout = Save("erp.csv", text) })));
}
