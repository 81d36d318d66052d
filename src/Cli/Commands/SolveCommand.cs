using System.CommandLine;
using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Cli;

/// <summary><c>lotcut solve</c>: plans an instance, shows the search, and writes and sums up the plan.</summary>
internal sealed class SolveCommand
{
    private const int MostThreads = 1024;

    /// <summary>The share of the time limit that the usual way may take. It goes first, so that the search can start from its plan.</summary>
    private const double SequentialShare = 1 / 3.0;

    private readonly InstanceInput _input;
    private readonly Option<string[]> _out = new("--out") { Description = $"{PlanOutput.Description} May be repeated.", HelpName = "PLAN" };
    private readonly Option<string> _report = new("--report") { Description = "Write the saw sheets and charts.", HelpName = "FILE.html" };
    private readonly Option<string> _rack =
        new("--rack") { Description = "Cut list: write the stock that is left, with the offcuts kept, for the next --stock.", HelpName = "FILE.csv" };

    private readonly Option<string> _start = new("--start") { Description = "Begin from this plan; never do worse.", HelpName = "PLAN" };
    private readonly Option<bool> _compare = new("--compare-sequential") { Description = "Also plan level by level, and print both costs." };
    private readonly Option<double?> _timeLimit = NumberOption.Create("--time-limit", "SECONDS", "Stop after this time (default 60).", 0, 1e9);
    private readonly Option<double?> _gap =
        NumberOption.Create("--gap", "SHARE", "Stop at this (cost - bound) / cost; 0 proves the exact optimum (default 0.0001).", 0, 1.0);

    private readonly Option<int?> _threads = NumberOption.Create("--threads", "N", "The number of workers (default: all cores).", 1, MostThreads);
    private readonly Option<int?> _seed = NumberOption.Create("--seed", "N", "Seeds the random choices (default 0).", int.MinValue, int.MaxValue);
    private readonly Option<string[]> _without = new("--without") { HelpName = "NAME", Description = "Switch a component off." };
    private readonly Option<long?> _nodeLimit =
        NumberOption.Create("--node-limit", "N", "Stop after so many nodes; with --threads 1 a run then repeats exactly.", 0, long.MaxValue);

    private SolveCommand(Command command)
    {
        foreach (Option option in new Option[] { _out, _report, _rack, _timeLimit, _gap, _threads, _seed, _nodeLimit, _start, _compare, _without })
            command.Options.Add(option);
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
        var outputs = new SolveOutputs(parsed.GetValue(_out) ?? [], parsed.GetValue(_report), parsed.GetValue(_rack));
        string? start = parsed.GetValue(_start);
        outputs.Validate([.. _input.Paths(parsed), .. PlanInput.Paths(start)]);
        (Instance instance, ReadingNotes reading) = _input.Read(parsed, terminal);
        outputs.EnsureSuits(instance);
        Plan? startPlan = start is null ? null : LoadStart(start, instance, terminal);
        SolveOptions options = Options(parsed, startPlan, terminal.Elapsed);

        // It lives until the files are written, so that a signal which comes as the search ends loses nothing either.
        using var interruption = new Interruption(terminal);
        var budget = new SolveBudget(options, interruption.Token);
        SequentialPlan? usual = parsed.GetValue(_compare) ? PlanSequentially(instance, options, terminal, interruption.Token) : null;
        if (usual?.Plan is { Cost: { } cost } && !(startPlan?.Cost <= cost))
            options = options with { Start = usual.Plan };
        Plan plan;
        using (var display = new SearchDisplay(screen))
            plan = Solver.Solve(instance, options with { TimeLimit = budget.Left, TimeToWrite = outputs.TimeToWrite(instance) }, display, interruption.Token);

        var shop = new ShopPlan(instance, plan)
        {
            Reading = reading,
            WhyNoPlan = WhyNoPlan.Of(instance, plan, options with { TimeLimit = budget.Left }, interruption.Token),
        };
        if (!plan.IsAbsent && !shop.Check.IsValid)
            throw new InvalidOperationException($"the plan that was found fails its check: {shop.Check.Summary}");
        return Deliver(shop, usual, outputs, terminal, interruption.Token);
    }

