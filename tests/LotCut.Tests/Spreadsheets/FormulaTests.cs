using ClosedXML.Excel;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

/// <summary>Formulas that were saved without their results.</summary>
public sealed class FormulaTests : SheetTest
{
    /// <summary>What a spreadsheet gives, with a and 7, b and 9 in the sheet "My data".</summary>
    private static readonly (string Formula, string Result)[] Known =
    [
        ("SUM('My data'!B:B,1)", "17"), ("PRODUCT(Figures)", "63"), ("MIN(Figures)+MAX(Figures,20)", "27"),
        ("AVERAGE(Figures)", "8"), ("COUNT(Pairs)&COUNTA(Pairs)", "24"), ("SUMIF(Keys,\"A*\",Figures)", "7"),
        ("SUMIFS(Figures,Keys,\"<>a\",Figures,\">8\")", "9"), ("COUNTIF(Figures,\">=7\")", "2"),
        ("COUNTIFS(Keys,\"B\",Figures,9)", "1"), ("VLOOKUP(\"B\",'My data'!A:B,2,FALSE)", "9"),
        ("VLOOKUP(\"c\",Pairs,2)", "9"), ("HLOOKUP(\"a\",Pairs,2,FALSE)", "b"),
        ("INDEX(Figures,MATCH(\"B\",Keys,0))", "9"), ("MATCH(8,Figures)", "1"),
        ("SUMPRODUCT((Keys=\"a\")*Figures)", "7"), ("SUMPRODUCT(Figures,Figures)", "130"),
        ("IF(AND(1<2,OR(FALSE,NOT(FALSE))),3,4)", "3"), ("IFERROR(VLOOKUP(\"z\",Pairs,2,FALSE),5)", "5"),
        ("IF(ISBLANK(Z9),1,0)+IF(ISNUMBER('My data'!A1),10,0)", "1"), ("ROUND(2.5,0)+ROUND(1.005,2)", "4.01"),
        ("ROUNDUP(1.1*100,0)", "110"), ("ROUNDUP(-2.11,1)", "-2.2"), ("ROUNDDOWN(4.35*100,0)", "435"),
        ("CEILING(1201,50)", "1250"), ("CEILING(1.1*100,1)", "110"), ("FLOOR(4.35*100,1)", "435"),
        ("CEILING(1.1,0.1)", "1.1"), ("CEILING(-4,-2)&FLOOR(-3,2)", "-4-4"), ("ROUND(1250,-2)", "1300"),
        ("MROUND(1225,50)", "1250"), ("INT(-2.5)", "-3"), ("ABS(-2)+MOD(-7,3)", "4"), ("SQRT(POWER(3,2)+4^2)", "5"),
        ("-2^2+50%", "4.5"), ("ROUND(SIN(RADIANS(30))+COS(PI())+TAN(PI()/4),9)", "0.5"), ("DEGREES(ATAN(1))", "45"),
        ("CONCATENATE(LEFT(\"Oak\",1),RIGHT(\"Oak\",1),MID(\"Oak\",2,1),LEN(\"Oak\"),1.5)", "Oka31.5"),
        ("UPPER(TRIM(\" a  b \"))&LOWER(\"C\")", "A Bc"), ("DATE(2027,3,9)-DATE(2027,2,28)", "9"),
    ];

    [Fact]
    public void Every_trusted_function_gives_what_a_spreadsheet_does()
    {
        var results = Compute([.. Known.Select(known => known.Formula)]).Select(cell => cell.Text);
        Assert.Empty(Known.Zip(results).Where(pair => pair.First.Result != pair.Second).Select(pair => $"{pair}"));
        Assert.All(TrustedFormulas.OfRanges.Concat(TrustedFormulas.OfValues),
            function => Assert.Contains(Known, known => known.Formula.Contains($"{function}(")));
    }

    [Fact]
    public void Any_other_formula_is_refused_with_all_that_read_it()
    {
        string[] formulas =
        [
            "IFERROR(_xlfn.XLOOKUP(\"a\",Keys,Figures),1)", "IFERROR(A1,1)", "SUM(A1:A2)", "IFERROR(Nameless,1)",
            "'My data'!B1:B2*2", "SUM(Figures*2)", "SUMPRODUCT(E:XFD*E:XFD)", "SUM(E:XFD)", "A9+1", "SUM({1,2})",
        ];
        Assert.All(Compute(formulas), cell => Assert.Contains("compute for certain", cell.Text));
    }

    [Fact]
    public void The_reader_says_that_it_computed()
    {
        var job = SpreadsheetReader.Read(Repository.File("packaging/uncomputed-formulas.xlsx"), Bars);
        Assert.Contains(job.Reading.Doubts, doubt => doubt.StartsWith("LotCut computed", StringComparison.Ordinal));
    }

    private List<Cell> Compute(string[] formulas)
    {
        string path = SaveWorkbook(book =>
        {
            IXLWorksheet sheet = book.AddWorksheet("Formulas");
            AddSheet(book, "My data", ["a", 7], ["b", 9]);
            book.DefinedNames.Add("Keys", "'My data'!$A$1:$A$2");
            book.DefinedNames.Add("Figures", "'My data'!$B$1:$B$2");
            book.DefinedNames.Add("Pairs", "'My data'!$A$1:$B$2");
            foreach (var (index, formula) in formulas.Index())
                sheet.Cell(index + 1, 1).FormulaA1 = formula;
        });
        var cells = SheetFiles.Read(path, new(), new Notes())[0].Rows.ConvertAll(row => row[0]);
        Assert.Equal(formulas.Length, cells.Count);
        return cells;
    }
}
