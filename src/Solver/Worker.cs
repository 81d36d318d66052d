using System.Runtime.ExceptionServices;

namespace LotCut.Solving;

/// <summary>
/// The threads of a search. Each has its own HiGHS and its own activity for each of the <see cref="Components"/>.
/// </summary>
internal static class Worker
{
    /// <summary>Runs all workers, the first on this thread, until the search is over. Returns their work.</summary>
    public static long RunAll(SharedSearch shared, Greedy? greedy)
    {
        ExceptionDispatchInfo? failure = null;
        long[] work = new long[shared.Options.Workers];
        void Work(int index)
        {
            Workbench? bench = null;
            try
            {
                bench = new Workbench(shared, index);
                Run(new Kit(bench, greedy));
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

            work[index] = bench?.Context.Work ?? 0;
            bench?.Dispose();
        }

        Thread Start(int index) => new(() => Work(index)) { IsBackground = true, Name = $"LotCut worker {index}" };
        List<Thread> others = [.. Enumerable.Range(1, work.Length - 1).Select(Start)];
        others.ForEach(thread => thread.Start());
        Work(0);
        others.ForEach(thread => thread.Join());
        failure?.Throw();
        shared.State.NoteBound(shared.Proving.Bound);
        return work.Sum();
    }

    private static void Run(Kit kit)
    {
        Workbench bench = kit.Bench;
        SharedSearch shared = bench.Shared;

        // Counted work makes a run on one thread repeat. Several threads never do, and the clock is more exact.
        long Spent() => shared.Options.Workers == 1 ? bench.Context.Work : (long)(1e6 * shared.State.Seconds);
        var schedule = new Schedule(shared.State, Spent) { Quickness = () => shared.Quickness };
        foreach (Component component in Components.Scheduled.Where(component => component.IsOn(shared.Options)))
        {
            if (component.Create(kit) is { } activity)
                schedule.Add(component, activity);
        }

        while (!shared.IsOver)
        {
            bench.FollowRestart();
            if (bench.Context.Work >= shared.Options.WorkLimit)
                shared.State.Stop(StopReason.NodeLimit);
            else if (schedule.Step())
                continue;
            else if (shared.Proving.Open.IsExhausted)
                return;
            else
                Thread.Sleep(1); // Another worker holds the only nodes, and may soon add more.
        }
    }
}
