namespace LotCut.Presolve;

/// <summary>The periods from <paramref name="First"/> to <paramref name="Last"/>, both included and counted from 0.</summary>
internal readonly record struct PeriodRun(int First, int Last)
{
    public int Length => Last - First + 1;

    /// <summary>A run of this length that holds a period, placed at random within the horizon.</summary>
    public static PeriodRun Around(int period, int length, int periods, Random random)
    {
        int first = Math.Clamp(period - random.Next(length), 0, periods - length);
        return new PeriodRun(first, first + length - 1);
    }

    public bool Contains(int period) => period >= First && period <= Last;
}
