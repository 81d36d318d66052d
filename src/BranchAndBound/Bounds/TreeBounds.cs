namespace LotCut.BranchAndBound;

/// <summary>Prices and cuts the root of the real tree.</summary>
internal sealed class RootBound(Workbench bench) : IBoundSource
{
    /// <summary>Where the aggregate bound is this near the best plan, a slow root has little to add.</summary>
    private const double CloseGap = 0.003, PromiseWhenClose = 0.2;

    public bool IsReady => bench.First.IsAtRoot;

    public double Bound => bench.Shared.Tree.Bound;

    public double Promise => bench.Shared.Aggregate?.Bound >= (1 - CloseGap) * bench.Shared.Goal.Cost ? PromiseWhenClose : 1;

    public void Step() => bench.First.Step();
}

/// <summary>Branches in the real tree.</summary>
internal sealed class TreeBound(Workbench bench) : IBoundSource
{
    public bool IsReady => !bench.First.IsAtRoot && bench.Proving.HasWork;

    public double Bound => bench.Shared.Proving.Bound;

    public void Step() => bench.Proving.Step();
}

/// <summary>Branches in the tree of the aggregate relaxation, while that may prove more than the real one.</summary>
internal sealed class AggregateBound(SharedSearch shared, TreeWalk walk) : IBoundSource
{
    public bool IsReady => walk.HasWork && shared.IsAggregatePromising;

    public double Bound => walk.Tree.Bound;

    public static AggregateBound? For(Workbench bench) => bench.Aggregate is { } walk ? new(bench.Shared, walk) : null;

    public void Step() => walk.Step();
}
