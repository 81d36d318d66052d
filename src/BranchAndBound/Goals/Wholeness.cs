namespace LotCut.BranchAndBound;

/// <summary>Which variables a solution must have whole.</summary>
internal enum Wholeness
{
    /// <summary>Only the setups.</summary>
    Setups,

    /// <summary>The setups, and the packs.</summary>
    Packs,

    /// <summary>The setups, and the lots of products.</summary>
    Lots,

    /// <summary>What a block gains most by. The solution is no plan, as it has costs of its own.</summary>
    Block,

    /// <summary>Everything: the solution is a plan.</summary>
    All,
}

internal static class WholenessExtensions
{
    /// <summary>Lots and bars may be fractional.</summary>
    public static bool IsOnlySetups(this Wholeness wholeness) => wholeness <= Wholeness.Packs;
}
