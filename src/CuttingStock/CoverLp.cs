using LotCut.Highs;
using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>A pattern and its bars in a solution of the LP.</summary>
internal readonly record struct PatternUse(PieceSet Pattern, double Bars);

/// <summary>
/// The restricted master of cutting stock: min Σ xₚ with Σ aₚ·xₚ ≥ d, the subset rows and the caps. For one thread.
/// </summary>
/// <remarks>
/// It keeps its basis from one subproblem to the next. Rows and columns name kinds by index, and an index may stand for
/// another join in the next subproblem. That is sound: a subset row holds for any kinds, and every column is checked
/// against the new rules. Each kind has a column of its own that no rule bars, so the LP is never infeasible.
/// </remarks>
internal sealed class CoverLp(CancellationToken cancellation) : IDisposable
{
    /// <summary>
    /// The cost of a bar. The tolerances of HiGHS are absolute, so this makes the duals so many times more exact.
    /// </summary>
    private const double BarCost = 128;

    /// <summary>
    /// With more patterns for each row than this, the dearest are dropped: each costs time in every iteration.
    /// </summary>
    private const double MostColumnsPerRow = 4;

    /// <summary>Well below the most, so that dropping, which costs HiGHS its factorisation, is rare.</summary>
    private const double KeptColumnsPerRow = 2.5;

    /// <summary>Lets an LP of a few rows keep all that it finds.</summary>
    private const int SpareColumns = 50;

    /// <summary>Cuts that do not bind are dropped once there are this many.</summary>
    private const int MostIdleCuts = 16;

    /// <summary>What an iteration costs for each row, and what a solve costs in iterations before its first.</summary>
    private const double MicrosecondsPerRow = 0.1, SetUpIterations = 20;

    private readonly LinearProgram _lp = new(cancellation);
    private readonly SparseBatch _batch = new();
    private readonly CoverRows _rows = new();
    private readonly List<Column> _columns = [];
    private readonly HashSet<PieceSet> _patterns = [];
    private PatternRules _rules = null!;
    private double[] _duals = [];
    private bool _hasBasis;

    public SubsetRow[] Cuts => [.. _rows.Cuts.Select(row => row.Cut)];

    public int KindRows => _rows.Kinds.Count;

    /// <summary>The bars of the last solution: an estimate, not a bound.</summary>
    public double Objective { get; private set; }

    /// <summary>The work so far, in units of about a microsecond.</summary>
    public long Work { get; private set; }

    /// <summary>The patterns that the subproblem allows.</summary>
    public PieceSet[] Patterns =>
        [.. _columns.Where(column => column.Upper > 0 && !column.IsLone).Select(column => column.Pattern)];

    /// <summary>Turns to a subproblem.</summary>
    public void Load(PatternRules rules)
    {
        _rules = rules;
        DropIdleCuts();
        _batch.Clear();
        foreach (CoverRows.KindRow row in _rows.Kinds)
            SetBounds(
                row.Index, row.Kind < rules.Demands.Length ? rules.Demands[row.Kind] : 0, double.PositiveInfinity);
        foreach (CoverRows.CutRow row in _rows.Cuts)
            SetBounds(row.Index, double.NegativeInfinity, row.Cut.Demand(rules.Demands) / 2);
        if (_batch.Count > 0)
            _lp.ChangeRowBounds(_batch);

        _batch.Clear();
        for (int index = 0; index < _columns.Count; index++)
        {
            double upper = Upper(_columns[index]);
            if (upper != _columns[index].Upper)
                SetBounds(index, 0, upper);
            _columns[index].Upper = upper;
        }
        if (_batch.Count > 0)
            _lp.ChangeColumnBounds(_batch);
        AddKinds();
        Add(rules.Caps.Keys);
    }

    /// <summary>Adds those of the patterns that are new and allowed, and returns how many they are.</summary>
    public int Add(IEnumerable<PieceSet> patterns)
    {
        _batch.Clear();
        foreach (PieceSet pattern in patterns)
        {
            if (_patterns.Contains(pattern))
                continue;
            var column = new Column(pattern);
            column.Upper = Upper(column);
            if (column.Upper == 0 || (column.IsLone && !_rows.Has(pattern.Pieces[0].Piece)))
                continue;
            _patterns.Add(pattern);
            _columns.Add(column);
            _batch.Begin(0, column.Upper, BarCost);
            _rows.WriteColumn(pattern, _batch);
        }
        if (_batch.Count > 0)
            _lp.AddColumns(_batch);
        return _batch.Count;
    }

    /// <summary>Adds those of the cuts that are new, and returns how many they are.</summary>
    public int Add(IEnumerable<SubsetRow> cuts)
    {
        _batch.Clear();
        foreach (SubsetRow cut in cuts.Where(cut => !_rows.Has(cut)))
        {
            _batch.Begin(double.NegativeInfinity, cut.Demand(_rules.Demands) / 2);
            for (int index = 0; index < _columns.Count; index++)
            {
                int coefficient = cut.Coefficient(_columns[index].Pattern);
                if (coefficient > 0)
                    _batch.Add(index, coefficient);
            }
            _rows.Add(cut);
        }
        if (_batch.Count > 0)
            _lp.AddRows(_batch);
        return _batch.Count;
    }

