namespace LotCut;

/// <summary>Replaces a set of files in a folder, all or none, and leaves the folder's other files alone.</summary>
/// <remarks>
/// The files are written in a draft folder, which is renamed to say that it is complete. Then all old files go, and
/// only then do the new ones come, so new and old never stand together. Whoever finds a complete draft finishes it.
/// </remarks>
internal static class AtomicFolder
{
    private const string Complete = ".complete";

    /// <summary>Moving files takes less than this, so a draft that has lain longer is not being moved.</summary>
    private static readonly TimeSpan LongestMove = TimeSpan.FromMinutes(1);

    /// <exception cref="InputException">A file cannot be written.</exception>
    public static void Write(string folder, IReadOnlyList<(string Name, Action<Stream> Write)> files)
    {
        Finish(folder);
        bool isNew = !Directory.Exists(folder);
        Directory.CreateDirectory(folder);
        foreach (var (name, _) in files)
            AtomicFile.EnsureWritable(Path.Combine(folder, name));
        string draft = Drafts.In(Path.GetFullPath(folder));
        try
        {
            Directory.CreateDirectory(draft);
            foreach (var (name, write) in files)
                AtomicFile.WriteDraft(Path.Combine(draft, name), Path.Combine(folder, name), write);
            Directory.Move(draft, draft + Complete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (Directory.Exists(draft))
                Directory.Delete(draft, recursive: true);
            if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any())
                Directory.Delete(folder);
            string cause = error.Message.Replace(draft, Path.TrimEndingDirectorySeparator(folder));
            throw new InputException(folder, null, $"cannot be written: {cause}", error);
        }
        MoveIn(new DirectoryInfo(draft + Complete), folder);
    }

    /// <summary>
    /// Finishes a replacement that a killed run began. Every reader of such a folder calls this first.
    /// </summary>
    /// <exception cref="InputException">It cannot be finished.</exception>
    public static void Finish(string folder)
    {
        if (!Directory.Exists(folder))
            return;
        var drafts = new DirectoryInfo(folder).GetDirectories($".lotcut-*{Complete}");
        foreach (var draft in drafts.OrderBy(draft => draft.LastWriteTimeUtc))
        {
            if (Drafts.IsInUse(draft) && DateTime.UtcNow - draft.LastWriteTimeUtc < LongestMove)
                throw new InputException(folder, null, "another run is writing this folder; try again");
            MoveIn(draft, folder);
        }
    }

    private static void MoveIn(DirectoryInfo draft, string folder)
    {
        try
        {
            var files = draft.GetFiles();
            foreach (var file in files)
                File.Delete(Path.Combine(folder, file.Name));
            foreach (var file in files)
                file.MoveTo(Path.Combine(folder, file.Name));
            draft.Delete();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                folder, null, $"its new tables are in {draft.Name}, and cannot be moved in: {error.Message}", error);
        }
    }
}
