using System.CommandLine;

namespace LotCut.Cli;

/// <summary>The argument that names an instance, with the options that say how to read it.</summary>
internal sealed class InstanceInput
{
    private readonly Argument<string> _path;
    private readonly Option<string> _format = new("--format") { Description = "The format of the input; by default it follows from the file's name." };

    /// <summary>Adds the argument and its options to a command.</summary>
    public InstanceInput(Command command, string name = "INSTANCE")
    {
        _path = new Argument<string>(name) { Description = "The instance to read." };
        _format.AcceptOnlyFromAmong("json", "bpplib", "trigeiro");
        command.Arguments.Add(_path);
        command.Options.Add(_format);
    }

    /// <summary>Every file or folder that <see cref="Load"/> reads, so that no output overwrites one.</summary>
    public IReadOnlyList<string> Paths(ParseResult parsed) => [parsed.GetRequiredValue(_path)];

    /// <summary>Reads and validates the instance, and says on standard error what was read.</summary>
    public Instance Load(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(_path);
        Instance instance = parsed.GetValue(_format) switch
        {
            "bpplib" => BpplibFormat.Load(path),
            "trigeiro" => TrigeiroFormat.Load(path),
            _ => InstanceJson.Load(path),
        };
        terminal.Error.WriteLine(
            $"Read {Wording.Printable(instance.Name)}: {Wording.Count(instance.Periods, "period")}, {Wording.Count(instance.Stocks.Count, "stock")}, "
            + $"{Wording.Count(instance.Items.Count, "item")}, {Wording.Count(instance.Products.Count, "product")}");
        return instance;
    }
}
