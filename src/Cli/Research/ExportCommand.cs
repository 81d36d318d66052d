using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments.Monolithic;

namespace LotCut.Cli;

/// <summary><c>lotcut export</c>: the monolithic model as a file, and a plan as its MIP start.</summary>
internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--out") { Description = "The model to write: .mps or .lp.", HelpName = "MODEL", Required = true };
        var start = new Option<string>("--start")
        {
            Description = "Also write this plan as a MIP start, beside the model as .mst.",
            HelpName = "PLAN",
        };
        var command = new Command("export", "Write the paper's arc-flow model, for any MILP solver. It cannot hold pattern setups.") { output, start };
        var form = new Choice<StartForm>(command, "--start-for", "The solver that will read the MIP start.");
        var graph = new Choice<GraphKind>(command, "--graph", "The arc graph.");
        var input = new InstanceInput(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(output), startPath = Path.ChangeExtension(path, ".mst");
            string? planPath = parsed.GetValue(start);
            Action<Milp, TextWriter> write = MilpFile.FormatOf(path);
            foreach (string written in planPath is null ? [path] : (string[])[path, startPath])
                OutputGuard.EnsureWritable(written, [.. input.Paths(parsed), .. PlanInput.Paths(planPath)]);

            MonolithicModel model = Build(input.Load(parsed, terminal), graph.Read(parsed), input.Paths(parsed)[0]);
            string? startText = planPath is null ? null : MipStart.Format(model.Milp, StartValues(model, planPath), form.Read(parsed));
            WriteModel(model.Milp, path, write, terminal);
            if (startText is not null)
            {
                AtomicFile.WriteText(startPath, startText);
                terminal.Out.WriteLine($"Wrote {Wording.Printable(startPath)}: the MIP start");
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static MonolithicModel Build(Instance instance, GraphKind graph, string path)
    {
        try
        {
            return MonolithicModel.Build(instance, graph);
        }
        catch (InputException error)
        {
            throw new InputException(path, error.Place, error.Cause, error);
        }
    }

    private static void WriteModel(Milp milp, string path, Action<Milp, TextWriter> write, Terminal terminal)
    {
        MilpFile.Write(milp, path, write);
        terminal.Out.WriteLine(
            $"Wrote {Wording.Printable(path)}: {Wording.Count(milp.Rows.Count, "row")}, {Wording.Count(milp.Columns.Count, "column")}");
    }

    private static double[] StartValues(MonolithicModel model, string path)
    {
        Plan plan = PlanInput.Load(path, model.Instance);
        if (PlanChecker.Check(model.Instance, plan) is { IsValid: false } check)
            throw new InputException(path, null, $"the plan is not valid for this instance: {check.Violations[0]}");
        double[] values = MipStart.Values(model, plan);
        return model.Milp.FirstViolation(values) is { } name
            ? throw new InputException(path, null, $"the plan makes more than the model allows at {name}, and more than any plan needs to")
            : values;
    }
}
