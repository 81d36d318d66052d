namespace LotCut;

/// <summary>Sees through relative paths and symbolic links.</summary>
internal static class RealPath
{
    /// <summary>The full path, with every link along it followed. The file need not exist.</summary>
    public static string Of(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var entry = new FileInfo(Path.Combine(Of(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Of(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>True when two paths name the same file or folder.</summary>
    public static bool AreSame(string first, string second) => first.Length > 0 && second.Length > 0
        && string.Equals(Of(first), Of(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
}
