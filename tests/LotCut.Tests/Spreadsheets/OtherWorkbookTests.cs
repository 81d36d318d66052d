using System.IO.Compression;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class OtherWorkbookTests : SheetTest
{
    private static readonly string Xls = Repository.File("tests/LotCut.Tests/Spreadsheets/Files/parts.xls");

    [Theory]
    [InlineData("0.000,\" m\"", 2350, "2.35 m")]
    [InlineData("#,##0\" mm\"", 2350, "2350 mm")]
    [InlineData("0.0,\"k\"", 2350, "2350")]
    [InlineData("\"$\"0.0,,\"M\"", 2350, "2350")]
    [InlineData("#,##0,", 2350, "2350")]
    [InlineData("0\" days\"", 5, "5 days")]
    [InlineData("\"Week \"0", 5, "5")]
    [InlineData("0.0%", 0.05, "5%")]
    [InlineData("h:mm", 0.020833333333333332, "0:30")]
    [InlineData("[h]:mm:ss", 1.5, "36:00")]
    [InlineData("mm:ss", 0.0010416666666666667, "0:01:30")]
    [InlineData("0 \"min\"", 20, "20 min")]
    [InlineData("_($* #,##0.00_);_($* (#,##0.00);_($* \"-\"??_);_(@_)", 0, "0")]
    [InlineData("dd/mm/yyyy hh:mm", 46447.5, "2027-03-01")]
    [InlineData("General", 0.5, "0.5")]
    public void A_number_means_what_its_format_shows(string code, double value, string text) =>
        Assert.Equal(text, NumberFormat.FromCode(code).Show(value).Text);

    [Fact]
    public void An_xls_workbook_is_read_as_it_shows()
    {
        Assert.Equal("Tür:1200x4@Oak Post:850.5x2@Oak", Parts(SpreadsheetReader.Read(Xls, Bars)));
        var hidden = SheetFiles.Read(Xls, new(), new Notes())[1];
        Assert.Equal((true, "\"2027-03-09 | 0:30 | 36:00 | 5% | TRUE\""), (hidden.IsHidden, hidden.Rows[0].ToString()));
    }

    [Fact]
    public void A_damaged_xls_workbook_is_read_or_refused_and_never_crashes()
    {
        byte[] whole = File.ReadAllBytes(Xls);
        var random = new Random(1);
        for (int i = 0; i < 100; i++)
        {
            byte[] damaged = [.. whole];
            damaged[random.Next(damaged.Length)] ^= (byte)random.Next(1, 256);
            var fault = Record.Exception(() => SpreadsheetReader.Read(Save("bad.xls", damaged), Bars));
            Assert.True(fault is null or InputException, fault?.ToString());
        }
    }

    [Fact]
    public void An_ods_workbook_is_read_as_it_shows()
    {
        string path = SaveOds(
            Row(Text("Name"), Text("Length"), Text("Qty"), Text("Material"), "<t:table-cell t:number-columns-repeated='16380'/>")
            + Row("<t:table-cell><o:annotation><x:p>check</x:p></o:annotation><x:p>Top<x:s/><x:span>rail</x:span></x:p></t:table-cell>",
                Number("1200", "1,2 m"), Number("4", "4"), "<t:table-cell t:number-rows-spanned='2'><x:p>Oak</x:p></t:table-cell>")
            + Row(Text("Post"), Number("850.5", "851 mm"), Number("2", "2"), "<t:covered-table-cell/>")
            + "<t:table-row t:number-rows-repeated='1048573'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>");
        Assert.Equal("Top rail:1200x4@Oak Post:850.5x2@Oak", Parts(SpreadsheetReader.Read(path, Bars)));
    }

    [Theory]
    [InlineData("<t:table-row t:number-rows-repeated='900000'><t:table-cell t:number-columns-repeated='9000'><x:p>1</x:p></t:table-cell></t:table-row>", "cells")]
    [InlineData("<t:table-row><t:table-cell t:number-columns-repeated='99999'><x:p>1</x:p></t:table-cell></t:table-row>", "out of range")]
    [InlineData("<t:table-row><t:table-cell o:value-type='float' o:value='x'/></t:table-row>", "not a readable ods")]
    public void An_ods_workbook_has_the_same_limits(string rows, string cause) =>
        Assert.Contains(cause, Refusal(() => SpreadsheetReader.Read(SaveOds(rows), Bars)));

    [Theory]
    [InlineData("1200", "1,200 m", "1200")]
    [InlineData("1200", "1.20 m", "1.2")]
    public void A_length_in_ods_is_divided_only_where_it_shows_so(string value, string shown, string metres)
    {
        string path = SaveOds(Row(Text("Length")) + Row(Number(value, shown)));
        Assert.Equal($"{metres}:{metres}x1", Parts(SpreadsheetReader.Read(path, new() { Stock = ["2000m"] })));
    }

    private static string Row(params string[] cells) => $"<t:table-row>{string.Concat(cells)}</t:table-row>";

    private static string Text(string text) => $"<t:table-cell o:value-type='string'><x:p>{text}</x:p></t:table-cell>";

    private static string Number(string value, string shown) =>
        $"<t:table-cell o:value-type='float' o:value='{value}'><x:p>{shown}</x:p></t:table-cell>";

    private string SaveOds(string rows)
    {
        const string Space = "urn:oasis:names:tc:opendocument:xmlns";
        using var zip = ZipFile.Open(PathOf("job.ods"), ZipArchiveMode.Create);
        using var writer = new StreamWriter(zip.CreateEntry("content.xml").Open());
        writer.Write($"<o:document-content xmlns:o='{Space}:office:1.0' xmlns:t='{Space}:table:1.0' xmlns:x='{Space}:text:1.0'>"
            + $"<o:body><o:spreadsheet><t:table t:name='Parts'>{rows}</t:table></o:spreadsheet></o:body></o:document-content>");
        return PathOf("job.ods");
    }
}
