namespace LotCut;

/// <summary>When a solve stops, and what it may use. Immutable.</summary>
public sealed record SolveOptions
{
    private static readonly TimeSpan UsualTimeLimit = TimeSpan.FromSeconds(60);

    /// <summary>Wall-clock time allowed; 60 s by default.</summary>
    public TimeSpan TimeLimit { get; init; } = UsualTimeLimit;

    /// <summary>The solve ends once (cost − lower bound) / cost is at most this; 0 proves the exact optimum.</summary>
    public double Gap { get; init; } = 1e-4;

    /// <summary>The most workers; all cores by default. No more are started than there are cores.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Seeds the random choices. With one thread and a node limit, a run repeats exactly.</summary>
    public int Seed { get; init; }

    /// <summary>The most nodes to solve, or null for no limit.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>
    /// A plan to begin from; the result is never worse. One that does not fit the instance is ignored.
    /// </summary>
    public Plan? Start { get; init; }

    /// <summary>The names of components and cut families to switch off, to see what each is worth.</summary>
    public IReadOnlyList<string> Without { get; init => field = [.. value]; } = [];

    /// <summary>The cores that there are. Tests raise it, to run more workers.</summary>
    internal int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Workers beyond the cores would only take time from the one that has the root.</summary>
    internal int Workers => Math.Min(Threads, Cores);

    /// <summary>
    /// The work that a worker plans for. Under a node limit the clock has no say in it, so that the run repeats.
    /// </summary>
    internal double ExpectedWork => (NodeLimit is null ? TimeLimit : UsualTimeLimit).TotalMicroseconds;

    /// <summary>
    /// Each worker stops after about so much counted work. Unlike a node, a unit takes much the same time everywhere.
    /// </summary>
    internal long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>The work that a worker has, by whichever limit comes first.</summary>
    internal double Budget => Math.Min(ExpectedWork, WorkLimit);

    /// <summary>
    /// From this many item rows on, a node is so slow that the aggregate relaxation has a tree from the start.
    /// </summary>
    internal int LargeFromRows { get; init; } = 200;

    /// <summary>
    /// Patterns with setups are listed up to this many, times periods. Past it, a tree over them proves less than
    /// pricing.
    /// </summary>
    internal int MostListed { get; init; } = 2000;

    /// <summary>An optimal plan to follow down the tree: the solve throws at the first step that loses it.</summary>
    internal Plan? KnownOptimum { get; init; }

    /// <summary>Checks and prices the plans of an instance that stands for another; null where none does.</summary>
    internal Func<Plan, PlanCheck>? Checker { get; init; }

    /// <summary>False leaves every plan to the tree, so that tests reach its deepest steps.</summary>
    internal bool UsesHeuristics { get; init; } = true;

    /// <summary>A worker's work before the tree may be begun again. Tests lower it, so that small trees are.</summary>
    internal long WorkBeforeRestart { get; init; } = 800_000;

    /// <summary>
    /// What the caller needs of the time limit to write a plan. The solve leaves it only once there is one.
    /// </summary>
    internal Func<Plan, TimeSpan> TimeToWrite { get; init; } = _ => TimeSpan.Zero;

    /// <summary>The instance is an excerpt, which gets a short solve with the quicker components.</summary>
    internal bool IsForPart { get; private init; }

    /// <summary>The options for an excerpt, which is solved on the calling thread.</summary>
    internal SolveOptions ForPart(Plan start) =>
        new()
        {
            Threads = 1,
            TimeLimit = TimeSpan.MaxValue,
            Start = start,
            Without = Without,
            MostListed = 0,
            IsForPart = true,
        };

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(NodeLimit ?? 0, nameof(NodeLimit));
        if (Gap is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(Gap), Gap, "The gap is a share, from 0 to 1.");
    }
}
