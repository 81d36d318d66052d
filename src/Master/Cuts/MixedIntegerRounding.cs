namespace LotCut.Master;

/// <summary>Rounds one valid inequality  Σ a·x ≥ b  into a cut. For one thread.</summary>
/// <remarks>
/// Each variable is measured from the nearer of its bounds at the node, so the cut holds in that node's subtree. After dividing
/// by δ, with f₀ the fraction of b/δ and fⱼ that of aⱼ/δ, every solution satisfies
/// <code>Σ integers (⌊aⱼ/δ⌋ + min(1, fⱼ/f₀))·xⱼ  +  Σ reals max(0, aⱼ/δ)/f₀·xⱼ  ≥  ⌈b/δ⌉.</code>
/// </remarks>
internal sealed class MixedIntegerRounding(Formulation model, Domain domain)
{
    /// <summary>A smaller f₀ gives huge coefficients, and may be rounding error.</summary>
    private const double LeastFraction = 0.005;

    /// <summary>The least distance by which a cut must remove the LP's solution.</summary>
    private const double LeastEfficacy = 0.01;

    private const int MostDivisors = 6;

    /// <summary>Each divisor is also tried in halves, thirds and so on, which finds more of a knapsack's hull.</summary>
    private const int MostParts = 4;

    private readonly List<Term> _terms = [];
    private readonly List<double> _divisors = [];
    private double[] _values = [];
    private double _rightSide;

    /// <summary>Begins an inequality with this right side, for this LP solution.</summary>
    public void Begin(double[] values, double rightSide)
    {
        (_values, _rightSide) = (values, rightSide);
        _terms.Clear();
    }

    /// <summary>Adds a term; a variable may appear only once, and −1 is none.</summary>
    public void Add(int variable, double coefficient)
    {
        if (variable < 0 || coefficient == 0)
            return;
        double lower = domain.Lower[variable], upper = domain.Upper[variable], value = _values[variable];
        Variable kind = model.Variables[variable];
        bool fromUpper = upper - value < value - lower && (kind.Role == Role.Setup || upper - value < Tolerance.Integer);
        _rightSide -= coefficient * (fromUpper ? upper : lower);
        if (lower < upper)
            _terms.Add(new Term(variable, fromUpper ? -coefficient : coefficient, fromUpper ? upper - value : value - lower, fromUpper, kind.IsInteger));
    }

    /// <summary>Adds a term of negative coefficient at its lower bound, which weakens the inequality but keeps it short.</summary>
    public void AddLeast(int variable, double coefficient) => _rightSide -= coefficient * domain.Lower[variable];

    /// <summary>The most violated rounding, or null.</summary>
    public Violated? Round()
    {
        FindDivisors();
        (double best, double bestDivisor) = (LeastEfficacy, 0);
        foreach (double divisor in _divisors)
        {
            for (int parts = 1; parts <= MostParts; parts++)
            {
                double efficacy = Efficacy(divisor / parts);
                if (efficacy > best)
                    (best, bestDivisor) = (efficacy, divisor / parts);
            }
        }
        return bestDivisor > 0 ? new Violated(Build(bestDivisor), best) : null;
    }

    private static double Rounded(Term term, double divisor, double fraction)
    {
        double a = term.Coefficient / divisor, whole = Math.Floor(a);
        return term.IsInteger ? whole + Math.Min(1, (a - whole) / fraction) : Math.Max(0, a) / fraction;
    }

    private void FindDivisors()
    {
        _divisors.Clear();
        foreach (Term term in _terms)
        {
            if (!term.IsInteger || term.Value < Tolerance.Integer)
                continue;
            double size = Math.Abs(term.Coefficient);
            if (!Tolerance.IsWhole(term.Value) && _divisors.Count < MostDivisors && !_divisors.Contains(size))
                _divisors.Add(size);
        }
    }

    private double Efficacy(double divisor)
    {
        double b = _rightSide / divisor, fraction = b - Math.Floor(b);
        if (fraction < LeastFraction || Math.Abs(b) > 1e7)
            return 0;
        double violation = Math.Ceiling(b), norm = 1e-9;
        foreach (Term term in _terms)
        {
            // Variables at a bound are left out of the norm: their coefficients say nothing of how far the solution must move.
            if (term.Value <= 0)
                continue;
            double a = Rounded(term, divisor, fraction);
            violation -= a * term.Value;
            norm += a * a;
        }
        return violation / Math.Sqrt(Math.Max(1, norm));
    }

    private Row Build(double divisor)
    {
        double b = _rightSide / divisor, fraction = b - Math.Floor(b), lower = Math.Ceiling(b);
        List<int> variables = [];
        List<double> coefficients = [];
        foreach (Term term in _terms)
        {
            // Raising a coefficient only weakens the cut, and HiGHS would drop a tiny one.
            double a = Rounded(term, divisor, fraction);
            a = a is > 0 and < 1e-6 ? 1e-6 : a is < 0 and > -1e-6 ? 0 : a;
            if (a == 0)
                continue;
            variables.Add(term.Variable);
            coefficients.Add(term.FromUpper ? -a : a);
            lower += coefficients[^1] * (term.FromUpper ? domain.Upper[term.Variable] : domain.Lower[term.Variable]);
        }
        return new Row([.. variables], [.. coefficients], lower, double.PositiveInfinity);
    }

    private readonly record struct Term(int Variable, double Coefficient, double Value, bool FromUpper, bool IsInteger);
}

/// <summary>A violated row, and how far it removes the LP's solution.</summary>
internal readonly record struct Violated(Row Row, double Efficacy);
