using System.Diagnostics;
using Spectre.Console;

namespace LotCut.Cli;

/// <summary>Shows a search on standard error: a table that is redrawn on a terminal, plain lines otherwise.</summary>
/// <remarks>It draws on a thread of its own, so a slow terminal never holds up a worker.</remarks>
internal sealed class SearchDisplay(Terminal terminal) : IProgress<SolveProgress>, IProgress<JobStage>, IDisposable
{
    /// <summary>Also the wait before the first frame, so that a quick solve does not load the drawing library at all.</summary>
    private static readonly TimeSpan Frame = TimeSpan.FromSeconds(0.25);

    /// <summary>A log gets a line this often when no better plan comes.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);

    private static readonly string[] Headings = ["time", "plan", "bound", "gap", "nodes"];

    private readonly Stopwatch _clock = new();
    private readonly ManualResetEventSlim _ended = new();
    private Task? _drawing;
    private volatile SolveProgress? _latest;

    public void Report(SolveProgress value) => _latest = value;

    /// <summary>The display ends with the search, so that it is gone before the job says any more.</summary>
    public void Report(JobStage value)
    {
        if (value != JobStage.Searching)
        {
            End();
            return;
        }

        _clock.Start();
        Action draw = terminal.IsLive ? DrawLive : Log;
        _drawing = Task.Factory.StartNew(draw, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Dispose()
    {
        End();
        _ended.Dispose();
    }

    private void End()
    {
        if (_drawing is null)
            return;
        _ended.Set();
        // A display that failed, as on a terminal that was closed, must not cost the plan.
        Task.WaitAny(_drawing);
    }

    private void Log()
    {
        (SolveProgress? shown, TimeSpan shownAt) = (null, TimeSpan.Zero);
        for (bool ended = false; !ended;)
        {
            ended = _ended.Wait(Frame);
            if (_latest is not { } now || (shown is not null && !ended && now.Cost == shown.Cost && _clock.Elapsed - shownAt < Heartbeat))
                continue;
            if (shown is null)
                WriteLine(Headings);
            WriteLine(Cells(now));
            (shown, shownAt) = (now, _clock.Elapsed);
        }

        void WriteLine(string[] cells) =>
            terminal.Error.WriteLine($"{cells[0],9} {cells[1],17} {cells[2],17} {cells[3],9} {cells[4],12}");
    }

    private void DrawLive()
    {
        if (!_ended.Wait(Frame))
            DrawFrames();
    }

    private void DrawFrames()
    {
        IAnsiConsole screen = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Ansi = OperatingSystem.IsWindows() && terminal.OwnsProcess ? AnsiSupport.Detect : AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        screen.Live(Draw()).AutoClear(true).Start(live =>
        {
            do
                live.UpdateTarget(Draw());
            while (!_ended.Wait(Frame));
        });

        Table Draw()
        {
            var table = new Table { Border = TableBorder.Rounded, Caption = new TableTitle("Ctrl-C stops with the best plan so far") };
            foreach (string heading in Headings)
                table.AddColumn(new TableColumn(heading.PadLeft(8)).RightAligned());
            return table.AddRow(Cells(_latest));
        }
    }

    private string[] Cells(SolveProgress? now) =>
    [
        Figures.Seconds(_clock.Elapsed.TotalSeconds), Figures.Cost(now?.Cost), Figures.Cost(now?.LowerBound), Figures.Share(now?.Gap),
        Wording.Grouped(now?.Nodes ?? 0),
    ];
}
