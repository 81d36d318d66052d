namespace LotCut.BranchAndBound;

/// <summary>Begins the tree again once a better plan is known. For one thread.</summary>
/// <remarks>
/// The first tree takes its first branches with a poor plan and no pseudo-costs, and every later node pays for them. A
/// new one knows both, and its LP leaves out the setups that the plan has settled. The old tree's bound stays valid.
/// </remarks>
internal sealed class Restarts(Workbench bench)
{
    /// <summary>Each further restart waits until the worker has done this many times as much work.</summary>
    private const double Growth = 3;

    /// <summary>Past this share of the time limit, a new tree would not catch up with the old.</summary>
    private const double LatestShare = 0.2;

    /// <summary>The share of the root's gap that plans must have closed since the tree began.</summary>
    private const double LeastGain = 0.03;

    /// <summary>A slow root is solved again only within this gap, where the tree may yet close it.</summary>
    private const double CloseGap = 0.003;

    private readonly SharedSearch _shared = bench.Shared;
    private readonly Random _random = new(bench.Shared.Options.Seed);
    private readonly double _lastWork = LatestShare * bench.Shared.Options.ExpectedWork;
    private double _nextWork = bench.Shared.Options.WorkBeforeRestart;
    private double _cutoff = double.PositiveInfinity;
    private RootProbing? _probing;

    public bool IsDue =>
        _probing is not null || (IsTime && HasBetterPlan && MayRepayItsRoot);

    private bool IsTime => bench.Context.Work >= _nextWork && bench.Context.Work < _lastWork;

    private bool MayRepayItsRoot => _shared.Quickness >= 1 || bench.State.Gap < CloseGap * bench.State.Bound;

    private bool HasBetterPlan =>
        _shared.Proving is { RootResult: { } root, Open.Count: > 0 }
        && _cutoff - _shared.Goal.Cutoff > LeastGain * (_shared.Goal.Cutoff - root.Node.Bound);

    /// <summary>Only the root's worker begins trees.</summary>
    public static Activity? For(Workbench bench)
    {
        var restarts = new Restarts(bench);
        var activity =
            new Activity(() => !bench.First.IsAtRoot && restarts.IsDue, restarts.Step) { IsUrgent = () => true };
        return bench.Index == bench.Shared.Tree.RootWorker && !bench.Problem.RelaxesPatterns ? activity : null;
    }

    /// <summary>Begins the tree again with runs for columns, once its first root is done.</summary>
    public static Activity? OnRuns(Workbench bench) => bench.Index == bench.Shared.Tree.RootWorker
        ? new Activity(() => bench.Shared.AwaitsRuns, bench.Shared.MoveToRuns) { IsUrgent = () => true }
        : null;

    public void Step()
    {
        _shared.State.BeginNode();
        Tree old = _shared.Proving;
        _probing ??= new RootProbing(_shared.Goal, bench.First.Lp, _shared.Tree.RootResult!, old.Scope, _random);
        _probing.Step();
        if (!_probing.IsDone)
            return;
        _shared.Proving = old.Restart(_probing.Root, _probing.Columns);
        _cutoff = _shared.Goal.Cutoff;
        _nextWork = Growth * bench.Context.Work;
        _probing = null;
    }
}
