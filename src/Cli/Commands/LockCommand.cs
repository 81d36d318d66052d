using System.CommandLine;
using System.Globalization;
using LotCut.Documents;
using LotCut.Planning;
using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary><c>lotcut lock</c>: writes the instance again, with some rows of a plan locked.</summary>
internal sealed class LockCommand
{
    private readonly InstanceInput _input;
    private readonly Argument<string> _plan = new("PLAN") { Description = "The plan: JSON, a workbook or a folder." };

    private readonly Option<string> _out =
        new("--out") { Description = "The locked instance: FILE.json, FILE.xlsx or FOLDER/.", Required = true };

    private readonly Option<string> _freeze = new("--freeze")
    {
        Description = "Lock all rows up to this period, and let nothing be added to them.",
        HelpName = "PERIOD",
    };

    private readonly Option<string[]> _period =
        new("--period") { Description = "Lock all rows of this period. May be repeated.", HelpName = "PERIOD" };

    private readonly Option<string[]> _sheet =
        new("--saw-sheet") { Description = "Lock these cuts. May be repeated.", HelpName = "PERIOD:MACHINE" };

    private readonly Option<string> _ordered =
        new("--ordered") { Description = "Lock the purchases to be ordered by this period.", HelpName = "PERIOD" };

    private LockCommand(Command command)
    {
        foreach (Option option in new Option[] { _out, _freeze, _period, _sheet, _ordered })
            command.Options.Add(option);
        _input = new InstanceInput(command);
        command.Arguments.Add(_plan);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("lock", "Lock what is issued or ordered, so that later plans keep it.");
        var self = new LockCommand(command);
        command.SetAction(parsed => self.Run(parsed, terminal));
        return command;
    }

    /// <summary>By its label, or else by its number.</summary>
    private static int? PeriodOf(Instance instance, string text)
    {
        int labelled = (instance.PeriodLabels ?? []).ToList().IndexOf(text.Trim());
        if (labelled >= 0)
            return labelled + 1;
        bool isNumber = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int period);
        return isNumber && period >= 1 && period <= instance.Periods ? period : null;
    }

    private static int Period(Instance instance, Option option, string text) => PeriodOf(instance, text)
        ?? throw new InputException(
            null, option.Name, $"there is no period {Quote(text)}; give a label, or a number up to {instance.Periods}");

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(_out);
        string planPath = parsed.GetRequiredValue(_plan);
        InstanceOutput.Validate(path, [.. _input.Paths(parsed), .. PlanInput.Paths(planPath)]);
        InstanceFile file = _input.File(parsed);
        file = file with { Options = file.Options with { KeepsTables = true } };
        (Instance instance, Spreadsheet? source) = file.Read(terminal.Error);
        Plan plan = PlanInput.Load(planPath, instance);
        Instance locked = Choice(parsed, instance).ApplyChecked(instance, plan, planPath);
        new OwnTablesOutput(source?.Job, file.Options, terminal.Out, terminal.Error).WriteLocked(path, locked);
        terminal.Error.WriteLine($"Locked: {Count(locked.Locked.Purchases.Count, "order line")}, "
            + $"{Count(locked.Locked.Cuts.Sum(row => row.Quantity), "bar")}, "
            + $"{Count(locked.Locked.Assemblies.Count, "assembly lot")}; "
            + $"{Count(locked.FrozenPeriods, "period")} frozen");
        if (path != OutputGuard.StandardOutput)
            terminal.Error.WriteLine($"Wrote {Printable(path)}");
        return ExitCode.Done;
    }

    private Locking Choice(ParseResult parsed, Instance instance)
    {
        var choice = new Locking
        {
            Freeze = parsed.GetValue(_freeze) is { } last ? Period(instance, _freeze, last) : 0,
            Periods = [.. (parsed.GetValue(_period) ?? []).Select(text => Period(instance, _period, text))],
            Sheets = [.. (parsed.GetValue(_sheet) ?? []).Select(text => Sheet(instance, text))],
            OrderedBy = parsed.GetValue(_ordered) is { } by ? Period(instance, _ordered, by) : 0,
        };
        return choice is { Freeze: 0, Periods: [], Sheets: [], OrderedBy: 0 }
            ? throw new InputException(null, null, "say what to lock: --freeze, --period, --saw-sheet or --ordered")
            : choice;
    }

    /// <summary>A label and a name may each hold a colon, so every machine is tried.</summary>
    private (int Period, string Machine) Sheet(Instance instance, string text)
    {
        foreach (string machine in instance.Machines.Select(each => each.Name))
        {
            if (text.EndsWith($":{machine}", StringComparison.Ordinal)
                && PeriodOf(instance, text[..^(machine.Length + 1)]) is { } period)
                return (period, machine);
        }
        string machines = string.Join(", ", instance.Machines.Select(each => Quote(each.Name)));
        throw new InputException(
            null, _sheet.Name, $"{Quote(text)} is not a period, a colon and a machine; the machines are {machines}");
    }
}
