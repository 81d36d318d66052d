using System.Text;

namespace LotCut;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed over it.</summary>
internal static class AtomicFile
{
    public const string TooLarge = "it is past the limit on the size of a file";

    /// <summary>Writes UTF-8 with no byte-order mark.</summary>
    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void WriteBytes(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <exception cref="InputException">The file cannot be written; what it held is still there.</exception>
    public static void Write(string path, Action<Stream> write) => Attempt(path, (target, draft) =>
    {
        if (draft is null)
        {
            WriteInPlace(target, write);
            return;
        }
        WriteDraft(draft, target, write);
        File.Move(draft, target, overwrite: true);
    });

    /// <summary>Writes a new file to the disk, with the permissions of the one that it will replace.</summary>
    public static void WriteDraft(string draft, string target, Action<Stream> write)
    {
        Fill(draft, FileMode.CreateNew, write);
        try
        {
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Many network shares fix the permissions of all their files, and refuse any change.
        }
    }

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

    /// <summary>True for what .NET throws when a write passes the size limit of the process or the file system (EFBIG).</summary>
    public static bool IsTooLarge(Exception error) => error is ArgumentOutOfRangeException { ParamName: "value" };

    private static void Fill(string file, FileMode mode, Action<Stream> write)
    {
        try
        {
            using var stream = new FileStream(file, mode, FileAccess.Write, FileShare.ReadWrite);
            write(stream);
            stream.Flush(flushToDisk: mode == FileMode.CreateNew);
        }
        catch (Exception error) when (IsTooLarge(error))
        {
            throw new IOException(TooLarge, error);
        }
    }

    /// <summary>Writes to a device, a pipe or an empty file. The file is left empty again if the write fails.</summary>
    private static void WriteInPlace(string file, Action<Stream> write)
    {
        try
        {
            Fill(file, FileMode.Open, write);
        }
        catch (IOException) when (!IsDevice(file) && new FileInfo(file) is { Exists: true, Length: > 0 })
        {
            File.WriteAllBytes(file, []);
            throw;
        }
    }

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
                draft = Drafts.In(target.DirectoryName!);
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
