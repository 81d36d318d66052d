using LotCut.Pricing;

namespace LotCut.CuttingStock;

/// <summary>Cuts the demands from the fewest bars of one length, by branch-and-price.</summary>
/// <remarks>
/// The bound is nearly always the optimum, so the search asks whether a packing meets it. A tree that finds none proves
/// one bar more. A known target is worth much: it limits each bar's waste, and that forces some bars outright.
/// </remarks>
/// <param name="graph">
/// The widths, the capacity and the piece limit. Only the demands limit the copies of a piece.
/// </param>
/// <param name="demands">By piece of the graph.</param>
/// <param name="listener">Hears the packings and the bounds.</param>
/// <param name="threads">The threads of a tree. With one, a run repeats exactly.</param>
/// <param name="seed">Seeds the dives.</param>
internal sealed class CuttingStockSearch(
    ArcGraph graph, long[] demands, ICuttingStockListener listener, int threads, int seed)
{
    /// <summary>
    /// With more lengths, the LP takes seconds, and with twice as many about a minute, so quicker steps go first.
    /// </summary>
    private const int ManyLengths = 700;

    /// <summary>The search for each full bar of the first packing: some microseconds.</summary>
    private const int GreedySteps = 2000;

    /// <summary>The last guesses are the least sure, and a search takes back this many at little cost.</summary>
    private const int GuessesLeftOut = 20;

    /// <summary>A few tenths of a second.</summary>
    private const int NodesAroundGuesses = 200;

    /// <summary>A packing of exactly the demands to begin from.</summary>
    public IReadOnlyList<BarGroup>? Start { get; init; }

    /// <summary>
    /// An optimal packing to follow down the tree: the search throws at the first step that loses it.
    /// </summary>
    public IReadOnlyList<BarGroup>? KnownOptimum { get; init; }

    /// <summary>False leaves out the dives and the search for full bars, so that tests reach the tree.</summary>
    public bool UsesHeuristics { get; init; } = true;

    /// <summary>
    /// True for the search of a <see cref="Sample"/>, which takes none of its own, since one could be the whole again.
    /// </summary>
    public bool IsSample { get; init; }

    private bool TakesSamples => UsesHeuristics && !IsSample;

    /// <summary>Returns once the bound meets the best packing, or suffices for the listener.</summary>
    /// <exception cref="OperationCanceledException">
    /// It was cancelled, or the listener stopped it, before that.
    /// </exception>
    public void Run(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var standing = new Standing(listener, stop, KnownOptimum?.Sum(group => group.Bars));
        try
        {
            Search(Subproblem.Of(graph, demands), standing);
        }
        catch (OperationCanceledException) when (standing.IsSettled)
        {
            // That is how the packing or the bound that settles the search ends it, from whatever depth.
        }
    }

    private void Search(Subproblem whole, Standing standing)
    {
        if (whole.LongestFirst() is [int longest, ..] && graph.Widths[longest] > graph.Capacity)
        {
            standing.Prove(long.MaxValue);
            return;
        }
        PackGreedily(whole, standing);
        var history = new BranchHistory();
        PackingWorker[] workers = [.. Enumerable.Range(0, threads)
            .Select(index =>
                new PackingWorker(standing, history, new Random(unchecked(seed * 1009 + index)), UsesHeuristics))];

        // Where forced bars leave few pieces, their tree is quicker than the LP of the whole.
        PackingNode first = Root(whole, WarmStart.From(whole, standing.Packing), standing);
        if (IsMuchSmaller(first.Problem, whole))
            Exhaust(first, workers, standing);
        else if (TakesSamples)
            PackAroundGuesses(first.Problem, standing);

        if (TakesSamples && whole.OpenKinds > ManyLengths)
            new SampleRepacker(graph, standing, threads, new Random(seed)).Run();
        if (whole.OpenKinds > 2 * ManyLengths)
            RoundedBound.Prove(whole, standing, workers[0].Finder);
        WarmStart start = SolveRoot(whole, standing, workers[0]);
        while (!standing.IsSettled)
            Exhaust(Root(whole, start, standing), workers, standing);
    }

    private static bool IsMuchSmaller(Subproblem part, Subproblem whole) =>
        part.OpenKinds <= Math.Min(whole.OpenKinds / 2, ManyLengths);

    private void PackGreedily(Subproblem whole, Standing standing)
    {
        if (Start is not null)
            standing.Offer(Start);
        standing.Complete(whole);
        standing.Prove(CountingBound.Of(whole));
        if (UsesHeuristics && !standing.IsSettled)
            standing.Offer(GreedyPacking.LeastWaste(whole, GreedySteps, standing.Stopping));
    }

    /// <summary>
    /// Where almost nothing may be wasted, bars that are nearly forced are mostly right. If they are many, it searches
    /// what they leave.
    /// </summary>
    private void PackAroundGuesses(Subproblem problem, Standing standing)
    {
        List<BarGroup> guesses = ForcedBars.Guess(problem, standing.Stopping);
        if (guesses.Count <= GuessesLeftOut || !IsMuchSmaller(problem.Fix(guesses), problem))
            return;
        Subproblem rest = problem.Fix(guesses.SkipLast(GuessesLeftOut));
        var sample = new Sample(standing, NodesAroundGuesses, seed);
        GreedyPacking.FirstFit(rest, standing.Stopping).ForEach(sample.Add);
        sample.Solve(graph);
        standing.Offer(rest.Packing(sample.Packing));
    }

    /// <summary>
    /// Solves the relaxation with no target, whose bound therefore holds outright, and dives from it.
    /// </summary>
    private static WarmStart SolveRoot(Subproblem whole, Standing standing, PackingWorker worker)
    {
        standing.BeginNode();
        using var root = new CoverRelaxation(worker.Finder, standing.Stopping);
        root.Load(whole, WarmStart.From(whole, standing.Packing));
        root.Solve(enough: 0, () => standing.Prove(root.Bound));
        WarmStart start = root.WarmStart;
        root.Load(whole with { Target = standing.Bound }, start);
        worker.Dive(root);
        return start;
    }

    /// <summary>The root of the tree that looks for a packing which meets the bound.</summary>
    private PackingNode Root(Subproblem whole, WarmStart start, Standing standing)
    {
        bool isWatched = KnownOptimum?.Sum(group => group.Bars) <= standing.Bound;
        return new PackingNode(whole with { Target = standing.Bound }, start, 0, isWatched ? KnownOptimum : null)
            .WithForcedBars(standing.Stopping);
    }

    /// <summary>
    /// A packing within the target would have settled the search, so a tree that ends has proven one bar more.
    /// </summary>
    private static void Exhaust(PackingNode root, PackingWorker[] workers, Standing standing)
    {
        var open = new OpenNodes(root);
        Crew.Run(workers, worker => worker.Explore(open), standing);
        standing.Prove(root.Problem.Target + 1);
    }
}
