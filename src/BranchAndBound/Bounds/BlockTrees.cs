using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// A tree for each block of a <see cref="Decomposition"/>, and the bound that they prove together. Thread-safe.
/// </summary>
internal sealed class BlockTrees
{
    /// <summary>Covers the rounding error of the sum.</summary>
    private const double Margin = 1e-12;

    private readonly double _rest;

    public BlockTrees(SharedSearch shared, Formulation model, Tree parent, Block[] blocks)
    {
        RootResult root = parent.RootResult!;
        var decomposition = new Decomposition(model, parent.Model, root.Rows, root.Solution, blocks);
        Solution? optimum = shared.Options.KnownOptimum is { } known ? shared.PointOf(model, known) : null;
        Solution? best = shared.Incumbent.Plan is { } plan ? shared.PointOf(model, plan) : null;
        Column[] seeds = [.. root.Basis.Columns, .. best?.Columns ?? SeedColumns.For(model, null)];
        Parent = parent;
        Trees = Array.ConvertAll(decomposition.Blocks, block =>
        {
            var goal = RelaxedGoal.Apart(block.Model, Wholeness.Block);
            var tree = new Tree(goal, shared.State, workers: 1, rootBound: double.NegativeInfinity)
            {
                Budget = shared.Options.Budget * shared.Options.Workers / blocks.Length / 2,
                Seeds = Array.FindAll(seeds, block.Has),
                Watch = optimum is null ? null : new OptimumWatch(goal, block.PartOf(optimum)),
            };
            tree.Root.Cuts = block.Cuts;
            if (best is not null)
                goal.Consider(block.PartOf(best));
            return tree;
        });
        _rest = decomposition.Rest;
    }

    /// <summary>The tree whose root gave the duals.</summary>
    public Tree Parent { get; }

    /// <summary>Each has one worker.</summary>
    public Tree[] Trees { get; }

    public double Bound => Sum(tree => tree.Bound);

    /// <summary>They cannot prove more than this, which their best solutions add up to.</summary>
    public double Ceiling => Sum(tree => tree.Goal.Cost);

    private double Sum(Func<Tree, double> figure)
    {
        double[] figures = Array.ConvertAll(Trees, tree => figure(tree));
        double sum = figures.Sum();
        if (!double.IsFinite(sum))
            return double.IsNaN(sum) ? double.PositiveInfinity : sum;
        return _rest + sum - Margin * (Math.Abs(_rest) + figures.Sum(Math.Abs));
    }
}
