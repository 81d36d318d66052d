namespace LotCut;

/// <summary>A cutting machine. Immutable.</summary>
public sealed record Machine
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>Charged in each period with a cut.</summary>
    public PerPeriod SetupCost { get; init; }

    /// <summary>Time taken in each period with a cut.</summary>
    public PerPeriod SetupTime { get; init; }

    /// <summary>Time available in a period; null is unlimited.</summary>
    public PerPeriod? Capacity { get; init; }

    /// <summary>Cost per bar cut.</summary>
    public PerStock CutCost { get; init; }

    /// <summary>Time per bar cut.</summary>
    public PerStock CutTime { get; init; }

    /// <summary>Length lost between two neighbouring pieces.</summary>
    public decimal Kerf { get; init; }

    /// <summary>Length lost at each end of a bar.</summary>
    public decimal Trim { get; init; }

    /// <summary>The most pieces from one bar; null is unlimited.</summary>
    public int? MaxPieces { get; init; }

    /// <summary>The names of the stocks it takes; null is all.</summary>
    public IReadOnlyList<string>? Stocks { get; init => field = value is null ? null : [.. value]; }

    /// <summary>The most time past the capacity.</summary>
    public PerPeriod OvertimeLimit { get; init; }

    /// <summary>Cost per unit of time past the capacity.</summary>
    public PerPeriod OvertimeCost { get; init; }

    /// <summary>Charged once for each different pattern cut in a period. Patterns differ by their stock and lengths, not by item names.</summary>
    public PerPeriod PatternCost { get; init; }

    /// <summary>Time taken from the capacity by each different pattern cut in a period.</summary>
    public PerPeriod PatternTime { get; init; }

    /// <summary>Time for each piece that is cut, on top of <see cref="CutTime"/>.</summary>
    public PerPeriod PieceTime { get; init; }

    /// <summary>The same machine, which also takes these offcuts, each at the cost and time of its parent stock.</summary>
    internal Machine WithOffcuts(IReadOnlyList<(string Name, string Parent)> offcuts)
    {
        return this with
        {
            Stocks = Stocks?.Concat(offcuts.Select(offcut => offcut.Name)).ToList(),
            CutCost = Inherit(CutCost),
            CutTime = Inherit(CutTime),
        };

        PerStock Inherit(PerStock figure) => figure.ByName is { } byName
            ? new PerStock(byName.Concat(offcuts.Select(offcut => KeyValuePair.Create(offcut.Name, figure[offcut.Parent]))).ToDictionary())
            : figure;
    }
}
