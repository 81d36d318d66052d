namespace LotCut.Presolve;

/// <summary>An item. Arrays run over periods.</summary>
internal sealed record ItemData
{
    public required int Index { get; init; }

    public required string Name { get; init; }

    public required double Length { get; init; }

    /// <summary>Its length in steps of <see cref="Problem.LengthStep"/>.</summary>
    public required long Size { get; init; }

    public required int Material { get; init; }

    /// <summary>Its place among the items of its material, and so in their arc graphs.</summary>
    public required int Piece { get; init; }

    /// <summary>
    /// The first <see cref="Piece"/> of its material that has the same length. A machine does not tell those apart.
    /// </summary>
    public required int Kind { get; init; }

    public required double[] HoldingCost { get; init; }

    /// <summary>The cost of holding a piece from a period to the horizon. One entry past the horizon is 0.</summary>
    public required double[] HeldFrom { get; init; }

    /// <summary>Loose demand, less the opening inventory in the first period, and net of locked rows.</summary>
    public required double[] Demand { get; init; }

    /// <summary>The waste cost that a piece left at the end earns back.</summary>
    public required double Credit { get; init; }

    /// <summary>The cost of a piece in the final inventory: its holding cost less its credit.</summary>
    public required double FinalCost { get; init; }

    /// <summary>The least final inventory, which is above 0 where opening pieces must be left.</summary>
    public required double LeastFinalLevel { get; init; }

    /// <summary>The largest inventory that some optimal plan needs.</summary>
    public required double[] MostLevel { get; init; }

    /// <summary>The most pieces that some optimal plan cuts in a period.</summary>
    public required double[] MostCut { get; init; }

    /// <summary>The most pieces that some optimal plan cuts in all.</summary>
    public required double MostPieces { get; init; }

    /// <summary>Its inventory is a whole number in every plan.</summary>
    public required bool IsWhole { get; init; }

    /// <summary>
    /// The master may cut a piece and drop it. That is a relaxation, which keeps the piece's price at 0 or more; it is
    /// allowed where a plan that never cuts the piece is likely to be valid and no dearer.
    /// </summary>
    public required bool IsDroppable { get; init; }

    /// <summary>Null when all demand must be met.</summary>
    public ShortageData? Shortage { get; init; }

    /// <summary>Surplus is forbidden, and a plan can choose between making some and leaving some over.</summary>
    public bool IsMadeOrLeft { get; init; }

    /// <summary>What a piece adds when it is cut in a period, and takes off when it is used then.</summary>
    public double CostOfCutting(int period) => HeldFrom[period] - Credit;
}
