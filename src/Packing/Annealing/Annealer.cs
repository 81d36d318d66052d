namespace LotCut.Packing;

/// <summary>
/// Simulated annealing of one scope at a time. Between calls the plan stands at the best state found, so it never gets
/// worse.
/// </summary>
internal sealed class Annealer(WorkingPlan plan, Objective objective, Dice dice, WorkMeter meter)
{
    /// <summary>Work between two looks at the temperature and the cancellation token: some microseconds.</summary>
    private const int StepsPerRound = 4000;

    /// <summary>
    /// The share of the work that goes to exchanges, which tightly packed plans need most. The rest goes to
    /// recombinations.
    /// </summary>
    private const double ExchangeShare = 0.4;

    /// <summary>Changes in energy this small are rounding, and count as none.</summary>
    private const double Rounding = 1e-10;

    private readonly Exchange _exchange = new(plan, objective, dice, meter);
    private readonly Recombination _recombination = new(plan, objective, dice, meter);
    private readonly Move _move = new();
    private Scope _scope = null!;
    private Cooling _cooling = null!;
    private long _steps;
    private long _exchangeSteps;
    private Score _best;

    /// <summary>The best state, once the walk has left it.</summary>
    private Snapshot? _snapshot;

    /// <summary>Where the walk stood when it was last interrupted, if that was not the best state.</summary>
    private List<Run>? _walk;

    /// <summary>Whether the scope that was begun has cooling left to do.</summary>
    public bool IsUnderWay => _cooling is not null && _steps < _cooling.Steps && _scope.Runs.Count > 0;

    public void Begin(Scope scope, Cooling cooling)
    {
        _scope = scope;
        _cooling = cooling;
        _steps = 0;
        _exchangeSteps = 0;
        _walk = null;
    }

    /// <summary>Goes on until the cooling ends or the meter reaches <paramref name="lastStep"/>.</summary>
    public void Continue(long lastStep, CancellationToken cancellation)
    {
        _best = plan.Change;
        if (_walk is not null && IsUnderWay)
            ResumeWalk(_walk);
        while (IsUnderWay && meter.Steps < lastStep && !cancellation.IsCancellationRequested)
            WalkOneRound();
        _walk = null;
        if (_snapshot is null)
            return;
        _walk = [.. _scope.Runs];
        plan.Replace(_walk, _snapshot.Runs);
        plan.Purchasing.Restore(_scope.Material, _snapshot.Lots);
        _scope.Reset(_snapshot.Runs);
        _snapshot = null;
    }

    private void ResumeWalk(List<Run> walk)
    {
        _move.Clear();
        _move.Removed.AddRange(_scope.Runs);
        _move.Added.AddRange(walk);
        TryMove(double.MaxValue);
    }

    private void WalkOneRound()
    {
        double temperature = _cooling.After(_steps);
        bool exchanges = _exchangeSteps < ExchangeShare * _steps;
        long first = meter.Steps;
        long last = first + Math.Min(StepsPerRound, _cooling.Steps - _steps);
        while (meter.Steps < last && _scope.Runs.Count > 0)
        {
            double threshold = Rounding - (temperature * Math.Log(1 - dice.Share()));
            bool isDrawn = exchanges
                ? _exchange.TryDraw(_scope.Runs, threshold, _move)
                : _recombination.TryDraw(_scope, threshold, _move);
            if (isDrawn)
                TryMove(threshold);
        }

        _steps += meter.Steps - first;
        _exchangeSteps += exchanges ? meter.Steps - first : 0;
    }

    private void TryMove(double threshold)
    {
        Score change = plan.Price(_move.Removed, _move.Added);
        Score reached = plan.Change + change;
        if (double.IsInfinity(change.Cost) || reached.Cost > objective.MostCost || objective.Energy(change) > threshold)
            return;
        if (objective.Merit(reached - _best) <= Rounding && objective.Admits(reached))
        {
            _best = reached;
            _snapshot = null;
        }
        else
        {
            _snapshot ??= new Snapshot([.. _scope.Runs], plan.Purchasing.LotsOf(_scope.Material));
        }

        meter.Add(_scope.Runs.Count);
        plan.Book(_move.Removed, _move.Added);
        _scope.Follow(_move, plan);
    }

    private sealed record Snapshot(List<Run> Runs, double[][] Lots);
}
