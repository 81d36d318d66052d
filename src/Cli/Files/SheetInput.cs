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
    private readonly Option<string> _firstPeriod =
        Text("--first-period", "DATE", "Spreadsheet: the date or the period with which the plan starts.");
    private readonly Option<string> _workingDays =
        Text("--working-days", "DAYS", "Spreadsheet: the days of the week that are worked (Mon-Fri), or all.");
    private readonly Option<string> _holidays =
        Text("--holidays", "DATE,...", "Spreadsheet: dates that are not worked.");
    private readonly Option<string> _encoding =
        Text("--encoding", "NAME", "Spreadsheet: the code page of CSV that is not Unicode (windows-1252).");

    private readonly Option<string> _minOffcut =
        Text("--min-offcut", "LENGTH", "Cut list: keep remainders at least this long; they are not waste.");
    private readonly Option<string> _patternCost =
        Text("--pattern-cost", "COST", "Cut list: the cost of each different pattern; with no prices, a length of stock.");
    private readonly Option<string> _timeUnit = Text("--time-unit", "s|min|h", "Spreadsheet: the unit of times that carry none.");
    private readonly Option<bool> _skipNoLength = new("--skip-no-length") { Description = "Cut list: set aside every row that has no length." };

    private readonly Option<string[]> _column = new("--column")
    {
        HelpName = "ROLE=HEADING",
        Description = "Spreadsheet: what a column holds: length, quantity, label, profile, material, note, date and so on. May be repeated.",
    };

    private readonly Option<string[]> _ignore =
        new("--ignore") { HelpName = "HEADING", Description = "Spreadsheet: a column to leave out. May be repeated." };

    private readonly Option<string> _layout =
        Text("--layout", "FILE", "Spreadsheet: read it with the options that are kept in this file.");
    private readonly Option<string> _saveLayout =
        Text("--save-layout", "FILE", "Spreadsheet: keep the options that have read it in this file, for --layout.");

    public SheetInput(Command command)
    {
        Option[] options =
        [
            _stock, _kerf, _trim, _minOffcut, _patternCost, _column, _ignore, _skipNoLength, _sheet,
            _unit, _timeUnit, _decimal, _dates, _groupBy, _firstPeriod, _workingDays, _holidays, _encoding,
            _layout, _saveLayout,
        ];

        // roll has a --min-offcut of its own, which holds for any instance.
        foreach (Option option in options.Where(option => option != _minOffcut || command.Name != "roll"))
            command.Options.Add(option);
    }

    public SheetOptions Read(ParseResult parsed) => new SheetOptions
    {
        Stock = parsed.GetValue(_stock) ?? [],
        Kerf = parsed.GetValue(_kerf),
        Trim = parsed.GetValue(_trim),
        Sheet = parsed.GetValue(_sheet),
        Unit = parsed.GetValue(_unit),
        Decimal = Chosen<DecimalMark>(parsed, _decimal),
        Dates = Chosen<DateOrder>(parsed, _dates),
        GroupBy = Chosen<DateGrouping>(parsed, _groupBy),
        FirstPeriod = parsed.GetValue(_firstPeriod),
        WorkingDays = parsed.GetValue(_workingDays),
        Holidays = parsed.GetValue(_holidays),
        Encoding = parsed.GetValue(_encoding),
        MinOffcut = parsed.GetValue(_minOffcut),
        PatternCost = parsed.GetValue(_patternCost),
        TimeUnit = parsed.GetValue(_timeUnit),
        SkipNoLength = parsed.GetValue(_skipNoLength),
        Layout = parsed.GetValue(_layout),
        SaveLayout = parsed.GetValue(_saveLayout),
    }.Choosing(parsed.GetValue(_column) ?? [], parsed.GetValue(_ignore) ?? []);

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<string> Choice<T>(string name, string description) where T : struct, Enum =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(
            [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())]);

    private static T? Chosen<T>(ParseResult parsed, Option<string> option) where T : struct, Enum =>
        parsed.GetValue(option) is { } choice ? Enum.Parse<T>(choice, ignoreCase: true) : null;
}
