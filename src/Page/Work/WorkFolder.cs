using System.Collections.Concurrent;
using System.Reflection;
using LotCut.Documents;

namespace LotCut.Serving;

/// <summary>The folder that holds all work, with a folder for each job. One server has it at a time.</summary>
internal sealed class WorkFolder : IDisposable
{
    private const string Removed = "removed", LockFile = ".serve.lock", AddressFile = ".serve.address";

    private readonly FileStream _claim;
    private readonly ConcurrentDictionary<string, Job> _jobs = [];
    private readonly Lock _naming = new(), _solving = new();
    private SolveRun? _run;

    /// <exception cref="InputException">It cannot be made, or another server has it.</exception>
    public WorkFolder(string path)
    {
        if (path.Length == 0 || File.Exists(path))
            throw new InputException(path, null, "name a folder to keep the work in");
        Directory.CreateDirectory(path);
        Root = RealPath.Of(path);
        Layouts = new Layouts(Root);
        _claim = Claim();
    }

    public string Root { get; }

    public Layouts Layouts { get; }

    private static string Version => typeof(WorkFolder).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>Leaves the address for a second server to name.</summary>
    public void Announce(string address) => AtomicFile.WriteText(OwnFile(AddressFile), address);

    public HomeView Home() => new(
        Root,
        Version,
        Uploads.Limit,
        [.. Ids().Select(id => JobNamed(id).Entry()).OfType<JobEntry>().OrderByDescending(job => job.Changed)],
        [.. Uploads.Examples],
        Layouts.Names(),
        [.. Printout.LabelSheets]);

    /// <summary>Works on a job, which nothing else does meanwhile.</summary>
    public T Use<T>(string id, Func<Job, T> work) => Ids().Contains(id)
        ? JobNamed(id).Use(work)
        : throw Refusal.Missing($"there is no job {Wording.Quote(id)}");

    /// <summary>The job's folder comes into sight whole.</summary>
    /// <returns>Its id, which is that folder's name.</returns>
    public string Create(NewJob request)
    {
        var uploads = Uploads.Of(request);
        var layout = request.Layout is null ? null : Layouts.Load(request.Layout);
        _ = uploads.Options.ForReader();
        string draft = Drafts.In(Root);
        string id;
        try
        {
            var state = JobState.New(uploads.Name, uploads.Write(draft, JobFiles.InputFolder(0)), uploads.Options);
            AtomicFile.WriteBytes(Path.Combine(draft, JobFiles.State), PageJson.Write(state));
            lock (_naming)
            {
                id = FreeName(Root, IdFor(uploads.Name));
                Directory.Move(draft, Path.Combine(Root, id));
            }
        }
        finally
        {
            if (Directory.Exists(draft))
                Directory.Delete(draft, recursive: true);
        }
        return Use(id, job =>
        {
            if (layout is null)
                job.ChangeInput(job.State);
            else
                InputEdits.UseLayout(job, job.State.Revision, layout);
            return id;
        });
    }

    public HomeView Remove(string id, int revision)
    {
        Use(id, job =>
        {
            job.Expect(revision);
            lock (_naming)
            {
                string removed = Directory.CreateDirectory(SafeNames.Inside(Root, Removed)).FullName;
                Directory.Move(job.Files.Folder, Path.Combine(removed, FreeName(removed, id)));
                return _jobs.TryRemove(id, out _);
            }
        });
        return Home();
    }

    /// <summary>A solve takes all cores, so a second would only slow the first.</summary>
    public void Solve(Job job, SolveRequest request)
    {
        lock (_solving)
        {
            if (_run is { HasEnded: false } other)
                throw Refusal.Busy($"{Wording.Quote(other.JobName)} is being solved; stop that, or wait for it");
            _run = SolveRun.Start(job, request);
        }
    }

    public void Dispose()
    {
        _run?.Dispose();
        _claim.Dispose();
    }

    /// <summary>It needs no escaping in an address.</summary>
    private static string IdFor(string name)
    {
        string words = string.Concat(name.Where(c => c != '\'').Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '));
        string joined = string.Join('-', words.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return SafeNames.Of(joined is Removed or Layouts.FolderName ? $"{joined}-job" : joined, "job");
    }

    private static string FreeName(string folder, string wanted) => Enumerable.Range(1, int.MaxValue)
        .Select(copy => copy == 1 ? wanted : $"{wanted}-{copy}")
        .First(name => !Path.Exists(Path.Combine(folder, name)));

    /// <summary>The folders that may be jobs. An id is looked up among them, and never taken for a path.</summary>
    private IEnumerable<string> Ids() => new DirectoryInfo(Root).EnumerateDirectories()
        .Where(folder => folder is { LinkTarget: null, Name: not (['.', ..] or Removed or Layouts.FolderName) })
        .Select(folder => folder.Name);

    private Job JobNamed(string id) => _jobs.GetOrAdd(id, name => new Job(new JobFiles(Path.Combine(Root, name))));

    private string OwnFile(string name) => new FileInfo(Path.Combine(Root, name)) is { LinkTarget: null } file
        ? file.FullName
        : throw new InputException(Path.Combine(Root, name), null, "this is a link; remove it");

    /// <summary>The system lets go of the lock when the process ends, however it ends.</summary>
    private FileStream Claim()
    {
        string path = OwnFile(LockFile);
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (File.Exists(path))
        {
            string address = OwnFile(AddressFile);
            string where = File.Exists(address) ? $" at {File.ReadAllText(address)}" : "";
            throw new InputException(
                Root, null, $"LotCut serves this folder already{where}; use that page, or name another folder", error);
        }
    }
}
