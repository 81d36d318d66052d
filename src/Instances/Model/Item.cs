namespace LotCut;

/// <summary>A piece that is cut from stock. Immutable.</summary>
public sealed record Item : IDemanded
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>The exact length of one piece.</summary>
    public required decimal Length { get; init; }

    /// <summary>It is cut only from stock of the same material; null is the unnamed material.</summary>
    public string? Material { get; init; }

    /// <summary>Cost per unit in inventory at the end of a period.</summary>
    public PerPeriod HoldingCost { get; init; }

    /// <summary>Demand for loose pieces, on top of assembly.</summary>
    public PerPeriod Demand { get; init; }

    /// <summary>On hand before the first period.</summary>
    public decimal InitialInventory { get; init; }

    /// <summary>Text for the saw sheet, such as end angles.</summary>
    public string? Note { get; init; }

    /// <summary>The names of the only stocks that it may be cut from; null is all of its material.</summary>
    public IReadOnlyList<string>? Stocks { get; init => field = value is null ? null : [.. value]; }

    /// <summary>Cost per unit of its own demand, orders included, that is given up; null forbids that.</summary>
    public PerPeriod? ShortageCost { get; init; }

    /// <summary>The most that is given up at that cost in a period; null is all.</summary>
    public PerPeriod? ShortageLimit { get; init; }
}
