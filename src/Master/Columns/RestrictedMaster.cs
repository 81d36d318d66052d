using LotCut.Highs;

namespace LotCut.Master;

/// <summary>One worker's master LP: the formulation, the pattern columns in use, and the rows of the node in hand.</summary>
/// <remarks>Rows of other nodes are loosened rather than deleted, which keeps the basis; <see cref="Tidy"/> clears them out in batches.</remarks>
internal sealed class RestrictedMaster : IDisposable
{
    /// <summary>Bounds of a row that is switched off. They are finite so that the basis stays dual feasible.</summary>
    private const double Slack = 1e7;

    /// <summary>In the LP's units, where the largest true cost is about 1,000.</summary>
    private const double ShortfallCost = 1e7;

    /// <summary>Columns are aged out when there are this many for each row that holds patterns, and half of them stay.</summary>
    private const double ColumnsPerRow = 3;

    /// <summary>Rows of other nodes that may stay in the LP; deleting them costs a factorisation.</summary>
    private const int IdleRowsAllowed = 20;

    private readonly Formulation _model;
    private readonly LinearProgram _lp;
    private readonly SparseBatch _batch = new();
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly List<Column> _columns = [];
    private readonly List<long> _lastUsed = [];
    private readonly HashSet<Column> _present = [];
    private readonly List<ExtraRow> _extraRows = [];
    private readonly Dictionary<object, ExtraRow> _extraRowOf = [];
    private double[] _values = [];
    private double[] _duals = [];
    private long _solves;

    public RestrictedMaster(Formulation model, CancellationToken cancellation)
    {
        _model = model;
        _lower = [.. model.Variables.Select(variable => variable.Lower)];
        _upper = [.. model.Variables.Select(variable => variable.Upper)];
        // The tolerances of HiGHS are absolute, so the largest cost is brought near 1,000 by an exact power of two.
        double largest = model.Variables.Select(variable => Math.Abs(variable.Cost)).DefaultIfEmpty().Max();
        CostUnit = largest > 0 ? Math.ScaleB(1, Math.ILogB(largest) - 9) : 1;

        _lp = new LinearProgram(cancellation);
        foreach (Variable variable in model.Variables)
            _batch.Begin(variable.Lower, variable.Upper, variable.Role == Role.Shortfall ? ShortfallCost : variable.Cost / CostUnit);
        Flush(_lp.AddColumns);
        foreach (Row row in model.Rows)
            Append(row);
        Flush(_lp.AddRows);
    }

    /// <summary>The cost that is 1 in the LP.</summary>
    public double CostUnit { get; }

    /// <summary>A measure of the time spent in HiGHS that repeats from run to run: about a microsecond a unit.</summary>
    public long Work { get; private set; }

    public double Objective { get; private set; }

    /// <summary>The last solution relies on pieces from nowhere.</summary>
    public bool IsShort => _values[_model.Shortfall] > 1e-8;

    /// <summary>The values of the formulation's variables after the last solve.</summary>
    public ReadOnlySpan<double> Values => _values.AsSpan(0, _lower.Length);

    /// <summary>Duals or a ray: the formulation's rows, then <see cref="ExtraRows"/>.</summary>
    public Span<double> Multipliers => _duals.AsSpan(0, _lp.Rows);

    public List<ExtraRow> ExtraRows => _extraRows;

    public Residual? Residual { get; private set; }

    public bool Contains(Column column) => _present.Contains(column);

    public List<Usage> Usages()
    {
        List<Usage> usages = [];
        for (int c = 0; c < _columns.Count; c++)
        {
            if (_values[_lower.Length + c] > 1e-9)
                usages.Add(new Usage(_columns[c].Pattern, _columns[c].Period, _values[_lower.Length + c]));
        }
        return usages;
    }

