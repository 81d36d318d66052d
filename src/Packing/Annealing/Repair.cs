namespace LotCut.Packing;

/// <summary>
/// The coolings of a plan that overruns its machines. They go where the overrun is, and mind time far more than cost.
/// </summary>
/// <remarks>Energy is counted in the time of a pattern. The overrun may grow on the way.</remarks>
internal sealed class Repair(WorkingPlan plan, Yardsticks typical, Dice dice, WorkMeter meter)
{
    /// <summary>The energy of a bar's price, which keeps bars well filled for the sake of other periods.</summary>
    private const double PerBar = 0.5;

    /// <summary>The energy of any pattern, since one that is saved may make room for work from elsewhere.</summary>
    private const double PerPattern = 0.5;

    private const double MildestStart = 0.15;
    private const double HottestStart = 0.3;
    private const double Coldest = 0.09;

    /// <summary>The work of the first cooling, how it grows with each that gains nothing, and the most.</summary>
    private const double FirstStepsPerRun = 40_000;
    private const double Growth = 1.04;
    private const double MostStepsPerRun = 500_000;

    /// <summary>
    /// A scope reaches up to so many periods before and after the overrun, and has at most so many runs.
    /// </summary>
    private const int Reach = 2;
    private const int MostRuns = 100;

    private double _stepsPerRun = FirstStepsPerRun;
    private double _overrun = double.PositiveInfinity;

    public Annealer Begin()
    {
        if (plan.Change.Overrun >= _overrun)
            _stepsPerRun = Math.Min(MostStepsPerRun, Growth * _stepsPerRun);
        _overrun = plan.Change.Overrun;
        var objective = new Objective
        {
            PerCost = PerBar / (typical.BarPrice + typical.PatternCost),
            PerOverrun = 1 / typical.PatternTime,
            PerPattern = PerPattern,
            MayChangeSurplus = true,
        };
        Scope scope = DrawScope();
        double start = dice.Between(MildestStart, HottestStart);
        var annealer = new Annealer(plan, objective, dice, meter);
        annealer.Begin(scope, new Cooling(start, Coldest, (long)(_stepsPerRun * scope.Runs.Count)));
        return annealer;
    }

    private Scope DrawScope()
    {
        meter.Add(4 * plan.RunCount);
        List<Run> overrunning =
            [.. plan.Runs.SelectMany(runs => runs).Where(run => plan.ShiftOf(run.Slot).Score.Overrun > 0)];
        Run seed = overrunning[dice.Below(overrunning.Count)];
        int material = seed.Slot.Saw.Material;
        var periods = new PeriodRun(seed.Slot.Period - dice.Below(Reach + 1), seed.Slot.Period + dice.Below(Reach + 1));
        List<Run> near = [.. plan.Runs[material].Where(run => periods.Contains(run.Slot.Period))];
        if (near.Count > MostRuns)
            near = RunOrder.Draw(near, MostRuns, dice).GetRange(dice.Below(near.Count - MostRuns + 1), MostRuns);
        return new Scope(material, near);
    }
}
