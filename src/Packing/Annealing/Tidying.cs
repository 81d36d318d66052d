namespace LotCut.Packing;

/// <summary>
/// The search behind <see cref="PlanTidier"/>: anneals for scrap, patterns and remainders in turn, at no greater cost.
/// </summary>
/// <remarks>
/// Energy is counted in patterns. All stages weigh scrap far above them, and differ mainly in temperature.
/// </remarks>
internal sealed class Tidying
{
    /// <summary>
    /// A saving that turns up is spent on fewer patterns only at this share of a bar's price for each, or less.
    /// </summary>
    private const double BarsPerPattern = 0.25;

    /// <summary>Bars on hand may cost nothing, but one more is not opened to save a pattern or two.</summary>
    private const double PatternsPerBarLength = 2.5;

    /// <summary>A millionth of a bar in scrap outweighs a pattern.</summary>
    private const double PatternsPerBarOfScrap = 1e6;

    /// <summary>All remainders together weigh less than a pattern.</summary>
    private const double PatternsForAllRemainders = 0.1;

    /// <summary>A plan with fewer runs has few other forms, and gets a smaller share of the effort.</summary>
    private const double RunsForFullEffort = 10;

    /// <summary>Moves are drawn within a scope, so a small one finds related runs sooner.</summary>
    private const int RunsPerScope = 40;

    /// <summary>The work for each run, after which new scopes do more good than slower cooling.</summary>
    private const long StepsPerRunAndPass = 100_000;

    /// <summary>
    /// On a very large plan, some scopes get this much and the rest nothing, rather than all too little for a move.
    /// </summary>
    private const long LeastStepsPerRun = 500;

    /// <summary>
    /// The first stage, where offcuts are kept. It is hot enough to give up a fiftieth of a bar for a while.
    /// </summary>
    private static readonly Stage ForScrap =
        new(0.02 * PatternsPerBarOfScrap, 0.001 * PatternsPerBarOfScrap, WorkShare: 0.4);

    /// <summary>Any hotter, and the walk adds patterns faster than it finds ways to remove them.</summary>
    private static readonly Stage ForPatterns = new(0.15, 0.1, WorkShare: 0.85);

    /// <summary>In units of one bar's scatter. It takes the work that is left.</summary>
    private static readonly Stage ForRemainders = new(0.005, 0.0001, WorkShare: 1);

    private readonly WorkMeter _meter = new();
    private readonly Dice _dice = new(seed: 1);
    private readonly WorkingPlan _plan;
    private readonly Yardsticks _typical;
    private long _lastStep;

    public Tidying(Problem problem, Plan plan)
    {
        _plan = WorkingPlan.Of(problem, PlanRows.Read(problem, plan), _meter);
        _typical = new Yardsticks(_plan);
    }

    /// <summary>The tidied plan, not yet checked or priced; null when nothing was gained.</summary>
    public Plan? Run(long work, CancellationToken cancellation)
    {
        _lastStep = _meter.Steps
            + (long)(WorkMeter.StepsPerWork * work * Math.Min(1, (_plan.RunCount + 1) / RunsForFullEffort));
        var objective = new Objective
        {
            PerPattern = 1,
            PerCost = 1 / (BarsPerPattern * _typical.BarPrice),
            PerLength = PatternsPerBarLength / _typical.BarLength,
            PerScrap = _plan.Problem.KeepsOffcuts ? PatternsPerBarOfScrap / _typical.BarLength : 0,
            MostCost = Objective.Rounding * _typical.BarPrice,
            MustBeTidier = true,
        };
        if (_plan.Problem.KeepsOffcuts)
            Anneal(objective, ForScrap, 1, cancellation);
        Anneal(objective, ForPatterns, 1, cancellation);
        double perScatter = PatternsForAllRemainders / _typical.Bars;
        objective = objective with { PerScatter = perScatter };
        Anneal(objective, ForRemainders, perScatter, cancellation);
        return objective.Energy(_plan.Change) < -Objective.Rounding * perScatter ? _plan.ToPlan() : null;
    }

    /// <summary>
    /// Shares the stage's work among passes over the plan, and within a pass among the scopes by their size.
    /// </summary>
    private void Anneal(Objective objective, Stage stage, double unit, CancellationToken cancellation)
    {
        var annealer = new Annealer(_plan, objective, _dice, _meter);
        long steps = (long)(stage.WorkShare * (_lastStep - _meter.Steps));
        long lastStep = _meter.Steps + steps;
        long passes = 1 + (steps / (StepsPerRunAndPass * Math.Max(1, _plan.RunCount)));
        for (; passes > 0 && !cancellation.IsCancellationRequested; passes--)
        {
            long stepsPerRun =
                Math.Max(LeastStepsPerRun, (lastStep - _meter.Steps) / passes / Math.Max(1, _plan.RunCount));
            foreach (Scope scope in Scope.Divide(_plan, RunsPerScope, _dice))
            {
                annealer.Begin(
                    scope, new Cooling(unit * stage.Hottest, unit * stage.Coldest, stepsPerRun * scope.Runs.Count));
                annealer.Continue(lastStep, cancellation);
            }
        }
    }

    /// <summary>Temperatures, and a share of the work that the earlier stages have left.</summary>
    private sealed record Stage(double Hottest, double Coldest, double WorkShare);
}
