using LotCut.CuttingStock;
using LotCut.Pricing.CuttingStock;
using PieceSet = LotCut.Pricing.CuttingStock.PieceSet;

namespace LotCut.Solving;

/// <summary>
/// Solves a <see cref="CutList"/> by a <see cref="CuttingStockSearch"/>, turning its packings into plans and its bounds
/// into costs.
/// </summary>
/// <param name="list">The instance.</param>
/// <param name="options">The threads, the seed and the plans to begin from and to watch.</param>
/// <param name="state">Takes the bounds and the nodes, and stops the search once the gap is closed.</param>
/// <param name="offer">Takes each plan, and must check it: the search knows nothing of the supply or of time.</param>
internal sealed class CutListSearch(CutList list, SolveOptions options, SearchState state, Action<Plan> offer)
    : ICuttingStockListener
{
    /// <summary>The cost that every plan has beyond its bars, as the checker prices the first.</summary>
    private decimal? _fixedCost;

    private Plan? _best;
    private long _bound;

    public long BarsToBeat { get; private set; } = long.MaxValue;

    public long SufficientBound => Math.Min(BarsToBeat, list.MostBars + 1);

    /// <summary>
    /// False when even the fewest bars break a limit on time, which leaves it to the general search to prove that there
    /// is no plan.
    /// </summary>
    public bool IsSettled =>
        state.Stopping.IsCancellationRequested || _bound > list.MostBars
            || PlanChecker.Check(list.Problem.Source, _best!).IsValid;

    public void Run()
    {
        new CuttingStockSearch(list.Graph, list.Demands, this, options.Workers, options.Seed)
        {
            Start = options.Start is { } start ? PackingOf(start) : null,
            KnownOptimum = options.KnownOptimum is { } optimum ? PackingOf(optimum) : null,
            UsesHeuristics = options.UsesHeuristics,
        }.Run(state.Stopping);
    }

    public void OnPacking(IReadOnlyList<BarGroup> packing)
    {
        BarsToBeat = packing.Sum(group => group.Bars);
        _best = list.PlanOf([.. packing.Select(BatchOf)]);
        offer(_best);
        _fixedCost ??= PlanChecker.Check(list.Problem.Source, _best).Cost - list.CostOf(BarsToBeat);
    }

    public void OnBound(long bars)
    {
        _bound = bars;
        if (bars > list.MostBars)
            state.NoteBound(double.PositiveInfinity);
        else if (_fixedCost is { } fixedCost)
            state.NoteBound((double)(fixedCost + list.CostOf(bars)));
    }

    public void OnNode() => state.BeginNode();

    private Batch BatchOf(BarGroup group) =>
        new(0, 0, 0, [.. group.Pattern.Pieces.Select(each => (list.Items[each.Piece], each.Count)).Order()],
            group.Bars);

    /// <summary>The packing of a valid plan, which cuts exactly the demands because it may make no surplus.</summary>
    private List<BarGroup> PackingOf(Plan plan)
    {
        PieceCount Counted((int Item, int Count) piece) => new(Array.BinarySearch(list.Items, piece.Item), piece.Count);
        BarGroup GroupOf(Batch batch) => new(new PieceSet([.. batch.Pieces.Select(Counted)]), batch.Bars);
        return BarGroup.Merged(PlanRows.Read(list.Problem, plan).Cuts.Select(GroupOf));
    }
}
