using System.IO.Enumeration;
using System.Security.Cryptography;

namespace LotCut.Experiments.Campaigns;

/// <summary>The formats in which sets of instances come.</summary>
internal enum SetFormat
{
    Json,
    Bpplib,
    Trigeiro,
}

/// <summary>An instance of a campaign, with the name and the hash of its file.</summary>
internal sealed record BenchInstance(string File, string Sha256, Instance Instance);

/// <summary>The instances of one format in some folders, or single files.</summary>
/// <remarks>With several folders, each is named with its own, as in <c>plants/doors-s.json</c>.</remarks>
internal sealed class InstanceSet
{
    private readonly Dictionary<string, string> _folderOfName = [];
    private readonly Dictionary<string, string> _pathOfFile = [];
    private readonly Func<string, Instance> _read;

    /// <exception cref="InputException">A path holds no instance, or two folders have one name.</exception>
    public InstanceSet(IReadOnlyList<string> paths, SetFormat format)
    {
        (string ending, _read) = format switch
        {
            SetFormat.Bpplib => (".txt", BpplibFormat.Load),
            SetFormat.Trigeiro => (".dat", TrigeiroFormat.Load),
            _ => (".json", (Func<string, Instance>)InstanceJson.Load),
        };
        List<string> files = [.. paths.SelectMany(path => FilesAt(path, ending))];
        foreach (string folder in paths.Select(path => File.Exists(path) ? Path.GetDirectoryName(path)! : path))
            AddFolder(folder);
        foreach (string file in files)
        {
            string name = Reference.InSet(SetOf(NameOf(Path.GetDirectoryName(file)!)), Path.GetFileName(file));
            _pathOfFile[name] = file;
        }
    }

    /// <summary>The name of the folder, or those of all with + between.</summary>
    public string Name => string.Join('+', NaturalOrder.Sort(_folderOfName.Keys));

    /// <summary>Where each set's references would be. The set of a single folder has the empty name.</summary>
    public Dictionary<string, string> ReferenceFiles => _folderOfName.ToDictionary(
        folder => SetOf(folder.Key),
        folder => Path.Combine(folder.Value, Reference.FileName));

    private IEnumerable<string> Files => NaturalOrder.Sort(_pathOfFile.Keys);

    /// <summary>Keeps the files that match one of these patterns, with * and ? as in a shell. None keeps all.</summary>
    /// <exception cref="InputException">A pattern matches no file.</exception>
    public void Keep(IReadOnlyList<string> patterns)
    {
        List<string> files = [.. Files];
        if (patterns.FirstOrDefault(pattern => !files.Exists(file => Matches(pattern, file))) is { } idle)
        {
            throw new InputException(
                string.Join(", ", _folderOfName.Values),
                "--only",
                $"no instance matches {Wording.Quote(idle)}, as a whole file name such as {files[0]}");
        }

        foreach (string file in files.Where(file => patterns.Count > 0 && !patterns.Any(one => Matches(one, file))))
            _pathOfFile.Remove(file);
    }

    /// <summary>Reads all of a shard at once, so that a bad file is found before any run.</summary>
    public List<BenchInstance> Load(Shard shard) => [.. shard.Of(Files).Select(Load)];

    private static bool Matches(string pattern, string file) => FileSystemName.MatchesSimpleExpression(pattern, file)
        || FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(file));

    private static List<string> FilesAt(string path, string ending)
    {
        if (!Path.Exists(path))
            throw new InputException(path, null, "there is no such folder or file");
        if (File.Exists(path))
            return [path];
        List<string> files =
        [
            .. Directory.EnumerateFiles(path)
                .Where(file => Path.GetExtension(file).Equals(ending, StringComparison.OrdinalIgnoreCase))
                .Where(file => !Path.GetFileName(file).StartsWith('.')),
        ];
        string none = $"it holds no {ending} file. --format takes json, bpplib (.txt) or trigeiro (.dat)";
        return files.Count > 0 ? files : throw new InputException(path, null, none);
    }

    private static DirectoryInfo Whole(string folder) => new(Path.Combine(folder, "."));

    private static string NameOf(string folder) => Whole(folder).Name;

    private string SetOf(string folderName) => _folderOfName.Count > 1 ? folderName : "";

    private void AddFolder(string folder)
    {
        if (_folderOfName.TryAdd(NameOf(folder), folder))
            return;
        string other = _folderOfName[NameOf(folder)];
        if (!RealPath.AreSame(Whole(folder).FullName, Whole(other).FullName))
            throw new InputException(folder, null, $"it has the same name as {other}; rename one of them");
    }

    private BenchInstance Load(string file)
    {
        string path = _pathOfFile[file];
        string hash = Convert.ToHexStringLower(SHA256.HashData(InputFile.ReadBytes(path)));
        return new BenchInstance(file, hash, _read(path));
    }
}
