namespace LotCut.Master;

/// <summary>The bounds of the variables at one node, with what the pattern-free rows imply for them. For one thread.</summary>
internal sealed class Domain
{
    /// <summary>Two general integers can push each other's bounds one unit at a time; this many passes over the rows is enough.</summary>
    private const int Passes = 4;

    /// <summary>An implied bound this large helps nobody, and its rounding error passes the tolerance.</summary>
    private const double LargestImplied = 1e8;

    private readonly Formulation _model;
    private readonly Queue<int> _pending = new();
    private readonly bool[] _isPending;
    private readonly Stack<Bound> _trail = new();

    public Domain(Formulation model)
    {
        _model = model;
        Lower = [.. model.Variables.Select(variable => variable.Lower)];
        Upper = [.. model.Variables.Select(variable => variable.Upper)];
        _isPending = new bool[model.PatternFreeRows];
        for (int row = 0; row < model.PatternFreeRows; row++)
            Schedule(row);
        IsEmpty = !Propagate();
        _trail.Clear();
    }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The rows alone admit no solution.</summary>
    public bool IsEmpty { get; }

    /// <summary>A point to <see cref="Undo"/> to; 0 is the state with no decision.</summary>
    public int Mark => _trail.Count;

    public bool IsFixed(int variable) => Lower[variable] >= Upper[variable];

    public void Undo(int mark)
    {
        while (_trail.Count > mark)
        {
            Bound old = _trail.Pop();
            (Lower[old.Variable], Upper[old.Variable]) = (old.Lower, old.Upper);
        }
        while (_pending.TryDequeue(out int row))
            _isPending[row] = false;
    }

    /// <summary>Narrows a variable, and ties it to its setup. False if nothing is left.</summary>
    public bool Tighten(Bound bound)
    {
        int j = bound.Variable;
        double lower = Math.Max(Lower[j], bound.Lower), upper = Math.Min(Upper[j], bound.Upper);
        if (lower == Lower[j] && upper == Upper[j])
            return true;
        if (lower > upper + Tolerance.Integer)
            return false;
        _trail.Push(new Bound(j, Lower[j], Upper[j]));
        (Lower[j], Upper[j]) = (Math.Min(lower, upper), upper);
        foreach (int row in _model.RowsOf[j])
            Schedule(row);
        if (lower > Tolerance.Integer && _model.SetupOf[j] >= 0)
            return Tighten(Bound.AtLeast(_model.SetupOf[j], 1));
        foreach (int governed in upper == 0 ? _model.Governed[j] : [])
        {
            if (!Tighten(Bound.AtMost(governed, 0)))
                return false;
        }
        return true;
    }

    /// <summary>Draws the consequences of the changes since the last call. False if nothing is left.</summary>
    public bool Propagate()
    {
        for (int budget = Passes * _isPending.Length; _pending.TryDequeue(out int index); budget--)
        {
            _isPending[index] = false;
            Row row = _model.Rows[index];
            if (budget > 0 && !(Restrict(row, 1, row.Upper) && Restrict(row, -1, -row.Lower)))
                return false;
        }
        return true;
    }

    private void Schedule(int row)
    {
        if (!_isPending[row])
            _pending.Enqueue(row);
        _isPending[row] = true;
    }

    /// <summary>In sign · row ≤ limit, no term may use more than the others leave when they are at their least.</summary>
    private bool Restrict(Row row, double sign, double limit)
    {
        if (limit == double.PositiveInfinity)
            return true;
        int[] variables = row.Variables;
        double[] coefficients = row.Coefficients;
        double room = limit;
        int unbounded = -1;
        for (int term = 0; term < variables.Length; term++)
        {
            double a = sign * coefficients[term], least = a * (a > 0 ? Lower[variables[term]] : Upper[variables[term]]);
            if (double.IsFinite(least))
                room -= least;
            else if (unbounded >= 0)
                return true;
            else
                unbounded = term;
        }
        if (unbounded >= 0)
            return Imply(variables[unbounded], sign * coefficients[unbounded], room / (sign * coefficients[unbounded]));
        if (room < -Tolerance.Integer)
            return false;
        for (int term = 0; term < variables.Length; term++)
        {
            int j = variables[term];
            double a = sign * coefficients[term];
            if (Math.Abs(a) * (Upper[j] - Lower[j]) > room && !Imply(j, a, (a > 0 ? Lower[j] : Upper[j]) + Math.Max(0, room) / a))
                return false;
        }
        return true;
    }

    /// <summary>Applies an implied upper bound (a &gt; 0) or lower bound. A real variable keeps a margin for rounding error.</summary>
    private bool Imply(int j, double a, double value)
    {
        if (Math.Abs(value) > LargestImplied)
            return true;
        if (_model.Variables[j].IsInteger)
            return Tighten(a > 0 ? Bound.AtMost(j, Tolerance.Floor(value)) : Bound.AtLeast(j, Tolerance.Ceiling(value)));
        return a > 0
            ? value + 1 >= Upper[j] || Tighten(Bound.AtMost(j, value + 1e-3))
            : value - 1 <= Lower[j] || Tighten(Bound.AtLeast(j, value - 1e-3));
    }
}

/// <summary>A range for one variable.</summary>
internal readonly record struct Bound(int Variable, double Lower, double Upper)
{
    public static Bound AtMost(int variable, double value) => new(variable, double.NegativeInfinity, value);

    public static Bound AtLeast(int variable, double value) => new(variable, value, double.PositiveInfinity);

    public static Bound Exactly(int variable, double value) => new(variable, value, value);
}
