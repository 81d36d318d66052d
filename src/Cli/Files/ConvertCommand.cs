using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary><c>lotcut convert</c>: writes an instance again as JSON, a workbook or a folder of CSV files.</summary>
internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("convert", "Write an instance or a cut list as JSON, a workbook or a folder of CSV files.");
        var output = new Option<string>("--out") { Description = "FILE.json, FILE.xlsx or FOLDER/; - prints JSON.", Required = true };
        command.Options.Add(output);
        var input = new InstanceInput(command, "INPUT");
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(output);
            if (path is not ("" or OutputGuard.StandardOutput) && !Path.HasExtension(path) && !Path.Exists(path)
                && !Path.EndsInDirectorySeparator(path))
                path += Path.DirectorySeparatorChar;
            InstanceOutput.Validate(path, input.Paths(parsed));
            Instance instance = input.Load(parsed, terminal);
            InstanceOutput.Write(path, instance, terminal.Out);
            if (path != OutputGuard.StandardOutput)
                terminal.Error.WriteLine($"Wrote {Wording.Printable(path)}");
            return ExitCode.Done;
        });
        return command;
    }
}
