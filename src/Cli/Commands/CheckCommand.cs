using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary><c>lotcut check</c>: lists each violation of a plan, or prints its cost.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Check a plan against an instance, and list each violation.");
        var input = new InstanceInput(command);
        var planPath = new Argument<string>("PLAN") { Description = "The plan: JSON, a workbook or a folder." };
        command.Arguments.Add(planPath);
        var partial = new Option<bool>("--partial") { Description = "Let the plan give up any demand that it lists." };
        command.Options.Add(partial);
        command.SetAction(parsed =>
            Run(input.Load(parsed, terminal), parsed.GetRequiredValue(planPath), parsed.GetValue(partial), terminal));
        return command;
    }

    private static int Run(Instance instance, string path, bool isPartial, Terminal terminal)
    {
        var violations = new List<string>();
        Plan plan = PlanInput.Load(path, instance, violations);
        PlanCheck check = isPartial ? PlanChecker.CheckPartial(instance, plan) : PlanChecker.Check(instance, plan);
        violations.AddRange(check.Violations);
        foreach (string violation in violations)
            terminal.Out.WriteLine(violation);
        terminal.Out.WriteLine(violations.Count == 0
            ? $"valid, cost {Wording.Number(check.Cost)}"
            : $"not valid: {Wording.Count(violations.Count, "violation")}");
        return violations.Count == 0 ? ExitCode.Done : ExitCode.InvalidPlan;
    }
}
