using System.CommandLine;

namespace LotCut.Cli;

/// <summary>The commands that compare solvers and run studies.</summary>
internal static class ResearchCommands
{
    private static readonly Func<Terminal, Command>[] All =
        [ExportCommand.Create, ImportCommand.Create, BenchCommand.Create, MergeCommand.Create, StudyCommand.Create, WorkerCommand.Create];

    public static IEnumerable<Command> Create(Terminal terminal) => All.Select(create => create(terminal));
}
