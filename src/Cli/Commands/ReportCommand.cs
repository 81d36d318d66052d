using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary><c>lotcut report</c>: writes the HTML page for a plan.</summary>
internal static class ReportCommand
{
    /// <summary>A plan file holds no causes, so those of an infeasible instance are sought again, for at most this long.</summary>
    private static readonly TimeSpan TimeToDiagnose = TimeSpan.FromSeconds(20);

    public static Command Create(Terminal terminal)
    {
        var command = new Command("report", "Write one self-contained page for a plan: costs, purchases, saw sheets and charts.");
        var input = new InstanceInput(command);
        var planArgument = new Argument<string>("PLAN") { Description = "The plan: JSON, a workbook or a folder." };
        var outOption = new Option<string>("--out", "--report")
        {
            Description = "The page; - prints it (default: beside the plan, ending in .html).",
            HelpName = "FILE.html",
        };
        var beforeOption =
            new Option<string>("--before") { Description = "Say what changed since this plan.", HelpName = "PLAN" };
        command.Arguments.Add(planArgument);
        command.Options.Add(beforeOption);
        command.Options.Add(outOption);
        var printInput = new PrintInput(command);
        command.SetAction(parsed =>
        {
            string planPath = parsed.GetRequiredValue(planArgument);
            (Instance instance, Spreadsheet? source) = input.File(parsed).Read(terminal.Error);
            Plan plan = PlanInput.Load(planPath, instance);
            PrintOptions print = printInput.Read(parsed);
            string? part = Printout.KindOf(print);
            string output = parsed.GetValue(outOption) ?? Beside(planPath, part);
            string? beforePath = parsed.GetValue(beforeOption);
            if (beforePath is not null && part is not null)
                throw new InputException(null, "--before", $"changes are in the whole report, not in the {part}");
            OutputGuard.EnsureWritable(
                output, [.. input.Paths(parsed), .. PlanInput.Paths(planPath), .. PlanInput.Paths(beforePath)]);
            var options = new SolveOptions { TimeLimit = TimeToDiagnose };
            var documents = new PlanDocuments(instance, plan)
            {
                Source = source,
                Before = beforePath is null ? null : PlanInput.Load(beforePath, instance),
                WhyNoPlan = plan.IsAbsent && part is null
                    ? Planner.WhyNoPlan(instance, plan, options, terminal.Cancellation)
                    : [],
            };
            string page = new Printout(documents.Checked(planPath), print, planPath).Render();
            PlanOutput.WritePage(output, page, part ?? "report", terminal.Out, terminal.Error);
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A part has a name of its own, so that it does not replace the whole report.</summary>
    private static string Beside(string planPath, string? part)
    {
        string stem = Directory.Exists(planPath)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(planPath))
            : Path.ChangeExtension(planPath, null);
        return part is null ? $"{stem}.html" : $"{stem}-{part.Replace(' ', '-')}.html";
    }
}
