using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;

namespace LotCut.Cli;

/// <summary><c>lotcut compare</c>: says what changed from one plan to another.</summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("compare", "Say what changed between two plans: bars, orders, assemblies and cost.");
        var input = new InstanceInput(command);
        var before = new Argument<string>("BEFORE") { Description = "The earlier plan. It need not fit any more." };
        var after = new Argument<string>("AFTER") { Description = "The later plan, of the same periods." };
        command.Arguments.Add(before);
        command.Arguments.Add(after);
        command.SetAction(parsed =>
        {
            Instance instance = input.Load(parsed, terminal);
            Plan earlier = Load(parsed.GetRequiredValue(before), instance);
            var changes = new PlanChanges(instance, earlier, Load(parsed.GetRequiredValue(after), instance));
            string totals = PlanSummary.Layout(ChangeSummary.Lines(changes));
            OutputGuard.Print(ChangeSummary.Rows(changes) + totals, terminal.Out);
            return ExitCode.Done;
        });
        return command;
    }

    private static Plan Load(string path, Instance instance) =>
        PlanInput.Load(path, instance) is { IsAbsent: false } plan
            ? plan
            : throw new InputException(path, null, "there is no plan in it to compare: its search found none");
}
