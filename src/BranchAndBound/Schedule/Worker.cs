using System.Runtime.ExceptionServices;

namespace LotCut.BranchAndBound;

/// <summary>One thread of a search. It walks the trees, looks for plans as <c>Activities/</c> lists, and lets a schedule choose.</summary>
internal sealed class Worker : IDisposable
{
    private readonly SharedSearch _shared;
    private readonly Schedule _schedule;
    private readonly Walks _walks;
    private readonly IActivities[] _searches;

    public Worker(SharedSearch shared, int index)
    {
        _shared = shared;
        _schedule = new Schedule(shared.State, () => Work);
        _walks = new Walks(shared, index);
        _searches = shared.Options.UsesHeuristics ? Searches(index) : [];
        foreach (Activity activity in OnTrees(index).Concat(_searches.SelectMany(searches => searches.List())))
            _schedule.Add(activity);
    }

    public bool HasWork => !_shared.IsOver && !_shared.Proving.Open.IsExhausted;

    public long Work => _walks.Work + _searches.Sum(searches => searches.Work);

    /// <summary>Runs all workers, each on its own thread with its own HiGHS, until the search is over or nothing is left to do.</summary>
    public static void RunAll(SharedSearch shared)
    {
        ExceptionDispatchInfo? failure = null;
        void Run(int index)
        {
            try
            {
                using var worker = new Worker(shared, index);
                worker.Run(long.MaxValue);
            }
            catch (OperationCanceledException)
            {
                // The solve has stopped; the nodes in hand stay in their trees' bounds.
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
                shared.State.Stop(StopReason.Finished);
            }
        }

        List<Thread> others = [];
        for (int index = 1; index < shared.Options.Threads; index++)
        {
            int own = index;
            others.Add(new Thread(() => Run(own)) { IsBackground = true, Name = $"LotCut worker {own}" });
            others[^1].Start();
        }
        Run(0);
        others.ForEach(thread => thread.Join());
        failure?.Throw();
        shared.Proving.PublishBound();
    }

    /// <summary>Takes steps until the search is over, or its work in all has reached this figure.</summary>
    public void Run(long mostWork)
    {
        while (!_shared.IsOver && Work < mostWork)
        {
            _walks.FollowRestart();
            if (_schedule.Step())
                continue;
            if (_shared.Proving.Open.IsExhausted)
                return;
            // Another worker holds the only nodes, and may soon add more.
            Thread.Sleep(1);
        }
    }

    public void Dispose()
    {
        _walks.Dispose();
        foreach (IDisposable searches in _searches.OfType<IDisposable>())
            searches.Dispose();
    }

    private IEnumerable<Activity> OnTrees(int index)
    {
        if (_walks.Fluid is { } fluid)
            yield return new Activity("fluid", 0.3, () => fluid.HasWork && _shared.IsFluidPromising, fluid.Step) { Progress = () => fluid.Tree.Bound };

        TreeWalk first = _walks.First;
        yield return new Activity("root", 2, () => first.IsAtRoot && !_shared.IsFluidClose, first.Step);
        yield return new Activity("late-root", 0.4, () => first.IsAtRoot && _shared.IsFluidClose, first.Step);
        yield return new Activity("tree", 1, () => !first.IsAtRoot && _walks.Proving.HasWork, () => _walks.Proving.Step())
        {
            // The real tree earns nothing for a bound that the fluid tree has already.
            Progress = () => Math.Max(_shared.Proving.Bound, _shared.FluidTree?.Bound ?? 0),
        };
        if (index != _shared.Tree.RootWorker || _shared.State.IsNested)
            yield break;
        var restarts = new Restarts(_shared, first.Lp, () => Work);
        yield return new Activity("restart", 0, () => !first.IsAtRoot && restarts.IsDue, restarts.Step) { IsUrgent = () => true };
    }

    private IActivities[] Searches(int index)
    {
        var random = new Random(unchecked(_shared.Options.Seed * 1009 + index));
        bool isLastWorker = index == _shared.Options.Threads - 1;
        var wholeBars = new WholeBarActivities(_shared, _walks, random);
        _walks.OnWholeBars = (solution, objective) => wholeBars.Search.Rounder.Keep(solution, objective);
        return
        [
            new GreedyActivities(_shared, isLastWorker, wholeBars, random),
            new SketchActivities(_shared, _walks, isLastWorker, random),
            new ExcerptActivities(_shared, random),
            new PatternActivities(_shared, index, random),
            wholeBars,
        ];
    }
}
