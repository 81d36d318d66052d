using System.Runtime.InteropServices;

namespace LotCut.Master;

/// <summary>Rounds one valid inequality  Σ a·x ≥ b  into a cut. For one thread.</summary>
/// <remarks>
/// Each variable is measured from the nearer of its bounds at the node, so the cut holds in that node's subtree. After dividing
/// by δ, with f₀ the fraction of b/δ and fⱼ that of aⱼ/δ, every solution satisfies
/// <code>Σ integers (⌊aⱼ/δ⌋ + min(1, fⱼ/f₀))·xⱼ  +  Σ reals max(0, aⱼ/δ)/f₀·xⱼ  ≥  ⌈b/δ⌉.</code>
/// b is first lowered by the most that rounding error in a and b can add up to, and the cut's right side again at the end.
/// </remarks>
internal sealed class MixedIntegerRounding(Formulation model)
{
    /// <summary>A smaller f₀ gives huge coefficients.</summary>
    private const double LeastFraction = 0.005;

    /// <summary>The least distance by which a cut must remove the LP's solution.</summary>
    private const double LeastEfficacy = 0.01;

    /// <summary>The error allowed for in each figure, which may itself be a sum of several hundred.</summary>
    private const double Error = 1e-13;

    /// <summary>HiGHS would drop a smaller coefficient.</summary>
    private const double LeastCoefficient = 1e-6;

    private const int MostDivisors = 6;

    /// <summary>Each divisor is also tried in halves, thirds and so on, which finds more of a knapsack's hull.</summary>
    private const int MostParts = 4;

    private readonly List<Entry> _entries = [];
    private readonly List<Entry> _inside = [];
    private readonly List<double> _divisors = [];
    private readonly List<Slack> _slacks = [];
    private double _slack;
    private double[] _values = [];
    private double[] _lower = [];
    private double[] _upper = [];
    private double _rightSide;
    private double _size;

    /// <summary>Tries more divisors, and each fractional setup from either bound. That suits a short knapsack on setups.</summary>
    public bool IsThorough { get; init; }

    /// <summary>Begins an inequality with this right side, which is a sum of terms whose sizes add up to no more than <paramref name="size"/>.</summary>
    public void Begin(LpPoint point, double rightSide, double size = 0)
    {
        _values = point.Values;
        _lower = point.Domain.Lower;
        _upper = point.Domain.Upper;
        _rightSide = rightSide;
        _size = Math.Max(size, Math.Abs(rightSide));
        _entries.Clear();
        _slacks.Clear();
        _slack = 0;
    }

    /// <summary>Adds a term. A variable that is not fixed may appear only once.</summary>
    public void Add(int variable, double coefficient)
    {
        if (variable == Formulation.Zero || coefficient == 0)
            return;
        double lower = _lower[variable];
        double upper = _upper[variable];
        double value = _values[variable];
        Variable kind = model.Variables[variable];
        bool fromUpper = upper - value < value - lower && (kind.Role == Role.Setup || upper - value < Tolerance.Integer);
        _rightSide -= coefficient * (fromUpper ? upper : lower);
        _size += Math.Abs(coefficient) * upper;
        if (lower < upper)
            _entries.Add(new Entry(variable, fromUpper ? -coefficient : coefficient, fromUpper ? upper - value : value - lower, fromUpper, kind.IsInteger));
    }

    /// <summary>Adds the slack of another row, as a real variable.</summary>
    public void Add(Slack slack)
    {
        _slacks.Add(slack);
        _slack += slack.At(_values);
    }

    /// <summary>Adds a term of negative coefficient at its lower bound, which weakens the inequality but keeps it short.</summary>
    public void AddLeast(int variable, double coefficient)
    {
        _rightSide -= coefficient * _lower[variable];
        _size += Math.Abs(coefficient) * _lower[variable];
    }

    /// <summary>Adds the most violated rounding, if there is one.</summary>
    public void Round(List<Violated> cuts)
    {
        _rightSide -= Error * _size;
        FindDivisors();
        Choice best = BestDivisor();
        for (int entry = 0; entry < _entries.Count && IsThorough; entry++)
            best = FlipIfBetter(entry, best);
        if (best.Efficacy > LeastEfficacy)
            cuts.Add(new Violated(Build(best.Divisor), best.Efficacy));
    }

