namespace LotCut.Master;

/// <summary>lower ≤ Σ coefficient · variable ≤ upper. Immutable, and equal only to itself.</summary>
internal sealed class Row(
    int[] variables, double[] coefficients, double lower, double upper, PatternTerms? patterns = null)
{
    public int[] Variables { get; } = variables;

    public double[] Coefficients { get; } = coefficients;

    /// <summary>Further terms, on the patterns. Only some cuts and branches have them.</summary>
    public PatternTerms? Patterns { get; } = patterns;

    public double Lower { get; } = lower;

    public double Upper { get; } = upper;

    public static Row AtLeast(double lower, List<Term> terms, PatternTerms? patterns = null) =>
        Of(terms, lower, double.PositiveInfinity, patterns);

    public static Row AtMost(double upper, List<Term> terms) => Of(terms, double.NegativeInfinity, upper);

    public static Row Equal(double value, List<Term> terms) => Of(terms, value, value);

    /// <summary>
    /// Builds a row from terms in which a variable may repeat. The two constants go to the right side.
    /// </summary>
    public static Row Of(List<Term> terms, double lower, double upper, PatternTerms? patterns = null)
    {
        int[] variables = new int[terms.Count];
        double[] coefficients = new double[terms.Count];
        double constant = 0;
        int count = 0;
        foreach (Term term in terms)
        {
            if (term.Variable == Formulation.One)
                constant += term.Coefficient;
            if (term.Variable is Formulation.Zero or Formulation.One || term.Coefficient == 0)
                continue;
            variables[count] = term.Variable;
            coefficients[count] = term.Coefficient;
            count++;
        }
        count = AddUpRepeats(variables, coefficients, count);
        return new Row(variables[..count], coefficients[..count], lower - constant, upper - constant, patterns);
    }

    /// <summary>The sum of the terms on variables.</summary>
    public double Activity(ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int term = 0; term < Variables.Length; term++)
            sum += Coefficients[term] * values[Variables[term]];
        return sum;
    }

    private static int AddUpRepeats(int[] variables, double[] coefficients, int count)
    {
        for (int next = 1; next < count; next++)
        {
            if (variables[next] < variables[next - 1])
            {
                Array.Sort(variables, coefficients, 0, count);
                break;
            }
        }
        int kept = 0;
        for (int next = 0; next < count; next++)
        {
            bool repeats = kept > 0 && variables[kept - 1] == variables[next];
            if (repeats)
            {
                coefficients[kept - 1] += coefficients[next];
                continue;
            }
            variables[kept] = variables[next];
            coefficients[kept] = coefficients[next];
            kept++;
        }
        return kept;
    }
}
