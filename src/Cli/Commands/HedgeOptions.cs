using System.CommandLine;
using LotCut.Documents;
using LotCut.Planning;

namespace LotCut.Cli;

/// <summary>The options with which <c>solve</c> plans the hedged instance in place of the one that it reads.</summary>
internal sealed class HedgeOptions
{
    private readonly UncertaintyInput _uncertainty;
    private readonly Option<string> _instance = new("--hedged-instance")
    {
        Description = "Write the instance that a hedged plan is solved for, to check or report the plan later.",
        HelpName = "FILE",
    };

    public HedgeOptions(Command command)
    {
        _uncertainty = new UncertaintyInput(command, "Hedge against uncertain demand");
        command.Options.Add(_instance);
    }

    /// <summary>It stands above the status of a hedged plan.</summary>
    public static string Notice => PlanSummary.Layout(
    [
        ("Model", "hedged: stock levels stand in for the uncertain demand. The status, cost, bound and gap are of"),
        ("", "that instance alone. They say nothing of the expected cost, which lotcut simulate measures."),
    ]);

    /// <summary>The way to the hedged instance, or null if none is asked for.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="input">The instance.</param>
    /// <param name="files">The other files of the command.</param>
    /// <param name="terminal">It is told what was read.</param>
    public Func<Instance, Instance>? Restate(
        ParseResult parsed, InstanceFile input, List<string?> files, Terminal terminal)
    {
        string? table = _uncertainty.Table(parsed);
        foreach (string? file in files)
            OutputGuard.EnsureApart(file, table);
        if (parsed.GetValue(_instance) is { } path)
        {
            if (!_uncertainty.IsGiven(parsed))
                throw new InputException(null, _instance.Name, "there is nothing to hedge against; give --spread");
            if (path == OutputGuard.StandardOutput)
                throw new InputException(null, _instance.Name, "standard output is for the plan; name a file");
            InstanceOutput.Validate(path, [.. input.Paths, .. files, table]);
        }
        return _uncertainty.IsGiven(parsed) ? Hedged : null;

        // The name goes into the plan, the report and the workbook, so each says what it is a plan of.
        Instance Hedged(Instance instance)
        {
            Uncertainty uncertainty = _uncertainty.Read(parsed, instance, input.Options, terminal);
            string name = $"{instance.Name} (hedged for {uncertainty.Description})";
            return Policy.Hedged(uncertainty).Restate() with { Name = name };
        }
    }

    public void WriteInstance(ParseResult parsed, Instance hedged, Terminal terminal)
    {
        if (parsed.GetValue(_instance) is { } path)
            InstanceOutput.Write(path, hedged, terminal.Out);
    }
}
