using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>The layouts that are kept for the next file, as those that <c>--layout</c> reads.</summary>
internal sealed class Layouts(string root)
{
    public const string FolderName = "layouts";

    public List<string> Names() => new DirectoryInfo(Path.Combine(root, FolderName)) switch
    {
        { Exists: true, LinkTarget: null } folder =>
            [.. folder.EnumerateFiles("*.csv").Select(file => Path.GetFileNameWithoutExtension(file.Name)).Order()],
        _ => [],
    };

    public SheetOptions Load(string name) => Names().Contains(name)
        ? LayoutFile.Under(new SheetOptions(), PathOf(name))
        : throw Refusal.Missing($"there is no layout {Wording.Quote(name)}");

    /// <summary>It takes the place of one of the same name.</summary>
    public void Save(string name, SheetOptions options)
    {
        string path = PathOf(SafeNames.Of(name, "layout"));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        AtomicFile.WriteText(path, LayoutFile.Text(options));
    }

    private string PathOf(string name) => SafeNames.Inside(root, FolderName, $"{name}.csv");
}
