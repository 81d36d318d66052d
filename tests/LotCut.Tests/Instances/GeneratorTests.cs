namespace LotCut.Tests.Instances;

public class GeneratorTests
{
    [Fact]
    public void Each_class_has_the_sizes_of_table_3_and_the_ranges_of_table_2()
    {
        for (int number = 1; number <= 36; number++)
        {
            Instance drawn = InstanceGenerator.Generate(GeneratorOptions.PaperClass(number) with { Seed = 5 });
            decimal mean = drawn.Stocks.Average(stock => stock.Length);

            Assert.Equal(Sizes(Shipped(number)), Sizes(drawn));
            Assert.All(drawn.Stocks, stock => Assert.InRange(stock.Length, 300, 1000));
            Assert.All(drawn.Machines, machine => Assert.InRange(machine.SetupCost[0], 100, 500));
            Assert.All(drawn.Items, item => Assert.InRange(item.Length, 0.1m * mean, 0.4m * mean));
            Assert.All(drawn.Products.SelectMany(product => product.Demand.Values!), demand => Assert.InRange(demand, 1, 50));
            Assert.All(drawn.Products.SelectMany(product => product.Parts.Values), count => Assert.InRange(count, 1, 2));
            Assert.Equal(drawn.Items.Max(item => item.Length) / 10, drawn.Products[0].HoldingCost[0]);
        }

        static (string, int, int, int, int, int) Sizes(Instance i) =>
            (i.Name, i.Periods, i.Items.Count, i.Stocks.Count, i.Products.Count, i.Machines.Count);
    }

    [Fact]
    public void Capacities_are_as_tight_as_those_of_the_shipped_instances()
    {
        var ratios = new List<decimal>();
        for (int number = 1; number <= 36; number++)
        {
            Instance shipped = Shipped(number), sized = LotForLot.WithCapacities(shipped, 1);

            Assert.Equal(shipped.AssemblyCapacity, sized.AssemblyCapacity);
            ratios.Add(sized.StockCapacity!.Value[0] / shipped.StockCapacity!.Value[0]);
            ratios.Add(sized.Machines[0].Capacity!.Value[0] / shipped.Machines[0].Capacity!.Value[0]);
        }

        // Two greedy cutting plans differ by a bar here and there, which is several percent of a small instance.
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.9m, 1.1m));
        Assert.InRange(ratios.Average(), 0.99m, 1.01m);
    }

    [Fact]
    public void A_seed_gives_the_same_instance_for_ever()
    {
        Instance drawn = InstanceGenerator.Generate(GeneratorOptions.PaperClass(2) with { Seed = 3 });

        Assert.Equal([477, 598, 679, 832], drawn.Stocks.Select(stock => stock.Length));
        Assert.Equal([206, 186, 155, 123, 122], drawn.Items.Select(item => item.Length));
        Assert.NotEqual(drawn.Stocks, InstanceGenerator.Generate(GeneratorOptions.PaperClass(2) with { Seed = 4 }).Stocks);
    }

    [Fact]
    public void Factors_change_what_they_name_and_no_other_draw()
    {
        GeneratorOptions options = GeneratorOptions.PaperClass(14);
        Instance plain = InstanceGenerator.Generate(options);
        Instance changed = InstanceGenerator.Generate(options with { MinItemFactor = 0.5m, MaxItemFactor = 0.8m, ItemHoldingFactor = 0.5m, CapacityFactor = 2 });

        Assert.Equal(plain.Stocks, changed.Stocks);
        Assert.Equal(plain.Products.Select(product => product.Demand), changed.Products.Select(product => product.Demand));
        Assert.All(changed.Items, item => Assert.InRange(item.Length / plain.Stocks.Average(stock => stock.Length), 0.5m, 0.8m));
        Assert.Equal(changed.Items[0].Length / 2, changed.Items[0].HoldingCost[0]);
        Assert.InRange((2 * plain.AssemblyCapacity!.Value[0]) - changed.AssemblyCapacity!.Value[0], 0, 1);
    }

    [Fact]
    public void There_may_be_more_items_than_lengths() =>
        Assert.Equal(50, InstanceGenerator.Generate(new GeneratorOptions { Items = 50, MinStockLength = 20, MaxStockLength = 20 }).Items.Count);

    [Fact]
    public void Options_out_of_range_are_refused() => Assert.All<GeneratorOptions>(
        [new() { Items = 0 }, new() { MinItemFactor = 0.5m }, new() { MinDemand = 51 }, new() { MinStockLength = 0 }, new() { Periods = 1001 }],
        options => Assert.Throws<InputException>(() => InstanceGenerator.Generate(options)));

    private static Instance Shipped(int number) => InstanceJson.Load(Repository.File($"instances/paper36/p{number:00}.json"));
}
