using System.Diagnostics;
using System.Text;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary>A command's surroundings. Commands never touch <see cref="Console"/>, so tests can run them side by side in one process.</summary>
/// <param name="Out">For results.</param>
/// <param name="Error">For progress, notes and errors.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    private readonly long _created = Stopwatch.GetTimestamp();

    /// <summary>True when the command has the process to itself, and so answers for its signals and its start-up time.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>True when <see cref="Error"/> is a screen that can be redrawn.</summary>
    public bool IsLive { get; init; }

    /// <summary>Stops a command as Ctrl-C does.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Time since the command was started.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_created) + StartUp;

    private TimeSpan StartUp { get; init; }

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool hasError = StandardStreams.HasError;
        TextWriter output = StandardStreams.HasOutput ? Console.Out : OutputGuard.Closed;
        return new Terminal(output, hasError ? Console.Error : TextWriter.Null)
        {
            OwnsProcess = true,
            IsLive = hasError && !Console.IsErrorRedirected
                && Environment.GetEnvironmentVariable("TERM") != "dumb",
            // Starting is nearly all processor time, which is far cheaper to ask for than the time of the start.
            // It survives exec from a wrapper script, so it is trusted only this far.
            StartUp = TimeSpan.FromSeconds(Math.Min(Environment.CpuUsage.TotalTime.TotalSeconds, 0.5)),
        };
    }
}
