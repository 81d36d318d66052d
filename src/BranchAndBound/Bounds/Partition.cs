using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One way to part a problem into blocks, and its latest <see cref="BlockTrees"/>. Thread-safe.</summary>
/// <remarks>It is split as soon as a root has duals for it, and again when a stronger root has.</remarks>
internal sealed class Partition
{
    /// <summary>Past this many, materials share blocks.</summary>
    private const int MostBlocks = 64;

    /// <summary>
    /// A window's borders lose what branching would gain near them, and a longer one branches less far.
    /// </summary>
    private const int WindowPeriods = 9;

    /// <summary>Routes times items times periods of a block, past which pricing runs takes too long.</summary>
    private const double MostChoicesForRuns = 6000;

    private readonly SharedSearch _shared;
    private readonly Block[] _blocks;
    private volatile BlockTrees? _trees;
    private Tree? _claimed;

    private Partition(SharedSearch shared, Block[] blocks)
    {
        _shared = shared;
        _blocks = blocks;
    }

    public BlockTrees? Trees => _trees;

    /// <summary>A root that it has yet to be split by, or null.</summary>
    public Tree? NextParent => _shared.Parent is { } parent && parent != _claimed ? parent : null;

    /// <summary>Null where there is one material.</summary>
    public static Partition? ByMaterial(SharedSearch shared)
    {
        Problem problem = shared.Model.Problem;
        int count = Math.Min(MostBlocks, problem.Materials.Length);
        Block BlockOf(int place) =>
            new([.. problem.Materials.Select((_, material) => material % count == place)], shared.Model.Window);
        return Applies(problem) && count > 1 ? new(shared, [.. Enumerable.Range(0, count).Select(BlockOf)]) : null;
    }

    /// <summary>Null where the horizon is short.</summary>
    public static Partition? ByWindow(SharedSearch shared)
    {
        Problem problem = shared.Model.Problem;
        int count = (int)Math.Round((double)problem.Periods / WindowPeriods);
        Block BlockOf(int place) =>
            Block.Whole(problem) with
            {
                Window = new PeriodRun(place * problem.Periods / count, (place + 1) * problem.Periods / count - 1),
            };
        return Applies(problem) && count > 1 ? new(shared, [.. Enumerable.Range(0, count).Select(BlockOf)]) : null;
    }

    /// <summary>Splits it by the next root, unless there is none or another worker is doing so.</summary>
    public bool TrySplit()
    {
        if (NextParent is not { } parent || Interlocked.Exchange(ref _claimed, parent) == parent)
            return false;
        _trees = new BlockTrees(_shared, ModelBelow(parent), parent, _blocks);
        return true;
    }

    /// <summary>
    /// The formulation to split. An aggregate root has no prices for the pieces at a window's borders.
    /// </summary>
    private Formulation ModelBelow(Tree parent)
    {
        if (parent.Model.Problem.IsAggregate && _blocks[0].HasAllMaterials)
            return parent.Model;
        Problem problem = _shared.Model.Problem;
        double choices =
            problem.Routes.Sum(route => (double)problem.Materials[route.Material].Length) * problem.Periods;
        return choices <= MostChoicesForRuns * _blocks.Length ? _shared.Strongest : _shared.Model;
    }

    private static bool Applies(Problem problem) =>
        problem.PatternSetups != PatternSetups.Listed && !problem.HasSoftLimits;
}
