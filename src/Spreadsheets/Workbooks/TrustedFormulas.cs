using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace LotCut.Spreadsheets;

/// <summary>Tells which formulas of a workbook the library is known to compute as a spreadsheet program does.</summary>
/// <remarks>
/// The library answers what it lacks with an error value, which IFERROR turns into a wrong number. So a formula is
/// trusted only if it is made of tested functions and plain references, and every formula that it reads is too.
/// </remarks>
internal sealed partial class TrustedFormulas(XLWorkbook workbook)
{
    /// <summary>The functions that take a range as an argument.</summary>
    public static readonly HashSet<string> OfRanges =
    [
        "SUM", "PRODUCT", "MIN", "MAX", "AVERAGE", "COUNT", "COUNTA", "SUMIF", "SUMIFS", "COUNTIF", "COUNTIFS",
        "VLOOKUP", "HLOOKUP", "INDEX", "MATCH", ArrayFunction,
    ];

    /// <summary>The functions of single values.</summary>
    public static readonly HashSet<string> OfValues =
    [
        "IF", "IFERROR", "AND", "OR", "NOT", "ISBLANK", "ISNUMBER", "ROUND", "ROUNDUP", "ROUNDDOWN", "CEILING",
        "FLOOR", "MROUND", "INT", "ABS", "MOD", "SQRT", "POWER", "PI", "SIN", "COS", "TAN", "ATAN", "RADIANS",
        "DEGREES", "CONCATENATE", "LEFT", "RIGHT", "MID", "LEN", "TRIM", "UPPER", "LOWER", "DATE",
    ];

    private const string ArrayFunction = "SUMPRODUCT";

    // The library spends memory on each cell of an array, and time on each column of any range.
    private const long LargestArray = 100_000, LargestRange = 26L * SheetLimits.Rows;

    private readonly Dictionary<IXLWorksheet, List<IXLCell>> _formulas = [];
    private readonly Dictionary<(string Sheet, string Address), bool> _verdicts = [];

    public bool Has(IXLCell cell) => !cell.HasFormula || Once(cell.Worksheet, $"{cell.Address}",
        () => !cell.HasArrayFormula && IsTrusted(cell.FormulaA1, cell.Worksheet));

    public static List<Match> Tokens(string formula) =>
        [.. Token().Matches(formula).Where(token => !string.IsNullOrWhiteSpace(token.Value))];

    /// <summary>What is being judged counts as untrusted meanwhile, which refuses a circular reference.</summary>
    private bool Once(IXLWorksheet sheet, string address, Func<bool> judge)
    {
        if (_verdicts.TryAdd((sheet.Name, address), false))
            _verdicts[(sheet.Name, address)] = judge();
        return _verdicts[(sheet.Name, address)];
    }

    private bool IsTrusted(string formula, IXLWorksheet sheet)
    {
        List<Match> tokens = Tokens(formula);
        var calls = new Stack<string>();
        foreach (var (index, token) in tokens.Index())
        {
            if (token.Groups["call"] is { Success: true } call)
            {
                string name = call.Value.ToUpperInvariant();
                if (name.Length > 0 && !OfRanges.Contains(name) && !OfValues.Contains(name))
                    return false;
                calls.Push(name);
            }
            else if (token.Value == ")")
            {
                calls.TryPop(out _);
            }
            else if (!token.Groups["plain"].Success)
            {
                bool isArgument = index > 0 && tokens[index - 1].Value is [.., '(' or ',']
                    && tokens.ElementAtOrDefault(index + 1)?.Value is ")" or ",";
                if (RangeOf(token, sheet) is not { } range || Size(range) > MostCells(calls, isArgument) || !Has(range))
                    return false;
            }
        }
        return true;
    }

    /// <summary>A range where one value is expected means different things in different programs.</summary>
    private static long MostCells(Stack<string> calls, bool isArgument)
    {
        if (calls.FirstOrDefault(name => name.Length > 0) == ArrayFunction)
            return LargestArray;
        bool takesRange = isArgument && calls.TryPeek(out string? call) && OfRanges.Contains(call);
        return takesRange && !calls.Contains(ArrayFunction) ? LargestRange : 1;
    }

    private static long Size(IXLRange range) => (long)range.RowCount() * range.ColumnCount();

    private bool Has(IXLRange range) => Size(range) == 1
        ? Has(range.FirstCell())
        : Once(range.Worksheet, $"{range.RangeAddress}", () => FormulasIn(range).All(Has));

    private IEnumerable<IXLCell> FormulasIn(IXLRange range)
    {
        if (!_formulas.TryGetValue(range.Worksheet, out var cells))
            _formulas[range.Worksheet] = cells = [.. range.Worksheet.CellsUsed(cell => cell.HasFormula)];
        return cells.Where(cell => range.RangeAddress.Contains(cell.Address));
    }

    /// <summary>The cells of a plain reference, or of a name for a fixed one; null for anything else.</summary>
    private IXLRange? RangeOf(Match token, IXLWorksheet sheet)
    {
        if (token.Groups["name"].Success)
        {
            bool isDefined = sheet.DefinedNames.TryGetValue(token.Value, out var name)
                || workbook.DefinedNames.TryGetValue(token.Value, out name);
            string target = isDefined ? name!.RefersTo : "";
            bool isFixed = Token().Match(target).Value == target && FixedEnd().IsMatch(target);
            return isFixed ? RangeOf(Token().Match(target), sheet) : null;
        }
        if (!token.Groups["area"].Success)
            return null;
        string owner = token.Groups["sheet"].Success ? token.Groups["sheet"].Value.Replace("''", "'") : sheet.Name;
        return workbook.TryGetWorksheet(owner, out var found) ? found.Range(token.Groups["area"].Value) : null;
    }

    private const string Column = @"\$?[A-Z]{1,3}", Address = Column + @"\$?[0-9]{1,7}";

    [GeneratedRegex(
        @"(?<plain>""([^""]|"""")*"")|(?<call>[\w.]*)\("
        + @"|(('(?<sheet>([^']|'')+)'|(?<sheet>[\w.]+))!)?"
        + $@"(?<area>{Address}(:{Address})?|{Column}:{Column})(?![\w.(\[!])"
        + @"|(?<plain>[0-9]*\.?[0-9]+(E[-+]?[0-9]+)?|(TRUE|FALSE)\b|[-+*/^&=<>%,])|(?<name>[\w.]+)|.",
        RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"!\$[A-Z]+(\$[0-9]+)?(:\$[A-Z]+(\$[0-9]+)?)?$")]
    private static partial Regex FixedEnd();
}
