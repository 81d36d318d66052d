using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;
using LotCut.Presentation;

namespace LotCut.Cli;

/// <summary><c>lotcut import</c>: a MILP solver's solution of the exported model, as a checked plan.</summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--out") { Description = SolveCommand.OutDescription, HelpName = "PLAN" };
        var command = new Command("import", "Turn a MILP solver's solution of an exported model into a checked plan.") { output };
        var input = new InstanceInput(command);
        var solution = new Argument<string>("SOLUTION") { Description = "The solver's solution file." };
        command.Arguments.Add(solution);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(solution);
            string? planPath = parsed.GetValue(output);
            if (planPath is not null)
                PlanOutput.Validate(planPath, [.. input.Paths(parsed), path]);
            return Run(input.Load(parsed, terminal), path, planPath, terminal);
        });
        return command;
    }

    private static int Run(Instance instance, string path, string? planPath, Terminal terminal)
    {
        TextWriter verdict = planPath == OutputGuard.StandardOutput ? terminal.Error : terminal.Out;
        if (SolutionFile.Load(path) is not { } solution)
        {
            verdict.WriteLine("no plan: the file says that the solver found no solution");
            return ExitCode.NoPlan;
        }

        MonolithicModel model = solution.ModelOf(instance);
        Plan plan;
        try
        {
            plan = SolutionRepair.Decode(model, solution);
        }
        catch (InputException error)
        {
            return Refuse([$"{error.Place}: {error.Cause}"], verdict);
        }

        PlanCheck check = PlanChecker.Check(instance, plan);
        if (!check.IsValid)
            return Refuse(check.Violations, verdict);
        Plan priced = plan with { Cost = check.Cost, LowerBound = 0 };
        if (planPath is not null)
            PlanOutput.Write(planPath, new ShopPlan(instance, priced), terminal.Out);
        verdict.WriteLine($"valid, cost {Wording.Number(check.Cost)}");
        return ExitCode.Done;
    }

    private static int Refuse(IReadOnlyList<string> violations, TextWriter verdict)
    {
        foreach (string violation in violations)
            verdict.WriteLine(violation);
        verdict.WriteLine($"not valid: {Wording.Count(violations.Count, "violation")}");
        return ExitCode.InvalidPlan;
    }
}
