namespace LotCut.Packing;

/// <summary>Where bars are cut: one stock on one machine in one period.</summary>
internal readonly record struct Slot(Saw Saw, int Period)
{
    public ulong Key { get; } =
        Dice.Mix(Dice.Key((((long)Saw.Stock * Limits.Machines) + Saw.Machine) * Limits.Periods + Period));

    public double BarTicks => Saw.BarTicks[Period];

    /// <summary>The time of one bar with so many pieces.</summary>
    public double TicksOf(long pieces) => BarTicks + (pieces * Saw.PieceTicks[Period]);

    /// <summary>Null when the machine does not take the stock.</summary>
    public static Slot? At(Problem problem, int period, int machine, int stock) =>
        problem.Saws[stock][machine] is { } saw ? new Slot(saw, period) : null;
}
