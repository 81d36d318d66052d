using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Experiments.Peers;

/// <summary>A solver of a campaign: a command with placeholders such as <c>{model}</c>, and the reader of what it prints.</summary>
/// <param name="Name">Safe as a file name.</param>
/// <param name="Command">The program and its arguments. No shell sees them.</param>
/// <param name="ReadLine">Takes a line of output and the time at which it came.</param>
internal sealed partial record Contender(string Name, IReadOnlyList<string> Command, Action<string, double, SolverTrace> ReadLine)
{
    public const string LotCut = "lotcut";

    private static readonly string[] BuiltIn = [LotCut, "highs", "cbc", "gurobi"];
    private static readonly string[] Placeholders = ["model", "instance", "solution", "seconds", "threads", "gap", "seed"];

    /// <summary>What to do when the program is not there.</summary>
    public string WhenMissing { get; init; } = "Give its full path, or put its folder on PATH";

    /// <summary>Whether it solves the monolithic model and writes values. Otherwise it reads the instance and writes a plan.</summary>
    public bool UsesModel => Command.Any(word => word.Contains("{model}", StringComparison.Ordinal));

    /// <summary>
    /// Finds the named solvers among those built in and the user's <c>NAME=COMMAND</c> peers, and makes sure that each can start.
    /// </summary>
    /// <param name="names">The solvers wanted; none means every peer given, or else LotCut.</param>
    /// <param name="peers">The user's commands.</param>
    /// <param name="worker">The command that runs LotCut or HiGHS in a process of its own.</param>
    /// <param name="settings">The campaign's settings.</param>
    public static List<Contender> Choose(
        IEnumerable<string> names, IEnumerable<string> peers, IReadOnlyList<string> worker, RunSettings settings)
    {
        string[] rest = ["{solution}", "--time-limit", "{seconds}", "--threads", "{threads}", "--gap", "{gap}", "--seed", "{seed}"];
        List<Contender> given = [.. peers.Select(Parse)];
        List<Contender> known =
        [
            new(LotCut, [.. worker, LotCut, "{instance}", .. rest], ProgressLines.Read),
            new("highs", [.. worker, "highs", "{model}", .. rest], ProgressLines.Read),
            Cbc.For(settings), Gurobi.Contender, .. given,
        ];
        if (known.CountBy(solver => solver.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new InputException(
                null, "--peer", $"the name '{twice}' is taken{(BuiltIn.Contains(twice) ? " by a built-in solver" : "")}");

        return [.. (names.Any() ? names : given.Select(peer => peer.Name).DefaultIfEmpty(LotCut)).Select(name => name.ToLowerInvariant())
            .Distinct()
            .Select(name => known.Find(solver => solver.Name == name)?.Located() ?? throw new InputException(
                null, "--solver",
                $"'{name}' is none of {string.Join(", ", known.Select(s => s.Name))}. Add any other with --peer \"{name}=COMMAND\""))];
    }

    /// <summary>The command for one run. <paramref name="input"/> is the model or the instance, whichever it takes.</summary>
    public List<string> Fill(string input, string solution, RunSettings settings) =>
        [.. Command.Select(word => Placeholder().Replace(word, found => found.Groups[1].Value switch
        {
            "model" or "instance" => input,
            "solution" => solution,
            "seconds" => Plain(settings.TimeLimit),
            "threads" => Plain(settings.Threads),
            "gap" => Plain(settings.Gap),
            "seed" => Plain(settings.Seed),
            _ => found.Value,
        }))];

    private static string Plain(double number) => number.ToString("0.###############", CultureInfo.InvariantCulture);

    private static Contender Parse(string peer)
    {
        static InputException Fault(string cause) => new(null, "--peer", cause);
        if (peer.Split('=', 2) is not [var name, var command] || !SafeName().IsMatch(name))
            throw Fault("write NAME=COMMAND, with a name of lower-case letters, digits and _");
        if (Word().Replace(command, "").Trim().Length > 0)
            throw Fault($"the command of {name} has a quote that is not closed");
        string[] used = [.. Placeholder().Matches(command).Select(found => found.Groups[1].Value)];
        if (used.Except(Placeholders).FirstOrDefault() is { } unknown)
            throw Fault($"{{{unknown}}} is none of {string.Join(", ", Placeholders.Select(p => $"{{{p}}}"))}");
        if (!used.Contains("solution") || used.Contains("model") == used.Contains("instance"))
            throw Fault($"the command of {name} needs {{solution}}, and either {{model}} or {{instance}}");

        return new(name, [.. Word().Matches(command).Select(word => string.Concat(word.Groups["part"].Captures))], ProgressLines.Read);
    }

    private Contender Located()
    {
        string program = Command[0];
        string[] folders =
            Path.GetFileName(program) != program ? [""] : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat", ""] : [""];
        string found = folders.SelectMany(folder => endings.Select(ending => Path.Combine(folder, program + ending)))
            .FirstOrDefault(File.Exists)
            ?? throw new InputException(null, $"--solver {Name}", $"the program '{program}' was not found. {WhenMissing}");
        return this with { Command = [Path.GetFullPath(found), .. Command.Skip(1)] };
    }

    [GeneratedRegex(@"\{([a-z]+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\A[a-z0-9_]{1,40}\z")]
    private static partial Regex SafeName();

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|(?<part>[^\s"']+))+""")]
    private static partial Regex Word();
}
