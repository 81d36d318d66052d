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
        command.SetAction(parsed => Run(input.Load(parsed, terminal), parsed.GetRequiredValue(planPath), terminal));
        return command;
    }

    private static int Run(Instance instance, string path, Terminal terminal)
    {
        var violations = new List<string>();
        PlanCheck check = PlanChecker.Check(instance, PlanInput.Load(path, instance, violations));
        violations.AddRange(check.Violations);
        foreach (string violation in violations)
            terminal.Out.WriteLine(violation);
        terminal.Out.WriteLine(violations.Count == 0
            ? $"valid, cost {Wording.Number(check.Cost)}"
            : $"not valid: {Wording.Count(violations.Count, "violation")}");
        return violations.Count == 0 ? ExitCode.Done : ExitCode.InvalidPlan;
    }
}
