using System.Runtime.InteropServices;

namespace LotCut.Cli;

/// <summary>Tells which standard streams the process was started without.</summary>
/// <remarks>The runtime gives their numbers to pipes and files of its own, which a write would then damage.</remarks>
internal static class StandardStreams
{
    private const int GetFlags = 1, CloseOnExec = 1;

    public static bool HasOutput => IsOpen(1);

    public static bool HasError => IsOpen(2);

    /// <summary>An inherited stream is never marked to close on exec, and all that the runtime opens is.</summary>
    private static bool IsOpen(int stream) =>
        OperatingSystem.IsWindows() || (Control(stream, GetFlags) & CloseOnExec) == 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int stream, int command);
}
