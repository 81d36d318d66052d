using System.Runtime.ExceptionServices;

namespace LotCut.CuttingStock;

/// <summary>Runs jobs side by side, each on a thread of its own, because HiGHS keeps state per thread.</summary>
internal static class Crew
{
    /// <summary>Returns only if every job ran to its end. One that fails or is stopped stops the search.</summary>
    public static void Run<TJob>(TJob[] jobs, Action<TJob> run, Standing standing)
    {
        ExceptionDispatchInfo? failure = null;
        Thread[] others = [.. jobs.Skip(1)
            .Select(job => new Thread(() => Work(job)) { IsBackground = true, Name = "LotCut cutting stock" })];
        Array.ForEach(others, thread => thread.Start());
        Work(jobs[0]);
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();
        standing.Stopping.ThrowIfCancellationRequested();

        void Work(TJob job)
        {
            try
            {
                run(job);
            }
            catch (Exception exception)
            {
                if (exception is not OperationCanceledException)
                    failure ??= ExceptionDispatchInfo.Capture(exception);
                standing.Stop();
            }
        }
    }
}
