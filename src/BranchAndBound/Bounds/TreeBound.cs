namespace LotCut.BranchAndBound;

/// <summary>One worker's walk in a tree on the whole problem, or on a relaxation of it.</summary>
/// <param name="walk">Gives the walk, which changes when the tree is begun again.</param>
/// <param name="isReady">Says when it is that walk's turn.</param>
internal sealed class TreeBound(Func<TreeWalk> walk, Func<bool> isReady) : IBoundSource
{
    public bool IsReady => isReady() && walk().HasWork;

    public bool IsAtRoot => walk().IsAtRoot;

    public double Bound => walk().Tree.Bound;

    public double Ceiling => walk().Tree.Goal.Cost;

    /// <summary>Prices and cuts the first root.</summary>
    public static TreeBound OfRoot(Workbench bench) => new(() => bench.First, () => bench.First.IsAtRoot);

    /// <summary>Branches in the real tree, and solves its root each time that it is begun again.</summary>
    public static TreeBound OfTree(Workbench bench) => new(() => bench.Proving, () => !bench.First.IsAtRoot);

    public static TreeBound? OfAggregate(Workbench bench) => bench.Aggregate is { } aggregate ? new(() => aggregate, () => true) : null;

    public void Step() => walk().Step();
}
