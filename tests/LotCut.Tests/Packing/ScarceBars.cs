namespace LotCut.Tests.Packing;

/// <summary>Invented plants whose supply in each period is just the bars that first-fit decreasing cuts in it.</summary>
internal static class ScarceBars
{
    private const int Periods = 6, BarLength = 6000, ItemsOfMaterial = 15;

    public static Instance Draw(int seed, int materials)
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, materials * ItemsOfMaterial).Select(i => new Item
        {
            Name = $"item {i}",
            Material = $"material {i % materials}",
            Length = random.Next(300, 2900),
            HoldingCost = 0.1m,
            Demand = PerPeriod.From(Periods, _ => Math.Max(0, random.Next(-10, 30))),
        })];
        return new Instance
        {
            Name = $"scarce bars {seed}",
            Periods = Periods,
            Items = items,
            Machines = [new Machine { Name = "saw", PatternCost = 5 }],
            Stocks = [.. items.GroupBy(item => item.Material!).Select(own => new Stock
            {
                Name = own.Key,
                Material = own.Key,
                Length = BarLength,
                UnitCost = 30,
                Supply = PerPeriod.From(Periods, t => FirstFit(own, t)),
            })],
        };
    }

    private static int FirstFit(IEnumerable<Item> items, int t)
    {
        List<decimal> rests = [];
        foreach (decimal length in items.SelectMany(item => Enumerable.Repeat(item.Length, (int)item.Demand[t])).OrderDescending())
        {
            int bar = rests.FindIndex(rest => rest >= length);
            if (bar < 0)
                rests.Add(BarLength - length);
            else
                rests[bar] -= length;
        }
        return rests.Count;
    }
}
