using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>A node of the tree. Immutable.</summary>
/// <param name="Problem">Its decisions.</param>
/// <param name="Start">From its parent's relaxation.</param>
/// <param name="Depth">0 at the root.</param>
/// <param name="Watched">
/// In tests: the further bars of a known packing that meets the target and the node's decisions.
/// </param>
internal sealed record PackingNode(Subproblem Problem, WarmStart Start, int Depth, IReadOnlyList<BarGroup>? Watched)
{
    /// <summary>Conflicts and caps are given up for forced bars that leave at most this share of the kinds.</summary>
    private const double MostKindsKept = 0.75;

    /// <summary>The pair that its parent branched on, if it was a pair.</summary>
    public PiecePair? Pair { get; private init; }

    /// <summary>
    /// Fixes the forced bars. Their argument needs a node without conflicts and caps, so those are given up if enough
    /// is won.
    /// </summary>
    /// <remarks>
    /// Giving them up loses no packing. It cannot go on for ever, since each time there are fewer pieces.
    /// </remarks>
    public PackingNode WithForcedBars(CancellationToken cancellation)
    {
        List<BarGroup> bars = ForcedBars.Of(Problem, cancellation);
        if (bars.Count == 0)
            return this;
        Subproblem forced = Problem.Relaxed().Fix(bars);
        if (Problem.HasConflictsOrCaps && forced.OpenKinds > MostKindsKept * Problem.OpenKinds)
            return this;

        // A known packing that lacks these bars has a twin that has them, which is not followed.
        bool isWatched = Watched is not null
            && BarGroup.Merged(bars).TrueForAll(group => HasWatched(group.Pattern, group.Bars));
        return this with { Problem = forced, Watched = isWatched ? WatchedWithout(bars) : null };
    }

    /// <summary>Ryan and Foster's branch: some bar holds both kinds, or none does.</summary>
    public PackingNode[] BranchOnPair(int first, int second)
    {
        var pair = PiecePair.Of(Problem, first, second);
        PieceSet? shared =
            Watched?.Select(group => group.Pattern).FirstOrDefault(pattern => WarmStart.Holds(pattern, first, second));
        IReadOnlyList<BarGroup>? joined = shared is null
            ? null
            : [.. WatchedWithout([new BarGroup(shared, 1)]),
                new BarGroup(WarmStart.Joined(shared, first, second, Problem.Kinds.Length), 1)];
        return
        [
            new PackingNode(Problem.Join(first, second), Start.Join(first, second), Depth + 1, joined) { Pair = pair },
            new PackingNode(Problem.Part(first, second), Start, Depth + 1, shared is null ? Watched : null)
            {
                Pair = pair,
            },
        ];
    }

    /// <summary>At least so many bars are cut to a pattern, or fewer are.</summary>
    public PackingNode[] BranchOnBars(PieceSet pattern, long bars)
    {
        BarGroup[] taken = [new BarGroup(pattern, bars)];
        bool isWatchedAbove = HasWatched(pattern, bars);
        return
        [
            new PackingNode(Problem.Fix(taken), Start, Depth + 1, isWatchedAbove ? WatchedWithout(taken) : null),
            new PackingNode(Problem.Cap(pattern, bars - 1), Start, Depth + 1, isWatchedAbove ? null : Watched),
        ];
    }

    private static long BarsOf(IEnumerable<BarGroup> groups, PieceSet pattern) =>
        groups.Where(group => group.Pattern.Equals(pattern)).Sum(group => group.Bars);

    private bool HasWatched(PieceSet pattern, long bars) => Watched is not null && BarsOf(Watched, pattern) >= bars;

    private List<BarGroup> WatchedWithout(IReadOnlyList<BarGroup> taken) =>
        [.. BarGroup.Merged(Watched!)
            .Select(group => group with { Bars = group.Bars - BarsOf(taken, group.Pattern) })
            .Where(group => group.Bars > 0)];
}
