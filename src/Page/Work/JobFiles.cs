using System.Text;

namespace LotCut.Serving;

/// <summary>The files of one job. Those that change together are replaced together, or not at all.</summary>
internal sealed class JobFiles(string folder)
{
    public const string State = "job.json", Run = "run.json";

    /// <summary>The plant as it is now, with every edit, rush order and lock.</summary>
    public const string Instance = "instance.json";

    /// <summary>The accepted plan, and the plant as it was solved for that plan.</summary>
    public const string Plan = "plan.json", PlanInstance = "plan-instance.json";

    public const string Proposal = "proposal.json", ProposalInstance = "proposal-instance.json";

    public const string Rest = "rest.json", Happened = "happened.csv";

    private const string History = "history";

    private static readonly string[] Kept = [State, Instance, Plan, PlanInstance, Rest, Happened];

    public string Folder => folder;

    /// <summary>The path of a file, given from the job's folder with slashes.</summary>
    public string this[string name] => SafeNames.Inside(folder, name.Split('/'));

    /// <summary>An input is never written over: a new one goes in a folder that is named for its revision.</summary>
    public static string InputFolder(int revision) => $"input-{revision}";

    public static (string Name, byte[] Bytes) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));

    /// <summary>Text that changes when a file does, as when the command line writes one. Drafts do not count.</summary>
    /// <exception cref="Refusal">There is a link among them.</exception>
    public string Stamp() => string.Join('\n', Stamps(new DirectoryInfo(folder)).Order(StringComparer.Ordinal));

    /// <summary>Finishes first what a killed server began to write, unless that is behind a link.</summary>
    public JobState Load()
    {
        foreach (DirectoryInfo inner in new DirectoryInfo(folder).EnumerateDirectories(".*"))
            _ = this[inner.Name];
        AtomicFolder.Finish(folder);
        if (!File.Exists(this[State]))
            throw Refusal.Missing($"there is no job {Wording.Quote(Path.GetFileName(folder))}");
        var state = Read<JobState>(State);
        return state.Format == JobState.ThisFormat
            ? state
            : throw new InputException(this[State], null, "another version of LotCut wrote this job");
    }

    public T Read<T>(string name) => PageJson.Read<T>(InputFile.ReadBytes(this[name]), this[name]);

    public void Save(JobState state, IEnumerable<(string Name, byte[] Bytes)> files)
    {
        var all = files.Append((Name: State, Bytes: PageJson.Write(state)));
        AtomicFolder.Write(folder, [.. all.Select(file => (file.Name, Writer(file.Bytes)))]);
        Delete(state.Plan is null, Plan, PlanInstance);
        Delete(state.Proposal is null, Proposal, ProposalInstance);
        Delete(state.Ticks.Count == 0, Happened);
        Delete(!state.HasRest, Rest);
        Delete(!state.HasRun, Run);

        static Action<Stream> Writer(byte[] bytes) => stream => stream.Write(bytes);
    }

    public void Delete(bool isUnused, params string[] names)
    {
        foreach (string name in isUnused ? names : [])
            File.Delete(this[name]);
    }

    /// <summary>Copies the job's files as they are to a folder of its history, and then adds some.</summary>
    public void KeepHistory(string title, params (string Name, byte[] Bytes)[] more)
    {
        Directory.CreateDirectory(this[$"{History}/{title}"]);
        var files = Kept.Where(name => File.Exists(this[name])).Select(name => (name, File.ReadAllBytes(this[name])));
        foreach ((string name, byte[] bytes) in files.Concat(more))
            AtomicFile.WriteBytes(this[$"{History}/{title}/{name}"], bytes);
    }

    /// <summary>A message without the folders, so that a file has the name that its user knows.</summary>
    public string Plain(string message)
    {
        string[] parts = message.Split(folder + Path.DirectorySeparatorChar);
        return parts[0] + string.Concat(parts.Skip(1).Select(part => part.StartsWith("input-", StringComparison.Ordinal)
            ? part[(part.IndexOf(Path.DirectorySeparatorChar) + 1)..]
            : part));
    }

    private IEnumerable<string> Stamps(DirectoryInfo within) => within.EnumerateFileSystemInfos().SelectMany(entry =>
        entry switch
        {
            { LinkTarget: not null } => throw SafeNames.Outside(Path.GetRelativePath(folder, entry.FullName)),
            { Name: ['.' or '~', ..] } => [],
            FileInfo file => [$"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}"],
            _ => entry.Name == History && within.FullName == folder ? [] : Stamps((DirectoryInfo)entry),
        });
}
