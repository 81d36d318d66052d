using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;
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
        foreach (Option option in new Option[] { _done, _minOffcut, _out, _rest })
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
        InstanceOutput.Validate(output, [.. _input.Paths(parsed), .. PlanInput.Paths(planPath), rest]);
        OutputGuard.EnsureWritable(rest, [.. _input.Paths(parsed), .. PlanInput.Paths(planPath)]);

        Instance instance = _input.Load(parsed, terminal);
        (Plan plan, int done) = (PlanInput.Load(planPath, instance), parsed.GetValue(_done)!.Value);
        Instance next = Roller.Next(instance, plan, done, planPath, parsed.GetValue(_minOffcut));

        InstanceOutput.Write(output, next, terminal.Out);
        if (rest is not null)
            OutputGuard.Write(rest, PlanJson.ToJson(next, Roller.Rest(next, plan, done)), terminal.Out);
        terminal.Error.WriteLine(Describe(next, Roller.Backlog(instance, PlanChecker.Check(instance, plan), done)));
        return ExitCode.Done;
    }

    private static string Describe(Instance next, List<DemandLine> backlog)
    {
        decimal offcuts = next.Stocks.Where(stock => stock.IsNeverBought).Sum(stock => stock.InitialInventory);
        decimal onOrder = next.Stocks.Sum(stock => Enumerable.Range(0, next.Periods).Sum(t => stock.Arrivals[t]));
        List<string> orders = [.. backlog.Select(line => line.Order).OfType<string>().Distinct().Select(Quote)];
        return $"{Count(next.Periods, "period")} left. On hand: {Count(next.Stocks.Sum(stock => stock.InitialInventory) - offcuts, "bar")}, "
            + $"{Count(offcuts, "offcut")}, {Count(next.Items.Sum(item => item.InitialInventory), "piece")}, "
            + $"{Count(next.Products.Sum(product => product.InitialInventory), "product")}. On order: {Count(onOrder, "bar")}. "
            + $"Late: {Count(backlog.Sum(line => line.Quantity), "product")}{Name(orders)}.";
    }

    private static string Name(List<string> orders) => orders.Count switch
    {
        0 => "",
        1 => $", of order {orders[0]}",
        <= MostOrdersNamed => $", of orders {string.Join(", ", orders)}",
        _ => $", of {Count(orders.Count, "order")}",
    };
}
