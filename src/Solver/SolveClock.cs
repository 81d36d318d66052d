namespace LotCut.Solving;

/// <summary>Keeps a solve within its time limit: watches the search, and leaves a little time to tidy and write its plan.</summary>
internal sealed class SolveClock(SolveOptions options, SearchState state)
{
    /// <summary>The share of the time limit that is kept back for tidying, and the most seconds.</summary>
    private const double TidyingShare = 0.025, MostTidyingSeconds = 1.2;

    /// <summary>However much there is to write, the search gets the rest of its time.</summary>
    private const double MostWritingShare = 0.25;

    /// <summary>The seconds that tidying may take after a cancellation.</summary>
    private const double HurriedSeconds = 0.25;

    /// <summary>After a search that ended by itself, tidying gets this much work, and more for each node and each row.</summary>
    private const double LeastWork = 10_000, WorkPerNode = 67, WorkPerRow = 167;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>A search that has been stopped is waited for this long. One that is still building a huge model then ends on its own.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    private double Limit => options.TimeLimit.TotalSeconds;

    private double SecondsToWrite => Math.Min(options.TimeToWrite.TotalSeconds, MostWritingShare * Limit);

    private double KeptBack => SecondsToWrite + (!options.Without.Contains(Components.Tidying) ? Math.Min(MostTidyingSeconds, TidyingShare * Limit) : 0);

    /// <summary>Without a plan there is nothing to tidy or write, and the search has all the time.</summary>
    private double SecondsLeft => Limit - state.Seconds - (state.FirstPlanSeconds is null ? 0 : KeptBack);

    /// <summary>Runs the search on its own thread, while this one watches the clock and reports.</summary>
    public void Supervise(ISearch search, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        using CancellationTokenRegistration registration = cancellation.Register(() => state.Stop(StopReason.Cancelled));
        Task running = Task.Factory.StartNew(search.Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (!state.Stopping.IsCancellationRequested && SecondsLeft > 0)
            {
                TimeSpan wait = TimeSpan.FromSeconds(Math.Clamp(SecondsLeft, 0, ProgressInterval.TotalSeconds));
                if (Task.WaitAny([running], wait) == 0)
                    break;
                SolveProgress now = state.Record();
                progress?.Report(now);
            }
        }
        finally
        {
            state.Stop(running.IsCompleted ? StopReason.Finished : StopReason.TimeLimit);
            bool mayLeave = state.StoppedBy is StopReason.TimeLimit or StopReason.Cancelled && (options.Start is null || search.Plan is not null);
            Task.WaitAny([running], mayLeave ? Grace : Timeout.InfiniteTimeSpan);
        }
        if (running.IsCompleted && running.Exception?.InnerException is not OperationCanceledException)
            running.GetAwaiter().GetResult();
    }

    /// <summary>In proportion to the search, so that it adds little to one that ends early, and repeats when that does.</summary>
    public long TidyingWork(Plan plan) => state.StoppedBy is StopReason.TimeLimit or StopReason.Cancelled
        ? (long)Math.Clamp(1e6 * TidyingSeconds(), LeastWork, 1e15)
        : (long)Math.Min(LeastWork + WorkPerNode * state.Nodes + WorkPerRow * plan.Cuts.Count, 1e6 * MostTidyingSeconds);

    public CancellationTokenSource TidyingDeadline() => new(TimeSpan.FromSeconds(Math.Min(TidyingSeconds(), int.MaxValue / 2000)));

    private double TidyingSeconds()
    {
        double left = Math.Max(0, Limit - SecondsToWrite - state.Seconds);
        return state.StoppedBy == StopReason.Cancelled ? Math.Min(left, HurriedSeconds) : left;
    }
}
