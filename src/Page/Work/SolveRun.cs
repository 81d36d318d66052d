using System.Diagnostics;
using LotCut.Documents;
using LotCut.Presentation;

namespace LotCut.Serving;

/// <summary>One solve, on a thread of its own. It belongs to the job, and goes on when the tab is closed.</summary>
internal sealed class SolveRun : IProgress<SolveProgress>, IProgress<JobStage>, IDisposable
{
    private const int MostSeconds = 3600, MostPoints = 400;

    /// <summary>That of the main thread, which the command line solves on.</summary>
    private const int StackBytes = 8 << 20;

    private readonly Job _job;
    private readonly SolveRequest _request;
    private readonly Proposed _wanted;
    private readonly SolveJob _solve;
    private readonly bool _costIsLength;
    private readonly Thread _thread;
    private readonly CancellationTokenSource _stop = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _gate = new();
    private List<RunPoint> _points = [];
    private volatile JobStage _stage = JobStage.Searching;
    private volatile bool _hasEnded;

    private SolveRun(Job job, SolveRequest request)
    {
        _job = job;
        _request = request with { Changes = request.Changes ?? [] };
        _wanted = Replans.Wanted(job, _request.Changes);
        JobName = job.State.Name;
        Instance instance = job.Input.With(_wanted.Amendments);
        if (job.State.Ticks.Count > 0)
            instance = new TickedBars(job.State.Ticks).LockedIn(instance, job.Sound()?.Instance ?? instance);
        InstanceValidator.Validate(instance);
        string? start = job.Sound() is not null ? JobFiles.Plan : job.State.HasRest ? JobFiles.Rest : null;
        _solve = SolveJob.Read(new JobOptions
        {
            Input = job.Input.Path,
            Loaded = (instance, job.Input.Source),
            Solve = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(request.Seconds) },
            Start = start is null ? null : job.Files[start],
            Replan = new ReplanOptions { Partial = request.Partial, Steady = start is null ? null : request.Steady },
        });

        // Before there is a plan, only a cut list with no prices is known to cost nothing but length.
        _costIsLength = job.Input.Source is { Job.Model: null }
            && instance.Machines[0].PatternCost == 0
            && new ShopPlan(instance, new Plan()).IsPricedByLength;
        _thread = new Thread(Solve, StackBytes) { IsBackground = true };
    }

    public string JobName { get; }

    public bool HasEnded => _hasEnded;

    /// <exception cref="InputException">The job cannot be solved as it is, or as the request would have it.</exception>
    public static SolveRun Start(Job job, SolveRequest request)
    {
        job.Expect(request.Revision);
        if (request.Seconds is not (>= 1 and <= MostSeconds))
            throw Refusal.Input($"the time limit is from 1 to {Wording.Grouped(MostSeconds)} seconds");
        if (request.Steady is < 0 or > 1)
            throw Refusal.Input("what a steady plan may cost more is a share, from 0 to 1");
        var run = new SolveRun(job, request);

        // This is what the page finds if the server is killed before the solve ends.
        RunView cutOff = run.View() with { State = "failed", Error = "LotCut was closed while it was solving" };
        job.Save(job.State with { Proposal = null, HasRun = true }, FileOf(cutOff));
        job.Run = run;
        run._thread.Start();
        return run;
    }

    public static (string Name, byte[] Bytes) FileOf(RunView run) => (JobFiles.Run, PageJson.Write(run));

    public void Stop() => _stop.Cancel();

    /// <summary>Stops the solve, and waits until its best plan is saved.</summary>
    public void Dispose()
    {
        Stop();
        _thread.Join();
    }

    public RunView View()
    {
        lock (_gate)
        {
            return new RunView(
                "running",
                _stage.ToString().ToLowerInvariant(),
                _stop.IsCancellationRequested,
                _clock.Elapsed.TotalSeconds,
                _request.Seconds,
                [.. _points],
                _costIsLength,
                _solve.Instance.Unit,
                _solve.Source?.Job.Reading.Currency,
                Why: [],
                Error: null,
                _request);
        }
    }

    public void Report(JobStage value) => _stage = value;

    public void Report(SolveProgress value)
    {
        if (double.IsFinite(value.LowerBound))
            Add(value.Cost, value.LowerBound, value.Gap);
    }

    private void Add(double? cost, double bound, double? gap)
    {
        lock (_gate)
        {
            if (_points is [.., var last] && last.Cost == cost && last.Bound == bound)
                return;
            if (_points.Count == MostPoints)
                _points = [.. _points.Where((_, index) => index % 2 == 0)];
            _points.Add(new RunPoint(Math.Round(_clock.Elapsed.TotalSeconds, 3), cost, bound, gap));
        }
    }

    private void Solve()
    {
        try
        {
            JobResult result = _solve.Run(progress: this, stages: this, _stop.Token);
            if (result.Plan is { Cost: { } cost, LowerBound: { } bound } plan)
                Add((double)cost, (double)bound, plan.Gap);
            _job.Use(job =>
            {
                Keep(result);
                _hasEnded = true;
                job.Run = null;
                return job;
            });
        }
        catch (Exception error)
        {
            string message = _job.Files.Plain(Refusal.Of(error).Message);
            _hasEnded = true;
            _job.Fail(View() with { State = "failed", IsStopping = false, Error = message });
        }
    }

    private void Keep(JobResult result)
    {
        RunView run = View() with { IsStopping = false };
        if (result.Plan.IsAbsent)
        {
            _job.Save(_job.State, FileOf(run with
            {
                State = result.Plan.Status == PlanStatus.Infeasible ? "infeasible" : "unknown",
                Why = [.. result.WhyNoPlan.Select(reason => new Reason(reason.Text, reason.Changes))],
            }));
            return;
        }
        Replans.Offer(_job, _wanted, _solve.Instance, result.Plan, run);
    }
}
