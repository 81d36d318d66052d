using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments;
using LotCut.Experiments.Peers;
using LotCut.Experiments.Studies;

namespace LotCut.Cli;

/// <summary><c>lotcut study</c>: one of the paper's sensitivity studies, or that of patterns, on any instance.</summary>
internal static class StudyCommand
{
    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("KIND") { Description = "What to vary." };
        kind.AcceptOnlyFromAmong(Choice<StudyKind>.Words);
        var output = new Option<string>("--out")
        {
            Description = "The folder for the table and charts. Default: study-results/INSTANCE.",
            HelpName = "FOLDER",
        };
        var command = new Command("study", "Show what fewer patterns cost, or run one of the paper's sensitivity studies.") { kind, output };
        var input = new InstanceInput(command);
        var options = new RunOptions(command);
        command.SetAction(parsed =>
        {
            var study = Enum.Parse<StudyKind>(parsed.GetRequiredValue(kind), ignoreCase: true);
            Instance instance = input.Load(parsed, terminal);
            string source = Path.TrimEndingDirectorySeparator(input.Paths(parsed)[0]);
            string folder = parsed.GetValue(output) ?? Path.Combine("study-results", Path.GetFileNameWithoutExtension(source));
            ResultFolder.Create(folder);
            OutputGuard.EnsureWritable(Path.Combine(folder, $"{parsed.GetRequiredValue(kind)}.csv"), input.Paths(parsed));
            if (study == StudyKind.Patterns)
                EnsureNotAnInput(Directory.EnumerateFiles(folder, "patterns-*.json"), input.Paths(parsed));
            return Run(study, instance, options.Read(parsed), folder, terminal);
        });
        return command;
    }

    private static void EnsureNotAnInput(IEnumerable<string> outputs, IReadOnlyList<string> inputs)
    {
        foreach (string output in outputs)
            OutputGuard.EnsureApart(output, inputs);
    }

    private static int Run(StudyKind kind, Instance instance, RunSettings settings, string folder, Terminal terminal)
    {
        using var interruption = new Interruption(terminal);
        List<Trial> trials = [];
        foreach (Trial trial in Study.Of(kind)
            .Run(instance, settings.ToOptions(), (variant, options) => Solver.Solve(variant, options, null, interruption.Token)))
        {
            interruption.Token.ThrowIfCancellationRequested();
            trials.Add(trial);
            terminal.Error.WriteLine(
                FormattableString.Invariant($"{trial.Label}: {trial.Plan.Status.ToString().ToLowerInvariant()}, {trial.Seconds:0.00} s"));
        }

        var report = new StudyReport(kind, instance, trials, settings);
        report.WriteFiles(folder);
        terminal.Out.Write(report.ToPlainText());
        terminal.Error.WriteLine($"The table and charts are in {Wording.Printable(folder)}");
        return ExitCode.Done;
    }
}
