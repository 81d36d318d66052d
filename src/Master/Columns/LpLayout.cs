using LotCut.Highs;

namespace LotCut.Master;

/// <summary>Which variables and rows of the formulation an LP holds, and where. Immutable.</summary>
/// <remarks>
/// Each run of HiGHS costs a pass over the matrix, so the LP leaves out the variables that are fixed at all its nodes,
/// and the rows that cannot bind. Bounds are computed on the whole formulation, with a multiplier of 0 on those rows.
/// An inventory that only carries pieces on gets bounds that it does not reach, as its row implies that it is not
/// negative. It then stays basic, which ties the item's price to that of the next period. Otherwise those prices are
/// arbitrary, and column generation crawls.
/// </remarks>
internal sealed class LpLayout
{
    private const int LeftOut = -1;

    /// <summary>HiGHS refuses larger coefficients. Clipping one changes the LP, but no bound rests on the LP.</summary>
    private const double LargestCoefficient = 1e13;

    private readonly Formulation _model;
    private readonly int[] _columnOf;
    private readonly int[] _rowOf;
    private readonly bool[][] _mayCut;

    /// <summary>By variable: an inventory that only carries pieces on.</summary>
    private readonly bool[] _carries;

    /// <param name="model">The formulation.</param>
    /// <param name="scope">Bounds that hold at every node that the LP will solve.</param>
    public LpLayout(Formulation model, Domain scope)
    {
        _model = model;
        FixedValues = [.. scope.Lower];
        _mayCut = [.. model.Problem.Routes.Select(route => new bool[model.Problem.Periods])];

        List<int> variables = [];
        _columnOf = new int[model.Variables.Length];
        for (int j = 0; j < _columnOf.Length; j++)
        {
            bool isHeld = !scope.IsFixed(j) || j == model.Shortfall;
            _columnOf[j] = isHeld ? variables.Count : LeftOut;
            if (isHeld)
                variables.Add(j);
        }
        Variables = [.. variables];

        _carries = MarkCarrying();
        bool[] holdsPatterns = MarkPatternRows(scope);
        HashSet<int> countRows = [.. model.Counts.RowOf.SelectMany(rows => rows)];
        List<int> rows = [];
        _rowOf = new int[model.Rows.Length];
        for (int r = 0; r < _rowOf.Length; r++)
        {
            bool isHeld = holdsPatterns[r]
                ? countRows.Contains(r) || !IsIdleItemRow(model.Rows[r], scope)
                : CanBind(model.Rows[r], scope);
            _rowOf[r] = isHeld ? rows.Count : LeftOut;
            PatternRows += isHeld && holdsPatterns[r] ? 1 : 0;
            if (isHeld)
                rows.Add(r);
        }
        Rows = [.. rows];
    }

    /// <summary>The formulation's variable behind each of the LP's first columns.</summary>
    public int[] Variables { get; }

    /// <summary>The formulation's row behind each of the LP's first rows.</summary>
    public int[] Rows { get; }

    /// <summary>By variable; meant for those that are left out.</summary>
    public double[] FixedValues { get; }

    /// <summary>How many of the rows hold patterns.</summary>
    public int PatternRows { get; }

    public int ColumnOf(int variable) => _columnOf[variable];

    /// <summary>The bounds that the LP has for a variable whose range at the node is this.</summary>
    public (double Lower, double Upper) RangeOf(int variable, double lower, double upper)
    {
        if (!_carries[variable])
            return (lower, upper);
        // Infinite bounds would do too, but HiGHS can then go round for ever on an LP that is infeasible.
        return (lower > 0 ? lower : -1, upper < _model.Variables[variable].Upper ? upper : 2 * upper + 1);
    }

    /// <summary>
    /// False for a pattern that no node of this LP needs, such as one from a plan that is not optimal.
    /// </summary>
    public bool Admits(Column column)
    {
        Route route = _model.Problem.Routes[column.Pattern.Route];
        bool IsWithinLimits() =>
            column.Run > 0 || column.Pattern.IsWithin(_model.Problem, route.GraphIn[column.Period]);
        return _mayCut[route.Index][column.Period] && column.Pattern.Pieces.Length > 0 && IsWithinLimits();
    }

