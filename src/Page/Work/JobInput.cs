using LotCut.Documents;
using LotCut.Planning;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>A job's input as it reads: the files, then the edits, then the amendments and the locks.</summary>
internal sealed class JobInput
{
    private readonly JobState _state;
    private readonly Instance? _read;

    public JobInput(JobFiles files, JobState state)
    {
        _state = state;
        Path = files[state.Input];
        SheetOptions options = state.Options.ForReader();
        Options = options with
        {
            Stock = [.. state.StockFiles.Select(name => files[name]), .. options.Stock],
            WritesRack = true,
        };
        if (!IsJson)
        {
            Sheets = new Inspection(Path, Options, state.Edits);
            Error = Sheets.Error;
            Source = Sheets.Job is { } job ? new Spreadsheet(job) : null;
        }
        try
        {
            _read = IsJson ? ReadJson() : Source?.Instance;
            Instance = _read is null ? null : With(state.Amendments);
        }
        catch (InputException error)
        {
            Error = error;
        }
    }

    public string Path { get; }

    public SheetOptions Options { get; }

    public bool IsJson => Path.EndsWith(".json", StringComparison.Ordinal) && !Directory.Exists(Path);

    /// <summary>Null for JSON.</summary>
    public Inspection? Sheets { get; }

    public Spreadsheet? Source { get; }

    /// <summary>Null exactly when there is an <see cref="Error"/>.</summary>
    public Instance? Instance { get; }

    public InputException? Error { get; }

    /// <summary>The files read well, but the amendments or the locks do not fit them.</summary>
    public bool IsAtOdds => _read is not null && Error is not null;

    /// <summary>The plant, to tell whether a plan was made for it; null if there is an error.</summary>
    public string? Identity => field ??= Instance is null ? null : IdentityOf(Instance);

    /// <summary>Equal for two plants that differ only in their locks.</summary>
    public static string IdentityOf(Instance instance) =>
        InstanceWriter.Write(instance with { Locked = LockedRows.None, FrozenPeriods = 0 });

    /// <exception cref="InputException">There is an error.</exception>
    public Instance Required() => Instance ?? throw Error!;

    /// <summary>The plant with other amendments.</summary>
    /// <exception cref="InputException">The input has an error, or they do not fit it.</exception>
    public Instance With(IEnumerable<Amendment> amendments)
    {
        Instance instance = amendments.Aggregate(_read ?? throw Error!, (plant, each) => each.ApplyTo(plant));
        if (_state.Locks is { } locks)
        {
            if (locks.Rows.Count + locks.FrozenPeriods > 0 && locks.FirstPeriod != instance.NameOfPeriod(1))
                throw Refusal.Input($"the locks are of a plan that starts in {locks.FirstPeriod}");
            instance = instance with { Locked = locks.Rows, FrozenPeriods = locks.FrozenPeriods };
        }
        InstanceValidator.Validate(instance);
        return instance;
    }

    private Instance ReadJson() => new InstanceFile(Path, InputFormat.Json, Options).Read(TextWriter.Null).Instance;
}
