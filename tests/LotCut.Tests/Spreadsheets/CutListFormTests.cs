using System.Globalization;
using System.Text;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class CutListFormTests : SheetTest
{
    private const string Clean = "Rail:1200x4 Post:850.5x2";

    [Theory]
    [InlineData("comma", "Label,Length,Qty\nRail,1200,4\nPost,850.5,2\n")]
    [InlineData("semicolon", "Label;Length;Qty\nRail;1200;4\nPost;850.5;2\n")]
    [InlineData("tab", "Label\tLength\tQty\nRail\t1200\t4\nPost\t850.5\t2\n")]
    [InlineData("separator hint", "sep=;\nLabel;Length;Qty\nRail;1200;4\nPost;850.5;2\n")]
    [InlineData("decimal comma", "Label;Length;Qty\nRail;1200;4\nPost;850,5;2\n")]
    [InlineData("quoted decimal comma", "Label,Length,Qty\nRail,1200,4\nPost,\"850,5\",2\n")]
    [InlineData("thousands comma", "Label,Length,Qty\nRail,\"1,200\",4\nPost,850.5,2\n")]
    [InlineData("thousands point", "Label;Length;Qty\nRail;1.200;4\nPost;850,5;2\n")]
    [InlineData("thousands space", "Label;Length;Qty\nRail;1\u202F200,00;4\nPost;850,5;2\n")]
    [InlineData("thousands apostrophe", "Label;Length;Qty\nRail;1'200;4\nPost;850.5;2\n")]
    [InlineData("CR LF", "Label,Length,Qty\r\nRail,1200,4\r\nPost,850.5,2")]
    [InlineData("CR", "Label,Length,Qty\rRail,1200,4\rPost,850.5,2\r")]
    [InlineData("title", "Shed, north wall, rev. 2\nLength of wall:;4000\n\nLabel;Length;Qty\nRail;1200;4\nPost;850.5;2\n")]
    [InlineData("empty rows", "\n,,\nLabel,Length,Qty\n\nRail,1200,4\n , ,\nPost,850.5,2\n\n")]
    [InlineData("padding", " Label , Length ,Qty\n Rail\u00A0, 1200 , \"4\"\n\"  Post \",850.5,\t2 \n")]
    [InlineData("extra columns", ",No,Label,Total length,Length,Qty,Note,\n,1,Rail,4800,1200,4,\"a, b\nc\",\n,2,Post,1701,850.5,2,,x\n")]
    [InlineData("totals", "Label,Length,Qty\nRail,1200,4\nPost,850.5,2\nTotal,,6\n")]
    [InlineData("totals of each column", "Label,Length,Qty\nRail,1200,4\nPost,850.5,2\nTOTAL:,2050.5,6\n")]
    [InlineData("totals of all pieces", "Label,Length,Qty\nRail,1200,4\nSubtotal,4800,4\nPost,850.5,2\nGrand total,6.501 m,6\n")]
    [InlineData("totals with no word", "Label,Length,Qty\nRail,1200,4\nPost,850.5,2\n,2050.5,6\n")]
    [InlineData("footer", "Label,Length,Qty\nRail,1200,4\n# gable\nPost,850.5,2\n\nPrinted on Monday\n")]
    [InlineData("case and order", "PCS,LENGTH,part name\n4,1200,Rail\n2,850.5,Post\n")]
    [InlineData("Quantity, (mm)", "Name,Length (mm),Quantity\nRail,1200,4\nPost,850.5,2\n")]
    [InlineData("Copies, _mm", "id,length_mm,Copies\nRail,1200,4\nPost,850.5,2\n")]
    [InlineData("units in cells", "Label,Length,Qty\nRail,1.2 m,4 pcs\nPost,850.5mm,2x\n")]
    [InlineData("row of units", "Label,Length,Qty\n-,[mm],pcs\nRail,1200,4\nPost,850.5,2\n")]
    [InlineData("full-width digits", "Label,Length,Qty\nRail,１２００,４\nPost,850.5,2\n")]
    [InlineData("repeated rows", "Label,Length,Qty\nRail,1200,1\nPost,850.5,2\nRail,1200.0,3\n")]
    [InlineData("repeated header", "Label,Length,Qty\nRail,1200,4\nLabel,Length,Qty\nPost,850.5,2\n")]
    [InlineData("no quantity column", "Label,Length\nRail,1200\nRail,1200\nRail,1200\nRail,1200\nPost,850.5\nPost,850.5\n")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string form, string text) =>
        Assert.Equal((form, Clean), (form, Parts(ReadCsv(text))));

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Any_usual_encoding_is_read(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string path = Save("job.csv",
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("Name;Länge;Stück\r\nTür – 45°;1200;4\r\n")]);
        Assert.Equal("Tür – 45°:1200x4", Parts(SpreadsheetReader.Read(path, Bars)));
    }

    [Fact]
    public void The_western_code_page_is_noted_and_another_must_be_named()
    {
        string western = Save("west.csv", Encoding.Latin1.GetBytes("Name;Length\nGröße;1200\n"));
        Assert.Contains(SpreadsheetReader.Read(western, Bars).Notes, note => note.Contains("windows-1252"));
        string path = Save("job.csv", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("Name;Length\nДверь;1200\n"));
        Assert.Matches("line 2: .*--encoding", Refusal(() => SpreadsheetReader.Read(path, Bars)));
        Assert.Equal("Дверь:1200x1", Parts(SpreadsheetReader.Read(path, Bars with { Encoding = "windows-1251" })));
    }

    [Theory]
    [InlineData("250 mm", "250", "mm")]
    [InlineData("2.4 m", "2.4", "m")]
    [InlineData("2,4m", "2.4", "m")]
    [InlineData("23 5/8\"", "23.625", "in")]
    [InlineData("23-5/8 in", "23.625", "in")]
    [InlineData("23⅝″", "23.625", "in")]
    [InlineData("8' 6\"", "102", "in")]
    [InlineData("8'-6 1/2\"", "102.5", "in")]
    [InlineData("8 ft 6 in", "102", "in")]
    [InlineData("\"8' 6\"\"\"", "102", "in")]
    [InlineData("8'", "8", "ft")]
    public void A_length_may_carry_its_unit(string cell, string length, string unit)
    {
        var instance = ReadCsv($"Length;Qty\n{cell};1\n{cell};2\n", new() { Stock = ["7.62m"] }).Instance;
        Assert.Equal((length, 3m, unit), (Wording.Number(instance.Items.Single().Length), instance.Items[0].Demand[0], instance.Unit));
    }

    [Fact]
    public void Mixed_units_meet_in_one_that_holds_them_all_exactly()
    {
        var job = ReadCsv("Label,Length (in),Qty\nRail,10,1\n", new() { Stock = ["96"], Kerf = "3mm" });
        Assert.Equal(("Rail:254x1", 2438.4m, 3m, "mm"),
            (Parts(job), job.Instance.Stocks[0].Length, job.Instance.Machines[0].Kerf, job.Instance.Unit));
    }

    [Theory]
    [InlineData("Length (m),Qty\n2.4,1\n", "6000", null, "--stock \"6000\"")]
    [InlineData("Length (m),Qty\n2.4,1\n", "6", "3", "--kerf \"3\"")]
    [InlineData("Length,Qty\n2.4 m,1\n600,1\n", "6m", null, "cell A3")]
    [InlineData("Length,Qty\n250 mm,1\n10 in,1\n60,1\n", "6m", null, "cell A4")]
    [InlineData("Length,Qty\n2.4,1\n", "6m", "3mm", "cell A2")]
    public void A_length_whose_unit_is_in_doubt_stops_the_read(string text, string stock, string? kerf, string place)
    {
        string message = Refusal(() => ReadCsv(text, new() { Stock = [stock], Kerf = kerf }));
        Assert.Contains(place, message);
        Assert.Contains("--unit", message);
    }

    [Fact]
    public void The_unit_option_holds_for_lengths_that_have_none() =>
        Assert.Equal("2400:2400x1 600:600x1", Parts(ReadCsv("Length,Qty\n2.4 m,1\n600,1\n", Bars with { Unit = "mm" })));

    [Theory]
    [InlineData("Length,Qty\n850,1\n\"1,200\",1\n", "1200", "1.2")]
    [InlineData("Length;Qty\n850;1\n1,200;1\n", "1200", "1.2")]
    [InlineData("Length;Qty\n850;1\n1.200;1\n", "1.2", "1200")]
    [InlineData("Length,Qty\n850,1\n1.200,1\n", "1.2", "1200")]
    [InlineData("Length;Qty\n8,5;1\n1,200;1\n8.5;1\n", "1200", "1.2")]
    public void A_number_that_reads_two_ways_names_its_cell_and_the_option(string text, string withPoint, string withComma)
    {
        Assert.Matches("job.csv: cell A3: .*--decimal point.*--decimal comma", Refusal(() => ReadCsv(text)));
        Assert.Equal(withPoint, ReadCsv(text, Bars with { Decimal = DecimalMark.Point }).Instance.Items[1].Name);
        Assert.Equal(withComma, ReadCsv(text, Bars with { Decimal = DecimalMark.Comma }).Instance.Items[1].Name);
    }

    [Fact]
    public void A_count_is_whole_so_only_some_read_two_ways()
    {
        Assert.Equal("850:850x1200", Parts(ReadCsv("Length;Qty\n850;1,200\n")));
        Assert.Contains("--decimal", Refusal(() => ReadCsv("Length;Qty\n850;2,000\n")));
    }

    [Theory]
    [InlineData("Label,Length,Qty\nRail,,4\nPost,850,2\nCap,90,1\n", "cell B2", "no length")]
    [InlineData("Label,Length,Qty\nRail,1200,4\nPost\n", "cell B3", "no length")]
    [InlineData("Label,Length,Qty\nRail,1200,\n", "cell C2", "no quantity")]
    [InlineData("Label,Length,Qty\nRail,12OO,4\n", "cell B2", "not a length")]
    [InlineData("Label,Length,Qty\nRail,-1200,4\n", "cell B2", "negative")]
    [InlineData("Label,Length,Qty\nRail,0,4\n", "cell B2", "above zero")]
    [InlineData("Label,Length,Qty\nRail,1e25,4\n", "cell B2", "too large")]
    [InlineData("Label,Length,Qty\nRail,0.000000015,4\n", "cell B2", "round it")]
    [InlineData("Label,Length,Qty\nRail,1200,2.5\n", "cell C2", "whole number")]
    [InlineData("Label,Length,Qty\nRail,850,5,2\n", "cell D2", "more cells than the header")]
    [InlineData("Label,Length,Qty\n\"Rail,1200,4\nPost,850,2\n", "cell A2", "quote")]
    [InlineData("Label,Length,Qty\n\"Rail,1200,4\nPost 4\",850,2\n", "cell A2", "quote")]
    [InlineData("Label,Length,Qty,Pcs\nRail,1200,4,8\n", "cell D1", "rename one")]
    [InlineData("No,Label,Length\n1,Rail,1200\n2,Post,850\n", "cell A1", "no quantity column")]
    [InlineData("Label,Length,Wanted\nRail,1200,4\n", "cell C1", "no quantity column")]
    [InlineData("Label,Length,Qty\nRail,1200,4\nPost,850,2\nTotal,3000,7\n", "row 4", "not the total")]
    [InlineData("Label,Length,Qty\nRail,1200,4\n\nLength,Price\n6000,42\n", "row 4", "second table")]
    [InlineData("Label,Length,Qty\n", "row 1", "no pieces")]
    [InlineData("1200,4\n850,2\n", "job.csv", "header")]
    [InlineData("", "job.csv", "empty")]
    public void A_row_that_cannot_be_read_is_never_dropped(string text, string place, string cause) =>
        Assert.Matches($"{place}: .*{cause}", Refusal(() => ReadCsv(text)));

    [Fact]
    public void A_part_may_be_named_Total() =>
        Assert.Equal("Rail:1200x4 Total:300x2", Parts(ReadCsv("Label,Length,Qty\nRail,1200,4\nTotal,300,2\n")));

    [Fact]
    public void What_was_read_and_what_was_set_aside_is_said()
    {
        var job = ReadCsv("Shed\nLabel,Length (mm),Qty,Room\nRail,1200,4,hall\nCap,90,0,\nPost,850.5,2,\nTotal,,7,\n");
        Assert.Equal("Read 2 parts, 6 pieces, 6.501 m.", job.Summary);
        Assert.All(["row 1: \"Shed\"", "\"Room\"", "quantity is 0: job.csv, row 4", "add up to 6"],
            said => Assert.Contains(job.Notes, note => note.Contains(said)));
    }

    [Fact]
    public void The_culture_of_the_machine_changes_nothing()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator) = (",", ".");
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal("850.5:850.5x2", Parts(ReadCsv("Length,Qty\n850.5,2\n")));
            Assert.Equal("a,b,c\r\n1.5,2.25,'=1\r\n", CsvTable.Format(["a", "b", "c"], [[1.50m, 2.25, "=1"]]));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
