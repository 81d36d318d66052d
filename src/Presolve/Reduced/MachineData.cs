namespace LotCut.Presolve;

/// <summary>A machine. Arrays run over periods, after stocks where there are two indices.</summary>
internal sealed record MachineData
{
    public required string Name { get; init; }

    public required double[] SetupCost { get; init; }

    public required double[] PatternCost { get; init; }

    public required double[] PatternTime { get; init; }

    /// <summary>0 where there is no capacity.</summary>
    public required double[] PieceTime { get; init; }

    public required double[] OvertimeLimit { get; init; }

    public required double[] OvertimeCost { get; init; }

    public required double[][] BarTime { get; init; }

    /// <summary>
    /// The time there is for bars, overtime included, once the machine is set up. It is worked out in decimals.
    /// </summary>
    public required double[] Room { get; init; }

    /// <summary>The same without overtime.</summary>
    public required double[] RegularRoom { get; init; }

    /// <summary>The time of one tick: see <see cref="Clock"/>.</summary>
    public required double Tick { get; init; }

    /// <summary>Infinite where there is no capacity.</summary>
    public required double[] CapacityTicks { get; init; }

    public required double[] OvertimeTicks { get; init; }

    public required double[] SetupTicks { get; init; }

    public required double[] PatternTicks { get; init; }
}
