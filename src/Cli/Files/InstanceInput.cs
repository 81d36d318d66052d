using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary>The argument that names an instance, with the options that say how to read it.</summary>
internal sealed class InstanceInput
{
    private readonly Argument<string> _path;
    private readonly Option<string> _format =
        new("--format") { Description = "The format of the input; by default it follows from the file's name." };
    private readonly SheetInput _sheets;

    /// <summary>Adds the argument and its options to a command.</summary>
    public InstanceInput(Command command, string name = "INSTANCE")
    {
        _path = new Argument<string>(name) { Description = "A JSON instance, a cut list (CSV, xlsx, xls, ods), or a model as a workbook or folder." };
        _format.AcceptOnlyFromAmong("json", "csv", "xlsx", "bpplib", "trigeiro");
        command.Arguments.Add(_path);
        command.Options.Add(_format);
        _sheets = new SheetInput(command);
    }

    public InstanceFile File(ParseResult parsed)
    {
        InputFormat format = parsed.GetValue(_format) switch
        {
            "json" => InputFormat.Json,
            "csv" or "xlsx" => InputFormat.Spreadsheet,
            "bpplib" => InputFormat.Bpplib,
            "trigeiro" => InputFormat.Trigeiro,
            _ => InputFormat.ByName,
        };
        return new InstanceFile(parsed.GetRequiredValue(_path), format, _sheets.Read(parsed));
    }

    /// <inheritdoc cref="InstanceFile.Paths"/>
    public IReadOnlyList<string> Paths(ParseResult parsed) => File(parsed).Paths;

    /// <summary>Reads and validates the instance, and says on standard error what was read.</summary>
    public Instance Load(ParseResult parsed, Terminal terminal) => File(parsed).Read(terminal.Error).Instance;
}
