using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>How a run ended.</summary>
internal enum RunStatus
{
    /// <summary>No plan, and no proof that there is none.</summary>
    Unknown,

    /// <summary>A checked plan within the gap asked for.</summary>
    Optimal,

    /// <summary>A checked plan.</summary>
    Feasible,

    /// <summary>The solver says that no plan exists.</summary>
    Infeasible,

    /// <summary>The checker refused the solver's plan.</summary>
    Rejected,

    /// <summary>The solver crashed or could not run. Such a run is tried again when the campaign resumes.</summary>
    Failed,
}

/// <summary>The best plan and bound at one moment of a run.</summary>
internal sealed record Moment(double Seconds, double? Cost, double Bound)
{
    internal double? Gap => SolveProgress.RelativeGap(Cost, Bound);
}

/// <summary>What a table of results keeps of a run's history: the seconds to the first plan and to a 1% gap, if it got there.</summary>
internal sealed record Milestones(double? FirstPlan, double? Near);

/// <summary>One solver's run on one instance, as it is saved: <c>lotcut-run/1</c>. Its public properties are the file's fields.</summary>
internal sealed record RunResult
{
    public const string FormatName = "lotcut-run/1";

    public required string Format { get; init; }

    /// <summary>The instance's file name, after its folder's and a slash in a campaign on several folders.</summary>
    public required string File { get; init; }

    public required string Sha256 { get; init; }

    /// <summary>The solver's name, with <c>-paper</c> after it when it was given the paper's graph.</summary>
    public required string Solver { get; init; }

    public required RunSettings Settings { get; init; }

    public required RunStatus Status { get; init; }

    /// <summary>The checker's cost of the plan.</summary>
    public double? Cost { get; init; }

    public double? Bound { get; init; }

    /// <summary>On the solver's own clock, which leaves out starting up and reading.</summary>
    public double Seconds { get; init; }

    /// <summary>From the start of the process to its end.</summary>
    public double WallSeconds { get; init; }

    public long? Nodes { get; init; }

    public double? PeakMegabytes { get; init; }

    public double? Waste { get; init; }

    public double? WastePercent { get; init; }

    public bool EndedHard { get; init; }

    public string? Note { get; init; }

    public string? SolverVersion { get; init; }

    public string? BenchVersion { get; init; }

    public string? Hardware { get; init; }

    public DateTimeOffset Finished { get; init; }

    public required IReadOnlyList<Moment> History { get; init; }

    /// <summary>The inside of the run. Other solvers and earlier releases give none.</summary>
    public RunSearch? Search { get; init; }

    /// <summary>It was run for a list of seeds. The file does not say so, but its place does.</summary>
    internal bool IsOneOfSeeds { get; init; }

    internal string Shelf => ResultStore.ShelfOf(Solver, IsOneOfSeeds ? Settings.Seed : null);

    /// <summary>What tells it from every other run of its campaign.</summary>
    internal (string Solver, string File, int Seed) Key => (Solver, File, Settings.Seed);

    /// <summary>The instance's folder in a campaign on several; otherwise empty.</summary>
    internal string Set => File[..Math.Max(0, File.IndexOf('/'))];

    internal double? Gap => SolveProgress.RelativeGap(Cost, Bound);

    internal bool IsSolved => Status is RunStatus.Optimal or RunStatus.Infeasible;

    /// <summary>Stands in for the history of a run that is known only from a table.</summary>
    internal Milestones? Milestones { get; init; }

    internal double? FirstPlanSeconds => Milestones?.FirstPlan ?? History.FirstOrDefault(moment => moment.Cost is not null)?.Seconds;

    internal double? NearSeconds => Milestones is { } known ? known.Near : SecondsTo(Comparison.NearGap);

    /// <summary>
    /// When the solver's own plan and bound came within a gap, or it proved infeasibility; null if not within the time limit.
    /// </summary>
    internal double? SecondsTo(double gap) =>
        (Status == RunStatus.Infeasible ? Seconds : History.FirstOrDefault(moment => moment.Gap <= gap)?.Seconds) is { } seconds
        && seconds <= Settings.TimeLimit ? seconds : null;
}
