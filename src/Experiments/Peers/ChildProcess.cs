using System.ComponentModel;
using System.Diagnostics;

namespace LotCut.Experiments.Peers;

/// <summary>How a child process ended.</summary>
internal sealed record ChildExit(int Code, bool EndedHard, double Seconds, long PeakBytes);

/// <summary>Runs a command to its end or to a deadline, whichever comes first.</summary>
internal static class ChildProcess
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    // A process that the command left behind can hold its output open for ever.
    private static readonly TimeSpan Drain = TimeSpan.FromSeconds(2);

    /// <summary>Hands each line of output to <paramref name="onLine"/>, one at a time, with the seconds since the start.</summary>
    /// <exception cref="OperationCanceledException">Cancelled; the process has been ended.</exception>
    public static ChildExit Run(IReadOnlyList<string> command, double deadline, Action<string, double> onLine, CancellationToken cancellation)
    {
        // Standard input is a pipe that closes when this process dies, by which a child can tell that it should stop too.
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using Process process = Start(start);
        var gate = new Lock();
        bool listening = true;
        Task Listen(StreamReader stream) => Task.Factory.StartNew(() =>
        {
            while (stream.ReadLine() is { } line)
            {
                lock (gate)
                {
                    if (listening)
                        onLine(line, clock.Elapsed.TotalSeconds);
                }
            }
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        Task output = Task.WhenAll(Listen(process.StandardOutput), Listen(process.StandardError));
        long peak = 0;
        bool endedHard = false;
        while (!process.WaitForExit(Poll))
        {
            peak = Math.Max(peak, PeakBytes(process));
            if (cancellation.IsCancellationRequested || clock.Elapsed.TotalSeconds > deadline)
            {
                process.Kill(entireProcessTree: true);
                endedHard = true;
            }
        }

        double seconds = clock.Elapsed.TotalSeconds;
        output.Wait(Drain, CancellationToken.None);
        lock (gate)
            listening = false;
        cancellation.ThrowIfCancellationRequested();
        return new ChildExit(process.ExitCode, endedHard, seconds, peak);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new InputException(start.FileName, null, $"it does not start: {new Win32Exception(error.NativeErrorCode).Message}", error);
        }
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return 0; // It has just ended.
        }
    }
}
