using System.CommandLine;
using System.CommandLine.Invocation;

namespace LotCut.Cli;

/// <summary>Parses the command line, runs the command, and turns every error into a message and an exit code.</summary>
internal static class Program
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            RootCommand root = CreateRoot(args, terminal);
            ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (args.Length > 0 && parsed.Action is ParseErrorAction)
                return UsageErrors.Report(parsed, terminal);
            // Signals are for the commands to handle: solve answers them with its best plan.
            int code = parsed.Invoke(new InvocationConfiguration
            {
                Output = args.Length > 0 ? terminal.Out : terminal.Error,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            return args.Length > 0 ? code : ExitCode.BadInput;
        }
        catch (Exception error)
        {
            return Report(error is AggregateException many ? many.GetBaseException() : error, terminal);
        }
    }

    private static int Main(string[] args)
    {
        FileSizeLimit.Survive();
        return Run(args, Terminal.OfProcess());
    }

    private static RootCommand CreateRoot(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Plans what to buy, cut and assemble at the least cost, and proves how good the plan is.");

        // A small solve takes milliseconds, so it does not wait for the options of the other commands to be made.
        Command[] commands = args is ["solve", ..] ? [SolveCommand.Create(terminal)] : AllCommands(terminal);
        foreach (Command command in commands)
            root.Subcommands.Add(command);
        return root;
    }

    private static Command[] AllCommands(Terminal terminal) =>
    [
        SolveCommand.Create(terminal),
        CheckCommand.Create(terminal),
        ReportCommand.Create(terminal),
        LockCommand.Create(terminal),
        CompareCommand.Create(terminal),
        RollCommand.Create(terminal),
        ServeCommand.Create(terminal),
        SimulateCommand.Create(terminal),
        .. FileCommands.Create(terminal),
        GenerateCommand.Create(terminal),
        .. ResearchCommands.Create(terminal),
    ];

    private static int Report(Exception error, Terminal terminal)
    {
        while (error is TypeInitializationException { InnerException: { } inner })
            error = inner;
        (int code, string message) = error switch
        {
            InputException or IOException or UnauthorizedAccessException or DllNotFoundException => (ExitCode.BadInput, error.Message),
            OperationCanceledException => (ExitCode.NoPlan, "stopped"),
            OutOfMemoryException => (ExitCode.Fault, "out of memory"),
            _ => (ExitCode.Fault, $"internal error: {error.Message} ({error.GetType().Name}). Set LOTCUT_TRACE=1 to see where."),
        };
        terminal.Error.WriteLine($"lotcut: {Wording.Printable(message)}");
        if (Environment.GetEnvironmentVariable("LOTCUT_TRACE") == "1")
            terminal.Error.WriteLine(error);
        return code;
    }
}
