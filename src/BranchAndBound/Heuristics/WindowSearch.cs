namespace LotCut.BranchAndBound;

/// <summary>Improves the best plan a few periods at a time, each as a small solve of the whole plant. For one thread.</summary>
/// <remarks>An LP slows down faster than it grows, so on a long horizon many short solves find better setups than the master does.</remarks>
internal sealed class WindowSearch(Incumbent incumbent, SearchState state, Random random)
{
    /// <summary>On a shorter horizon, a window is nearly as slow as the whole.</summary>
    public const int LeastPeriods = 18;

    /// <summary>The work of one solve, for each of its periods and each item, product and stock.</summary>
    private const double WorkPerRow = 1500;

    /// <summary>A window must hold a few lots of most products, or their setups cannot move.</summary>
    private const int Shortest = 6, Longest = 12;

    /// <summary>The gap at which the solve of a window ends.</summary>
    private const double Gap = 2e-4;

    public long Work { get; private set; }

    /// <param name="advance">Moves a mark on by so many periods, and gives the period that it stood at.</param>
    public void Step(Func<int, int> advance)
    {
        state.BeginNode();
        Instance instance = incumbent.Instance;
        int length = random.Next(Shortest, Math.Min(Longest, instance.Periods / 2) + 1);
        int overlap = random.Next(1, length / 2);
        int first = Math.Clamp(advance(length - overlap) - overlap, 0, instance.Periods - length);
        Excerpt excerpt = Excerpt.OfPlant(instance, incumbent.Plan!, new PeriodRun(first, first + length - 1));

        var options = new SolveOptions { Gap = Gap, Seed = random.Next(), Start = excerpt.Start, MakesExcerpts = false };
        using var search = new InnerSearch(excerpt.Instance, options, state);
        int lines = instance.Items.Count + instance.Products.Count + instance.Stocks.Count;
        search.Run((long)(WorkPerRow * lines * length));
        Work += search.Work + 8L * incumbent.Plan!.Cuts.Count + 4L * lines * instance.Periods;
        if (search.Gain > 0)
            incumbent.Offer(excerpt.Merge(incumbent.Plan!, search.Plan!));
    }
}
