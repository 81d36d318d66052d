namespace LotCut.CuttingStock;

/// <summary>
/// Hears what a <see cref="CuttingStockSearch"/> finds, and tells it when to stop. It is called from all of the
/// search's threads.
/// </summary>
internal interface ICuttingStockListener
{
    /// <summary>Only a packing of fewer bars is wanted; <see cref="long.MaxValue"/> while there is no plan.</summary>
    long BarsToBeat { get; }

    /// <summary>The search ends once it has proven that this many bars are needed. It never rises.</summary>
    long SufficientBound { get; }

    /// <summary>
    /// Hears of a packing that cuts exactly the demands, with fewer bars than any before it. Its pieces are those of
    /// the graph.
    /// </summary>
    void OnPacking(IReadOnlyList<BarGroup> packing);

    /// <summary>Hears that no packing has fewer bars; <see cref="long.MaxValue"/> when a piece fits no bar.</summary>
    void OnBound(long bars);

    /// <summary>Hears that a node is about to be solved.</summary>
    /// <exception cref="OperationCanceledException">The search is to stop.</exception>
    void OnNode();
}