    /// <summary>False when HiGHS gives no optimum, even from a cold start. The solution is then all zeros.</summary>
    public bool Solve()
    {
        LpStatus status = _lp.Solve();
        if (status is not (LpStatus.Optimal or LpStatus.Interrupted))
            status = _lp.SolveCold();
        cancellation.ThrowIfCancellationRequested();
        Work += (long)(MicrosecondsPerRow * _lp.Rows * (_lp.Iterations + SetUpIterations));
        double[] values = new double[_lp.Columns];
        _duals = new double[_lp.Rows];
        _hasBasis = status == LpStatus.Optimal;
        if (_hasBasis)
        {
            _lp.ReadSolution(values, _duals);
            Objective = _lp.Objective / BarCost;
        }
        for (int index = 0; index < _columns.Count; index++)
            _columns[index].Bars = Math.Min(values[index], _columns[index].Upper);
        return _hasBasis;
    }

    /// <summary>The duals of the last solution in bars, by kind.</summary>
    public double[] Prices()
    {
        double[] prices = new double[_rules.Kinds.Length];
        foreach (CoverRows.KindRow row in _rows.Kinds)
        {
            if (row.Kind < prices.Length)
                prices[row.Kind] = _duals[row.Index] / BarCost;
        }
        return prices;
    }

    /// <summary>The duals of the last solution in bars, by cut, with the sign that makes them positive.</summary>
    public double[] Penalties() => [.. _rows.Cuts.Select(row => -_duals[row.Index] / BarCost)];

    /// <summary>The patterns of the last solution.</summary>
    public List<PatternUse> Solution()
    {
        List<PatternUse> uses = [];
        foreach (Column column in _columns)
        {
            if (column.Bars > Fractions.Tolerance && IsWanted(column.Pattern))
                uses.Add(new PatternUse(column.Pattern, column.Bars));
        }
        return uses;
    }

    /// <summary>
    /// Right after a solve: if there are too many patterns, drops those that are barred or dearest, and keeps the
    /// basis.
    /// </summary>
    public void DropDearColumns()
    {
        if (_columns.Count <= KindRows + MostColumnsPerRow * _lp.Rows + SpareColumns)
            return;
        int[] statuses = new int[_lp.Columns];
        _lp.ReadBasis(statuses, new int[_lp.Rows]);
        List<int> idle = [];
        double[] worths = new double[_columns.Count];
        for (int index = 0; index < _columns.Count; index++)
        {
            Column column = _columns[index];
            if (statuses[index] == LinearProgram.Basic || column.IsLone || _rules.Caps.ContainsKey(column.Pattern))
                continue;
            idle.Add(index);
            worths[index] = column.Upper == 0 ? double.NegativeInfinity : Worth(column.Pattern);
        }
        idle.Sort((a, b) => worths[a] == worths[b] ? a - b : worths[a].CompareTo(worths[b]));
        int excess = _columns.Count - KindRows - (int)(KeptColumnsPerRow * _lp.Rows);
        List<int> dropped = idle[..Math.Min(idle.Count, excess)];
        dropped.Sort();
        _lp.DeleteColumns(dropped);
        foreach (int index in dropped)
            _patterns.Remove(_columns[index].Pattern);
        _columns.RemoveAll(column => !_patterns.Contains(column.Pattern));
    }

    public void Dispose() => _lp.Dispose();

    private void AddKinds()
    {
        List<PieceSet> lone = [];
        _batch.Clear();
        for (int kind = 0; kind < _rules.Kinds.Length; kind++)
        {
            if (_rules.Demands[kind] == 0 || _rows.Has(kind))
                continue;
            _rows.Add(kind);
            _batch.Begin(_rules.Demands[kind], double.PositiveInfinity);
            lone.Add(new PieceSet(new PieceCount(kind, 1)));
        }
        if (_batch.Count > 0)
            _lp.AddRows(_batch);
        Add(lone);
    }

    private void DropIdleCuts()
    {
        if (_rows.Cuts.Count < MostIdleCuts || !_hasBasis)
            return;
        int[] statuses = new int[_lp.Rows];
        _lp.ReadBasis(new int[_lp.Columns], statuses);
        List<int> idle =
            [.. _rows.Cuts.Select(row => row.Index).Where(index => statuses[index] == LinearProgram.Basic)];
        if (idle.Count < MostIdleCuts)
            return;
        _lp.DeleteRows(idle);
        _rows.RemoveCuts(idle);
    }

    private bool IsWanted(PieceSet pattern) =>
        Array.TrueForAll(
            pattern.Pieces, entry => entry.Piece < _rules.Demands.Length && _rules.Demands[entry.Piece] > 0);

    private double Upper(Column column)
    {
        if (column.IsLone)
            return double.PositiveInfinity;
        if (!_rules.Allows(column.Pattern))
            return 0;
        return _rules.Caps.TryGetValue(column.Pattern, out long cap) ? cap : double.PositiveInfinity;
    }

    private void SetBounds(int index, double lower, double upper)
    {
        _batch.Begin(lower, upper);
        _batch.Indices.Add(index);
    }

    private double Worth(PieceSet pattern)
    {
        _batch.Clear();
        _rows.WriteColumn(pattern, _batch);
        double worth = 0;
        for (int entry = 0; entry < _batch.Indices.Count; entry++)
            worth += _duals[_batch.Indices[entry]] * _batch.Values[entry];
        return worth;
    }

    private sealed class Column(PieceSet pattern)
    {
        public PieceSet Pattern => pattern;

        public bool IsLone => pattern.Pieces is [{ Count: 1 }];

        public double Upper { get; set; }

        public double Bars { get; set; }
    }
}