    /// <summary>Makes the LP that of a node.</summary>
    public void Load(Domain domain, List<Row> cuts, List<FlowBound> flows)
    {
        for (int j = 0; j < _lower.Length; j++)
        {
            if (_lower[j] == domain.Lower[j] && _upper[j] == domain.Upper[j])
                continue;
            _batch.Begin(_lower[j] = domain.Lower[j], _upper[j] = domain.Upper[j]);
            _batch.Add(j, 0);
        }
        Flush(_lp.ChangeColumnBounds);

        foreach (ExtraRow row in _extraRows)
            (row.IsOn, row.Lower, row.Upper) = (false, -Slack, row.Cut is null ? Slack : double.PositiveInfinity);
        int known = _extraRows.Count;
        foreach (Row cut in cuts)
            SwitchOn(cut, cut.Lower, cut.Upper);
        foreach (FlowBound flow in flows)
            SwitchOn(flow.Flow, flow.Lower, flow.Upper);
        for (int r = 0; r < known; r++)
        {
            if (_extraRows[r].Commit())
            {
                _batch.Begin(_extraRows[r].Lower, _extraRows[r].Upper);
                _batch.Add(_model.Rows.Length + r, 0);
            }
        }
        Flush(_lp.ChangeRowBounds);
        foreach (ExtraRow row in _extraRows[known..])
            Append(row);
        Flush(_lp.AddRows);
    }

    /// <summary>Holds some bars fixed, and lets further ones cut only what those leave. Null lifts the restriction.</summary>
    public void Restrict(Residual? residual)
    {
        Add(residual?.Fixed.Keys ?? Enumerable.Empty<Column>());
        for (int c = 0; c < _columns.Count; c++)
        {
            (double lower, double upper) = residual?.Range(_columns[c]) ?? (0, double.PositiveInfinity);
            if ((lower, upper) == (Residual?.Range(_columns[c]) ?? (0, double.PositiveInfinity)))
                continue;
            _batch.Begin(lower, upper);
            _batch.Add(_lower.Length + c, 0);
        }
        Flush(_lp.ChangeColumnBounds);
        Residual = residual;
    }

    /// <summary>The reduced cost of a column under <see cref="Multipliers"/>.</summary>
    public double ReducedCost(Column column)
    {
        double value = _duals[_model.RouteRow[column.Pattern.Route][column.Period]];
        foreach ((int item, int count) in column.Pattern.Pieces)
            value += count * _duals[_model.ItemRow[item][column.Period]];
        for (int r = 0; r < _extraRows.Count; r++)
            value += _duals[_model.Rows.Length + r] is not 0 and double dual ? dual * Coefficient(_extraRows[r], column) : 0;
        return -value;
    }

    public void Add(IEnumerable<Column> columns)
    {
        foreach (Column column in columns)
        {
            if (!_present.Add(column))
                continue;
            _columns.Add(column);
            _lastUsed.Add(_solves);
            _batch.Begin(0, Residual?.Range(column).Upper ?? double.PositiveInfinity);
            foreach ((int item, int count) in column.Pattern.Pieces)
                _batch.Add(_model.ItemRow[item][column.Period], count);
            _batch.Add(_model.RouteRow[column.Pattern.Route][column.Period], 1);
            for (int r = 0; r < _extraRows.Count; r++)
            {
                if (Coefficient(_extraRows[r], column) is not 0 and double coefficient)
                    _batch.Add(_model.Rows.Length + r, coefficient);
            }
        }
        Flush(_lp.AddColumns);
    }

    /// <summary>Solves, and fills <see cref="Multipliers"/>. An infeasible LP that leaves no ray is reported as unknown.</summary>
    /// <param name="costLimit">Dual simplex may stop above this cost.</param>
    /// <param name="elastic">
    /// Start afresh, and allow a shortfall of pieces at a high price. HiGHS often cannot settle an LP that is barely infeasible,
    /// but it solves this one, and its duals serve as well.
    /// </param>
    public LpStatus Solve(double costLimit, bool elastic)
    {
        if (!elastic)
            return Run(costLimit, cold: false);
        AllowShortfall(double.PositiveInfinity);
        LpStatus status = Run(costLimit, cold: true);
        AllowShortfall(0);
        return status;
    }

    private void AllowShortfall(double most)
    {
        _batch.Begin(0, most);
        _batch.Add(_model.Shortfall, 0);
        Flush(_lp.ChangeColumnBounds);
    }

