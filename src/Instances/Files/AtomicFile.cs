using System.Text;

namespace LotCut;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed over it.</summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 with no byte-order mark.</summary>
    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void WriteBytes(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void Write(string path, Action<Stream> write) => Attempt(path, (target, draft) =>
    {
        FileMode mode = draft is null ? FileMode.Open : FileMode.CreateNew;
        using (var stream = new FileStream(draft ?? target, mode, FileAccess.Write, FileShare.ReadWrite))
        {
            write(stream);
            stream.Flush(flushToDisk: draft is not null);
        }
        if (draft is null)
            return;
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        File.Move(draft, target, overwrite: true);
    });

    /// <summary>Finds out now, without touching the file, whether it could be written later.</summary>
    /// <exception cref="InputException">It could not.</exception>
    public static void EnsureWritable(string path) => Attempt(path, (target, draft) =>
    {
        if (draft is null)
            return;
        File.Create(draft).Dispose();
        if (File.Exists(target))
            File.Open(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        else
            new FileStream(target, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose).Dispose();
    });

    /// <summary>Runs an action on the real file and a draft beside it; the draft is null for what must be written in place.</summary>
    private static void Attempt(string path, Action<string, string?> action)
    {
        string? draft = null;
        try
        {
            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
                throw new InputException(path, null, "cannot be written: this is a folder, not a file");
            var target = new FileInfo(IsDevice(path) ? path : RealPath.Of(path));
            // Pipes and devices, which a rename would destroy, show as empty files; and an empty file has nothing to lose.
            if (target is not { Exists: true, Length: 0, IsReadOnly: false } && !(target.Exists && IsDevice(path)))
                draft = Path.Combine(target.DirectoryName!, $".lotcut-{Path.GetRandomFileName()}.tmp");
            action(target.FullName, draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || (error is ArgumentException && draft is null))
        {
            throw new InputException(path, null, error switch
            {
                DirectoryNotFoundException => "cannot be written: its folder does not exist",
                UnauthorizedAccessException => "cannot be written: permission denied",
                FileNotFoundException => "cannot be written: its folder takes no new files",
                ArgumentException => $"{Wording.Quote(path)} is not a file name",
                _ => $"cannot be written: {(draft is null ? error.Message : error.Message.Replace(draft, path, StringComparison.Ordinal))}",
            }, error);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static bool IsDevice(string path) => path is "/dev/stdout" or "/dev/stderr" || path.StartsWith("/dev/fd/", StringComparison.Ordinal);
}
