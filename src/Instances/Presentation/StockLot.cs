namespace LotCut;

/// <summary>
/// A row of stock as the user keeps it: its tag, how many bars it has, and the columns that no plan reads.
/// </summary>
/// <param name="Tag">Its name, if it has one.</param>
/// <param name="Count">Null when any number can be bought.</param>
/// <param name="Cells">The filled cells of the user's own columns.</param>
internal sealed record StockLot(string? Tag, decimal? Count, IReadOnlyList<(string Heading, string Text)> Cells)
{
    /// <summary>Whether its table has a column of tags, heats or certificates.</summary>
    public bool IsTraced { get; init; }

    /// <summary>Its heat and certificate with their headings, such as <c>Heat No A7627</c>; or null.</summary>
    public string? Trace { get; init; }

    /// <summary>Where it lies, such as <c>Rack A</c>; or null.</summary>
    public string? Location { get; init; }
}
