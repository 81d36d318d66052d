namespace LotCut.Presolve;

/// <summary>Counts decimals in whole steps, so that their sums are compared exactly. Immutable.</summary>
internal sealed class Grid
{
    private Grid(decimal step) => Step = step > 0 ? step : 1;

    public decimal Step { get; }

    /// <summary>The coarsest grid on which all these figures lie.</summary>
    public static Grid Exact(IEnumerable<decimal> figures) => new(figures.Aggregate(0m, GreatestCommonDivisor));

    /// <summary>
    /// The same, unless the largest figure would take more than so many steps. Figures are then rounded.
    /// </summary>
    public static Grid Within(IReadOnlyCollection<decimal> figures, decimal mostSteps) =>
        new(Math.Max(Exact(figures).Step, figures.DefaultIfEmpty().Max() / mostSteps));

    public static decimal GreatestCommonDivisor(decimal a, decimal b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return Math.Abs(a);
    }

    public long Down(decimal figure) => Whole(figure) - (figure % Step < 0 ? 1 : 0);

    public long Up(decimal figure) => Whole(figure) + (figure % Step > 0 ? 1 : 0);

    private long Whole(decimal figure) => (long)decimal.Round((figure - figure % Step) / Step);
}
