namespace LotCut.Experiments;

/// <summary>The folder that a campaign or a study writes to.</summary>
internal static class ResultFolder
{
    /// <exception cref="InputException">It cannot be made.</exception>
    public static void Create(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                folder, "--out", $"the folder cannot be made: {(File.Exists(folder) ? "a file has that name" : error.Message)}", error);
        }
    }
}
