namespace LotCut.Tests.Instances;

public class BenchmarkFormatTests
{
    [Theory]
    [InlineData("2\r\n100\r\n40\t2\r\n30\t1\r\n")]
    [InlineData("3\n100\n\n40\n30\n40")]
    public void Bpplib_counts_bars_in_both_its_forms(string text)
    {
        Instance instance = BpplibFormat.Parse(text);

        Assert.Equal((100, 1), (instance.Stocks[0].Length, instance.Stocks[0].UnitCost[0]));
        Assert.Equal([(40, 2), (30, 1)], instance.Items.Select(item => (item.Length, item.Demand[0])));
    }

    [Theory]
    [InlineData("2\n100\n40 2\n", "line 3: the file ends")]
    [InlineData("1\n100\n40 2\n30 1", "line 4: there are more rows")]
    [InlineData("2\n100\n40 2\n30", "line 4: expected a length and its demand, but found 1 value")]
    [InlineData("1\n100\n4,5 2", "\"4,5\" is not a number")]
    [InlineData("1\n0\n4 2", "line 2: a length must be more than 0")]
    public void Bpplib_drops_no_row(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => BpplibFormat.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void Trigeiro_demand_comes_in_blocks_of_fifteen_products()
    {
        string figures = string.Concat(Enumerable.Repeat(" 1.00 3.00 30. 600.\n", 16));
        string text = $"16 2\n1\n500\n{figures}{string.Join(' ', Enumerable.Range(1, 15))}\n{string.Join(' ', Enumerable.Range(21, 15))}\n16\n36\n Bi hi su su\n";

        Instance instance = TrigeiroFormat.Parse(text);

        Assert.Equal(500, instance.AssemblyCapacity?[1]);
        Assert.Equal((PerPeriod.Of(15, 35), PerPeriod.Of(16, 36)), (instance.Products[14].Demand, instance.Products[15].Demand));
        Product first = instance.Products[0];
        Assert.Equal((1, 3, 30, 600), (first.UnitTime[0], first.HoldingCost[0], first.SetupTime[0], first.SetupCost[0]));
    }

    [SkippableFact]
    public void Every_public_file_reads()
    {
        string? folder = Environment.GetEnvironmentVariable("LOTCUT_PUBLIC");
        Skip.If(string.IsNullOrEmpty(folder), "LOTCUT_PUBLIC is not set.");
        string[] packing = Directory.GetFiles(Path.Combine(folder, "bpplib"), "*.txt", SearchOption.AllDirectories);

        Assert.NotEmpty(packing);
        Assert.All(packing, file => Assert.NotEmpty(BpplibFormat.Load(file).Items));
        Assert.All(Directory.GetFiles(Path.Combine(folder, "trigeiro"), "*.DAT"), file => Assert.NotEmpty(TrigeiroFormat.Load(file).Products));
    }
}
