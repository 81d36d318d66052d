namespace LotCut.Solving;

/// <summary>
/// Keeps a solve within its time limit: watches the search, and leaves a little time to tidy and write its plan.
/// </summary>
internal sealed class SolveClock(SolveOptions options, SearchState state)
{
    /// <summary>The share of the time limit that is kept back for tidying, and the most seconds.</summary>
    private const double TidyingShare = 0.025, MostTidyingSeconds = 1.2;

    /// <summary>However much there is to write, the search gets the rest of its time.</summary>
    private const double MostWritingShare = 0.8;

    /// <summary>About the seconds that tidying needs for each row of a plan, before it has made a move.</summary>
    private const double SecondsToLoadRow = 2e-5;

    /// <summary>The seconds that tidying may take after a cancellation.</summary>
    private const double HurriedSeconds = 0.25;

    /// <summary>
    /// After a search that ended by itself, tidying gets this much work, and more for each node and each row.
    /// </summary>
    private const double LeastWork = 10_000, WorkPerNode = 67, WorkPerRow = 167;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// A search that has been stopped is waited for this long. One that is still building a huge model then ends on its
    /// own.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    /// <summary>Judged by the first plan that is seen, since later ones are of much the same size.</summary>
    private double? _secondsToWrite;

    private double Limit => options.TimeLimit.TotalSeconds;

    private double SecondsToTidy =>
        options.Without.Contains(Components.Tidying) ? 0 : Math.Min(MostTidyingSeconds, TidyingShare * Limit);

    /// <summary>Without a plan there is nothing to tidy or write, and the search has all the time.</summary>
    private double SecondsLeft => Limit - state.Seconds - (_secondsToWrite + SecondsToTidy ?? 0);

    /// <summary>Runs the search on its own thread, while this one watches the clock and reports.</summary>
    public void Supervise(ISearch search, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        using CancellationTokenRegistration registration =
            cancellation.Register(() => state.Stop(StopReason.Cancelled));
        Task running = Task.Factory.StartNew(
            search.Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (!state.Stopping.IsCancellationRequested && SecondsLeft > 0)
            {
                TimeSpan wait = TimeSpan.FromSeconds(Math.Clamp(SecondsLeft, 0, ProgressInterval.TotalSeconds));
                if (Task.WaitAny([running], wait) == 0)
                    break;
                if (_secondsToWrite is null && search.Plan is { } plan)
                    _secondsToWrite = Math.Min(options.TimeToWrite(plan).TotalSeconds, MostWritingShare * Limit);
                SolveProgress now = state.Record();
                progress?.Report(now);
            }
        }
        finally
        {
            state.Stop(running.IsCompleted ? StopReason.Finished : StopReason.TimeLimit);
            bool mayLeave = state.StoppedBy is StopReason.TimeLimit or StopReason.Cancelled
                && (options.Start is null || search.Plan is not null);
            Task.WaitAny([running], mayLeave ? Grace : Timeout.InfiniteTimeSpan);
        }
        if (running.IsCompleted && running.Exception?.InnerException is not OperationCanceledException)
            running.GetAwaiter().GetResult();
    }

    /// <summary>A huge plan is left as it is when the time is up.</summary>
    public bool HasTimeToTidy(Plan plan) => SecondsToLoadRow * plan.Cuts.Count < TidyingSeconds() + HurriedSeconds;

    /// <summary>
    /// In proportion to the search, so that it adds little to one that ends early, and repeats when that does.
    /// </summary>
    public long TidyingWork(Plan plan) => state.StoppedBy is StopReason.TimeLimit or StopReason.Cancelled
        ? (long)Math.Clamp(1e6 * TidyingSeconds(), LeastWork, 1e15)
        : (long)Math.Min(
            LeastWork + WorkPerNode * state.Nodes + WorkPerRow * plan.Cuts.Count, 1e6 * MostTidyingSeconds);

    public CancellationTokenSource TidyingDeadline() =>
        new(TimeSpan.FromSeconds(Math.Min(TidyingSeconds(), int.MaxValue / 2000)));

    private double TidyingSeconds()
    {
        double left = Math.Max(0, Limit - (_secondsToWrite ?? 0) - state.Seconds);
        return state.StoppedBy == StopReason.Cancelled ? Math.Min(left, HurriedSeconds) : left;
    }
}
