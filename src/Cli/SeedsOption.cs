using System.CommandLine;
using System.Globalization;

namespace LotCut.Cli;

/// <summary><c>--seeds</c>: numbers and ranges with commas between, such as <c>1-5,9</c>.</summary>
internal sealed class SeedsOption
{
    /// <summary>The largest seed that every solver of a campaign takes.</summary>
    public const int Largest = 2_000_000_000;

    private const int MostSeeds = 1000;

    private readonly Option<string> _option = new("--seeds") { HelpName = "LIST" };

    public SeedsOption(Command command, string description)
    {
        _option.Description = $"{description} Write 1-5 or 1,4,9.";
        command.Options.Add(_option);
    }

    /// <summary>The seeds in rising order, each once; null when the option is not given.</summary>
    /// <exception cref="InputException">It is not such a list, or <c>--seed</c> is given too.</exception>
    public List<int>? Read(ParseResult parsed)
    {
        if (parsed.GetValue(_option) is not { } list)
            return null;
        if (parsed.GetResult("--seed") is not null)
            throw Fault("give either this or --seed");
        List<int> seeds = [.. list.Split(',').SelectMany(Range).Distinct().Take(MostSeeds + 1).Order()];
        return seeds.Count <= MostSeeds ? seeds : throw Fault($"give at most {Wording.Count(MostSeeds, "seed")}");
    }

    private static IEnumerable<int> Range(string text)
    {
        int?[] ends = [.. text.Split('-', 2, StringSplitOptions.TrimEntries).Select(Seed)];
        if (ends[0] is { } first && ends[^1] is { } last && first <= last)
            return Enumerable.Range(first, last - first + 1);
        throw Fault($"{Wording.Quote(text)} is not a whole number from 0 to {Largest}, nor a range such as 1-5");
    }

    private static int? Seed(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int seed) && seed <= Largest
            ? seed
            : null;

    private static InputException Fault(string cause) => new(null, "--seeds", cause);
}