    /// <summary>
    /// The column as this problem has it: with a run only where those are priced, and then with the longest if it had
    /// none.
    /// </summary>
    public Column Adapted(Column column)
    {
        Problem problem = _model.Problem;
        if (!problem.HasRuns(problem.Routes[column.Pattern.Route]))
            return column with { Run = 0 };
        double longest = _model.Counts.LongestRun[column.Pattern.Route][column.Period];
        foreach ((int item, int count) in column.Run > 0 ? [] : column.Pattern.Pieces)
            longest = Math.Min(longest, Math.Floor(problem.Items[item].MostCut[column.Period] / count));
        return column.Run > 0 ? column : column with { Run = (int)Math.Max(1, longest) };
    }

    /// <summary>Adds a pattern's entries in the formulation's rows to the column that the batch has begun.</summary>
    public void AddEntries(SparseBatch batch, Column column)
    {
        foreach ((int item, int count) in column.Pattern.Pieces)
        {
            int row = _rowOf[_model.Items.ItemRow[item][column.Period]];
            if (row != LeftOut)
                batch.Add(row, count);
        }
        batch.Add(_rowOf[_model.Items.RouteRow[column.Pattern.Route][column.Period]], 1);
        if (_model.Counts.RowOf[column.Pattern.Route] is { Length: > 0 } counts)
            batch.Add(_rowOf[counts[column.Period]], -_model.Counts.ShareOf(column));
        if (_model.Pieces.RowOf[column.Pattern.Route] is { Length: > 0 } pieces)
            batch.Add(_rowOf[pieces[column.Period]], column.Pattern.PieceCount);
    }

    /// <summary>What the variables that are left out add to a row.</summary>
    public double Shift(Row row)
    {
        double shift = 0;
        for (int term = 0; term < row.Variables.Length; term++)
        {
            if (_columnOf[row.Variables[term]] == LeftOut)
                shift += row.Coefficients[term] * FixedValues[row.Variables[term]];
        }
        return shift;
    }

    /// <summary>Adds a row's entries on variables to the row that the batch has begun.</summary>
    public void AddEntries(SparseBatch batch, Row row)
    {
        for (int term = 0; term < row.Variables.Length; term++)
        {
            int column = _columnOf[row.Variables[term]];
            if (column != LeftOut && row.Coefficients[term] != 0)
                batch.Add(column, Math.Clamp(row.Coefficients[term], -LargestCoefficient, LargestCoefficient));
        }
    }

    private static bool CanBind(Row row, Domain scope)
    {
        (double least, double most) = Range(row, scope);
        return least < row.Lower - 1e-9 || most > row.Upper + 1e-9;
    }

    /// <summary>Patterns only add pieces, so a row that may drop them and needs none cannot bind.</summary>
    private static bool IsIdleItemRow(Row row, Domain scope) =>
        row.Upper == double.PositiveInfinity && Range(row, scope).Least >= row.Lower;

    private static (double Least, double Most) Range(Row row, Domain scope)
    {
        double least = 0;
        double most = 0;
        for (int term = 0; term < row.Variables.Length; term++)
        {
            double atLower = row.Coefficients[term] * scope.Lower[row.Variables[term]];
            double atUpper = row.Coefficients[term] * scope.Upper[row.Variables[term]];
            least += Math.Min(atLower, atUpper);
            most += Math.Max(atLower, atUpper);
        }
        return (least, most);
    }

    private bool[] MarkCarrying()
    {
        bool[] carries = new bool[_model.Variables.Length];
        for (int i = 0; i < _model.Items.Level.Length; i++)
        {
            for (int t = 0; t < _model.Problem.Periods; t++)
                carries[_model.Items.Level[i][t]] = _model.Items.Carries[i][t];
        }
        return carries;
    }

    private bool[] MarkPatternRows(Domain scope)
    {
        Problem problem = _model.Problem;
        bool[] holdsPatterns = new bool[_model.Rows.Length];
        foreach (Route route in _model.PricedRoutes)
        {
            int[] items = problem.Materials[route.Material];
            for (int t = 0; t < problem.Periods; t++)
            {
                if (scope.Upper[_model.Bars.OfRoute[route.Index][t]] == 0)
                    continue;
                _mayCut[route.Index][t] = true;
                holdsPatterns[_model.Items.RouteRow[route.Index][t]] = true;
                if (_model.Counts.RowOf[route.Index] is { Length: > 0 } counts)
                    holdsPatterns[counts[t]] = true;
                if (_model.Pieces.RowOf[route.Index] is { Length: > 0 } pieces)
                    holdsPatterns[pieces[t]] = true;
                for (int piece = 0; piece < items.Length; piece++)
                    holdsPatterns[_model.Items.ItemRow[items[piece]][t]] |= route.GraphIn[t].Limits[piece] > 0;
            }
        }
        return holdsPatterns;
    }
}
