using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>Runs each solver on each instance, one at a time, leaving out what the folder already holds.</summary>
internal sealed record Campaign(ResultStore Store, IReadOnlyList<Contender> Solvers, RunSettings Settings, GraphKind Graph)
{
    /// <summary>Run again what the folder holds of these solvers and instances.</summary>
    public bool Fresh { get; init; }

    /// <summary>How long past its time limit a process may live: time to start, to read and to write.</summary>
    public double GraceSeconds { get; init; } = 5 + (Settings.TimeLimit / 20);

    public string Label(Contender solver) => solver.UsesModel && Graph == GraphKind.Paper ? $"{solver.Name}-paper" : solver.Name;

    /// <exception cref="OperationCanceledException">Cancelled. Every run that had ended is saved.</exception>
    public void Run(IReadOnlyList<BenchInstance> instances, string referenceFile, Action<string> say, CancellationToken cancellation)
    {
        RefuseAnotherCampaign(instances);
        Store.Open(referenceFile);
        if (Fresh)
        {
            // All at once, so that a fresh campaign that is cut off resumes with none of the old results.
            foreach (BenchInstance instance in instances)
                Solvers.ToList().ForEach(solver => Store.Forget(Label(solver), instance.File));
        }

        var all = instances.SelectMany(instance => Solvers, (instance, solver) => (Instance: instance, Solver: solver)).ToList();
        var open = all.Where(run => !IsDone(run.Instance, run.Solver)).ToList();
        if (open.Count < all.Count)
            say($"{all.Count - open.Count} of {all.Count} runs are already in {Store.Folder}; --fresh runs them again.");

        foreach (var (index, (instance, solver)) in open.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            string head = $"[{index + 1}/{open.Count}] {instance.File} {Label(solver)}";
            using IDisposable? claim = Store.TryClaim(Label(solver), instance.File);
            if (claim is null || IsDone(instance, solver))
            {
                say($"{head}: taken by another process");
                continue;
            }

            RunResult result = new SolverRun(this, instance, solver).Execute(cancellation);
            Store.Save(result);
            string plan =
                result.Cost is null ? "" : FormattableString.Invariant($", cost {result.Cost:0.####}, gap {result.Gap * 100:0.###}%");
            say(FormattableString.Invariant($"{head}: {result.Status.ToString().ToLowerInvariant()}{plan}, {result.Seconds:0.00} s"));
        }
    }

    private bool IsDone(BenchInstance instance, Contender solver) =>
        Store.Find(Label(solver), instance.File) is { Status: not RunStatus.Failed };

    private void RefuseAnotherCampaign(IReadOnlyList<BenchInstance> instances)
    {
        var hashes = instances.ToDictionary(instance => instance.File, instance => instance.Sha256);
        foreach (RunResult old in Store.LoadAll().Where(old => old.Status != RunStatus.Failed))
        {
            bool ours = Solvers.Any(solver => Label(solver) == old.Solver);
            if (Fresh && ours && hashes.ContainsKey(old.File))
                continue;
            if (hashes.TryGetValue(old.File, out string? hash) && hash != old.Sha256)
                throw new InputException(
                    Store.Folder, null, $"its results for {old.File} are of another instance of that name. Give another --out, or --fresh");
            if (ours && old.Settings != Settings)
                throw new InputException(
                    Store.Folder, null, $"its runs of {old.Solver} had {old.Settings}. Give the same, or another --out, or --fresh");
        }
    }
}
