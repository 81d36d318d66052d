using LotCut.Highs;

namespace LotCut.Master;

/// <summary>
/// One worker's master LP: the formulation, the pattern columns in use, and the rows of the node in hand.
/// </summary>
/// <remarks>
/// Rows of other nodes are loosened rather than deleted, which keeps the basis; <see cref="Tidy"/> clears them out in
/// batches.
/// </remarks>
internal sealed partial class RestrictedMaster : IDisposable
{
    private readonly Formulation _model;
    private readonly LpContext _context;
    private readonly LpLayout _layout;
    private readonly LinearProgram _lp;
    private readonly SparseBatch _batch = new();
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly double _fixedCost;
    private readonly List<Column> _columns = [];
    private readonly List<long> _lastUsed = [];
    private readonly HashSet<Column> _present = [];
    private readonly List<NodeRow> _nodeRows = [];
    private readonly Dictionary<object, NodeRow> _nodeRowOf = [];
    private double[] _lpValues = [];
    private double[] _lpDuals = [];
    private long _solves;
    private bool _hasChangedShape = true;

    /// <param name="model">The formulation.</param>
    /// <param name="scope">Bounds that hold at every node that this LP will solve.</param>
    /// <param name="context">Counts its work, and ends a run of HiGHS.</param>
    public RestrictedMaster(Formulation model, Domain scope, LpContext context)
    {
        _model = model;
        _context = context;
        _layout = new LpLayout(model, scope);
        Scale = new CostScale(model, _layout.Variables);
        Multipliers = new Multipliers(model);
        Values = [.. _layout.FixedValues];
        _lower = Array.ConvertAll(_layout.Variables, j => scope.Lower[j]);
        _upper = Array.ConvertAll(_layout.Variables, j => scope.Upper[j]);
        _fixedCost = model.Problem.Offset;
        for (int j = 0; j < Values.Length; j++)
            _fixedCost += scope.IsFixed(j) ? model.Variables[j].Cost * Values[j] : 0;

        _lp = new LinearProgram(context.Cancellation);
        for (int c = 0; c < _lower.Length; c++)
        {
            int j = _layout.Variables[c];
            (double lower, double upper) = _layout.RangeOf(j, _lower[c], _upper[c]);
            _batch.Begin(lower, upper, Scale.InLp(model.Variables[j]));
        }
        Flush(_lp.AddColumns);
        foreach (int r in _layout.Rows)
        {
            Row row = model.Rows[r];
            double shift = _layout.Shift(row);
            _batch.Begin(row.Lower - shift, row.Upper - shift);
            _layout.AddEntries(_batch, row);
        }
        Flush(_lp.AddRows);
    }

    public CostScale Scale { get; }

    public double Objective { get; private set; }

    /// <summary>The last solution relies on pieces from nowhere.</summary>
    public bool IsShort => Values[_model.Shortfall] > 1e-8;

    /// <summary>The values of the formulation's variables after the last solve.</summary>
    public double[] Values { get; }

    /// <summary>The duals, or the ray, of the last solve.</summary>
    public Multipliers Multipliers { get; }

    public Residual? Residual { get; private set; }

    public IReadOnlyList<Column> Columns => _columns;

    public int Rows => _lp.Rows;

    public bool Contains(Column column) => _present.Contains(column);

    /// <summary>The patterns of the last solution, listed and priced.</summary>
    public List<Usage> Usages()
    {
        List<Usage> usages = [];
        for (int c = 0; c < _columns.Count; c++)
        {
            if (_lpValues[_lower.Length + c] > 1e-9)
                usages.Add(
                    new Usage(_columns[c].Pattern, _columns[c].Period, _lpValues[_lower.Length + c], _columns[c].Run));
        }
        foreach (ListedPattern listed in _model.Patterns.Listed)
        {
            if (Values[listed.Bars] > 1e-9)
                usages.Add(new Usage(listed.Pattern, listed.Period, Values[listed.Bars]));
        }
        return usages;
    }

    /// <summary>The rows whose multiplier is not 0, and all these cuts.</summary>
    public List<PricedRow> PricedRows(Row[] cuts)
    {
        IEnumerable<int> binding = _layout.Rows.Where(r => Multipliers.OfRows[r] != 0);
        var duals = Multipliers.OfNodeRows.ToDictionary(row => row.Key, row => row.Multiplier);
        return
        [
            .. binding.Select(
                r => new PricedRow(_model.Rows[r], Multipliers.OfRows[r], r, r >= _model.PatternFreeRows)),
            .. cuts.Select(
                cut => new PricedRow(cut, duals.GetValueOrDefault(cut), Index: null, cut.Patterns is not null)),
        ];
    }

