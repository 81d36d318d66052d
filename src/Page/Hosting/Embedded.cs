namespace LotCut.Serving;

/// <summary>The files that the assembly holds: the page, and the examples.</summary>
internal static class Embedded
{
    /// <summary>A build on Windows writes the folders of a name with backslashes.</summary>
    private static readonly Dictionary<string, string> Names =
        typeof(Embedded).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>The files of one example.</summary>
    public static List<UploadedFile> Example(string id) =>
    [
        .. Names.Keys.Where(name => name.StartsWith($"examples/{id}/", StringComparison.Ordinal))
            .Select(name => new UploadedFile(Path.GetFileName(name), Read(name))),
    ];

    /// <summary>A file of web/public, by its path there.</summary>
    public static Answer PageFile(string path)
    {
        string type = Path.GetExtension(path) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".js" or ".mjs" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            ".png" => "image/png",
            _ => "text/plain; charset=utf-8",
        };
#if DEBUG
        // Whoever works on the page names its folder, and then need not build after each change.
        if (Environment.GetEnvironmentVariable("LOTCUT_PAGE") is { } folder)
        {
            string? file = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
                .FirstOrDefault(each => Path.GetRelativePath(folder, each).Replace('\\', '/') == path);
            if (file is not null)
                return new Answer(type, File.ReadAllBytes(file));
        }
#endif
        return Names.ContainsKey($"page/{path}")
            ? new Answer(type, Read($"page/{path}"))
            : throw Refusal.Missing("there is no such page");
    }

    private static byte[] Read(string name)
    {
        using Stream stream = typeof(Embedded).Assembly.GetManifestResourceStream(Names[name])!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
