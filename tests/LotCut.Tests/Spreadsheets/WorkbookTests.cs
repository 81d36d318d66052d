using System.IO.Compression;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class WorkbookTests : SheetTest
{
    private const string HeaderRow =
        "<row><c t='inlineStr'><is><r><t>Len</t></r><r><t>gth</t></r></is></c><c t='inlineStr'><is><t>Qty</t></is></c></row>";

    [Fact]
    public void Numbers_may_be_numbers_or_text()
    {
        string path = SaveWorkbook(
            book => AddSheet(book, "Sheet1", ["Shed"], [], ["Label", "Length", "Qty"], ["Rail", " 1200 ", "4"], [7, 1.125, 2]));
        Assert.Equal("Rail:1200x4 7:1.125x2", Parts(SpreadsheetReader.Read(path, Bars)));
    }

    [Fact]
    public void A_formula_gives_its_saved_result_without_the_residue_of_binary_arithmetic()
    {
        string path = SaveRawRows(
            HeaderRow + "<row><c><f>SOME.FUTURE.FUNCTION()</f><v>850.29999999999995</v></c><c t='str'><f>\"2\"</f><v>2</v></c></row>");
        Assert.Equal("850.3:850.3x2", Parts(SpreadsheetReader.Read(path, Bars)));
    }

    [Fact]
    public void A_formula_saved_without_its_result_is_computed()
    {
        string path = SaveWorkbook(book =>
        {
            var sheet = AddSheet(book, "Parts", ["Label", "Length", "Qty"], ["Rail", 1200, 4], ["Post"], ["Total"]);
            sheet.Cell("B3").FormulaA1 = "B2-2*45";
            sheet.Cell("C3").FormulaA1 = "C2/2";
            sheet.Cell("C4").FormulaA1 = "SUM(C2:C3)";
        });
        Assert.Equal("Rail:1200x4 Post:1110x2", Parts(SpreadsheetReader.Read(path, Bars)));
    }

    [Theory]
    [InlineData("<c t='e'><f>A9</f><v>#REF!</v></c>", "#REF!")]
    [InlineData("<c r='A2'><f>A2+1</f></c>", "save it again")]
    public void A_formula_that_fails_names_its_cell(string cell, string cause) => Assert.Matches(
        $"job.xlsx: sheet \"Parts\", cell A2: .*{cause}",
            Refusal(() => SpreadsheetReader.Read(SaveRawRows($"{HeaderRow}<row r='2'>{cell}<c r='B2'><v>1</v></c></row>"), Bars)));

    [Fact]
    public void A_fraction_that_became_a_date_is_not_read_as_a_length()
    {
        string path = SaveWorkbook(book => AddSheet(book, "Parts", ["Length", "Qty"], [new DateTime(2027, 5, 8), 1]));
        Assert.Matches("cell A2: .*date", Refusal(() => SpreadsheetReader.Read(path, Bars)));
    }

    [Fact]
    public void Merged_names_hidden_rows_and_units_in_formats_are_read()
    {
        string path = SaveWorkbook(book =>
        {
            var sheet = AddSheet(book, "Parts", ["Label", "Length", "Qty", "Material"], ["Rail", 1.2, 4, "Oak"], ["Post", "850 mm", 2]);
            sheet.Range("D2:D3").Merge();
            sheet.Row(3).Hide();
            sheet.Cell("B2").Style.NumberFormat.Format = "0.0 \"m\"";
        });
        var job = SpreadsheetReader.Read(path, Bars);
        Assert.Equal("Rail:1200x4@Oak Post:850x2@Oak", Parts(job));
        Assert.Contains(job.Notes, note => note.Contains("1 hidden row"));
    }

    [Fact]
    public void Stock_and_kerf_may_have_sheets_of_their_own()
    {
        var job = SpreadsheetReader.Read(SaveWorkbook(book =>
        {
            AddSheet(book, "Read me", ["For the shed"]);
            AddSheet(book, "Stock", ["Length", "Price"], [6000, 42]);
            AddSheet(book, "Settings", ["Kerf", 3]);
            AddSheet(book, "Orders", ["Length", "Qty"], [1200, 4]);
        }), new());
        Assert.Equal(("1200:1200x4", "6000:6000$42", 3m), (Parts(job), Stocks(job), job.Instance.Machines[0].Kerf));
        Assert.Contains("Not used: sheet \"Read me\".", job.Notes);
    }

    [Fact]
    public void Of_two_cut_lists_the_user_chooses()
    {
        string path = SaveWorkbook(book =>
        {
            AddSheet(book, "North", ["Length", "Qty"], [1200, 4]);
            AddSheet(book, "South", ["Length", "Qty"], [900, 1]);
        });
        Assert.Contains("--sheet", Refusal(() => SpreadsheetReader.Read(path, Bars)));
        Assert.Equal("900:900x1", Parts(SpreadsheetReader.Read(path, Bars with { Sheet = "south" })));
    }

    [Theory]
    [InlineData("<row><c><v>1</v></row>", "not a readable xlsx")]
    [InlineData("<row r='2000000'><c><v>1</v></c></row>", "out of order or range")]
    [InlineData("<row><c r='ZZZ1'><v>1</v></c></row>", "out of order or range")]
    [InlineData("<row><c t='s'><v>99</v></c></row>", "missing")]
    public void A_malformed_sheet_is_refused(string rows, string cause) =>
        Assert.Matches($"job.xlsx: .*{cause}", Refusal(() => SpreadsheetReader.Read(SaveRawRows(rows), Bars)));

    [Fact]
    public void Entities_are_not_expanded() => Assert.Contains("not a readable xlsx", Refusal(() =>
        SpreadsheetReader.Read(SaveRawWorkbook(xml => xml.Write("<!DOCTYPE worksheet [<!ENTITY a 'aaaa'>]><worksheet>&a;</worksheet>")),
            Bars)));

    [Fact]
    public void A_damaged_workbook_is_read_or_refused_and_never_crashes()
    {
        byte[] whole = File.ReadAllBytes(SaveWorkbook(book => AddSheet(book, "Parts", ["Length", "Qty"], [1200, 4])));
        Assert.Contains("not a readable xlsx", Refusal(() => SpreadsheetReader.Read(Save("cut.xlsx", whole[..(whole.Length / 2)]), Bars)));
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            byte[] damaged = [.. whole];
            damaged[random.Next(damaged.Length)] ^= (byte)random.Next(1, 256);
            var fault = Record.Exception(() => Assert.Equal("1200:1200x4", Parts(SpreadsheetReader.Read(Save("bad.xlsx", damaged), Bars))));
            Assert.True(fault is null or InputException, fault?.ToString());
        }
    }

    [Fact]
    public void An_old_or_locked_workbook_is_named_as_such() => Assert.Contains(
        "password", Refusal(() => SpreadsheetReader.Read(Save("old.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]), Bars)));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using (var zip = ZipFile.Open(PathOf("big.xlsx"), ZipArchiveMode.Create))
        {
            using var part = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            byte[] megabyte = new byte[SheetLimits.Megabyte];
            for (int i = 0; i <= 256; i++)
                part.Write(megabyte);
        }
        Assert.Contains("256 MB", Refusal(() => SpreadsheetReader.Read(PathOf("big.xlsx"), Bars)));
    }

    [Fact]
    public void A_few_cells_far_apart_count_against_the_limit() => Assert.Contains("5,000,000 cells", Refusal(() =>
        SpreadsheetReader.Read(SaveRawRows(string.Concat(Enumerable.Range(1, 400).Select(row => $"<row><c r='XFD{row}'><v>1</v></c></row>"))),
            Bars)));

    [Fact]
    public void A_file_past_the_limit_is_refused()
    {
        using (var file = File.Create(PathOf("big.csv")))
            file.SetLength(Limits.FileBytes + 1);
        Assert.Contains("64 MB", Refusal(() => SpreadsheetReader.Read(PathOf("big.csv"), Bars)));
    }
}
