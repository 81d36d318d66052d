using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// One worker's share of some <see cref="BlockTrees"/>. It steps the block that has lately gained most for its work.
/// </summary>
internal sealed class BlockBound(Workbench bench, Partition partition) : IBoundSource, IDisposable
{
    /// <summary>A block's gain is measured over about this last share of its work.</summary>
    private const double Memory = 0.5;

    /// <summary>
    /// A block whose bound stands still is taken to close this share of its gap, for as much work again.
    /// </summary>
    private const double Hope = 0.1;

    private BlockTrees? _trees;
    private List<Account> _accounts = [];

    public bool IsReady =>
        partition.NextParent is not null || partition.Trees != _trees || _accounts.Exists(account => account.HasWork);

    public double Bound => partition.Trees?.Bound ?? double.NegativeInfinity;

    public double Ceiling => partition.NextParent is null ? partition.Trees?.Ceiling ?? 0 : double.PositiveInfinity;

    public bool IsAtRoot =>
        partition.NextParent is not null || partition.Trees != _trees || _accounts.Exists(account => account.IsAtRoot);

    public double RootPromise => 3;

    public static BlockBound? For(Workbench bench, Partition? partition) =>
        partition is null ? null : bench.Own(new BlockBound(bench, partition));

    public void Step()
    {
        if (partition.TrySplit())
            bench.Context.Work += 10L * bench.Shared.Model.Variables.Length;
        if (partition.Trees != _trees)
            Join(partition.Trees!);
        Account? next = _accounts.Where(account => account.IsAtRoot).MinBy(account => account.Work)
            ?? _accounts.Where(account => account.HasWork).MaxBy(account => account.Rate);
        next?.Step(bench.Context);
    }

    public void Dispose() => _accounts.ForEach(account => account.Dispose());

    private void Join(BlockTrees trees)
    {
        Dispose();
        _trees = trees;
        int workers = bench.Shared.Options.Workers;
        _accounts =
            [.. trees.Trees.Where((_, place) => place % workers == bench.Index).Select(tree => new Account(tree))];
    }

    private sealed class Account(Tree tree) : IDisposable
    {
        private TreeWalk? _walk;
        private double _recentWork;
        private double _recentGain;

        public double Work { get; private set; } = 1;

        public bool IsAtRoot => _walk?.IsAtRoot ?? true;

        public bool HasWork => IsAtRoot || (_walk!.HasWork && tree.Bound < tree.Goal.Target);

        public double Rate
        {
            get
            {
                double gap = double.IsFinite(tree.Goal.Cost) ? tree.Goal.Cost - tree.Bound : Math.Abs(tree.Bound) / 100;
                return _recentWork == 0 ? double.PositiveInfinity : _recentGain / _recentWork + Hope * gap / Work;
            }
        }

        public void Step(LpContext context)
        {
            _walk ??= new TreeWalk(tree, 0, context, tree.Seeds);
            bool wasAtRoot = _walk.IsAtRoot;
            double bound = tree.Bound;
            long before = context.Work;
            _walk.Step();
            double spent = 1 + context.Work - before;
            Work += spent;
            if (wasAtRoot)
                return;

            double kept = Math.Exp(-spent / (Memory * Work));
            _recentWork = _recentWork * kept + spent;
            _recentGain = _recentGain * kept + (double.IsFinite(tree.Bound - bound) ? tree.Bound - bound : 0);
        }

        public void Dispose() => _walk?.Dispose();
    }
}
