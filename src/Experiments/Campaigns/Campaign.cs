using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>One run that a campaign asks for.</summary>
/// <param name="Subject">The instance.</param>
/// <param name="Solver">What solves it.</param>
/// <param name="Label">The solver's name in the results.</param>
/// <param name="Settings">Those of the campaign, with this run's seed.</param>
/// <param name="IsOneOfSeeds">The campaign has a list of seeds.</param>
internal sealed record PlannedRun(
    BenchInstance Subject, Contender Solver, string Label, RunSettings Settings, bool IsOneOfSeeds)
{
    public string Shelf => ResultStore.ShelfOf(Label, IsOneOfSeeds ? Settings.Seed : null);
}

/// <summary>Runs each solver on each instance with each seed, one at a time, but for what the folder holds.</summary>
internal sealed record Campaign(
    ResultStore Store, IReadOnlyList<Contender> Solvers, RunSettings Settings, GraphKind Graph)
{
    /// <summary>Run again what the folder holds of these solvers, instances and seeds.</summary>
    public bool Fresh { get; init; }

    /// <summary>Seeds to run in place of that of the settings, or null. A folder may hold any number of them.</summary>
    public IReadOnlyList<int>? Seeds { get; init; }

    /// <summary>How long past its time limit a process may live: time to start, to read and to write.</summary>
    public double GraceSeconds { get; init; } = 5 + (Settings.TimeLimit / 20);

    /// <param name="instances">What to solve.</param>
    /// <param name="referenceFiles">By set, where its references are, if it has any.</param>
    /// <param name="say">Takes a line for each run.</param>
    /// <param name="cancellation">Ends the run that is under way.</param>
    /// <exception cref="OperationCanceledException">Cancelled. Every run that had ended is saved.</exception>
    public void Run(
        IReadOnlyList<BenchInstance> instances,
        Dictionary<string, string> referenceFiles,
        Action<string> say,
        CancellationToken cancellation)
    {
        var hashes = instances.ToDictionary(instance => instance.File, instance => instance.Sha256);
        var isReplaced = Store.LoadAll().ToLookup(old => Fresh && hashes.ContainsKey(old.File) && IsRunAgain(old));
        RefuseAnotherCampaign(isReplaced[false], hashes);
        Store.Open(referenceFiles);
        // All at once, so that a fresh campaign that is cut off resumes with none of the old results.
        foreach (RunResult old in isReplaced[true])
            Store.Forget(old.Shelf, old.File);

        List<PlannedRun> all = [.. instances.SelectMany(RunsOn)];
        List<PlannedRun> open = all.FindAll(run => !IsDone(run));
        if (open.Count < all.Count)
            say($"{all.Count - open.Count} of {all.Count} runs are already in {Store.Folder}; --fresh runs them again.");

        foreach ((int index, PlannedRun run) in open.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            string head = $"[{index + 1}/{open.Count}] {run.Subject.File} {run.Shelf}";
            using IDisposable? claim = Store.TryClaim(run.Shelf, run.Subject.File);
            if (claim is null || IsDone(run))
            {
                say($"{head}: taken by another process");
                continue;
            }

            RunResult result = new SolverRun(this, run).Execute(cancellation);
            Store.Save(result);
            say($"{head}: {Outcome(result)}");
        }
    }

    private static string Outcome(RunResult result)
    {
        string status = result.Status.ToString().ToLowerInvariant();
        string plan = result.Cost is null
            ? ""
            : FormattableString.Invariant($", cost {result.Cost:0.####}, gap {result.Gap * 100:0.###}%");
        return FormattableString.Invariant($"{status}{plan}, {result.Seconds:0.00} s");
    }

    private string Label(Contender solver) =>
        solver.UsesModel && Graph == GraphKind.Paper ? $"{solver.Name}-paper" : solver.Name;

    /// <summary>The solvers take turns, so that a campaign that is cut off has whole pairs.</summary>
    private IEnumerable<PlannedRun> RunsOn(BenchInstance instance) =>
        from seed in Seeds ?? [Settings.Seed]
        from solver in Solvers
        select new PlannedRun(instance, solver, Label(solver), Settings with { Seed = seed }, Seeds is not null);

    private bool IsDone(PlannedRun run) => Store.Holds(run.Label, run.Subject.File, run.Settings.Seed);

    private bool IsOurs(RunResult old) => Solvers.Any(solver => Label(solver) == old.Solver);

    /// <summary>A solver has one run of an instance with a single seed, whichever that is.</summary>
    private bool SharesSingleSeed(RunResult old) => Seeds is null && !old.IsOneOfSeeds;

    private bool IsRunAgain(RunResult old) =>
        IsOurs(old) && (SharesSingleSeed(old) || (Seeds ?? [Settings.Seed]).Contains(old.Settings.Seed));

    private void RefuseAnotherCampaign(IEnumerable<RunResult> kept, Dictionary<string, string> hashes)
    {
        InputException Refusal(string cause) => new(Store.Folder, null, $"{cause} another --out, or --fresh");
        foreach (RunResult old in kept.Where(old => old.Status != RunStatus.Failed))
        {
            if (hashes.TryGetValue(old.File, out string? hash) && hash != old.Sha256)
                throw Refusal($"its results for {old.File} are of another instance of that name. Give");
            RunSettings wanted = SharesSingleSeed(old) ? Settings : Settings with { Seed = old.Settings.Seed };
            if (IsOurs(old) && old.Settings != wanted)
                throw Refusal($"its runs of {old.Solver} had {old.Settings}. Give the same, or");
        }
    }
}
