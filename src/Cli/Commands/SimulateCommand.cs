using System.Collections.Concurrent;
using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Simulations;
using LotCut.Planning;

namespace LotCut.Cli;

/// <summary><c>lotcut simulate</c>: plays three ways to plan against draws of an uncertain demand.</summary>
internal sealed class SimulateCommand
{
    private const int UsualDraws = 30, MostDraws = 100_000, MostThreads = 1024, MostWork = 3_600_000;

    private static readonly SimulationSettings Usual = new();

    private readonly InstanceInput _input;
    private readonly UncertaintyInput _uncertainty;

    private readonly Option<int?> _draws =
        NumberOption.Create("--draws", "N", $"The number of draws of the demand (default {UsualDraws}).", 1, MostDraws);

    private readonly Option<decimal?> _service = NumberOption.Create(
        "--service", "SHARE", "The chance that safety stocks are enough for a period (default 0.95).", 0.5m, 0.9999m);

    private readonly Option<int?> _work = NumberOption.Create(
        "--work", "N", $"The counted work of each solve; a unit is about a millisecond (default {Usual.Work}).",
        1, MostWork);

    private readonly Option<double?> _gap =
        NumberOption.Create("--gap", "SHARE", "The gap at which each solve ends (default 0.0001).", 0, 1.0);

    private readonly Option<int?> _seed =
        NumberOption.Create("--seed", "N", "Seeds the draws and the solver (default 0).", 0, int.MaxValue);

    private readonly Option<int?> _threads =
        NumberOption.Create("--threads", "N", "The draws that run at once (default: all cores).", 1, MostThreads);

    private readonly Option<string> _out = new("--out")
    {
        Description = "Write the draws, the table and the charts to this folder, which is resumed.",
        HelpName = "FOLDER",
    };

    private readonly Option<string> _shard =
        new("--shard") { Description = "Run every Nth draw, from the Ith on.", HelpName = "I/N" };

    private readonly Option<bool> _fresh =
        new("--fresh") { Description = "First delete the draws that the folder holds." };

    private SimulateCommand(Command command)
    {
        _uncertainty = new UncertaintyInput(command, "The demand");
        foreach (Option option in (Option[])[_draws, _service, _work, _gap, _seed, _threads, _out, _shard, _fresh])
            command.Options.Add(option);
        _input = new InstanceInput(command);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("simulate", "Compare ways to plan for an uncertain demand.");
        var simulate = new SimulateCommand(command);
        command.SetAction(parsed => simulate.Run(parsed, terminal));
        return command;
    }

    /// <summary>Joins the folders of shards, and reports on all their draws.</summary>
    public static int Merge(IEnumerable<string> sources, string folder, Terminal terminal)
    {
        var store = new DrawStore(folder);
        store.Merge(sources.Select(source => new DrawStore(source)));
        return Report(store.LoadAll(), store, terminal);
    }

    private static int Report(List<SavedDraw> draws, DrawStore? store, Terminal terminal)
    {
        var report = new SimulationReport(draws[0].Simulation, draws.ConvertAll(draw => draw.Result));
        OutputGuard.Print(report.ToPlainText(), terminal.Out);
        if (store is not null)
            report.WriteFiles(store.Folder);
        terminal.Error.WriteLine(store is null
            ? "--out FOLDER would write the charts and the single draws"
            : $"The table and charts are in {Wording.Printable(store.Folder)}");
        return ExitCode.Done;
    }

    private int Run(ParseResult parsed, Terminal screen)
    {
        Terminal terminal = screen with { Error = TextWriter.Synchronized(new ExpendableWriter(screen.Error)) };
        if (!_uncertainty.IsGiven(parsed))
            throw new InputException(null, null, "state the uncertainty with --spread, --spreads or --scenarios");
        int count = parsed.GetValue(_draws) ?? UsualDraws;
        List<int> numbers = [.. Shard.Parse(parsed.GetValue(_shard) ?? "1/1").Of(Enumerable.Range(1, count))];
        if (numbers.Count == 0)
            throw new InputException(null, _shard.Name, $"it gets none of the {Wording.Count(count, "draw")}");
        DrawStore? store = Store(parsed);
        Instance instance = _input.Load(parsed, terminal);
        Uncertainty uncertainty = _uncertainty.Read(parsed, instance, _input.File(parsed).Options, terminal);
        SimulationSettings settings = Settings(parsed);
        var name = SimulationName.Of(uncertainty, settings);
        var done = new ConcurrentBag<SavedDraw>(store?.Open(name, parsed.GetValue(_fresh)) ?? []);

        using var interruption = new Interruption(terminal);
        var simulation = new Simulation(uncertainty, settings, interruption.Token);
        void Play(int number)
        {
            var draw = new SavedDraw(name, simulation.Run(number));
            store?.Save(draw);
            done.Add(draw);
            var costs = draw.Result.Outcomes.Select(outcome => $"{outcome.Policy} {Figures.Cost(outcome.Cost)}");
            terminal.Error.WriteLine($"Draw {number} of {count}: {string.Join("; ", costs)}");
        }

        try
        {
            InParallel([.. numbers.Except(done.Select(draw => draw.Result.Draw))], Play, parsed, interruption.Token);
        }
        catch (OperationCanceledException) when (store is not null)
        {
            terminal.Error.WriteLine("Stopped. The draws that had ended are saved, and the same command resumes.");
            return ExitCode.NoPlan;
        }
        catch (AggregateException error) when (error.InnerException is NoPlanException stuck)
        {
            terminal.Error.WriteLine($"lotcut: {stuck.Message}");
            return stuck.Status == PlanStatus.Infeasible ? ExitCode.Infeasible : ExitCode.NoPlan;
        }

        // Other shards may have added to the folder meanwhile.
        List<SavedDraw> all = store?.LoadAll() ?? [.. done.OrderBy(draw => draw.Result.Draw)];
        return Report(all.FindAll(draw => draw.Result.Draw <= count), store, terminal);
    }

    private void InParallel(List<int> numbers, Action<int> play, ParseResult parsed, CancellationToken cancellation)
    {
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(parsed.GetValue(_threads) ?? MostThreads, Environment.ProcessorCount),
            CancellationToken = cancellation,
        };
        Parallel.ForEach(Partitioner.Create(numbers, EnumerablePartitionerOptions.NoBuffering), options, play);
    }

    private DrawStore? Store(ParseResult parsed)
    {
        if (parsed.GetValue(_out) is not { } folder)
        {
            return parsed.GetValue(_shard) is null
                ? null
                : throw new InputException(null, _shard.Name, "a shard keeps its draws in a folder; give --out");
        }
        foreach (string file in SimulationReport.FileNames)
            OutputGuard.EnsureApart(Path.Combine(folder, file), [.. _input.Paths(parsed), _uncertainty.Table(parsed)]);
        return new DrawStore(folder);
    }

    private SimulationSettings Settings(ParseResult parsed) => new()
    {
        Seed = parsed.GetValue(_seed) ?? Usual.Seed,
        Work = parsed.GetValue(_work) ?? Usual.Work,
        Gap = parsed.GetValue(_gap) ?? Usual.Gap,
        Service = parsed.GetValue(_service) ?? Usual.Service,
    };
}
