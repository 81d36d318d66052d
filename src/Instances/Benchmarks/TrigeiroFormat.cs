namespace LotCut;

/// <summary>Reads the lot sizing files of Trigeiro, Thomas and McClain (1989): products with setup times on one capacity, no cutting.</summary>
/// <remarks>Lots are real numbers in that problem, so the instance has fractional quantities.</remarks>
internal static class TrigeiroFormat
{
    /// <summary>Demand comes in blocks of this many products, each block with a row for every period.</summary>
    private const int BlockWidth = 15;

    public static Instance Load(string path) => Parse(InputFile.ReadText(path), path);

    public static Instance Parse(string text, string? file = null)
    {
        var lines = new NumberLines(text, file);
        decimal[] size = lines.Next("the numbers of products and periods", 2, 2);
        (int products, int periods) = (lines.AsCount(size[0], "products", Limits.Products), lines.AsCount(size[1], "periods", Limits.Periods));
        SizeRules.CheckCounts(periods, 0, products, 0, 0, file);
        lines.Next("one constant", 1, 1);
        decimal capacity = lines.Next("the capacity", 1, 1)[0];
        decimal[][] figures = [.. Enumerable.Range(0, products).Select(_ => lines.Next("unit time, holding cost, setup time and setup cost", 4, 4))];
        decimal[][] demand = ReadDemand(lines, products, periods);
        lines.End($"there are more rows than {Wording.Count(products, "product")} and {Wording.Count(periods, "period")} need", legend: true);
        var instance = new Instance
        {
            Name = Path.GetFileNameWithoutExtension(file) ?? "trigeiro",
            Periods = periods,
            AssemblyCapacity = capacity,
            Quantities = QuantityRule.Fractional,
            Products = [.. figures.Select((row, f) => new Product
            {
                Name = $"P{f + 1}",
                Demand = new PerPeriod(demand[f]),
                UnitTime = row[0],
                HoldingCost = row[1],
                SetupTime = row[2],
                SetupCost = row[3],
            })],
        };
        InstanceValidator.Validate(instance, file);
        return instance;
    }

    private static decimal[][] ReadDemand(NumberLines lines, int products, int periods)
    {
        decimal[][] demand = [.. Enumerable.Range(0, products).Select(_ => new decimal[periods])];
        for (int first = 0; first < products; first += BlockWidth)
        {
            int width = Math.Min(BlockWidth, products - first);
            for (int t = 0; t < periods; t++)
            {
                decimal[] row = lines.Next($"the demand of products {first + 1} to {first + width} in period {t + 1}", width, width);
                for (int f = 0; f < width; f++)
                    demand[first + f][t] = row[f];
            }
        }
        return demand;
    }
}
