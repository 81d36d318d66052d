using System.Diagnostics;

namespace LotCut.Planning;

/// <summary>Several solves, one after the other, within one time limit.</summary>
internal sealed class SolveBudget(SolveOptions options, CancellationToken cancellation)
{
    private static readonly TimeSpan LeastLeft = TimeSpan.FromSeconds(0.25);

    private readonly long _start = Stopwatch.GetTimestamp();

    public TimeSpan Left => TimeSpan.FromTicks(Math.Max(0, (options.TimeLimit - Stopwatch.GetElapsedTime(_start)).Ticks));

    public bool IsSpent => Left == TimeSpan.Zero || cancellation.IsCancellationRequested;

    /// <summary>A budget of a share of the time that is left.</summary>
    public SolveBudget Part(double share) => new(options with { TimeLimit = share * Left }, cancellation);

    /// <summary>What starting or reading leaves of a limit. They never eat a short one whole.</summary>
    public static TimeSpan After(TimeSpan spent, TimeSpan limit) =>
        TimeSpan.FromTicks(Math.Max((limit - spent).Ticks, Math.Min(limit.Ticks, LeastLeft.Ticks)));

    /// <summary>Solves within a share of the time that is left.</summary>
    /// <param name="instance">What to solve.</param>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="patience">A search that has a plan ends after this long.</param>
    /// <param name="start">A plan to begin from.</param>
    /// <param name="mostCost">A dearer plan counts as none, and the search ends once its bound is past this.</param>
    public Plan Solve(
        Instance instance,
        double share,
        TimeSpan? patience = null,
        Plan? start = null,
        decimal mostCost = decimal.MaxValue)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var impatience = new Impatience(patience, (double)mostCost, stop);
        return Solver.Solve(instance, options with { TimeLimit = share * Left, Start = start }, impatience, stop.Token);
    }

    private sealed class Impatience(TimeSpan? patience, double mostCost, CancellationTokenSource stop)
        : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if ((value.Cost <= mostCost && value.Seconds >= patience?.TotalSeconds) || value.LowerBound > mostCost)
                stop.Cancel();
        }
    }
}
