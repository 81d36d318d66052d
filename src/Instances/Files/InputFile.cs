namespace LotCut;

/// <summary>Reads a whole file, up to a size, and says plainly why when it cannot.</summary>
internal static class InputFile
{
    /// <exception cref="InputException">The file cannot be read, is too large, or is not Unicode text.</exception>
    public static string ReadText(string path) => TextDecoder.Decode(ReadBytes(path), path);

    /// <exception cref="InputException">The file cannot be read, or is too large.</exception>
    public static byte[] ReadBytes(string path, int limit = Limits.FileBytes)
    {
        if (Directory.Exists(path))
            throw new InputException(path, null, "this is a folder, not a file");
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var bytes = new MemoryStream();
            var chunk = new byte[1 << 16];
            // A pipe tells its size only by ending, so the limit is watched while reading too.
            long size = stream.CanSeek ? stream.Length : 0;
            while (size <= limit && stream.Read(chunk) is > 0 and var count)
            {
                bytes.Write(chunk, 0, count);
                size = bytes.Length;
            }
            return size <= limit ? bytes.ToArray() : throw new InputException(path, null, $"the file is past the limit of {limit >> 20} MB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, null, error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "no such file",
                UnauthorizedAccessException => "cannot be read: permission denied",
                ArgumentException => $"{Wording.Quote(path)} is not a file name",
                _ => $"cannot be read: {error.Message}",
            }, error);
        }
    }
}
