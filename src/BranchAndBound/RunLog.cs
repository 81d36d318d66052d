using System.Diagnostics;
using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Keeps what each component of one solve has done, the solves of its parts included. Thread-safe.</summary>
internal sealed class RunLog
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, ComponentStatistics> _components = [];

    /// <summary>By thread: the component that it is running.</summary>
    private readonly Dictionary<int, string> _running = [];

    /// <summary>The component that was begun last. Threads of its own count for it.</summary>
    private string? _latest;

    public LpCounts Counts { get; } = new();

    public List<ComponentStatistics> Components
    {
        get
        {
            lock (_lock)
                return [.. _components.Values];
        }
    }

    /// <summary>Takes a step of a component. A step within another's counts for the outer one.</summary>
    public void Run(string name, Action step)
    {
        bool isOutermost;
        lock (_lock)
        {
            isOutermost = _running.TryAdd(Environment.CurrentManagedThreadId, name);
            _latest = isOutermost ? name : _latest;
        }

        long start = Stopwatch.GetTimestamp();
        try
        {
            step();
        }
        finally
        {
            if (isOutermost)
                End(Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
    }

    /// <summary>Credits the calling thread's component with a plan, and returns its name.</summary>
    public string? CountPlan() => Update(old => old with { Plans = old.Plans + 1 });

    /// <summary>Credits the calling thread's component with a bound, and returns its name.</summary>
    public string? CountBound() => Update(old => old with { Bounds = old.Bounds + 1 });

    private void End(double seconds)
    {
        Update(old => old with { Calls = old.Calls + 1, Seconds = old.Seconds + seconds });
        lock (_lock)
            _running.Remove(Environment.CurrentManagedThreadId);
    }

    private string? Update(Func<ComponentStatistics, ComponentStatistics> change)
    {
        lock (_lock)
        {
            string? name = _running.GetValueOrDefault(Environment.CurrentManagedThreadId) ?? _latest;
            if (name is not null)
                _components[name] =
                    change(_components.GetValueOrDefault(name) ?? new ComponentStatistics { Name = name });
            return name;
        }
    }
}
