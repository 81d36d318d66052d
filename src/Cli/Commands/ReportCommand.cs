using System.CommandLine;
using LotCut.Reports;

namespace LotCut.Cli;

/// <summary><c>lotcut report</c>: writes the HTML page for a plan.</summary>
internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("report", "Write one self-contained page for a plan: costs, purchases, saw sheets and charts.");
        var input = new InstanceInput(command);
        var planArgument = new Argument<string>("PLAN") { Description = "The plan, as JSON." };
        var outOption = new Option<string>("--out", "--report")
        {
            Description = "The page; - prints it (default: beside the plan, ending in .html).",
            HelpName = "FILE.html",
        };
        command.Arguments.Add(planArgument);
        command.Options.Add(outOption);
        command.SetAction(parsed =>
        {
            string planPath = parsed.GetRequiredValue(planArgument);
            (Instance instance, Plan plan) = (input.Load(parsed, terminal), PlanJson.Load(planPath));
            string output = parsed.GetValue(outOption) ?? Path.ChangeExtension(planPath, ".html");
            OutputGuard.EnsureWritable(output, [.. input.Paths(parsed), planPath]);
            // A saw sheet is acted on, so none is drawn from a plan that would not work.
            if (!plan.IsAbsent && PlanChecker.Check(instance, plan) is { IsValid: false } check)
                throw new InputException(planPath, null, $"the plan is not valid for this instance: {check.Summary}");
            Write(output, instance, plan, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    public static void Write(string output, Instance instance, Plan plan, Terminal terminal)
    {
        OutputGuard.Write(output, PlanReport.Render(instance, plan), terminal);
        if (output != OutputGuard.StandardOutput)
            terminal.Error.WriteLine($"Wrote the report to {Wording.Printable(output)}");
    }
}
