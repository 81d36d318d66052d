using System.CommandLine;
using LotCut.Spreadsheets;

namespace LotCut.Cli;

/// <summary>The options that say what a spreadsheet does not.</summary>
internal sealed class SheetInput
{
    private readonly Option<string[]> _stock = new("--stock")
    {
        HelpName = "LENGTH[:PRICE[:COUNT[:MATERIAL]]]|FILE",
        Description = "Cut list: a bar to cut from, or a table of them. May be repeated. With no prices, the least material wins.",
    };

    private readonly Option<string> _kerf = Text("--kerf", "LENGTH", "Cut list: the length lost between two pieces.");
    private readonly Option<string> _trim = Text("--trim", "LENGTH", "Cut list: the length lost at each end of a bar.");
    private readonly Option<string> _sheet = Text("--sheet", "NAME", "Cut list: the sheet with the parts, where a workbook has several.");
    private readonly Option<string> _unit = Text("--unit", "mm|cm|m|in|ft|yd", "Spreadsheet: the unit of lengths that carry none.");
    private readonly Option<string> _decimal =
        Choice<DecimalMark>("--decimal", "Spreadsheet: the decimal mark; with point, 1,200 is twelve hundred.");
    private readonly Option<string> _dates =
        Choice<DateOrder>("--dates", "Spreadsheet: whether the day or the month comes first in 03/04/2027.");
    private readonly Option<string> _groupBy = Choice<DateGrouping>("--group-by", "Spreadsheet: the span of a period, for demand by date.");
    private readonly Option<string> _encoding =
        Text("--encoding", "NAME", "Spreadsheet: the code page of CSV that is not Unicode (windows-1252).");

    public SheetInput(Command command)
    {
        foreach (Option option in new Option[] { _stock, _kerf, _trim, _sheet, _unit, _decimal, _dates, _groupBy, _encoding })
            command.Options.Add(option);
    }

    public SheetOptions Read(ParseResult parsed) => new()
    {
        Stock = parsed.GetValue(_stock) ?? [],
        Kerf = parsed.GetValue(_kerf),
        Trim = parsed.GetValue(_trim),
        Sheet = parsed.GetValue(_sheet),
        Unit = parsed.GetValue(_unit),
        Decimal = Chosen<DecimalMark>(parsed, _decimal),
        Dates = Chosen<DateOrder>(parsed, _dates),
        GroupBy = Chosen<DateGrouping>(parsed, _groupBy),
        Encoding = parsed.GetValue(_encoding),
    };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<string> Choice<T>(string name, string description) where T : struct, Enum =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(
            [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())]);

    private static T? Chosen<T>(ParseResult parsed, Option<string> option) where T : struct, Enum =>
        parsed.GetValue(option) is { } choice ? Enum.Parse<T>(choice, ignoreCase: true) : null;
}
