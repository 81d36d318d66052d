namespace LotCut.Master;

/// <summary>Collects the variables and rows that the families add.</summary>
/// <remarks>
/// A variable that can only be 0 is <see cref="Formulation.Zero"/>, and a setup that is free is
/// <see cref="Formulation.One"/>.
/// </remarks>
internal sealed class ModelBuilder
{
    /// <summary>
    /// A larger limit makes a setup row useless and numerically harmful; branching enforces the setup without it.
    /// </summary>
    public const double LargestSetupLimit = 1e8;

    public ModelBuilder(Problem problem)
    {
        Problem = problem;
        Append(new Variable(Role.Constant, 0, 0, 0, 0, true));
        Append(new Variable(Role.Constant, 0, 0, 1, 1, true));
    }

    public Problem Problem { get; }

    public List<Variable> Variables { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>The time rows, which are the knapsacks of the model.</summary>
    public List<Row> CapacityRows { get; } = [];

    /// <summary>By variable: the setup without which it is 0.</summary>
    public List<int> SetupOf { get; } = [];

    public double Upper(int variable) => Variables[variable].Upper;

    public int[] ByPeriod(Func<int, int> add)
    {
        int[] added = new int[Problem.Periods];
        for (int t = 0; t < added.Length; t++)
            added[t] = add(t);
        return added;
    }

    public int Add(Role role, int period, double cost, double upper, bool isInteger, double lower = 0)
    {
        upper = isInteger ? Tolerance.Floor(upper) : upper;
        return upper > 0 ? Append(new Variable(role, period, cost, lower, upper, isInteger)) : Formulation.Zero;
    }

    public int Append(Variable variable)
    {
        Variables.Add(variable);
        SetupOf.Add(Formulation.One);
        return Variables.Count - 1;
    }

    public int AddSetup(int period, double cost, Role role = Role.Setup) => Add(role, period, cost, 1, true);

    /// <summary>A whole variable that equals the sum of others. The sum of one is that one.</summary>
    public int AddSum(Role role, int period, List<int> parts, double upper = double.PositiveInfinity)
    {
        parts.RemoveAll(part => part == Formulation.Zero);
        if (parts.Count <= 1)
            return parts.Count == 0 ? Formulation.Zero : parts[0];
        double most = 0;
        List<Term> terms = [];
        foreach (int part in parts)
        {
            most += Upper(part);
            terms.Add(new Term(part, 1));
        }
        int sum = Add(role, period, 0, Math.Min(most, upper), true);
        terms.Add(new Term(sum, -1));
        Add(Row.Equal(0, terms));
        return sum;
    }

    public int Add(Row row)
    {
        Rows.Add(row);
        return Rows.Count - 1;
    }

    /// <summary>
    /// Notes that a variable is 0 without a setup. Propagation and branching then enforce that, with or without a row.
    /// </summary>
    public void Govern(int variable, int setup)
    {
        if (variable is not (Formulation.Zero or Formulation.One))
            SetupOf[variable] = setup;
    }

    /// <summary>The same, with the row  variable ≤ its upper bound · setup.</summary>
    public void GovernWithRow(int variable, int setup)
    {
        Govern(variable, setup);
        if (setup != Formulation.One && Upper(variable) is > 0 and <= LargestSetupLimit)
            Add(Row.AtMost(0, [new(variable, 1), new(setup, -Upper(variable))]));
    }

    /// <summary>The most that these terms, none of them negative, can add up to.</summary>
    public double Most(List<Term> terms)
    {
        var most = new SafeSum();
        foreach (Term term in terms)
            most.Add(term.Coefficient * Upper(term.Variable));
        return most.Upper;
    }

    /// <summary>The unit for a row of these times: a power of two, so that dividing by it is exact.</summary>
    public double TimeUnit(List<Term> terms)
    {
        double longest = 0;
        foreach (Term term in terms)
        {
            bool isSetup = Variables[term.Variable].Role is Role.Setup or Role.PatternSetup or Role.Patterns;
            if (term.Variable != Formulation.Zero)
                longest = Math.Max(longest, isSetup ? term.Coefficient / 1024 : term.Coefficient);
        }
        return longest > 0 ? Math.ScaleB(1, Math.ILogB(longest)) : 1;
    }
}
