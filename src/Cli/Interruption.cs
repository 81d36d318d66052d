using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LotCut.Cli;

/// <summary>While it lives, Ctrl-C and SIGTERM cancel a token instead of ending the process. Asking again later does end it.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>One key press can arrive twice, from the terminal and from a parent such as <c>dotnet run</c> or <c>timeout</c>.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _source;
    private readonly PosixSignalRegistration[] _registrations;
    private long _firstSignal;

    public Interruption(Terminal terminal)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(terminal.Cancellation);
        Token = _source.Token;
        _registrations = terminal.OwnsProcess
            ? [PosixSignalRegistration.Create(PosixSignal.SIGINT, Answer), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Answer)]
            : [];
    }

    public CancellationToken Token { get; }

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in _registrations)
            registration.Dispose();
        // A handler may still be running, so the source stays alive when there were any.
        if (_registrations.Length == 0)
            _source.Dispose();
    }

    private void Answer(PosixSignalContext context)
    {
        Interlocked.CompareExchange(ref _firstSignal, Stopwatch.GetTimestamp(), 0);
        context.Cancel = Stopwatch.GetElapsedTime(_firstSignal) < Echo;
        _source.Cancel();
    }
}