    /// <summary>Measures a fractional setup from its other bound, where that gives a better cut.</summary>
    private Choice FlipIfBetter(int entry, Choice best)
    {
        Entry before = _entries[entry];
        if (model.Variables[before.Variable].Role != Role.Setup || Tolerance.IsWhole(before.Value))
            return best;
        double rightSide = _rightSide;
        _entries[entry] = before with { Coefficient = -before.Coefficient, Value = 1 - before.Value, FromUpper = !before.FromUpper };
        _rightSide -= before.Coefficient + Error * _size;
        Choice flipped = BestDivisor();
        if (flipped.Efficacy > best.Efficacy)
            return flipped;
        _entries[entry] = before;
        _rightSide = rightSide;
        return best;
    }

    private Choice BestDivisor()
    {
        var best = new Choice(Divisor: 1, Efficacy: 0);
        if (_divisors.Count == 0)
            return best;

        // Variables at a bound are left out of the norm: their coefficients say nothing of how far the LP must move.
        _inside.Clear();
        foreach (Entry entry in CollectionsMarshal.AsSpan(_entries))
        {
            if (entry.Value > 0)
                _inside.Add(entry);
        }

        foreach (double divisor in _divisors)
        {
            for (int parts = 1; parts <= MostParts; parts++)
            {
                double efficacy = Efficacy(divisor / parts);
                if (efficacy > best.Efficacy)
                    best = new Choice(divisor / parts, efficacy);
            }
        }
        return best;
    }

    private static double Rounded(Entry entry, double divisor, double fraction)
    {
        double a = entry.Coefficient / divisor;
        double whole = Math.Floor(a);
        return entry.IsInteger ? whole + Math.Min(1, (a - whole) / fraction) : Math.Max(0, a) / fraction;
    }

    /// <summary>Raising a coefficient only weakens the cut.</summary>
    private static double WithoutTiny(double a) => a switch
    {
        > 0 and < LeastCoefficient => LeastCoefficient,
        < 0 and > -LeastCoefficient => 0,
        _ => a,
    };

    private void FindDivisors()
    {
        _divisors.Clear();
        foreach (Entry entry in _entries)
        {
            double size = Math.Abs(entry.Coefficient);
            if (entry.IsInteger && !Tolerance.IsWhole(entry.Value) && _divisors.Count < MostDivisors && !_divisors.Contains(size))
                _divisors.Add(size);
        }
        if (IsThorough && _divisors.Count > 0)
            _divisors.Add(_entries.Max(entry => entry.IsInteger && entry.FromUpper ? Math.Abs(entry.Coefficient) : _divisors[0]));
    }

    private double Efficacy(double divisor)
    {
        double b = _rightSide / divisor;
        double fraction = b - Math.Floor(b);
        if (fraction < LeastFraction || Math.Abs(b) > 1e7)
            return 0;
        double violation = Math.Ceiling(b) - _slack / (divisor * fraction);
        double norm = 0;
        foreach (Entry entry in CollectionsMarshal.AsSpan(_inside))
        {
            double a = Rounded(entry, divisor, fraction);
            violation -= a * entry.Value;
            norm += a * a;
        }
        return violation / Math.Sqrt(Math.Max(1, norm));
    }

    private Row Build(double divisor)
    {
        double b = _rightSide / divisor;
        double fraction = b - Math.Floor(b);
        var lower = new SafeSum();
        lower.Add(Math.Ceiling(b));
        double error = 0;
        List<Term> terms = [];
        foreach (Entry entry in _entries)
        {
            double a = WithoutTiny(Rounded(entry, divisor, fraction));
            if (a == 0)
                continue;
            int j = entry.Variable;
            terms.Add(new Term(j, entry.FromUpper ? -a : a));
            lower.Add(entry.FromUpper ? -a * _upper[j] : a * _lower[j]);
            error += Tolerance.Data * (1 + Math.Abs(a)) * (_upper[j] - _lower[j]);
        }
        Row row = Row.AtLeast(lower.Lower - error, terms);
        return _slacks.Count == 0 ? row : RowSum.Of(row, _slacks, (1 + Error) / (divisor * fraction), _upper);
    }

    private readonly record struct Choice(double Divisor, double Efficacy);

    /// <summary>A term, with its variable measured from one of its bounds.</summary>
    private readonly record struct Entry(int Variable, double Coefficient, double Value, bool FromUpper, bool IsInteger);
}
