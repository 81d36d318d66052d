using System.CommandLine;
using LotCut.Planning;
using LotCut.Spreadsheets;

namespace LotCut.Cli;

/// <summary>The options that say how wrong the forecast may be.</summary>
internal sealed class UncertaintyInput
{
    private readonly Option<decimal?> _spread;
    private readonly Option<string> _spreads;
    private readonly Option<string> _scenarios;

    /// <summary>Adds them to a command, each with a description that begins so.</summary>
    public UncertaintyInput(Command command, string purpose)
    {
        _spread = NumberOption.Create(
            "--spread", "SHARE", $"{purpose}: its standard deviation as a share of the forecast, such as 0.3.", 0, 1m);
        _spreads = new Option<string>("--spreads")
        {
            Description = $"{purpose}: a table with Product or Item, and Spread. The others have --spread.",
            HelpName = "FILE",
        };
        _scenarios = new Option<string>("--scenarios")
        {
            Description = $"{purpose}: a table with Scenario, Product or Item, Period, Quantity, and maybe Weight.",
            HelpName = "FILE",
        };
        foreach (Option option in (Option[])[_spread, _spreads, _scenarios])
            command.Options.Add(option);
    }

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(_spread) is not null || Table(parsed) is not null;

    /// <summary>The file that is read, if any.</summary>
    public string? Table(ParseResult parsed) => parsed.GetValue(_scenarios) ?? parsed.GetValue(_spreads);

    /// <summary>Reads it, and says on standard error what was read.</summary>
    public Uncertainty Read(ParseResult parsed, Instance instance, SheetOptions sheets, Terminal terminal)
    {
        var notes = new Notes();
        Uncertainty uncertainty = Read(parsed, instance, sheets, notes);
        terminal.Error.WriteLine(uncertainty.Goods.Count == 0
            ? "No demand is uncertain. Named orders are firm, and only the forecast beside them can be wrong."
            : $"Uncertain: {uncertainty.Goods.Count} of the products and items, with {uncertainty.Description}");
        foreach (string doubt in notes.Result.Doubts)
            terminal.Error.WriteLine($"  {Wording.Printable(doubt)}");
        return uncertainty;
    }

    private Uncertainty Read(ParseResult parsed, Instance instance, SheetOptions sheets, Notes notes)
    {
        decimal? spread = parsed.GetValue(_spread);
        string? spreads = parsed.GetValue(_spreads);
        if (parsed.GetValue(_scenarios) is { } scenarios)
        {
            return spread is null && spreads is null
                ? new Scenarios(instance, UncertaintyReader.LoadScenarios(scenarios, instance, sheets, notes))
                : throw new InputException(null, _scenarios.Name, "give either scenarios or spreads, not both");
        }
        var own = spreads is null ? [] : UncertaintyReader.LoadSpreads(spreads, instance, sheets, notes);
        return new Spreads(instance, good => own.GetValueOrDefault(good, spread ?? 0));
    }
}
