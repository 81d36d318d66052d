using System.Runtime.InteropServices;
using System.Text;

namespace LotCut.Cli;

/// <summary>Stands for a standard stream that the process was started without.</summary>
/// <remarks>The runtime gives its number to a pipe or a file of its own, which a write would then damage.</remarks>
internal sealed class ClosedOutput : TextWriter
{
    public const int StandardOutput = 1, StandardError = 2;

    private const int GetFlags = 1, CloseOnExec = 1;

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>A stream that was inherited is never marked to close on exec, and all that the runtime opens is.</summary>
    public static bool IsClosed(int stream) => !OperatingSystem.IsWindows() && (Control(stream, GetFlags) & CloseOnExec) != 0;

    public override void Write(char value) => throw new IOException("it is closed");

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int stream, int command);
}
