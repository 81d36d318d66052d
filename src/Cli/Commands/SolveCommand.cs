using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Cli;

/// <summary><c>lotcut solve</c>: turns its options into a job, shows the search, and sums up the result.</summary>
internal sealed class SolveCommand
{
    /// <summary>The help text of a plan's <c>--out</c>.</summary>
    public const string OutDescription =
        "Write the plan to FILE.json, FILE.xlsx or a FOLDER/ of CSV files; - prints it alone, as JSON.";

    private const int MostThreads = 1024;

    private readonly InstanceInput _input;
    private readonly WithoutOption _without;
    private readonly HedgeOptions _hedge;
    private readonly Option<string[]> _out =
        new("--out") { Description = $"{OutDescription} May be repeated.", HelpName = "PLAN" };

    private readonly Option<string> _report =
        new("--report") { Description = "Write the saw sheets and charts.", HelpName = "FILE.html" };

    private readonly Option<string> _rack = new("--rack")
    {
        Description = "Cut list: write the stock that is left, with the offcuts kept, for the next --stock.",
        HelpName = "FILE.csv",
    };

    private readonly Option<string> _start =
        new("--start") { Description = "Begin from this plan, mended if need be; never do worse.", HelpName = "PLAN" };

    private readonly Option<decimal?> _steady = NumberOption.Create(
        "--steady", "SHARE", "Stay close to the --start plan, for at most this share more cost, such as 0.01.", 0, 1m);

    private readonly Option<bool> _partial =
        new("--partial") { Description = "Where not all demand can be met, plan what can be, and list the rest." };

    private readonly Option<bool> _compare =
        new("--compare-sequential") { Description = "Also plan level by level, and print both costs." };

    private readonly Option<double?> _timeLimit =
        NumberOption.Create("--time-limit", "SECONDS", "Stop after this time (default 60).", 0, 1e9);

    private readonly Option<double?> _gap = NumberOption.Create(
        "--gap", "SHARE", "Stop at this (cost - bound) / cost; 0 proves the exact optimum (default 0.0001).", 0, 1.0);

    private readonly Option<int?> _threads =
        NumberOption.Create("--threads", "N", "The number of workers (default: all cores).", 1, MostThreads);

    private readonly Option<int?> _seed =
        NumberOption.Create("--seed", "N", "Seeds the random choices (default 0).", int.MinValue, int.MaxValue);

    private readonly Option<long?> _nodeLimit = NumberOption.Create(
        "--node-limit", "N", "Stop after so many nodes; with --threads 1 a run then repeats exactly.",
        0, long.MaxValue);

    private readonly Option<bool> _stats =
        new("--stats") { Description = "End with root bounds, cuts, and what each component took and found." };

