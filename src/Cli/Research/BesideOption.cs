using System.CommandLine;
using LotCut.Documents;
using LotCut.Experiments.Campaigns;

namespace LotCut.Cli;

/// <summary><c>--beside</c>: the table of an earlier campaign, whose other solvers are shown beside this one's.</summary>
internal sealed class BesideOption
{
    private readonly Option<string> _option = new("--beside")
    {
        Description = "Also show the other solvers' runs in this results.csv, without running them again.",
        HelpName = "TABLE",
    };

    public BesideOption(Command command) => command.Options.Add(_option);

    /// <summary>Reads the runs, and refuses a table that the campaign would write over.</summary>
    public List<RunResult> Read(ParseResult parsed, ResultStore store)
    {
        if (parsed.GetValue(_option) is not { } table)
            return [];
        OutputGuard.EnsureApart(Path.Combine(store.Folder, "results.csv"), table);
        return PublishedRuns.Read(table);
    }
}
