using System.CommandLine;

namespace LotCut.Cli;

/// <summary>The commands that work on files alone.</summary>
internal static class FileCommands
{
    private static readonly Func<Terminal, Command>[] All = [ConvertCommand.Create];

    public static IEnumerable<Command> Create(Terminal terminal) => All.Select(create => create(terminal));
}
