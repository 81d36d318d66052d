using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>
/// One way to cut a stock: on a group of machines that share patterns, with the remainder either kept or scrapped.
/// </summary>
internal sealed record Route
{
    public required int Index { get; init; }

    public required int Stock { get; init; }

    public required int Material { get; init; }

    /// <summary>
    /// Machines of a group have equal kerf, trim and piece limit. With pattern setups, their costs and times are equal
    /// too.
    /// </summary>
    public required int Group { get; init; }

    /// <summary>The machines of the group that take this stock. A machine's position here is its place.</summary>
    public required int[] Machines { get; init; }

    /// <summary>The cost of a bar before its pieces earn their length back, by place and period.</summary>
    public required double[][] BarCost { get; init; }

    /// <summary>The most bars that fit and that some optimal plan cuts, by place and period.</summary>
    public required double[][] MostBars { get; init; }

    /// <summary>All patterns that any period needs.</summary>
    public required ArcGraph Graph { get; init; }

    /// <summary>By period: the same graph, with no more copies of a piece than can still be used.</summary>
    public required ArcGraph[] GraphIn { get; init; }

    /// <summary>How much of <see cref="Graph"/> a pattern fills.</summary>
    public required Fill Fill { get; init; }

    /// <summary>The whole length of the bar.</summary>
    public required double Length { get; init; }

    /// <summary>Each bar leaves a remainder that is kept, and whose length depends on its pattern.</summary>
    public bool KeepsOffcut { get; init; }

    /// <summary>The stock in which each bar's remainder arrives a period later, or null.</summary>
    public int? Leaves { get; init; }

    /// <summary>
    /// By piece: where the remainder is kept, a piece and its kerf use up length that would not be waste. Otherwise
    /// empty.
    /// </summary>
    public double[] PieceCost { get; init; } = [];

    /// <summary>Its machines charge for each different pattern.</summary>
    public bool HasPatternSetups { get; init; }

    /// <summary>All its patterns, in groups of equal lengths, if they are listed; null if they are priced.</summary>
    public Pattern[][]? Settings { get; init; }

    /// <summary>In an aggregate problem, what one bar yields of its material.</summary>
    public double Yield { get; init; }

    /// <summary>The last position of <see cref="Graph"/> that this bar reaches.</summary>
    public long Capacity => Fill.Most;

    /// <summary>The most copies of a piece in one bar of a period.</summary>
    public int MostCopies(int piece, int period) =>
        (int)Math.Min(GraphIn[period].Limits[piece], Capacity / Graph.Widths[piece]);
}
