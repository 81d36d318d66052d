using Google.OrTools.ModelBuilder;
using Google.OrTools.Sat;

namespace LotCut.OrToolsRunner;

/// <summary>An MPS model in the whole numbers that CP-SAT needs. Rows and costs are scaled by powers of ten, with no rounding.</summary>
/// <remarks>
/// A continuous column is whole anyway when an equation gives it as a whole combination of whole columns, as with inventories. Any other
/// goes on a grid, which restricts the model: its solutions stay valid, and its bounds do not.
/// </remarks>
internal sealed class IntegerModel
{
    private const double GridSteps = 1e4;
    private const double GridReach = 1e7;

    private readonly string[] _names;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly bool[] _whole;

    public IntegerModel(string file)
    {
        using var source = new ModelBuilderHelper();
        if (!source.ImportFromMpsString(File.ReadAllText(file)))
            throw new IOException($"OR-Tools cannot read the model {file}.");
        int[] columns = [.. Enumerable.Range(0, source.VariablesCount())];
        _names = [.. columns.Select(source.VarName)];
        _lower = [.. columns.Select(source.VarLowerBound)];
        _upper = [.. columns.Select(source.VarUpperBound)];
        _whole = [.. columns.Select(source.VarIsIntegral)];
        Row[] rows = [.. Enumerable.Range(0, source.ConstraintsCount()).Select(r => new Row(
            source.ConstraintVarIndices(r), source.ConstraintCoefficients(r), source.ConstraintLowerBound(r),
            source.ConstraintUpperBound(r)))];
        for (bool found = true; found;)
            found = rows.Aggregate(false, (any, row) => TryImplyWhole(row) || any);

        IsExact = _whole.All(whole => whole) && _upper.All(double.IsFinite);
        foreach (int j in columns)
        {
            long upper = (long)Math.Floor((double.IsFinite(_upper[j]) ? _upper[j] : GridReach) * Steps(j));
            Model.Model.Variables.Add(new IntegerVariableProto { Domain = { (long)Math.Ceiling(_lower[j] * Steps(j)), upper } });
        }

        foreach (Row row in rows)
        {
            var (coefficients, scale) = Scale(row.Columns, row.Coefficients, row.Lower, row.Upper);
            long Side(double side, long absent) => double.IsFinite(side) ? (long)((decimal)side * scale) : absent;
            var domain = new[] { Side(row.Lower, long.MinValue), Side(row.Upper, long.MaxValue) };
            Model.Model.Constraints.Add(
                new ConstraintProto { Linear = new() { Vars = { row.Columns }, Coeffs = { coefficients }, Domain = { domain } } });
        }

        int[] priced = [.. columns.Where(j => source.VarObjectiveCoefficient(j) != 0)];
        var (costs, costScale) = Scale(priced, [.. priced.Select(source.VarObjectiveCoefficient)]);
        Model.Model.Objective = new CpObjectiveProto { Vars = { priced }, Coeffs = { costs } };
        CostScale = (double)costScale;
    }

    public CpModel Model { get; } = new();

    /// <summary>Whether the model has just the solutions of the file.</summary>
    public bool IsExact { get; }

    public double CostScale { get; }

    public IEnumerable<(string Name, double Value)> Values(Func<int, long> solution) =>
        _names.Select((name, j) => (name, solution(j) / Steps(j)));

    private double Steps(int column) => _whole[column] ? 1 : GridSteps;

    private bool TryImplyWhole(Row row)
    {
        if (row.Lower != row.Upper || !double.IsInteger(row.Upper) || !row.Coefficients.All(double.IsInteger)
            || row.Columns.Index().Where(c => !_whole[c.Item]).ToArray() is not [var (at, column)] || Math.Abs(row.Coefficients[at]) != 1)
        {
            return false;
        }

        double sign = row.Coefficients[at];
        double most = (sign * row.Upper) + row.Columns.Zip(
            row.Coefficients, (j, a) => j == column ? 0 : -sign * a * (sign * a < 0 ? _upper[j] : _lower[j])).Sum();
        _upper[column] = Math.Min(_upper[column], Math.Max(Math.Ceiling(_lower[column]), most));
        return _whole[column] = true;
    }

    private (long[] Coefficients, decimal Scale) Scale(int[] columns, double[] coefficients, params double[] sides)
    {
        decimal[] exact = [.. columns.Zip(coefficients, (j, a) => (decimal)a / (decimal)Steps(j))];
        decimal scale = 1;
        foreach (decimal value in exact.Concat(sides.Where(double.IsFinite).Select(side => (decimal)side)))
        {
            while (!decimal.IsInteger(value * scale))
                scale = scale < 1e12m ? scale * 10 : throw new InvalidOperationException(
                    $"CP-SAT cannot take {value}: it has too many decimals.");
        }

        return ([.. exact.Select(value => (long)(value * scale))], scale);
    }

    private sealed record Row(int[] Columns, double[] Coefficients, double Lower, double Upper);
}
