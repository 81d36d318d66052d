namespace LotCut.Packing;

/// <summary>
/// One machine in one period: what it cuts, and what its setups and overtime cost. Times are in ticks.
/// </summary>
internal sealed class Shift(MachineData machine, int period)
{
    private readonly double _regular = machine.CapacityTicks[period] - machine.SetupTicks[period];
    private readonly double _overtimeLimit = machine.OvertimeTicks[period];
    private int _patterns;
    private double _cutTicks;
    private int _morePatterns;
    private double _moreTicks;

    public double Tick { get; } = machine.Tick;

    public double SetupCost { get; } = machine.SetupCost[period];

    public double SetupTicks { get; } = machine.SetupTicks[period];

    public double PatternCost { get; } = machine.PatternCost[period];

    public double PatternTicks { get; } = machine.PatternTicks[period];

    /// <summary>For each tick.</summary>
    public double OvertimeCost { get; } = machine.OvertimeCost[period] * machine.Tick;

    public bool HasPatternSetups => PatternCost > 0 || PatternTicks > 0;

    public bool IsSetUp => _patterns > 0;

    /// <summary>Whether a change has been proposed and neither booked nor dropped.</summary>
    public bool IsPending { get; private set; }

    public Score Score { get; private set; }

    public Score ProposedChange => ScoreWith(_patterns + _morePatterns, _cutTicks + _moreTicks) - Score;

    /// <summary>What one pattern fewer would save, the machine still running.</summary>
    public Score PatternSaving =>
        Score - ScoreWith(_patterns, _cutTicks - PatternTicks) + new Score { Cost = PatternCost, Patterns = 1 };

    /// <summary>The regular time that is left for the bars of one more pattern.</summary>
    private double Room => _regular - _cutTicks - ((_patterns + 1) * PatternTicks);

    /// <summary>The bars of one more pattern that fit in regular time.</summary>
    public long RegularBars(double barTicks) => Counts.Fitting(Room, barTicks);

    /// <summary>The bars of one more pattern that fit with all the overtime.</summary>
    public long MostBars(double barTicks) => Counts.Fitting(Room + _overtimeLimit, barTicks);

    public void Propose(double ticks, int patterns)
    {
        IsPending = true;
        _moreTicks += ticks;
        _morePatterns += patterns;
    }

    public void Book()
    {
        _patterns += _morePatterns;
        _cutTicks = _patterns == 0 ? 0 : _cutTicks + _moreTicks;
        Score = ScoreWith(_patterns, _cutTicks);
        Drop();
    }

    public void Drop()
    {
        IsPending = false;
        _moreTicks = 0;
        _morePatterns = 0;
    }

    private Score ScoreWith(int patterns, double cutTicks)
    {
        if (patterns <= 0)
            return default;
        double overtime = double.MaxNative(0, cutTicks + (patterns * PatternTicks) - _regular);
        return new Score
        {
            Cost = SetupCost + (patterns * PatternCost) + (overtime * OvertimeCost),
            Overrun = double.MaxNative(0, overtime - _overtimeLimit) * Tick,
            Patterns = patterns,
        };
    }
}
