using System.Text;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>The files that a new job starts from: uploaded, pasted or an example.</summary>
/// <param name="Name">What the job is called.</param>
/// <param name="Files">They have safe names. Several are the tables of one folder.</param>
/// <param name="Options">The options to read them with.</param>
internal sealed record Uploads(string Name, List<UploadedFile> Files, ReadOptions Options)
{
    /// <summary>The bytes of one upload.</summary>
    public const int Limit = 32 << 20;

    /// <summary>Base64 takes a third more, and the names take a little.</summary>
    public const int LongestRequest = (Limit / 3 * 4) + (1 << 20);

    private const int LongestName = 100;

    private static readonly (ExampleEntry Entry, ReadOptions Options)[] Shipped =
    [
        (new("cut-list", "A cut list", "Six parts, cut from bars of two lengths."),
            new(Stock: [new("6000", "41.50"), new("4000", "29")], Kerf: "3")),
        (new("steel-shop", "A small steel shop", "An invented shop with three orders, a saw and a rack."), new()),
        (new("door-plant", "A door plant", "An invented plant with 90 orders over eight weeks, and two saws."), new()),
        (new("fabricator", "A fabricator's own workbook", "An invented shop, in which not all can be made."),
            new(FirstPeriod: "2027-02-22")),
        (new("late-order", "An order that cannot be met", "There is no plan, and LotCut says why."), new()),
    ];

    public static IEnumerable<ExampleEntry> Examples => Shipped.Select(example => example.Entry);

    /// <exception cref="InputException">The request has no input, or files that do not go together.</exception>
    public static Uploads Of(NewJob request)
    {
        string? name = request.Name?.Trim() is { Length: > 0 } given ? given : null;
        if (name?.Length > LongestName)
            throw Refusal.Input($"the name of a job has at most {LongestName} characters");
        switch (request)
        {
            case { Example: { } id, Files: null, Text: null }:
                var (entry, options) = Array.Find(Shipped, example => example.Entry.Id == id);
                return entry is null
                    ? throw Refusal.Missing($"there is no example {Wording.Quote(id)}")
                    : new Uploads(name ?? entry.Title, Embedded.Example(id), request.Options ?? options);
            case { Text: { } text, Files: null, Example: null }:
                name ??= "Cut list";
                var pasted = new UploadedFile($"{SafeNames.Of(name, "list")}.csv", Encoding.UTF8.GetBytes(text));
                return new Uploads(name, Checked([pasted]), request.Options ?? new ReadOptions());
            case { Files: [_, ..] uploaded, Text: null, Example: null }:
                List<UploadedFile> files = Checked(uploaded);
                name ??= files is [var only] ? Path.GetFileNameWithoutExtension(only.Name) : "Plant";
                return new Uploads(name, files, request.Options ?? new ReadOptions());
            default:
                throw Refusal.Input("a job starts from files, from pasted rows or from an example");
        }
    }

    /// <summary>The last part of an uploaded name. A kind of file that is not known is taken for text.</summary>
    public static string FileName(string uploaded)
    {
        string name = uploaded[(uploaded.AsSpan().LastIndexOfAny('/', '\\') + 1)..].Replace('\0', '_');
        string extension = Path.GetExtension(name).ToLowerInvariant();
        bool isKnown = extension is ".json" or ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xlsm" or ".xls" or ".ods"
            || SheetFiles.IsOtherExport(name);
        return SafeNames.Of(Path.GetFileNameWithoutExtension(name), "list") + (isKnown ? extension : ".csv");
    }

    /// <summary>Writes the files under a job's folder.</summary>
    /// <returns>The input's path from that folder.</returns>
    public string Write(string jobFolder, string inputFolder)
    {
        string input = Files is [var only] ? only.Name : SafeNames.Of(Name, "plant");
        string folder = Path.Combine(jobFolder, inputFolder, Files.Count == 1 ? "" : input);
        Directory.CreateDirectory(folder);
        foreach (UploadedFile file in Files)
            AtomicFile.WriteBytes(Path.Combine(folder, file.Name), file.Content);
        return $"{inputFolder}/{input}";
    }

    private static List<UploadedFile> Checked(IReadOnlyList<UploadedFile> uploaded)
    {
        if (uploaded.Count > SheetLimits.Sheets)
            throw Refusal.Input($"an upload may have at most {SheetLimits.Sheets} files");
        if (uploaded.Sum(file => (long)file.Content.Length) > Limit)
            throw Refusal.TooLarge();
        List<UploadedFile> files = [.. uploaded.Select(file => file with { Name = FileName(file.Name) })];
        if (files.Count > 1 && files.Exists(file => Path.GetExtension(file.Name) is not (".csv" or ".tsv" or ".txt")))
            throw Refusal.Input("choose one workbook or one JSON file, or else the CSV files of one plant");
        if (files.DistinctBy(file => file.Name, StringComparer.OrdinalIgnoreCase).Count() < files.Count)
            throw Refusal.Input("two of the files have the same name");
        return files;
    }
}
