namespace LotCut.Experiments.Monolithic;

/// <summary>The two forms of the monolithic model. They have the same optimum.</summary>
internal enum GraphKind
{
    /// <summary>Items in order of length, only reachable nodes, and the tightest known big-M in each row.</summary>
    Reduced,

    /// <summary>Every item at every position, loss arcs of one unit, and one big-M for all rows.</summary>
    Paper,
}
