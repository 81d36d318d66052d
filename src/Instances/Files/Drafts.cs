using System.Collections.Concurrent;
using System.Diagnostics;

namespace LotCut;

/// <summary>
/// Names the temporary files and folders that outputs are written as, and clears away abandoned ones.
/// </summary>
/// <remarks>A name holds its machine and process, since other runs may be writing to the same folder.</remarks>
internal static class Drafts
{
    private const string Prefix = ".lotcut-", Ending = ".tmp";

    /// <summary>No write takes this long, so an older draft is abandoned, whoever made it.</summary>
    private static readonly TimeSpan LongestWrite = TimeSpan.FromHours(1);

    private static readonly string Machine = string.Concat(Environment.MachineName.Where(char.IsAsciiLetterOrDigit));
    private static readonly ConcurrentDictionary<string, bool> Cleared = [];

    /// <summary>A new path in the folder. The first call for a folder deletes what killed runs left there.</summary>
    public static string In(string folder)
    {
        if (Cleared.TryAdd(folder, true))
            Clear(folder);
        return Path.Combine(folder, $"{Prefix}{Machine}-{Environment.ProcessId}-{Path.GetRandomFileName()}{Ending}");
    }

    /// <summary>Whether the process that a draft is named for is still running on this machine.</summary>
    public static bool IsInUse(FileSystemInfo draft) => Owner(draft) is { } process && IsRunning(process);

    private static void Clear(string folder)
    {
        try
        {
            foreach (var draft in new DirectoryInfo(folder).GetFileSystemInfos($"{Prefix}*{Ending}").Where(IsAbandoned))
            {
                if (draft is DirectoryInfo tables)
                    tables.Delete(recursive: true);
                else
                    draft.Delete();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // What cannot be cleared does no harm, and a folder that cannot be used is reported by the write.
        }
    }

    private static bool IsAbandoned(FileSystemInfo draft) =>
        DateTime.UtcNow - draft.LastWriteTimeUtc > LongestWrite || (Owner(draft) is { } process && !IsRunning(process));

    private static int? Owner(FileSystemInfo draft) =>
        draft.Name.Split('-') is [_, var machine, var number, _] && machine == Machine
            && int.TryParse(number, out int id)
            ? id
            : null;

    private static bool IsRunning(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
