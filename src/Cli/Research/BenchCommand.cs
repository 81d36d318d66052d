using System.CommandLine;
using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;

namespace LotCut.Cli;

/// <summary><c>lotcut bench</c>: runs solvers on sets of instances, and prints the tables.</summary>
internal sealed class BenchCommand
{
    private readonly Argument<string[]> _folders =
        new("FOLDER") { Description = "Folders of instances, or single instances.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<string[]> _solvers = new("--solver")
    {
        Description = "Any of lotcut, highs, cbc, gurobi and your peers, with commas between.",
        HelpName = "NAMES",
    };

    private readonly Option<string[]> _peers = new("--peer")
    {
        Description = "Another solver: a command with {model} and {solution} in it.",
        HelpName = "NAME=COMMAND",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder of results, which is resumed. Default: bench-results/FOLDER.",
        HelpName = "RESULTS",
    };

    private readonly Option<string[]> _only =
        new("--only") { Description = "Take only the files of this name, with * and ? in it.", HelpName = "PATTERN" };

    private readonly Option<string> _shard =
        new("--shard") { Description = "Run every Nth instance, from the Ith on.", HelpName = "I/N" };

    private readonly Option<bool> _fresh =
        new("--fresh") { Description = "Run again what the results already hold of these solvers." };

    private readonly Option<bool> _withoutEach =
        new("--without-each") { Description = "Compare LotCut with itself without each component in turn." };

    private readonly WithoutOption _without;
    private readonly CampaignOutput _output;
    private readonly RunOptions _settings;
    private readonly SeedsOption _seeds;
    private readonly Choice<GraphKind> _graph;
    private readonly Choice<SetFormat> _format;

    private BenchCommand(Command command)
    {
        command.Arguments.Add(_folders);
        foreach (Option option in (Option[])[_solvers, _peers, _out, _only, _shard, _fresh, _withoutEach])
            command.Options.Add(option);
        _without = new WithoutOption(command, "Compare LotCut with itself without these. Repeat it for more variants.");
        _output = new CampaignOutput(command);
        _settings = new RunOptions(command);
        _seeds = new SeedsOption(command, "Run everything once with each of these seeds.");
        _graph = new Choice<GraphKind>(command, "--graph", "The arc graph that MILP solvers get.");
        _format = new Choice<SetFormat>(command, "--format", "The format of the instances.");
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("bench", "Run solvers on a set of instances, and compare them.");
        var bench = new BenchCommand(command);
        command.SetAction(parsed => bench.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        RunSettings settings = _settings.Read(parsed);
        var set = new InstanceSet(parsed.GetRequiredValue(_folders), _format.Read(parsed));
        set.Keep(parsed.GetValue(_only) ?? []);
        var store = new ResultStore(parsed.GetValue(_out) ?? Path.Combine("bench-results", set.Name));
        var campaign = new Campaign(store, Contenders(parsed, settings), settings, _graph.Read(parsed))
        {
            Fresh = parsed.GetValue(_fresh),
            Seeds = _seeds.Read(parsed),
        };
        var shard = Shard.Parse(parsed.GetValue(_shard) ?? "1/1");
        List<RunResult> published = _output.ReadPublished(parsed, store);
        List<BenchInstance> instances = set.Load(shard);

        using var interruption = new Interruption(terminal);
        try
        {
            void Say(string line) => terminal.Error.WriteLine(Wording.Printable(line));
            campaign.Run(instances, set.ReferenceFiles, Say, interruption.Token);
            return _output.Report(parsed, store, published, terminal);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Stopped. The runs that had ended are saved, and the same command resumes.");
            return ExitCode.NoPlan;
        }
    }

    /// <summary>The solvers that are named, and then the variants, which bring plain LotCut with them.</summary>
    private List<Contender> Contenders(ParseResult parsed, RunSettings settings)
    {
        string[] worker = WorkerCommand.CommandLine();
        string[] names = string.Join(',', parsed.GetValue(_solvers) ?? [])
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<Contender> named = Contender.Choose(names, parsed.GetValue(_peers) ?? [], worker, settings);
        List<string[]> variants = [.. _without.Groups(parsed)];
        if (parsed.GetValue(_withoutEach))
            variants.AddRange(Solver.OptionalComponents.Select(name => new[] { name }));
        if (variants.Count == 0)
            return named;

        Contender plain = Contender.Choose([Contender.LotCut], [], worker, settings)[0];
        List<Contender> all = [.. named, plain, .. variants.Select(without => LotCutVariant.Of(plain, without))];
        return [.. all.DistinctBy(solver => solver.Name)];
    }
}
