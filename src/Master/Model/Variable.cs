namespace LotCut.Master;

/// <summary>What a variable of the master stands for.</summary>
internal enum Role
{
    Setup,
    Assembly,
    ProductLevel,
    Purchase,
    StockLevel,

    /// <summary>Bars of a route in one period.</summary>
    Bars,

    /// <summary>Bars of a stock up to and including a period.</summary>
    BarsSoFar,

    /// <summary>Bars on one machine, where several share a route.</summary>
    MachineBars,
    Overtime,
    ItemLevel,

    /// <summary>Pieces cut up to and including a period, for an item whose inventory need not be whole.</summary>
    PiecesSoFar,

    /// <summary>Pieces from nowhere. Always 0, but for an elastic solve: see <see cref="RestrictedMaster.Solve"/>.</summary>
    Shortfall,
}

/// <summary>A variable of the master other than a pattern.</summary>
internal readonly record struct Variable(Role Role, int Period, double Cost, double Lower, double Upper, bool IsInteger);

/// <summary>lower ≤ Σ coefficient · variable ≤ upper. Immutable, and equal only to itself.</summary>
internal sealed class Row(int[] variables, double[] coefficients, double lower, double upper, PieceTerm[]? pieces = null)
{
    public int[] Variables { get; } = variables;

    public double[] Coefficients { get; } = coefficients;

    /// <summary>Further terms, on the pieces cut. Only some cuts have them.</summary>
    public PieceTerm[] Pieces { get; } = pieces ?? [];

    public double Lower { get; } = lower;

    public double Upper { get; } = upper;

    /// <summary>Builds a row from terms in which a variable may repeat, or be −1 for none.</summary>
    public static Row Of(IEnumerable<(int Variable, double Coefficient)> terms, double lower, double upper, PieceTerm[]? pieces = null)
    {
        Dictionary<int, double> sums = [];
        foreach ((int variable, double coefficient) in terms)
        {
            if (variable >= 0 && coefficient != 0)
                sums[variable] = sums.GetValueOrDefault(variable) + coefficient;
        }
        return new Row([.. sums.Keys], [.. sums.Values], lower, upper, pieces);
    }

    public double CoefficientOf(Pattern pattern, int period)
    {
        double sum = 0;
        foreach (PieceTerm term in Pieces)
        {
            foreach ((int item, int count) in term.Route == pattern.Route && term.Period == period ? pattern.Pieces : [])
                sum += item == term.Item ? count * term.Coefficient : 0;
        }
        return sum;
    }

    /// <summary>The sum of the terms on variables.</summary>
    public double Activity(ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int term = 0; term < Variables.Length; term++)
            sum += Coefficients[term] * values[Variables[term]];
        return sum;
    }
}

/// <summary>A coefficient on the pieces of an item that are cut on a route in a period.</summary>
internal readonly record struct PieceTerm(int Route, int Item, int Period, double Coefficient);

/// <summary>The variables of one stock or product, by period; −1 where there is none.</summary>
internal sealed record LotVariables(int[] Quantity, int[] Setup, int[] Level, int[] Backlog);
