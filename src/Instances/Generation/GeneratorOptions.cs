namespace LotCut;

/// <summary>The size and the factors of a generated instance; the defaults are those of the paper's Table 2. Immutable.</summary>
public sealed record GeneratorOptions
{
    /// <summary>The number of classes in the paper's Table 3.</summary>
    internal const int PaperClasses = 36;

    /// <summary>The name of the instance.</summary>
    public string Name { get; init; } = "generated";

    /// <summary>With the same seed and sizes, the draws are the same on every platform, whatever the factors.</summary>
    public int Seed { get; init; }

    /// <summary>The number of items.</summary>
    public int Items { get; init; } = 5;

    /// <summary>The number of periods.</summary>
    public int Periods { get; init; } = 2;

    /// <summary>The number of stocks.</summary>
    public int Stocks { get; init; } = 2;

    /// <summary>The number of products.</summary>
    public int Products { get; init; } = 2;

    /// <summary>The number of machines.</summary>
    public int Machines { get; init; } = 2;

    /// <summary>The shortest stock that may be drawn.</summary>
    public int MinStockLength { get; init; } = 300;

    /// <summary>The longest stock that may be drawn.</summary>
    public int MaxStockLength { get; init; } = 1000;

    /// <summary>The least demand for a product in a period.</summary>
    public int MinDemand { get; init; } = 1;

    /// <summary>The most demand for a product in a period.</summary>
    public int MaxDemand { get; init; } = 50;

    /// <summary>The paper's a: the shortest item, as a share of the mean stock length.</summary>
    public decimal MinItemFactor { get; init; } = 0.1m;

    /// <summary>The paper's b: the longest item, as a share of the mean stock length.</summary>
    public decimal MaxItemFactor { get; init; } = 0.4m;

    /// <summary>The paper's α: an item's holding cost per unit of its length.</summary>
    public decimal ItemHoldingFactor { get; init; } = 0.01m;

    /// <summary>The paper's β: a stock's holding cost per unit of its length.</summary>
    public decimal StockHoldingFactor { get; init; } = 0.01m;

    /// <summary>The paper's γ: a product's holding cost, in tens of the highest holding cost of an item.</summary>
    public decimal ProductHoldingFactor { get; init; } = 1;

    /// <summary>Cost per unit of length wasted.</summary>
    public decimal WasteCost { get; init; } = 1;

    /// <summary>Multiplies every capacity.</summary>
    public decimal CapacityFactor { get; init; } = 1;

    /// <summary>The sizes of one class of the paper's Table 3, numbered 1 to 36, under the name <c>p01</c> to <c>p36</c>.</summary>
    public static GeneratorOptions PaperClass(int number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, PaperClasses);
        int index = number - 1;
        return new GeneratorOptions
        {
            Name = $"p{number:00}",
            Items = 5 * ((index / 9) + 1),
            Periods = 2 * ((index / 3 % 3) + 1),
            Stocks = 2 * ((index % 3) + 1),
            Products = (index % 3) + 2,
        };
    }
}
