using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The searches that choose the setups first, and then dive on the patterns.</summary>
internal sealed class SketchActivities(SharedSearch shared, Walks walks, bool isLastWorker, Random random) : IActivities
{
    /// <summary>See <see cref="AreSetupsOpen"/>.</summary>
    private const double LeastSetupShare = 0.1;

    private readonly Problem _problem = shared.Model.Problem;
    private SketchSearch? _search;
    private SketchSearch? _fluidSearch;
    private OutlineSearch? _outlines;
    private Realiser? _realiser;
    private Solution? _followed;

    public long Work => _realiser?.Work ?? 0;

    /// <summary>Better setups could still close a fair part of the gap. Otherwise it is whole bars that make it up.</summary>
    private bool AreSetupsOpen => shared.Sketches.Cost - shared.State.Bound >= LeastSetupShare * Math.Min(shared.State.Gap, shared.State.Bound);

    private bool HasNewPoint => !ReferenceEquals(walks.LastWithWholeSetups, _followed);

    public IEnumerable<Activity> List()
    {
        bool isMinor = shared.SuitsWholeBars;
        yield return new Activity("sketch", isMinor ? 0.3 : 0.5, CanSketch, Sketch)
        {
            Progress = () => -shared.Sketches.Cost,
            IsUrgent = () => _search is not { HasDived: true } && !shared.IsLong,
        };
        if (isLastWorker && !shared.State.IsNested && OutlineSearch.Applies(shared.Model))
            yield return OnOutlines(isMinor ? 0.1 : 0.75);
        yield return new Activity("realise", isMinor ? 0.1 : 0.45, () => shared.IsRooted && shared.Sketches.Cost < shared.Goal.Cutoff, Realise)
        {
            IsUrgent = () => _realiser is null && !shared.BeginsWithWholeBars,
        };
        if (shared.Model.PricedRoutes.Length > 0 && _problem.PatternSetups == PatternSetups.None)
            yield return new Activity("follow", isMinor ? 0.05 : 0.5, () => _realiser is not null && HasNewPoint, Follow);

        bool hasParts = _problem.Periods > 2 && _problem.Products.Length + _problem.Materials.Length > 1;
        if (shared.Options.MakesExcerpts && hasParts && _problem.PatternSetups == PatternSetups.None)
            yield return new Activity("redo", isMinor ? 0.08 : 0.25, () => shared.HasPlanWithCuts && _realiser is not null, Redo);
        if (shared.FluidTree is { Goal: SketchGoal sketches } fluid)
            yield return OnFluid(fluid, sketches);
    }

    private bool CanSketch() => shared.IsRooted && !shared.AwaitsWindows && (_search is null || AreSetupsOpen);

    private void Sketch()
    {
        walks.First.CatchUp();
        _search ??= new SketchSearch(shared.Tree, shared.Sketches, walks.First.Lp, random);
        _search.Step();
    }

    private bool CanOutline() => _search is { HasDived: true } && CanSketch() && shared.Sketches.Best is not null && _outlines is not { HasWork: false };

    private void Outline()
    {
        walks.First.CatchUp();
        _outlines ??= new OutlineSearch(shared.Tree, shared.Sketches, walks.First.Lp, random);
        _outlines.Step();
    }

    private void Realise()
    {
        Solution sketch = (AreSetupsOpen ? null : walks.LastWithWholeSetups) ?? shared.Sketches.Best!;
        _realiser ??= new Realiser(shared.Goal, shared.State, random);
        _realiser.Run(sketch, [.. sketch.Usages.ConvertAll(usage => usage.Column), .. shared.Tree.RootResult!.Basis.Columns]);
    }

    private void Follow()
    {
        _followed = walks.LastWithWholeSetups!;
        _realiser!.Follow(_followed);
    }

    private void Redo() => _realiser!.Redo(shared.Goal.Best!, random.Next(3) == 0 ? shared.Sketches.Best : null);

    /// <summary>Only one worker has this activity, so it takes a second worker's share too.</summary>
    private Activity OnOutlines(double share) => new("outline", share * Math.Min(2, shared.Options.Threads), CanOutline, Outline)
    {
        Progress = () => -shared.Sketches.Cost - (_outlines?.Cost ?? double.PositiveInfinity),
    };

    private Activity OnFluid(Tree fluid, SketchGoal sketches)
    {
        void Step()
        {
            _fluidSearch ??= new SketchSearch(fluid, sketches, walks.Fluid!.Lp, random);
            _fluidSearch.Step();
        }
        bool IsReady() => fluid.RootResult is not null && !fluid.Open.IsExhausted && shared.IsFluidPromising;
        return new Activity("fluid-sketch", 0.2, IsReady, Step) { Progress = () => -sketches.Cost };
    }
}
