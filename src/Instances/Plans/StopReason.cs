namespace LotCut;

/// <summary>Why a search ended.</summary>
public enum StopReason
{
    /// <summary>It ran to its end.</summary>
    Finished,

    /// <summary>The time limit was reached.</summary>
    TimeLimit,

    /// <summary>The node limit was reached.</summary>
    NodeLimit,

    /// <summary>The caller cancelled it.</summary>
    Cancelled,
}