    /// <summary>Makes the LP that of a node.</summary>
    public void Load(Domain domain, List<Row> cuts, List<FlowBound> flows)
    {
        for (int c = 0; c < _lower.Length; c++)
        {
            int j = _layout.Variables[c];
            if (_lower[c] == domain.Lower[j] && _upper[c] == domain.Upper[j])
                continue;
            _lower[c] = domain.Lower[j];
            _upper[c] = domain.Upper[j];
            (double lower, double upper) = _layout.RangeOf(j, _lower[c], _upper[c]);
            _batch.AddBounds(c, lower, upper);
        }
        Flush(_lp.ChangeColumnBounds);

        int known = _nodeRows.Count;
        _nodeRows.ForEach(row => row.SwitchOff());
        foreach (Row cut in cuts)
            RowFor(cut).SwitchOn(cut.Lower, cut.Upper);
        foreach (FlowBound flow in flows)
            RowFor(flow.Flow).SwitchOn(flow.Lower, flow.Upper);
        LoadRowBounds(known);
        for (int r = known; r < _nodeRows.Count; r++)
            Append(_nodeRows[r]);
        _hasChangedShape |= _batch.Count > 0;
        Flush(_lp.AddRows);
    }

    /// <summary>
    /// Holds some bars fixed, and lets further ones cut only what those leave. Null lifts the restriction.
    /// </summary>
    public void Restrict(Residual? residual)
    {
        if (residual is not null)
            Add(residual.Fixed.Keys);
        for (int c = 0; c < _columns.Count; c++)
        {
            (double lower, double upper) = Range(residual, _columns[c]);
            if ((lower, upper) != Range(Residual, _columns[c]))
                _batch.AddBounds(_lower.Length + c, lower, upper);
        }
        Flush(_lp.ChangeColumnBounds);
        Residual = residual;
    }

    public void Add(IEnumerable<Column> columns)
    {
        foreach (Column column in columns.Select(_layout.Adapted))
        {
            if (!_layout.Admits(column) || !_present.Add(column))
                continue;
            _columns.Add(column);
            _lastUsed.Add(_solves);
            (double lower, double upper) = Range(Residual, column);
            _batch.Begin(lower, upper, Scale.InLp(_model.Cost(column)));
            _layout.AddEntries(_batch, column);
            for (int r = 0; r < _nodeRows.Count; r++)
            {
                double coefficient = _nodeRows[r].HoldsPatterns ? _nodeRows[r].Coefficient(_model.Problem, column) : 0;
                if (coefficient != 0)
                    _batch.Add(_layout.Rows.Length + r, coefficient);
            }
        }
        _hasChangedShape |= _batch.Count > 0;
        Flush(_lp.AddColumns);
    }

    /// <summary>
    /// Solves from the last basis, and fills <see cref="Multipliers"/>. An infeasible LP that leaves no ray is reported
    /// as unknown.
    /// </summary>
    /// <param name="costLimit">Dual simplex may stop above this cost.</param>
    /// <param name="iterations">The most pivots, or null for as many as it takes.</param>
    public LpStatus Solve(double costLimit, int? iterations)
    {
        LpStatus status = Read(_lp.Solve((costLimit - _fixedCost) / Scale.Unit, iterations));
        return LiftBindingRows(status) ? Solve(costLimit, iterations) : status;
    }

    /// <summary>
    /// The value that a few dual simplex iterations reach, with no pricing: infinite past the limit. It proves nothing.
    /// </summary>
    public double Estimate(double costLimit, int iterations)
    {
        LpStatus status = _lp.Solve((costLimit - _fixedCost) / Scale.Unit, iterations);
        CountWork();
        return status is LpStatus.Optimal or LpStatus.OutOfIterations
            ? _lp.Objective * Scale.Unit + _fixedCost
            : double.PositiveInfinity;
    }

    /// <summary>
    /// Starts afresh, and allows a shortfall of pieces at a high price. HiGHS often cannot settle an LP that is barely
    /// infeasible, but it solves this one, and its duals serve as well.
    /// </summary>
    public LpStatus SolveElastic()
    {
        AllowShortfall(double.PositiveInfinity);
        LpStatus status = Read(_lp.SolveCold());
        AllowShortfall(0);
        return LiftBindingRows(status) ? SolveElastic() : status;
    }

    /// <summary>Makes HiGHS work to its tightest tolerances, or to its usual ones again.</summary>
    public void SetPrecise(bool precise) => _lp.SetPrecise(precise);

    public void Dispose() => _lp.Dispose();

