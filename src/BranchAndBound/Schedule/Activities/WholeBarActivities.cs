using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The searches of <see cref="WholeBarSearch"/>.</summary>
internal sealed class WholeBarActivities(SharedSearch shared, Walks walks, Random random) : IActivities
{
    private WholeBarSearch? _search;
    private bool _hasDived;

    public WholeBarSearch Search => _search ??= new WholeBarSearch(shared.Tree, shared.Goal, walks.First.Lp, random);

    public long Work => _search?.Work ?? 0;

    private RootResult Root => shared.Tree.RootResult!;

    public IEnumerable<Activity> List()
    {
        if (shared.Model.Problem.PatternSetups == PatternSetups.Relaxed)
            yield break;
        bool isMajor = shared.SuitsWholeBars;
        yield return new Activity("dive", isMajor ? 0.1 : 0.02, () => shared.IsRooted, Dive)
        {
            IsUrgent = () => !_hasDived && shared.BeginsWithWholeBars,
        };
        yield return new Activity("round", isMajor ? 0.3 : 0.1, () => shared.IsRooted && _search?.Rounder.HasWaiting == true, () => Search.Rounder.RoundNext());
        if (Array.Exists(shared.Model.Variables, variable => variable.Role == Role.Setup))
            yield return new Activity("explore", isMajor ? 0.15 : 0.03, () => shared.IsRooted && shared.Incumbent.Plan is not null, Explore);
        yield return new Activity("polish", 0.03, () => shared.IsRooted && shared.HasPlanWithCuts, () => Search.Polish(shared.Goal.Best!));
    }

    private void Dive()
    {
        _hasDived = true;
        walks.First.CatchUp();
        Search.Dive(FromFluid() ?? walks.Proving.LastTaken?.Child() ?? Root.Child());
    }

    private void Explore()
    {
        walks.First.CatchUp();
        Search.Explore(Root.Node, walks.Proving.LastSolution ?? Root.Solution);
    }

    /// <summary>Now and then, a root with the setups of the best fluid solution: all of them, or all but those of the stocks.</summary>
    private Node? FromFluid()
    {
        if (shared.FluidTree is not { Goal.Best: { } best } fluid || !shared.IsFluidPromising || fluid.Goal.Cost > shared.Goal.Cutoff || random.Next(3) > 0)
            return null;
        bool stocksToo = random.Next(2) == 0;
        IEnumerable<int> Setups(Formulation model) => model.Products.Lots.Concat(stocksToo ? model.Stocks.Lots : []).Select(lot => lot.Setup)
            .Concat(model.Machines.Setup).SelectMany(line => line);
        return new Node(null, 0).Child([.. Setups(shared.Model).Zip(Setups(fluid.Model), (j, same) => Bound.Exactly(j, Math.Round(best.Values[same])))]);
    }
}
