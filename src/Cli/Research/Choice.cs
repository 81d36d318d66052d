using System.CommandLine;

namespace LotCut.Cli;

/// <summary>An option that takes a member of an enum, in lower case. The first member is the default.</summary>
internal sealed class Choice<T>
    where T : struct, Enum
{
    private readonly Option<string> _option;

    public Choice(Command command, string name, string description)
    {
        _option = new Option<string>(name) { Description = $"{description} Default: {Words[0]}." };
        _option.AcceptOnlyFromAmong(Words);
        command.Options.Add(_option);
    }

    public static string[] Words { get; } = [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];

    public T Read(ParseResult parsed) => Enum.Parse<T>(parsed.GetValue(_option) ?? Words[0], ignoreCase: true);
}
