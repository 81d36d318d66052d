namespace LotCut.Heuristics;

/// <summary>
/// Rows that make the LP end each period with some pieces in hand, so that there is room to round its bars up. They
/// prove nothing.
/// </summary>
/// <remarks>
/// The LP uses a tight period's time and bars to the last, which only a perfect packing can match. A few pieces are
/// cheap to hold.
/// </remarks>
internal sealed class Reserves
{
    /// <summary>A reserve is asked for only where this many times as much could still be used later.</summary>
    private const double LeastUse = 4;

    /// <summary>By material and period; null where there is none.</summary>
    private readonly Row?[][] _rows;

    /// <param name="model">The formulation.</param>
    /// <param name="length">By material: the length of the pieces in hand.</param>
    public Reserves(Formulation model, Func<int, double> length)
    {
        Problem problem = model.Problem;
        _rows = [.. problem.Materials.Select((_, material) =>
            Enumerable.Range(0, problem.Periods).Select(t => Of(model, material, t, length(material))).ToArray())];
    }

    /// <summary>Reserves of so many of each material's longest bars.</summary>
    public static Reserves OfBars(Formulation model, double bars) =>
        new(model, material => bars * model.Problem.Routes
            .Where(route => route.Material == material)
            .Select(route => route.Length)
            .DefaultIfEmpty()
            .Max());

    /// <summary>The rows of each material from its own first period on.</summary>
    public Row[] From(Func<int, int> first) =>
        [.. _rows.SelectMany((rows, material) => rows.Skip(first(material))).OfType<Row>()];

    private static Row? Of(Formulation model, int material, int t, double length)
    {
        Problem problem = model.Problem;
        int[] items = problem.Materials[material];
        double unit = problem.Items[items[items.Length / 2]].Length;
        List<Term> terms = [.. items.Select(i => new Term(model.Items.Level[i][t], problem.Items[i].Length / unit))];
        double most = terms.Sum(term => term.Coefficient * model.Variables[term.Variable].Upper);
        return length > 0 && t < problem.Periods - 1 && most >= LeastUse * length / unit
            ? Row.AtLeast(length / unit, terms)
            : null;
    }
}
