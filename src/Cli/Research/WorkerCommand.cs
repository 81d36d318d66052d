using System.CommandLine;
using LotCut.Experiments.Peers;

namespace LotCut.Cli;

/// <summary>The hidden command by which <c>bench</c> runs LotCut or HiGHS in a process of its own. It is not for users.</summary>
internal static class WorkerCommand
{
    private const string Name = "bench-worker";

    /// <summary>The program and arguments that start it.</summary>
    public static string[] CommandLine()
    {
        string program = Environment.ProcessPath ?? "";
        string assembly = typeof(WorkerCommand).Assembly.GetName().Name!;
        return Path.GetFileNameWithoutExtension(program) switch
        {
            var name when name == assembly => [program, Name],
            var name => [name == "dotnet" ? program : "dotnet", Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"), Name],
        };
    }

    public static Command Create(Terminal terminal)
    {
        Argument<string> solver = new("SOLVER"), input = new("INPUT"), output = new("OUTPUT");
        var command = new Command(Name) { solver, input, output };
        command.Hidden = true;
        var options = new RunOptions(command);
        var without = new WithoutOption(command, "Switch these off.");
        command.SetAction(parsed =>
        {
            if (terminal.OwnsProcess)
                new Thread(EndWithParent) { IsBackground = true }.Start();
            var lines = TextWriter.Synchronized(terminal.Out);
            (string from, string to) = (parsed.GetRequiredValue(input), parsed.GetRequiredValue(output));
            RunSettings settings = options.Read(parsed);
            SolveOptions variant = settings.ToOptions() with { Without = without.Names(parsed) };
            if (parsed.GetRequiredValue(solver) == Contender.LotCut)
                Worker.RunLotCut(InstanceJson.Load(from), to, variant, lines);
            else
                Worker.RunHighs(from, to, settings, lines);
            return ExitCode.Done;
        });
        return command;
    }

    // The bench holds our standard input open. If it is killed, nothing else would stop a HiGHS that overruns.
    private static void EndWithParent()
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Environment.Exit(ExitCode.NoPlan);
    }
}
