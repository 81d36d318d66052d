using System.CommandLine;

namespace LotCut.Cli;

/// <summary><c>--without</c>: names of the solver's components, with commas between. It may be repeated.</summary>
internal sealed class WithoutOption
{
    private readonly Option<string[]> _option = new("--without") { HelpName = "NAME[,NAME]" };

    public WithoutOption(Command command, string description)
    {
        _option.Description = $"{description} The names are {Listed}.";
        _option.Validators.Add(result =>
        {
            var names = result.Tokens.SelectMany(token => Split(token.Value));
            if (names.FirstOrDefault(name => !Solver.OptionalComponents.Contains(name)) is { } wrong)
                result.AddError($"--without takes {Listed}, not {Wording.Quote(wrong)}{Hint(wrong)}");
        });
        command.Options.Add(_option);
    }

    private static string Listed => string.Join(", ", Solver.OptionalComponents);

    /// <summary>The names of each time that the option is given.</summary>
    public IEnumerable<string[]> Groups(ParseResult parsed) => (parsed.GetValue(_option) ?? []).Select(Split);

    /// <summary>All names, each once.</summary>
    public List<string> Names(ParseResult parsed) => [.. Groups(parsed).SelectMany(names => names).Distinct()];

    private static string[] Split(string names) => names.Split(',', StringSplitOptions.TrimEntries);

    private static string Hint(string wrong) => Spelling.Hint(wrong, Solver.OptionalComponents);
}
