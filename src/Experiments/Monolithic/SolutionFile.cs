using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Experiments.Monolithic;

/// <summary>The values that a solver gave to the model's columns, by name. A column that is left out is 0.</summary>
/// <remarks>
/// Solvers agree on little but that a name is followed by its value: Gurobi, SCIP and HiGHS write it first on the line, CBC after an
/// index, CPLEX and Gurobi's JSON as attributes. The model's own names are easy to tell from anything else in such a file.
/// </remarks>
internal sealed partial class SolutionFile
{
    private const int MaxBytes = 1_000_000_000;

    private SolutionFile(string path, Dictionary<string, double> values) => (Path, Values) = (path, values);

    public string Path { get; }

    public IReadOnlyDictionary<string, double> Values { get; }

    /// <inheritdoc cref="Parse"/>
    public static SolutionFile? Load(string path) => Parse(TextDecoder.Decode(InputFile.ReadBytes(path, MaxBytes), path), path);

    /// <summary>Returns null when the file says that the solver found no solution.</summary>
    /// <exception cref="InputException">It is no solution of this model.</exception>
    public static SolutionFile? Parse(string text, string path)
    {
        if (NoSolution().IsMatch(text))
            return null;
        // HiGHS goes on to list duals under the same names.
        if (text.IndexOf("# Dual solution values", StringComparison.Ordinal) is >= 0 and var duals)
            text = text[..duals];

        Dictionary<string, double> values = [];
        foreach (Match entry in Entry().Matches(text))
        {
            var (name, written) = (entry.Groups["name"].Value, entry.Groups["value"].Value);
            InputException Fault(string cause) => new(path, $"line {text.AsSpan(0, entry.Index).Count('\n') + 1}", cause);
            if (!double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !(Math.Abs(value) < 1e15))
                throw Fault($"{name} must be followed by its value, a number below 1e15 with a decimal point");
            if (!values.TryAdd(name, value))
                throw Fault($"{name} is given twice");
        }

        // With every column at 0, a sparse file holds its objective line alone.
        return values.Count > 0 || ZeroObjective().IsMatch(text)
            ? new SolutionFile(path, values)
            : throw new InputException(path, null, "it names no column of a model written by 'lotcut export'");
    }

    /// <summary>The model that this solves; the names tell which graph it has.</summary>
    /// <exception cref="InputException">It is of neither graph.</exception>
    public MonolithicModel ModelOf(Instance instance)
    {
        var model = MonolithicModel.Build(instance, GraphKind.Reduced);
        if (FirstStranger(model.Milp) is not null)
            EnsureOf((model = MonolithicModel.Build(instance, GraphKind.Paper)).Milp);
        return model;
    }

    /// <exception cref="InputException">It names a column that the model does not have.</exception>
    public void EnsureOf(Milp milp)
    {
        if (FirstStranger(milp) is { } stranger)
            throw new InputException(Path, stranger, "the model of this instance has no such column");
    }

    private string? FirstStranger(Milp milp) => Values.Keys.Except(milp.Columns.Select(column => column.Name)).FirstOrDefault();

    [GeneratedRegex("""
        (?<!\w)(?<name>(?:buy|packs|assemble|setup|bars|arc|loss|pieces|overtime|hold|late|short|made|deliver)
        _[kmifgs]\d+_\w+|settled_cost)
        (?:"(?:\s+index="\d+")?(?:\s+status="\w+")?\s+value=|"\s*,\s*"X"\s*:)?[^\S\r\n]*"?(?<value>[^\s"}]*)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Entry();

    [GeneratedRegex(
        @"^(?:Infeasible|Integer infeasible|Unbounded|no solution available|Stopped.*no integer solution"
            + @"|# Primal solution values\s+(?:None|Infeasible))",
        RegexOptions.Multiline)]
    private static partial Regex NoSolution();

    [GeneratedRegex(@"objective(?: value)?[\s:=]+-?0(?:\.0+)?\s*$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ZeroObjective();
}
