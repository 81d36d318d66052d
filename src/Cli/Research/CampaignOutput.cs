using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments.Campaigns;

namespace LotCut.Cli;

/// <summary>What <c>bench</c> and <c>merge</c> show of a campaign, with the options that add to it.</summary>
internal sealed class CampaignOutput
{
    private readonly Option<string> _beside = new("--beside")
    {
        Description = "Also show the other solvers' runs in this results.csv, without running them again.",
        HelpName = "TABLE",
    };

    private readonly Option<bool> _stats =
        new("--stats") { Description = "Also print LotCut's root bounds, cuts and components." };

    public CampaignOutput(Command command)
    {
        command.Options.Add(_beside);
        command.Options.Add(_stats);
    }

    /// <summary>Reads the runs of an earlier campaign, and refuses a table that this one would write over.</summary>
    public List<RunResult> ReadPublished(ParseResult parsed, ResultStore store)
    {
        if (parsed.GetValue(_beside) is not { } table)
            return [];
        OutputGuard.EnsureApart(Path.Combine(store.Folder, "results.csv"), table);
        return PublishedRuns.Read(table);
    }

    /// <summary>Writes and prints what a folder of results holds. The exit code tells of an alarm.</summary>
    public int Report(ParseResult parsed, ResultStore store, List<RunResult> published, Terminal terminal)
    {
        var report = new CampaignReport(store, published);
        report.WriteFiles();
        terminal.Out.Write(report.ToPlainText(withSearches: parsed.GetValue(_stats)));
        terminal.Error.WriteLine($"Tables and charts are in {Wording.Printable(store.Folder)}");
        foreach (string alarm in report.AlarmLines)
            terminal.Error.WriteLine(alarm);
        return report.AlarmLines.Count == 0 ? ExitCode.Done : ExitCode.InvalidPlan;
    }
}
