using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;
using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary><c>lotcut roll</c>: writes the instance that is left once the first periods of a plan are done.</summary>
internal sealed class RollCommand
{
    /// <summary>More late orders than this do not fit a line; the next report lists them.</summary>
    private const int MostOrdersNamed = 8;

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
        int done = parsed.GetValue(_done)!.Value;
        if (parsed.GetValue(_keepHorizon))
            instance = Extended(instance, done);
        Rolled rolled = Roller.Roll(instance, plan, done, new RollOptions
        {
            PlanFile = planPath,
            MinOffcut = parsed.GetValue(_minOffcut),
            Mishaps = happened is null ? [] : MishapReader.Load(happened, instance, done, file.Options.WithLayout()),
        });

        var writer = new OwnTablesOutput(source?.Job, file.Options, terminal.Out, terminal.Error);
        (Instance next, Plan remaining) = writer.WriteRolled(output, rolled);
        if (rest is not null)
            OutputGuard.Write(rest, PlanJson.ToJson(next, remaining), terminal.Out);
        foreach (string consequence in rolled.Consequences)
            terminal.Error.WriteLine($"So in {consequence}.");
        terminal.Error.WriteLine(Describe(next, rolled.Backlog));
        return ExitCode.Done;
    }

    private static Instance Extended(Instance instance, int done) => done <= instance.Periods
        ? instance.Extended(done, instance.PeriodLabels is { } labels ? LaterLabels.After(labels, done) : null)
        : throw new InputException(null, "--done", $"the instance has only {Count(instance.Periods, "period")}");

    private static string Describe(Instance next, IReadOnlyList<DemandLine> backlog)
    {
        decimal offcuts = next.Stocks.Where(stock => stock.IsNeverBought).Sum(stock => stock.InitialInventory);
        decimal onOrder = next.Stocks.Sum(stock => Enumerable.Range(0, next.Periods).Sum(t => stock.Arrivals[t]));
        List<string> orders = [.. backlog.Select(line => line.Order).OfType<string>().Distinct().Select(Quote)];
        decimal pieces = backlog.Where(line => line.IsItem).Sum(line => line.Quantity);
        string late = Count(backlog.Where(line => !line.IsItem).Sum(line => line.Quantity), "product")
            + (pieces > 0 ? $" and {Count(pieces, "piece")}" : "");
        return $"{Count(next.Periods, "period")} left. On hand: {Count(next.Stocks.Sum(stock => stock.InitialInventory) - offcuts, "bar")}, "
            + $"{Count(offcuts, "offcut")}, {Count(next.Items.Sum(item => item.InitialInventory), "piece")}, "
            + $"{Count(next.Products.Sum(product => product.InitialInventory), "product")}. On order: {Count(onOrder, "bar")}. "
            + $"Late: {late}{Name(orders)}.";
    }

    private static string Name(List<string> orders) => orders.Count switch
    {
        0 => "",
        1 => $", of order {orders[0]}",
        <= MostOrdersNamed => $", of orders {string.Join(", ", orders)}",
        _ => $", of {Count(orders.Count, "order")}",
    };
}
