using System.CommandLine;
using LotCut.Experiments.Campaigns;

namespace LotCut.Cli;

/// <summary><c>lotcut merge</c>: joins the results of shards, and writes their tables and charts.</summary>
internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var sources = new Argument<string[]>("RESULTS") { Description = "Folders written by bench.", Arity = ArgumentArity.OneOrMore };
        var output = new Option<string>("--out")
        {
            Description = "The folder to join them in; it may be one of them.",
            HelpName = "FOLDER",
            Required = true,
        };
        var command = new Command("merge", "Join the results of bench shards, and write their tables and charts.") { sources, output };
        var shown = new CampaignOutput(command);
        command.SetAction(parsed =>
        {
            var store = new ResultStore(parsed.GetRequiredValue(output));
            List<RunResult> published = shown.ReadPublished(parsed, store);
            store.Merge([.. parsed.GetRequiredValue(sources).Select(folder => new ResultStore(folder))]);
            return shown.Report(parsed, store, published, terminal);
        });
        return command;
    }
}
