using System.Diagnostics;

namespace LotCut.BranchAndBound;

/// <summary>
/// What all parts of one solve share: the clock, the node count, the proven bound and the signal to stop. Thread-safe.
/// </summary>
internal sealed class SearchState : IDisposable
{
    private const int MostHistory = 400;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly long? _nodeLimit;
    private readonly SearchState? _outer;
    private readonly CancellationTokenSource _stop;
    private readonly Lock _lock = new();
    private readonly List<SolveProgress> _history = [];
    private readonly Dictionary<int, double> _gainOfThread = [];
    private Proof _proof = Proof.None;
    private long _nodes;
    private string? _planBy;
    private string? _boundBy;

    public SearchState(long? nodeLimit)
    {
        _nodeLimit = nodeLimit;
        _stop = new CancellationTokenSource();
        Stopping = _stop.Token;
        Log = new RunLog();
    }

    /// <summary>
    /// The state of a part's search. Its plans and bounds are its own, but its nodes count outside, and it stops with
    /// that.
    /// </summary>
    public SearchState(SearchState outer, long? nodeLimit)
    {
        _outer = outer;
        _nodeLimit = nodeLimit;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(outer.Stopping);
        Stopping = _stop.Token;
        Log = outer.Log;
    }

    public RunLog Log { get; }

    /// <summary>Hears of each bound, before it is taken.</summary>
    public Action<double>? OnBound { get; init; }

    /// <summary>Hears of each cheaper plan.</summary>
    public Action? OnPlan { get; set; }

    public CancellationToken Stopping { get; }

    public StopReason? StoppedBy { get; private set; }

    public double Seconds => Stopwatch.GetElapsedTime(_start).TotalSeconds;

    public double? FirstPlanSeconds { get; private set; }

    /// <summary>
    /// No plan costs less. No cost is negative, so it starts at 0; infinite when there is proven to be no plan.
    /// </summary>
    public double Bound { get; private set; }

    /// <summary>The best plan's cost less the bound; infinite without a plan.</summary>
    public double Gap => _proof.Cost - Bound;

    public long Nodes => Interlocked.Read(ref _nodes);

    public IReadOnlyList<SolveProgress> History
    {
        get
        {
            lock (_lock)
                return [.. _history];
        }
    }

    /// <summary>What the calling thread's plans have taken off the best cost so far.</summary>
    public double OwnGain
    {
        get
        {
            lock (_lock)
                return _gainOfThread.GetValueOrDefault(Environment.CurrentManagedThreadId);
        }
    }

    /// <summary>Counts a node that is about to be solved.</summary>
    /// <exception cref="OperationCanceledException">
    /// The search has stopped, or stops here at its node limit.
    /// </exception>
    public void BeginNode()
    {
        if (Nodes >= _nodeLimit)
            Stop(StopReason.NodeLimit);
        Stopping.ThrowIfCancellationRequested();
        _outer?.BeginNode();
        Interlocked.Increment(ref _nodes);
    }

    public void StopAfter(TimeSpan time) => _stop.CancelAfter(TimeSpan.FromSeconds(Math.Min(time.TotalSeconds, 1e6)));

    public void Stop(StopReason reason)
    {
        lock (_lock)
            StoppedBy ??= reason;
        try
        {
            _stop.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The solve has returned, and left this thread to end on its own.
        }
    }

    /// <summary>Takes a cheaper plan, and ends the search if the bound proves it.</summary>
    public void NotePlan(Proof proof)
    {
        lock (_lock)
        {
            int thread = Environment.CurrentManagedThreadId;
            double gain = double.IsFinite(_proof.Cost) ? _proof.Cost - proof.Cost : 0;
            _gainOfThread[thread] = _gainOfThread.GetValueOrDefault(thread) + gain;
            _proof = proof;
            _planBy = _outer is null ? Log.CountPlan() : null;
            FirstPlanSeconds ??= Seconds;
            Record();
        }
        OnPlan?.Invoke();
        NoteBound(0);
    }

    /// <summary>Takes a valid bound, and ends the search if it proves the plan.</summary>
    public void NoteBound(double bound)
    {
        OnBound?.Invoke(bound);
        lock (_lock)
        {
            if (bound > Bound && _outer is null)
                _boundBy = Log.CountBound();
            Bound = Math.Max(Bound, bound);
            Bound = Math.Max(Bound, _proof.RoundUp(Bound));
            if (Bound < _proof.Target)
                return;
        }
        Stop(StopReason.Finished);
    }

    /// <summary>The state now, which goes into the history if the plan or the bound has moved.</summary>
    public SolveProgress Record()
    {
        lock (_lock)
        {
            double? cost = double.IsFinite(_proof.Cost) ? _proof.Cost : null;
            double shown = double.IsFinite(Bound) ? Bound : _history.LastOrDefault()?.LowerBound ?? 0;
            var now = new SolveProgress(Seconds, cost, Math.Min(shown, _proof.Cost), Nodes)
            {
                PlanBy = _planBy,
                BoundBy = _boundBy,
            };
            if (_history.Count >= MostHistory)
            {
                // The early part, where the gap falls fastest, stays whole.
                for (int index = MostHistory - 2; index > MostHistory / 4; index -= 2)
                    _history.RemoveAt(index);
            }
            if (_history.Count == 0 || _history[^1].Cost != now.Cost || _history[^1].LowerBound != now.LowerBound)
                _history.Add(now);
            return now;
        }
    }

    public void Dispose() => _stop.Dispose();
}
