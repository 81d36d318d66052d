namespace LotCut.Highs;

/// <summary>How a simplex run ended.</summary>
internal enum LpStatus
{
    /// <summary>Nothing can be concluded.</summary>
    Unknown,
    Optimal,
    Infeasible,

    /// <summary>Dual simplex passed the objective limit; the duals show it.</summary>
    AboveLimit,
    Interrupted,
}