    private LpStatus Run(double costLimit, bool cold)
    {
        LpStatus status = cold ? _lp.SolveCold() : _lp.Solve((costLimit - _model.Problem.Offset) / CostUnit);
        _solves++;
        Work += 20 + (_lp.Rows + _lp.Columns) * (20L + _lp.Iterations) / 100;
        if (_values.Length < _lp.Columns)
            _values = new double[2 * _lp.Columns];
        if (_duals.Length < _lp.Rows)
            _duals = new double[2 * _lp.Rows];
        if (status == LpStatus.Infeasible)
            return _lp.TryReadRay(_duals) ? status : LpStatus.Unknown;
        if (status is not (LpStatus.Optimal or LpStatus.AboveLimit))
            return status;

        Objective = _lp.Objective * CostUnit + _model.Problem.Offset;
        _lp.ReadSolution(_values, _duals);
        foreach (ref double dual in Multipliers)
            dual *= CostUnit;
        for (int c = 0; c < _columns.Count; c++)
        {
            if (_values[_lower.Length + c] > 0)
                _lastUsed[c] = _solves;
        }
        return status;
    }

    /// <summary>Deletes idle rows and the columns longest unused, when there are enough to pay for a new factorisation.</summary>
    public void Tidy()
    {
        int allowed = 50 + (int)(ColumnsPerRow * (_model.Rows.Length - _model.PatternFreeRows));
        if (_solves == 0 || (_columns.Count <= allowed && _extraRows.Count(row => !row.IsOn) <= IdleRowsAllowed))
            return;
        int[] columnStatus = new int[_lp.Columns], rowStatus = new int[_lp.Rows];
        _lp.ReadBasis(columnStatus, rowStatus);

        List<int> idle = [.. Enumerable.Range(_model.Rows.Length, _extraRows.Count)
            .Where(r => !_extraRows[r - _model.Rows.Length].IsOn && rowStatus[r] == LinearProgram.Basic)];
        if (idle.Count > 0)
            _lp.DeleteRows(idle);
        foreach (int r in Enumerable.Reverse(idle))
        {
            ExtraRow row = _extraRows[r - _model.Rows.Length];
            _extraRowOf.Remove(row.Cut ?? (object)row.Flow);
            _extraRows.RemoveAt(r - _model.Rows.Length);
        }
        if (_columns.Count <= allowed)
            return;

        List<int> old = [.. Enumerable.Range(_lower.Length, _columns.Count)
            .Where(c => columnStatus[c] != LinearProgram.Basic && Residual?.Fixed.ContainsKey(_columns[c - _lower.Length]) != true)
            .OrderBy(c => _lastUsed[c - _lower.Length]).Take(_columns.Count - allowed / 2).Order()];
        _lp.DeleteColumns(old);
        foreach (int c in Enumerable.Reverse(old))
        {
            _present.Remove(_columns[c - _lower.Length]);
            _columns.RemoveAt(c - _lower.Length);
            _lastUsed.RemoveAt(c - _lower.Length);
        }
    }

    public void Dispose() => _lp.Dispose();

    private double Coefficient(ExtraRow row, Column column) => row.Cut?.CoefficientOf(column.Pattern, column.Period)
        ?? (column.Period <= row.Flow.Period && column.Pattern.Uses(_model.Problem, row.Flow.Arc) ? 1 : 0);

    private void SwitchOn(object key, double lower, double upper)
    {
        if (!_extraRowOf.TryGetValue(key, out ExtraRow? row))
            _extraRows.Add(_extraRowOf[key] = row = new ExtraRow(key as Row, key as ArcFlow? ?? default));
        (row.Lower, row.Upper) = row.IsOn ? (Math.Max(row.Lower, lower), Math.Min(row.Upper, upper)) : (lower, upper);
        row.IsOn = true;
    }

    private void Append(Row row)
    {
        _batch.Begin(row.Lower, row.Upper);
        for (int term = 0; term < row.Variables.Length; term++)
            _batch.Add(row.Variables[term], row.Coefficients[term]);
    }

    private void Append(ExtraRow row)
    {
        row.Commit();
        if (row.Cut is { } cut)
            Append(cut);
        else
            _batch.Begin(row.Lower, row.Upper);
        for (int c = 0; c < _columns.Count && row.Cut is not { Pieces: [] }; c++)
        {
            if (Coefficient(row, _columns[c]) is not 0 and double coefficient)
                _batch.Add(_lower.Length + c, coefficient);
        }
    }

    private void Flush(Action<SparseBatch> send)
    {
        if (_batch.Count > 0)
            send(_batch);
        _batch.Clear();
    }
}
