using System.IO.Compression;
using System.Text;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Workbooks as other programs write them.</summary>
public sealed class ExportTests : SheetTest
{
    [Theory]
    [InlineData("error-plant.xls", "cell .*the formula gives #")]
    [InlineData("excel-error-plant.ods", "cell .*the formula gives #N/A")]
    public void A_failed_formula_is_refused_by_its_cell(string file, string cause) =>
        Assert.Matches(cause, Refusal(() => Read(file, new())));

    [Fact]
    public void A_formula_that_names_a_table_is_refused() => Assert.Matches(
        "cell D2: .*compute for certain", Refusal(() => Read("table-ref.xlsx", Bars with { Sheet = "Parts" })));

    [Fact]
    public void The_text_of_an_array_formula_in_xls_is_read()
    {
        var materials = Read("array-text.xls", Bars).Instance.Items.Select(item => item.Material).ToList();
        Assert.Equal((2, false), (materials.Distinct().Count(), materials.Contains(null)));
    }

    [Theory]
    [InlineData("bare-biff2.xls")]
    [InlineData("sheet-with-no-part.xlsx")]
    public void Old_workbooks_are_read(string file) => Assert.Equal("Post:1400x3 Rail:800x2", Parts(Read(file, Bars)));

    [Fact]
    public void Addresses_may_be_in_lower_case() => Assert.Equal("900:900x1", Parts(SpreadsheetReader.Read(
        SaveRawRows("<row><c r='b1' t='str'><v>Length</v></c></row><row><c r='b2'><v>900</v></c></row>"), Bars)));

    [Fact]
    public void A_time_may_be_in_ISO_form() =>
        Assert.Equal(480, Read("iso-time.xlsx", new()).Instance.Machines[0].Capacity?[0]);

    [Fact]
    public void A_lead_time_takes_the_unit_of_its_format() =>
        Assert.Equal(1, Read("lead-days.xlsx", new()).Instance.Stocks[0].LeadTime);

    [Theory]
    [InlineData("0.00\" €/m\"", "6000:6000$27")]
    [InlineData("\"€\"0.00\" per m\"", "6000:6000$27")]
    [InlineData("0.00\" €/pc\"", "6000:6000$4.5")]
    [InlineData("0.00\\ \"Ft\"", "6000:6000$4.5")]
    [InlineData("\"$\"0.0,\"K\"", "6000:6000$4.5")]
    public void A_price_is_for_what_its_format_says(string format, string stocks) =>
        Assert.Equal(stocks, Stocks(ReadPriced(format)));

    [Fact]
    public void A_price_by_weight_is_refused() =>
        Assert.Matches("cell B2: .*per kg", Refusal(() => ReadPriced("0.00\" €/kg\"")));

    [Fact]
    public void A_web_page_is_read_by_its_tables()
    {
        const string Page = """
            <html><head><meta charset="windows-1252"><title>Length</title><style>td > b {}</style></head>
            <table><!-- <tr><td>9 --><TR><th colspan=2>Part<th title="a>b">Material<th>Length<th>Qty
            <tr><td><b>T&uuml;r</b> é<td><td rowspan="2">Oak<td>&nbsp;1200<td>4
            <tr><td>Post</td><td></td><td>850</td><td>2</td></tr>
            """;
        var job = SpreadsheetReader.Read(Save("report.xls", Encoding.Latin1.GetBytes(Page)), Bars);
        Assert.Equal("Tür é:1200x4@Oak Post:850x2@Oak", Parts(job));
    }

    [Theory]
    [InlineData("job.xlsb", "xl/workbook.bin")]
    [InlineData("job.numbers", "Index/Document.iwa")]
    [InlineData("job.xml", null)]
    public void Other_workbooks_are_to_be_saved_as_xlsx(string name, string? part)
    {
        if (part is null)
        {
            Save(name, "<?xml version='1.0'?><Workbook><Table/></Workbook>");
        }
        else
        {
            using var zip = ZipFile.Open(PathOf(name), ZipArchiveMode.Create);
            zip.CreateEntry(part);
        }
        Assert.Contains("as .xlsx", CliRun.Of("solve", PathOf(name)).Exits(2).Error);
    }

    [Fact]
    public void A_part_merged_over_two_rows_has_both_angles()
    {
        var job = Read("second-angle-on-next-row.xlsx", Bars);
        Assert.Equal("Head:1300x2 Jamb:1050x3", Parts(job));
        Assert.Contains("45 and 37.5", job.Instance.Items[0].Note);
    }

    [Fact]
    public void A_letter_names_a_column_under_two_rows_of_headings()
    {
        var x = Read("letter-under-two-row-header.xlsx", Pasted("--column length=F")).Instance;
        Assert.Equal(("mm", 1300m, 4m), (x.Unit, x.Items[0].Length, x.Items[0].Demand[0]));
    }

    private SheetJob ReadPriced(string format) => SpreadsheetReader.Read(SaveWorkbook(book =>
    {
        AddSheet(book, "Parts", ["Length (mm)"], [1900]);
        AddSheet(book, "Stock", ["Length (mm)", "Price"], [6000, 4.5]).Cell("B2").Style.NumberFormat.Format = format;
    }), new());

    private static SheetJob Read(string file, SheetOptions options) =>
        SpreadsheetReader.Read(Repository.File($"tests/LotCut.Tests/Spreadsheets/Files/{file}"), options);
}
