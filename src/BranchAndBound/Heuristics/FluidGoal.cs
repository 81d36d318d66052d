using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The goal of a tree on the <see cref="FluidRelaxation"/>. Its solutions are not plans, but their assemblies lead to plans.</summary>
internal sealed class FluidGoal(Formulation model, Incumbent incumbent, double gap) : Goal(model)
{
    /// <summary>The share of the gap asked for that is left to this tree; the rest is for the waste that real patterns add.</summary>
    private const double GapShare = 0.25;

    /// <summary>The tree is not taken further than this, even when an exact proof is wanted: the real tree must do that.</summary>
    private const double LeastGap = 1e-5;

    private readonly Lock _lock = new();
    private Solution? _best;

    public override Solution? Best => _best;

    public override double Target => Math.Min(TargetFor(Math.Max(LeastGap, GapShare * gap)), Model.Grid.RoundUp(incumbent.Target));

    public override void Offer(Solution solution)
    {
        double cost = Model.Cost(solution.Values);
        lock (_lock)
        {
            if (cost < Cost)
                (_best, Cost) = (solution, cost);
        }
    }
}
