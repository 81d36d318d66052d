using System.Runtime.InteropServices;

namespace LotCut.Cli;

/// <summary>The limit on the size of a file that the process may write (<c>ulimit -f</c>).</summary>
internal static class FileSizeLimit
{
    /// <summary>SIGXFSZ, which has this number on Linux and macOS.</summary>
    private const PosixSignal Exceeded = (PosixSignal)25;

    /// <summary>Never disposed: the signal is answered on another thread, after the write has failed.</summary>
    private static PosixSignalRegistration? _registration;

    /// <summary>Makes a write past it fail as one to a full disk does, and not end the process.</summary>
    public static void Survive()
    {
        if (!OperatingSystem.IsWindows())
            _registration ??= PosixSignalRegistration.Create(Exceeded, context => context.Cancel = true);
    }
}
