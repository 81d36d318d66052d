namespace LotCut.BranchAndBound;

/// <summary>
/// One worker's part in proving a lower bound. After each step, the search takes the bound if it is the best.
/// </summary>
internal interface IBoundSource
{
    /// <summary>It has a step to take.</summary>
    bool IsReady { get; }

    /// <summary>It is still solving a root, so its bound says little of what it will reach.</summary>
    bool IsAtRoot { get; }

    /// <summary>No plan costs less, unless it is within the gap that is asked for of the best so far.</summary>
    double Bound { get; }

    /// <summary>It will never prove more than this.</summary>
    double Ceiling { get; }

    /// <summary>The factor on its share while it is at a root.</summary>
    double RootPromise { get; }

    void Step();
}
