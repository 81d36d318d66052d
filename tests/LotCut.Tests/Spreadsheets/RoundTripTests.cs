using System.Diagnostics;
using ClosedXML.Excel;
using LotCut.Spreadsheets;

namespace LotCut.Tests.Spreadsheets;

public sealed class RoundTripTests : SheetTest
{
    private static readonly string[] AwkwardNames =
    [
        "=SUM(A1)", "<script>", "+1", "-x", "@home", "'=1", "'plain", "''", "Total", "sum:", " padded ", "a,b;c\td", "two\nlines,1",
        "8' 6\"", "\"quoted\"", "007", "1,200", "1.200", "2027-03-04", "_x0041_", "Tür 扉 🚪", "(none)", "a\\;b", "#2", "# note", "Name",
            "Length",
        "Product", "Stock", "door", "DOOR", "-", "TRUE", "#REF!", "bell\a", "sep=;", "2", "1",
    ];

    [Theory]
    [InlineData("paper36", 36)]
    [InlineData("mixed", 60)]
    [InlineData("jobs", 9)]
    [InlineData("shop", 60)]
    [InlineData("works", 60)]
    public void Every_instance_comes_back_equal_from_a_workbook_and_a_folder(string set, int count)
    {
        string[] files = Directory.GetFiles(Repository.File($"instances/{set}"), "*.json");
        Assert.Equal(count, files.Length);
        Assert.All(files, file => AssertComesBackEqual(InstanceJson.Load(file)));
    }

    [Fact]
    public void Names_that_look_like_something_else_come_back_equal()
    {
        AssertComesBackEqual(Named(AwkwardNames));
        AssertComesBackEqual(Named([.. AwkwardNames.Where(name => name is not ("DOOR" or ['#', ..]) && !Columns.IsKnown(name))]));
        Assert.All(["Total", "# note", "Product", "-", "1,200"], name => AssertComesBackEqual(Named([name])));
    }

    [Fact]
    public void No_cell_is_a_formula()
    {
        AssertComesBackEqual(Named(["=SUM(A1)", "@x"]));
        using var workbook = new XLWorkbook(PathOf("model.xlsx"));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal("=SUM(A1)", workbook.Worksheet("items").Cell("A2").GetText());
        Assert.All(Directory.GetFiles(PathOf("model")), file => Assert.DoesNotMatch("(?m)(^|,)\"?[=@]", File.ReadAllText(file)));
    }

    [Fact]
    public void Nothing_at_all_and_every_digit_come_back_equal()
    {
        AssertComesBackEqual(new Instance { Machines = [] });
        AssertComesBackEqual(new Instance
        {
            Periods = 2,
            Unit = "furlong",
            WasteCost = 0.1234567890123456789m,
            StockCapacity = 0,
            AssemblyCapacity = PerPeriod.Of(1.125m, 0),
            Machines = [new() { Name = "idle", Stocks = [] }],
            Items = [new() { Name = "a", Length = 0.0078125m, Demand = 3, HoldingCost = 0.00000001m }],
        });
    }

    [SkippableFact]
    public void A_workbook_saved_again_by_LibreOffice_still_reads()
    {
        string? office = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "soffice"))
            .FirstOrDefault(File.Exists);
        Skip.If(office is null, "LibreOffice is not installed.");
        Instance[] instances =
        [
            InstanceJson.Load(Repository.File("instances/paper36/p36.json")),
            InstanceJson.Load(Repository.File("instances/mixed/m07.json")),
            Named(["=SUM(A1)", "<script>", "'plain", "Total", "007", "2027-03-04"]),
        ];
        string[] files = [.. instances.Select((_, i) => PathOf($"{i}.xlsx"))];
        foreach (var (instance, file) in instances.Zip(files))
            TableFiles.WriteWorkbook(file, ModelWriter.Tables(instance));

        string profile = $"-env:UserInstallation={new Uri(PathOf("profile")).AbsoluteUri}";
        using var process =
            Process.Start(new ProcessStartInfo(office, [profile, "--headless", "--convert-to", "xlsx", "--outdir", PathOf("again"), .. files])
            {
                RedirectStandardOutput = true,
            })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        foreach (var (i, instance) in instances.Index())
            Assert.Equal(InstanceJson.ToJson(instance), InstanceJson.ToJson(SpreadsheetReader.Read(PathOf($"again/{i}.xlsx"), new()).Instance));
    }

    private void AssertComesBackEqual(Instance instance)
    {
        TableFiles.WriteWorkbook(PathOf("model.xlsx"), ModelWriter.Tables(instance));
        TableFiles.WriteFolder(PathOf("model"), ModelWriter.Tables(instance));
        foreach (string path in new[] { "model.xlsx", "model" })
            Assert.Equal(InstanceJson.ToJson(instance), InstanceJson.ToJson(SpreadsheetReader.Read(PathOf(path), new()).Instance));
    }

    /// <summary>An instance that has each name in every place where a name can stand.</summary>
    private static Instance Named(string[] names)
    {
        var rising = new PerPeriod(names.Select((_, period) => period + 1m));
        return new Instance
        {
            Name = names[0],
            Periods = names.Length,
            PeriodLabels = names,
            Stocks = [.. names.Select(name => new Stock { Name = name, Length = 100, Material = name, UnitCost = rising })],
            Machines = [.. names.Select(name => new Machine
            {
                Name = name,
                Stocks = names,
                CutCost = new(new Dictionary<string, PerPeriod> { [name] = 2 }),
                CutTime = new(new Dictionary<string, PerPeriod> { [name] = rising }),
            })],
            Items = [.. names.Select(name => new Item { Name = name, Length = 10, Material = name, Demand = rising, Note = name })],
            Products = [.. names.Select(
                name => new Product { Name = name, Demand = rising, Parts = new Dictionary<string, int> { [name] = 2 } }),
                new Product { Name = "whole", Subassemblies = names.ToDictionary(name => name, _ => 3) }],
            Locked = new()
            {
                Purchases = [.. names.Select((name, t) => new Purchase { Period = t + 1, Stock = name, Quantity = 1 })],
                Cuts = [.. names.Select(name => new Cut
                {
                    Period = 1,
                    Machine = name,
                    Stock = name,
                    Pieces = names.ToDictionary(item => item, _ => 2),
                    Quantity = 1,
                })],
                Assemblies = [.. names.Select(name => new AssemblyLot { Period = 1, Product = name, Quantity = 1 })],
            },
            Orders = [.. names.SelectMany((name, index) => new Order[]
            {
                new() { Name = name, Product = name, Period = index + 1, Quantity = 1 },
                new() { Name = name, Item = name, Period = 1, Quantity = 2 },
            })],
        };
    }
}
