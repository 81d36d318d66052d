using System.CommandLine;
using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Simulations;

namespace LotCut.Cli;

/// <summary><c>lotcut merge</c>: joins the results of shards, and writes their tables and charts.</summary>
internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var sources = new Argument<string[]>("RESULTS")
        {
            Description = "Folders written by bench, or by simulate.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--out")
        {
            Description = "The folder to join them in; it may be one of them.",
            HelpName = "FOLDER",
            Required = true,
        };
        var command = new Command("merge", "Join shards, and write their tables and charts.") { sources, output };
        var shown = new CampaignOutput(command);
        command.SetAction(parsed =>
        {
            string[] folders = parsed.GetRequiredValue(sources);
            if (folders.Any(DrawStore.IsIn))
                return SimulateCommand.Merge(folders, parsed.GetRequiredValue(output), terminal);
            var store = new ResultStore(parsed.GetRequiredValue(output));
            List<RunResult> published = shown.ReadPublished(parsed, store);
            store.Merge([.. folders.Select(folder => new ResultStore(folder))]);
            return shown.Report(parsed, store, published, terminal);
        });
        return command;
    }
}
