namespace LotCut.BranchAndBound;

/// <summary>One worker's walk in a tree on the whole problem, or on a relaxation of it.</summary>
/// <param name="walk">Gives the walk, which changes when the tree is begun again.</param>
/// <param name="isReady">Says when it is that walk's turn.</param>
/// <param name="rootPromise">See <see cref="IBoundSource.RootPromise"/>.</param>
internal sealed class TreeBound(Func<TreeWalk> walk, Func<bool> isReady, Func<double> rootPromise) : IBoundSource
{
    /// <summary>
    /// The promise of a root that others wait for, of one that they do not, and of one that is not likely to end.
    /// </summary>
    private const double Awaited = 6, Unawaited = 1, Doubtful = 0.1;

    /// <summary>A root that is not likely to end has no turn in this first share of the time limit.</summary>
    private const double PutOff = 0.2;

    /// <summary>The materials overtake a root on runs that takes this share of the time limit.</summary>
    private const double SlowOnRuns = 0.005;

    /// <summary>The work that the real tree of a small problem has to itself. Many are proven within it.</summary>
    private const long HeadStart = 1_000_000;

    public bool IsReady => isReady() && walk().HasWork;

    public bool IsAtRoot => walk().IsAtRoot;

    public double Bound => walk().Tree.Bound;

    public double Ceiling => walk().Tree.Goal.Cost;

    public double RootPromise => rootPromise();

    /// <summary>Prices and cuts the first root.</summary>
    public static TreeBound OfRoot(Workbench bench)
    {
        SharedSearch shared = bench.Shared;
        double firstWork = PutOff * shared.Options.ExpectedWork;
        bool IsNeeded() => !shared.ReliesOnAggregate || shared.Incumbent.Plan is null;
        double Promise() => IsNeeded() ? Awaited
            : shared.ByMaterial is null ? Unawaited
            : bench.Context.Work < firstWork || shared.IsRootHopeless ? 0
            : Doubtful;
        return new(() => bench.First, () => bench.First.IsAtRoot, Promise);
    }

    /// <summary>Branches in the real tree, and solves its root each time that it is begun again.</summary>
    public static TreeBound OfTree(Workbench bench)
    {
        SharedSearch shared = bench.Shared;
        bool IsSlowOnRuns() => shared.Proving.Model != shared.Model
            && shared.Proving.RootWork > SlowOnRuns * shared.Options.ExpectedWork;
        double Promise() => shared.Proving.IsRestarted ? Awaited
            : shared.ByMaterial is not null && IsSlowOnRuns() ? Doubtful
            : Unawaited;
        return new(() => bench.Proving, () => !bench.First.IsAtRoot, Promise);
    }

    public static TreeBound? OfAggregate(Workbench bench)
    {
        bool isSmall = bench.Problem.ItemRows < bench.Shared.Options.LargeFromRows;
        bool IsReady() => !isSmall || bench.Context.Work >= HeadStart;
        double Promise() => bench.Shared.Parent is not null && !isSmall ? Doubtful : Awaited;
        return bench.Aggregate is { } aggregate ? new(() => aggregate, IsReady, Promise) : null;
    }

    public void Step() => walk().Step();
}
