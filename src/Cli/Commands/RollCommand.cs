using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;

namespace LotCut.Cli;

/// <summary><c>lotcut roll</c>: writes the instance that is left once the first periods of a plan are done.</summary>
internal sealed class RollCommand
{
    private readonly InstanceInput _input;
    private readonly Argument<string> _plan = new("PLAN") { Description = "The plan that is being carried out: JSON, a workbook or a folder." };
    private readonly Option<int?> _done = NumberOption.Create("--done", "N", "The number of periods that are done.", 1, Limits.Periods);
    private readonly Option<decimal?> _minOffcut =
        NumberOption.Create("--min-offcut", "LENGTH", "Keep remainders at least this long, whatever each stock's minOffcut.", 0, Limits.Number);

    private readonly Option<string> _happened = new("--happened")
    {
        Description = "A table of what went otherwise: bars not cut, spoiled pieces, late or short deliveries.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _keepHorizon =
        new("--keep-horizon") { Description = "Add as many periods at the end as are done." };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The next instance: FILE.json, FILE.xlsx or a FOLDER/ of CSV files (default: standard output).",
        HelpName = "PATH",
    };

    private readonly Option<string> _rest = new("--rest") { Description = "Also write the rest of the plan, for solve --start.", HelpName = "FILE" };

    private RollCommand(Command command)
    {
        _input = new InstanceInput(command);
        _done.Required = true;
        command.Arguments.Add(_plan);
        foreach (Option option in new Option[] { _done, _happened, _keepHorizon, _minOffcut, _out, _rest })
            command.Options.Add(option);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("roll", "Write the next instance: some periods gone, with what is on hand, on order and late carried in.");
        var roll = new RollCommand(command);
        command.SetAction(parsed => roll.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string planPath, string? rest) = (parsed.GetRequiredValue(_plan), parsed.GetValue(_rest));
        string output = parsed.GetValue(_out) ?? OutputGuard.StandardOutput;
        if (rest == OutputGuard.StandardOutput && output == rest)
            throw new InputException(null, "--rest", "the next instance goes to standard output already; name a file");
        string? happened = parsed.GetValue(_happened);
        List<string?> inputs = [.. _input.Paths(parsed), .. PlanInput.Paths(planPath), happened];
        InstanceOutput.Validate(output, [.. inputs, rest]);
        OutputGuard.EnsureWritable(rest, inputs);

        InstanceFile file = _input.File(parsed);
        file = file with { Options = file.Options with { KeepsTables = true } };
        (Instance instance, Spreadsheet? source) = file.Read(terminal.Error);
        Plan plan = PlanInput.Load(planPath, instance);
        Rolled rolled = new RollJob(instance, plan, parsed.GetValue(_done)!.Value)
        {
            PlanFile = planPath,
            Happened = happened,
            Options = file.Options,
            KeepHorizon = parsed.GetValue(_keepHorizon),
            MinOffcut = parsed.GetValue(_minOffcut),
        }.Run();

        var writer = new OwnTablesOutput(source?.Job, file.Options, terminal.Out, terminal.Error);
        (Instance next, Plan remaining) = writer.WriteRolled(output, rolled);
        if (rest is not null)
            OutputGuard.Write(rest, PlanJson.ToJson(next, remaining), terminal.Out);
        foreach (string consequence in rolled.Consequences)
            terminal.Error.WriteLine($"So in {consequence}.");
        terminal.Error.WriteLine(RollJob.Describe(next, rolled.Backlog));
        return ExitCode.Done;
    }
}
