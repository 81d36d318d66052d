using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>What a relaxation hands on to that of a like subproblem. It affects only speed. Immutable.</summary>
/// <param name="Patterns">Columns.</param>
/// <param name="Cuts">Rows.</param>
/// <param name="Prices">By kind, in bars.</param>
internal sealed record WarmStart(PieceSet[] Patterns, SubsetRow[] Cuts, double[] Prices)
{
    /// <summary>The patterns of a packing, and prices by length.</summary>
    public static WarmStart From(Subproblem problem, IEnumerable<BarGroup> packing) =>
        new([.. packing.Select(group => group.Pattern)], [],
            Array.ConvertAll(problem.Kinds, kind => (double)kind.Width / problem.Capacity));

    /// <summary>
    /// The same for <see cref="Subproblem.Join"/>: each pattern that holds both kinds gains a twin that holds the new
    /// one.
    /// </summary>
    public WarmStart Join(int first, int second)
    {
        int joined = Prices.Length;
        IEnumerable<PieceSet> twins = Patterns
            .Where(pattern => Holds(pattern, first, second))
            .Select(pattern => Joined(pattern, first, second, joined));
        IEnumerable<SubsetRow> cuts = Cuts.Select(cut =>
            cut.Kinds.Contains(first) == cut.Kinds.Contains(second) ? cut : new SubsetRow([.. cut.Kinds, joined]));
        return new([.. Patterns, .. twins], [.. cuts], [.. Prices, Prices[first] + Prices[second]]);
    }

    public static bool Holds(PieceSet pattern, int first, int second) =>
        pattern.CountOf(first) > (first == second ? 1 : 0) && pattern.CountOf(second) > 0;

    public static PieceSet Joined(PieceSet pattern, int first, int second, int joined) =>
        new([.. pattern.Pieces, new(first, -1), new(second, -1), new(joined, 1)]);
}
