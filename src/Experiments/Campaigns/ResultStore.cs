using System.Text.Json;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>A campaign's folder. Each run has its own files, so many processes can add to it at once.</summary>
/// <remarks>They are on a shelf: <c>runs/SOLVER/</c>, or <c>runs/SOLVER.seed-N/</c> for a list of seeds.</remarks>
internal sealed class ResultStore(string folder)
{
    private const string ResultEnding = ".run.json";

    public string Folder { get; } = folder;

    private string Runs => Path.Combine(Folder, "runs");

    /// <summary>Holds a file for each set, where the instances come from several folders.</summary>
    private string SetReferences => Path.Combine(Folder, "references");

    public static string ShelfOf(string solver, int? seed) =>
        seed is null ? solver : FormattableString.Invariant($"{solver}.seed-{seed}");

    public string PlanFile(string shelf, string file) => Path.Combine(Runs, shelf, file + ".plan.json");

    public string LogFile(string shelf, string file) => Path.Combine(Runs, shelf, file + ".log");

    public RunResult? Find(string shelf, string file) =>
        File.Exists(ResultFile(shelf, file)) ? Load(ResultFile(shelf, file)) : null;

    /// <summary>Whether this run has been made, on either shelf, and did not fail.</summary>
    public bool Holds(string solver, string file, int seed) => ((string[])[solver, ShelfOf(solver, seed)])
        .Any(shelf => Find(shelf, file) is { Status: not RunStatus.Failed } run && run.Settings.Seed == seed);

    public List<RunResult> LoadAll() => Directory.Exists(Runs)
        ? [.. Directory.EnumerateFiles(Runs, "*" + ResultEnding, SearchOption.AllDirectories).Select(Load)]
        : [];

    public void Save(RunResult result) => AtomicFile.WriteText(
        ResultFile(result.Shelf, result.File), JsonSerializer.Serialize(result, RunJson.Type) + "\n");

    public void Forget(string shelf, string file)
    {
        foreach (string path in (string[])[ResultFile(shelf, file), PlanFile(shelf, file), LogFile(shelf, file)])
            File.Delete(path);
    }

    /// <summary>Makes the folder, and copies each set's references, so that it needs nothing outside itself.</summary>
    public void Open(Dictionary<string, string> referenceFiles)
    {
        foreach (string file in referenceFiles.Values)
            _ = Reference.Read(file);
        ResultFolder.Create(Folder);
        foreach ((string set, string file) in referenceFiles)
            Copy(file, ReferenceFile(set));
    }

    /// <summary>What is known of the instances, by their names in the results.</summary>
    public Dictionary<string, Reference> ReadReferences() => ReferenceFiles()
        .SelectMany(set => Reference.Read(set.Value), (set, row) => (Reference.InSet(set.Key, row.Key), row.Value))
        .DistinctBy(row => row.Item1)
        .ToDictionary();

    /// <summary>Takes a run for this process, or is null when another has it. A process that dies lets go.</summary>
    public IDisposable? TryClaim(string shelf, string file)
    {
        string path = Path.Combine(Folder, ".locks", shelf, file);
        MakeRoomFor(path);
        MakeRoomFor(ResultFile(shelf, file));
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    /// <summary>A new empty folder for a claimed run's model and solution. What a killed attempt left is removed.</summary>
    public DirectoryInfo NewScratch(string shelf, string file)
    {
        string parent = Path.Combine(Folder, ".scratch", shelf, file);
        if (Directory.Exists(parent))
            Directory.Delete(parent, recursive: true);
        return Directory.CreateDirectory(Path.Combine(parent, Guid.NewGuid().ToString("N")));
    }

    /// <summary>Copies in the runs of other folders. Nothing is copied unless all of them belong together.</summary>
    public void Merge(IReadOnlyList<ResultStore> sources)
    {
        var incoming = sources.SelectMany(source => source.LoadAll() is { Count: > 0 } runs
            ? runs.Select(run => (Source: source, Run: run))
            : throw new InputException(source.Folder, null, "it holds no results of 'lotcut bench'")).ToList();
        RefuseMixed([.. LoadAll(), .. incoming.Select(entry => entry.Run)]);

        foreach (ResultStore source in sources)
            Open(source.ReferenceFiles());
        foreach ((ResultStore source, RunResult run) in incoming)
        {
            if (Holds(run.Solver, run.File, run.Settings.Seed))
                continue;
            MakeRoomFor(ResultFile(run.Shelf, run.File));
            Copy(source.PlanFile(run.Shelf, run.File), PlanFile(run.Shelf, run.File));
            Copy(source.LogFile(run.Shelf, run.File), LogFile(run.Shelf, run.File));
            Save(run);
        }
    }

    private static void RefuseMixed(List<RunResult> all)
    {
        var files = all.GroupBy(run => run.File, run => run.Sha256);
        if (files.FirstOrDefault(hashes => hashes.Distinct().Count() > 1) is { } changed)
        {
            throw new InputException(
                null, changed.Key, "the folders hold results for different instances of this name");
        }

        foreach (IGrouping<string, RunResult> runs in all.GroupBy(run => run.Solver))
        {
            // The seeds of a list may differ, and nothing else may.
            List<RunSettings> single = [.. runs.Where(run => !run.IsOneOfSeeds).Select(run => run.Settings).Distinct()];
            List<RunSettings> kinds = single.Count > 1
                ? single
                : [.. runs.Select(run => run.Settings).DistinctBy(settings => settings with { Seed = 0 })];
            if (kinds.Count > 1)
            {
                throw new InputException(
                    null, runs.Key, $"its runs have different settings: {string.Join(" and ", kinds)}");
            }
        }
    }

    private static void MakeRoomFor(string file) => Directory.CreateDirectory(Path.GetDirectoryName(file)!);

    private static void Copy(string from, string to)
    {
        if (!File.Exists(from) || RealPath.AreSame(from, to))
            return;
        MakeRoomFor(to);
        AtomicFile.WriteText(to, InputFile.ReadText(from));
    }

    private string ReferenceFile(string set) =>
        set.Length == 0 ? Path.Combine(Folder, Reference.FileName) : Path.Combine(SetReferences, $"{set}.tsv");

    private Dictionary<string, string> ReferenceFiles()
    {
        string[] files = Directory.Exists(SetReferences) ? Directory.GetFiles(SetReferences, "*.tsv") : [];
        var sets = files.Select(file => Path.GetFileNameWithoutExtension(file)).Append("").Distinct();
        return sets.ToDictionary(set => set, ReferenceFile);
    }

    private string ResultFile(string shelf, string file) => Path.Combine(Runs, shelf, file + ResultEnding);

    private RunResult Load(string path)
    {
        InputException Fault(string cause, Exception? inner = null) =>
            new(path, null, $"{cause}. Delete it to have that run done again", inner);
        try
        {
            RunResult? result = JsonSerializer.Deserialize(File.ReadAllText(path), RunJson.Type);
            if (result?.Format != RunResult.FormatName)
                throw Fault($"it is not of the format {RunResult.FormatName}");
            // The names go into paths when folders are merged, so they must be those of the file itself.
            string place = Path.GetRelativePath(Runs, path).Replace(Path.DirectorySeparatorChar, '/');
            RunResult[] readings = [result, result with { IsOneOfSeeds = true }];
            return readings.FirstOrDefault(run => place == $"{run.Shelf}/{run.File}{ResultEnding}")
                ?? throw Fault("it names another solver or instance than its path does");
        }
        catch (JsonException error)
        {
            throw Fault($"it is not a whole result (line {error.LineNumber + 1})", error);
        }
    }
}
