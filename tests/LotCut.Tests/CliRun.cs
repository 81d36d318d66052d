using LotCut.Cli;

namespace LotCut.Tests;

/// <summary>One run of the command line, in this process, with what it printed.</summary>
internal sealed record CliRun(int ExitCode, string Out, string Error)
{
    public static CliRun Of(params string[] args) => Of(terminal => terminal, args);

    /// <summary>Runs on a changed terminal, such as a live one or one that is cancelled.</summary>
    public static CliRun Of(Func<Terminal, Terminal> change, params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int code = Program.Run(args, change(new Terminal(TextWriter.Synchronized(output), TextWriter.Synchronized(error))));
        return new CliRun(code, output.ToString(), error.ToString());
    }

    /// <summary>Asserts the exit code, showing all output when it is another.</summary>
    public CliRun Exits(int code)
    {
        Assert.True(ExitCode == code, $"Exit code {ExitCode}, not {code}.\n{Out}\n{Error}");
        return this;
    }
}