    /// <summary>Writes the files first, as they matter most, and then the summary. Returns the exit code.</summary>
    private static int Deliver(ShopPlan shop, SequentialPlan? usual, SolveOutputs outputs, Terminal terminal, CancellationToken interruption)
    {
        List<InputException> failures = outputs.Write(shop, terminal);

        // After a failure the plan itself may be on standard output. After an interruption the terminal may be gone.
        TextWriter results = interruption.IsCancellationRequested ? new ExpendableWriter(terminal.Out) : terminal.Out;
        if (outputs.UsesStandardOutput || failures.Count > 0)
            results = terminal.Error;
        try
        {
            OutputGuard.Print(Summary(shop, usual, outputs), results);
        }
        catch (InputException failure)
        {
            failures.Add(failure);
        }

        foreach (InputException failure in failures)
            terminal.Error.WriteLine($"lotcut: {Wording.Printable(failure.Message)}");
        return failures.Count > 0 ? ExitCode.BadInput : ExitCodeOf(shop.Plan);
    }

    private static int ExitCodeOf(Plan plan) => plan.Status switch
    {
        PlanStatus.Infeasible => ExitCode.Infeasible,
        PlanStatus.Unknown => ExitCode.NoPlan,
        _ => ExitCode.Done,
    };

    private static string Summary(ShopPlan shop, SequentialPlan? usual, SolveOutputs outputs)
    {
        string summary = PlanListing.Of(shop) + PlanSummary.Of(shop);
        if (usual is not null && shop.Plan.Status != PlanStatus.Infeasible)
            summary += PlanSummary.Layout(SequentialSummary.Lines(shop.Instance, shop.Plan, shop.Check, usual));
        if (PlanListing.IsTooLong(shop.Plan) && outputs is { Plans: [], Report: null })
            summary += PlanSummary.Layout([("Plan", "too long to list; --report plan.html or --out plan.xlsx would write it")]);
        return summary + PlanSummary.Of(shop.Reading);
    }

    private static SequentialPlan PlanSequentially(Instance instance, SolveOptions options, Terminal terminal, CancellationToken cancellation)
    {
        terminal.Error.WriteLine("Planning the usual way first: assembly, then cutting, then buying");
        return SequentialPlan.Of(instance, options with { TimeLimit = SequentialShare * options.TimeLimit }, cancellation);
    }

    private SolveOptions Options(ParseResult parsed, Plan? start, TimeSpan spent)
    {
        var defaults = new SolveOptions();
        double seconds = parsed.GetValue(_timeLimit) ?? defaults.TimeLimit.TotalSeconds;
        return new SolveOptions
        {
            // Starting and reading count against the limit; a short limit is not eaten by them whole.
            TimeLimit = TimeSpan.FromSeconds(Math.Max(seconds - spent.TotalSeconds, Math.Min(seconds, 0.25))),
            Gap = parsed.GetValue(_gap) ?? defaults.Gap,
            Threads = parsed.GetValue(_threads) ?? defaults.Threads,
            Seed = parsed.GetValue(_seed) ?? defaults.Seed,
            NodeLimit = parsed.GetValue(_nodeLimit),
            Start = start,
            Without = [.. (parsed.GetValue(_without) ?? []).SelectMany(names => names.Split(','))],
        };
    }

    /// <summary>Only the rows count: prices may have changed since the plan was made, and its bound says nothing of this instance.</summary>
    private static Plan? LoadStart(string path, Instance instance, Terminal terminal)
    {
        var broken = new List<string>();
        Plan start = PlanInput.Load(path, instance, broken);
        if (!start.IsAbsent)
            start = start with { Status = PlanStatus.Feasible, Cost = null, LowerBound = null, Search = null };
        PlanCheck check = PlanChecker.Check(instance, start);
        bool fits = check.IsValid && broken.Count == 0;
        terminal.Error.WriteLine(fits
            ? $"Starting from {Wording.Printable(path)}, which costs {Figures.Cost(check.Cost)}"
            : $"The start plan {Wording.Printable(path)} no longer fits, so it is not used: {broken.FirstOrDefault() ?? check.Summary}");
        return fits ? start with { Cost = check.Cost } : null;
    }
}