    private SolveCommand(Command command)
    {
        Option[] options =
        [
            _out, _report, _rack, _timeLimit, _gap, _threads, _seed, _nodeLimit, _start, _steady, _partial, _compare,
            _stats,
        ];
        foreach (Option option in options)
            command.Options.Add(option);
        _hedge = new HedgeOptions(command);
        _without = new WithoutOption(command, "Switch off components or families of cuts. May be repeated.");
        _input = new InstanceInput(command, "INPUT");
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("solve", "Plan an instance or a cut list.");
        var solve = new SolveCommand(command);
        command.SetAction(parsed => solve.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal screen)
    {
        Terminal terminal = screen with { Error = new ExpendableWriter(screen.Error) };
        JobOptions options = Options(parsed, terminal);
        var job = SolveJob.Read(options);
        _hedge.WriteInstance(parsed, job.Instance, terminal);

        // It lives until the end, so that a signal which comes as the search ends loses nothing either.
        using var interruption = new Interruption(terminal);
        using var display = new SearchDisplay(screen);
        JobResult result = job.Run(progress: display, stages: display, interruption.Token);

        // After a failure the plan itself may be on standard output. After an interruption the terminal may be gone.
        TextWriter results = terminal.Out;
        if (options.UsesStandardOutput || result.WriteFailures.Count > 0)
            results = terminal.Error;
        else if (interruption.Token.IsCancellationRequested)
            results = new ExpendableWriter(terminal.Out);

        string stats = parsed.GetValue(_stats) && result.Plan.Search is { } search ? SearchSummary.Of(search) : "";
        List<InputException> failures = [.. result.WriteFailures];
        try
        {
            OutputGuard.Print(Summary(result, options) + stats, results);
        }
        catch (InputException failure)
        {
            failures.Add(failure);
        }

        if (result.Plan.Status == PlanStatus.Infeasible && !options.Replan.Partial)
            terminal.Error.WriteLine("With --partial, solve plans all that can be made, and lists the rest.");
        foreach (InputException failure in failures)
            terminal.Error.WriteLine($"lotcut: {Wording.Printable(failure.Message)}");
        return failures.Count > 0 ? ExitCode.BadInput : ExitCodeOf(result.Plan);
    }

    private static int ExitCodeOf(Plan plan) => plan.Status switch
    {
        PlanStatus.Infeasible => ExitCode.Infeasible,
        PlanStatus.Unknown => ExitCode.NoPlan,
        _ => ExitCode.Done,
    };

    private static string Summary(JobResult result, JobOptions options)
    {
        const string TooLong = "too long to list; --report plan.html or --out plan.xlsx would write it";
        ShopPlan shop = result.Shop;
        string model = options.Restate is null ? "" : HedgeOptions.Notice;
        string summary = PlanListing.Of(shop) + model + PlanSummary.Of(shop);
        if (result.Usual is { } usual && shop.Plan.Status != PlanStatus.Infeasible)
            summary += PlanSummary.Layout(SequentialSummary.Lines(shop.Instance, shop.Plan, shop.Check, usual));
        if (PlanListing.IsTooLong(shop.Plan) && options is { Plans: [], Report: null })
            summary += PlanSummary.Layout([("Plan", TooLong)]);
        return summary + PlanSummary.Of(shop.Reading);
    }

    /// <summary>The files that are written, and the start plan.</summary>
    private List<string?> Files(ParseResult parsed) =>
    [
        .. (parsed.GetValue(_out) ?? []).SelectMany(PlanOutput.Paths),
        parsed.GetValue(_report),
        parsed.GetValue(_rack),
        .. PlanInput.Paths(parsed.GetValue(_start)),
    ];

    private JobOptions Options(ParseResult parsed, Terminal terminal)
    {
        InstanceFile input = _input.File(parsed);
        var defaults = new SolveOptions();
        TimeSpan limit = parsed.GetValue(_timeLimit) is { } given ? TimeSpan.FromSeconds(given) : defaults.TimeLimit;
        return new JobOptions
        {
            Input = input.Path,
            Format = input.Format,
            Spreadsheet = new SpreadsheetOptions { Typed = input.Options },
            Solve = new SolveOptions
            {
                // Starting the process counts against the limit too.
                TimeLimit = SolveBudget.After(terminal.Elapsed, limit),
                Gap = parsed.GetValue(_gap) ?? defaults.Gap,
                Threads = parsed.GetValue(_threads) ?? defaults.Threads,
                Seed = parsed.GetValue(_seed) ?? defaults.Seed,
                NodeLimit = parsed.GetValue(_nodeLimit),
                Without = _without.Names(parsed),
            },
            Start = parsed.GetValue(_start),
            Replan = new ReplanOptions { Partial = parsed.GetValue(_partial), Steady = parsed.GetValue(_steady) },
            CompareSequential = parsed.GetValue(_compare),
            Plans = parsed.GetValue(_out) ?? [],
            Report = parsed.GetValue(_report),
            Rack = parsed.GetValue(_rack),
            Restate = _hedge.Restate(parsed, input, Files(parsed), terminal),
            Log = terminal.Error,
            StandardOutput = terminal.Out,
        };
    }
}