    private static (double Lower, double Upper) Range(Residual? residual, Column column) =>
        residual?.Range(column) ?? (0, double.PositiveInfinity);

    private void AllowShortfall(double most)
    {
        _batch.AddBounds(_layout.ColumnOf(_model.Shortfall), 0, most);
        Flush(_lp.ChangeColumnBounds);
    }

    private void CountWork()
    {
        _solves++;
        _context.Counts.AddIterations(_lp.Iterations);
        _context.Work += LpWork.Of(_lp.Rows, _lp.Columns, _lp.Iterations, _hasChangedShape);
        _hasChangedShape = false;
    }

    private LpStatus Read(LpStatus status)
    {
        CountWork();
        if (_lpValues.Length < _lp.Columns)
            _lpValues = new double[2 * _lp.Columns];
        if (_lpDuals.Length < _lp.Rows)
            _lpDuals = new double[2 * _lp.Rows];
        if (status == LpStatus.Infeasible)
            return ReadRay() ? status : LpStatus.Unknown;
        if (status is not (LpStatus.Optimal or LpStatus.AboveLimit))
            return status;

        Objective = _lp.Objective * Scale.Unit + _fixedCost;
        _lp.ReadSolution(_lpValues, _lpDuals);
        ReadMultipliers(Scale.Unit, isRay: false);
        for (int c = 0; c < _lower.Length; c++)
            Values[_layout.Variables[c]] = _lpValues[c];
        for (int c = 0; c < _columns.Count; c++)
        {
            if (_lpValues[_lower.Length + c] > 0)
                _lastUsed[c] = _solves;
        }
        return status;
    }

    /// <summary>
    /// Takes the duals of an elastic solve as a ray, which they nearly are when the shortfall's price dwarfs all costs.
    /// </summary>
    public bool TakeDualsAsRay()
    {
        double largest = 0;
        for (int r = 0; r < _lp.Rows; r++)
            largest = Math.Max(largest, Math.Abs(_lpDuals[r]));
        if (largest > 0)
            ReadMultipliers(1 / largest, isRay: true);
        return largest > 0;
    }

    private bool ReadRay() => _lp.TryReadRay(_lpDuals) && TakeDualsAsRay();

    private void ReadMultipliers(double unit, bool isRay)
    {
        Multipliers.Reset(isRay);
        for (int r = 0; r < _layout.Rows.Length; r++)
            Multipliers.Set(_layout.Rows[r], _lpDuals[r] * unit);
        for (int r = 0; r < _nodeRows.Count; r++)
            Multipliers.Add(_nodeRows[r], _lpDuals[_layout.Rows.Length + r] * unit);
    }

    /// <summary>
    /// With figures in the millions, a loosened row can still bind. True if one did, and the LP must be solved again.
    /// </summary>
    private bool LiftBindingRows(LpStatus status)
    {
        bool lifted = false;
        for (int r = 0; r < _nodeRows.Count && status is LpStatus.Optimal or LpStatus.Infeasible; r++)
        {
            NodeRow row = _nodeRows[r];
            if (row.IsOn || double.IsInfinity(row.Lower) || _lpDuals[_layout.Rows.Length + r] == 0)
                continue;
            row.Lift();
            lifted = true;
        }
        if (lifted)
            LoadRowBounds(_nodeRows.Count);
        return lifted;
    }

    private NodeRow RowFor(object key)
    {
        if (_nodeRowOf.TryGetValue(key, out NodeRow? row))
            return row;
        row = key is Row cut ? new NodeRow(cut) { Shift = _layout.Shift(cut) } : new NodeRow((PatternTerms)key);
        _nodeRowOf[key] = row;
        _nodeRows.Add(row);
        return row;
    }

    private void LoadRowBounds(int count)
    {
        for (int r = 0; r < count; r++)
        {
            NodeRow row = _nodeRows[r];
            if (row.Loaded == (row.Lower, row.Upper))
                continue;
            row.Loaded = (row.Lower, row.Upper);
            _batch.AddBounds(_layout.Rows.Length + r, row.Lower - row.Shift, row.Upper - row.Shift);
        }
        Flush(_lp.ChangeRowBounds);
    }

    private void Append(NodeRow row)
    {
        row.Loaded = (row.Lower, row.Upper);
        _batch.Begin(row.Lower - row.Shift, row.Upper - row.Shift);
        if (row.Cut is { } cut)
            _layout.AddEntries(_batch, cut);
        for (int c = 0; c < _columns.Count && row.HoldsPatterns; c++)
        {
            double coefficient = row.Coefficient(_model.Problem, _columns[c]);
            if (coefficient != 0)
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
