using System.CommandLine;
using LotCut.Experiments.Peers;

namespace LotCut.Cli;

/// <summary>The options that every run of a campaign or a study shares. Their defaults are those of <c>solve</c>.</summary>
internal sealed class RunOptions
{
    private readonly Option<double?> _timeLimit =
        NumberOption.Create("--time-limit", "SECONDS", "The time for each run. Default: 60.", 0.001, 1e8);
    private readonly Option<int?> _threads = NumberOption.Create("--threads", "N", "The threads for each run. Default: all cores.", 1, 1024);
    private readonly Option<double?> _gap =
        NumberOption.Create("--gap", "SHARE", "The gap at which a run is solved. Default: 0.0001.", 0.0, 1.0);
    private readonly Option<int?> _seed =
        NumberOption.Create("--seed", "N", "The seed of each run. Default: 0.", 0, SeedsOption.Largest);

    public RunOptions(Command command)
    {
        foreach (Option option in (Option[])[_timeLimit, _threads, _gap, _seed])
            command.Options.Add(option);
    }

    public RunSettings Read(ParseResult parsed)
    {
        var usual = new SolveOptions();
        return new RunSettings(
            parsed.GetValue(_timeLimit) ?? usual.TimeLimit.TotalSeconds,
            parsed.GetValue(_threads) ?? usual.Threads,
            parsed.GetValue(_gap) ?? usual.Gap,
            parsed.GetValue(_seed) ?? usual.Seed);
    }
}
