using System.Diagnostics;

namespace LotCut.BranchAndBound;

/// <summary>What all parts of one solve share: the clock, the node count, the proven bound and the signal to stop. Thread-safe.</summary>
internal sealed class SearchState(long? nodeLimit) : IDisposable
{
    private const int MostHistory = 400;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource _stop = new();
    private readonly Lock _lock = new();
    private readonly List<SolveProgress> _history = [];
    private double? _cost;
    private double _target = double.PositiveInfinity;
    private long _nodes;

    public CancellationToken Stopping => _stop.Token;

    public StopReason? StoppedBy { get; private set; }

    public double Seconds => Stopwatch.GetElapsedTime(_start).TotalSeconds;

    public double? FirstPlanSeconds { get; private set; }

    /// <summary>No plan costs less. No cost is negative, so it starts at 0; infinite when there is proven to be no plan.</summary>
    public double Bound { get; private set; }

    public long Nodes => Interlocked.Read(ref _nodes);

    public IReadOnlyList<SolveProgress> History => _history;

    /// <summary>Counts a node that is about to be solved.</summary>
    /// <exception cref="OperationCanceledException">The search has stopped, or stops here at its node limit.</exception>
    public void BeginNode()
    {
        if (Nodes >= nodeLimit)
            Stop(StopReason.NodeLimit);
        Stopping.ThrowIfCancellationRequested();
        Interlocked.Increment(ref _nodes);
    }

    public void AddNodes(long nodes) => Interlocked.Add(ref _nodes, nodes);

    public void Stop(StopReason reason)
    {
        lock (_lock)
            StoppedBy ??= reason;
        _stop.Cancel();
    }

    public void NotePlan(double cost, double target)
    {
        lock (_lock)
        {
            (_cost, _target) = (cost, target);
            FirstPlanSeconds ??= Seconds;
            Record();
        }
        NoteBound(0);
    }

    /// <summary>Takes a valid bound, and ends the search if it proves the plan.</summary>
    public void NoteBound(double bound)
    {
        lock (_lock)
        {
            Bound = Math.Max(Bound, bound);
            if (Bound < _target)
                return;
        }
        Stop(StopReason.Finished);
    }

    /// <summary>The state now, which goes into the history if the plan or the bound has moved.</summary>
    public SolveProgress Record()
    {
        lock (_lock)
        {
            double bound = Math.Min(Bound, _cost ?? (double.IsFinite(Bound) ? Bound : _history.LastOrDefault()?.LowerBound ?? 0));
            var now = new SolveProgress(Seconds, _cost, bound, Nodes);
            if (_history.Count >= MostHistory)
            {
                // The early part, where the gap falls fastest, stays whole.
                for (int index = MostHistory - 2; index > MostHistory / 4; index -= 2)
                    _history.RemoveAt(index);
            }
            if (_history.Count == 0 || (_history[^1].Cost, _history[^1].LowerBound) != (now.Cost, now.LowerBound))
                _history.Add(now);
            return now;
        }
    }

    public void Dispose() => _stop.Dispose();
}
