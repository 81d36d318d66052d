using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary>The options that choose a part of a plan to print alone.</summary>
internal sealed class PrintInput
{
    private readonly Option<string> _machine =
        new("--machine") { HelpName = "NAME", Description = "Only the saw sheets, or the labels, of this machine." };

    private readonly Option<string> _period = new("--period")
    {
        HelpName = "PERIOD",
        Description = "Only the saw sheets, labels or deliveries of this period: a label, a number, or FIRST..LAST.",
    };

    private readonly Option<string> _supplier =
        new("--supplier") { HelpName = "NAME", Description = "Only the order to this supplier, with its weights." };

    private readonly Option<string> _labels = new("--labels")
    {
        HelpName = string.Join('|', Printout.LabelSheets),
        Description = "Labels for pieces and kept offcuts, on the sheets with this Avery number.",
    };

    private readonly Option<int> _skipLabels =
        new("--skip-labels") { HelpName = "N", Description = "Leave out the used labels of the first sheet." };

    private readonly Option<bool> _offcutsOnly =
        new("--offcuts-only") { Description = "Labels for the kept offcuts, and none for the pieces." };

    public PrintInput(Command command)
    {
        foreach (Option option in new Option[] { _machine, _period, _supplier, _labels, _skipLabels, _offcutsOnly })
            command.Options.Add(option);
    }

    public PrintOptions Read(ParseResult parsed) => new()
    {
        Machine = parsed.GetValue(_machine),
        Period = parsed.GetValue(_period),
        Supplier = parsed.GetValue(_supplier),
        Labels = parsed.GetValue(_labels),
        SkipLabels = parsed.GetValue(_skipLabels),
        OffcutsOnly = parsed.GetValue(_offcutsOnly),
    };
}
