namespace LotCut.Heuristics;

/// <summary>One worker's searches for relaxed plans, whose setups the dives then keep.</summary>
internal sealed class SetupSearches(Workbench bench)
{
    private readonly SharedSearch _shared = bench.Shared;
    private RelaxAndFix? _all;
    private RelaxAndFix? _aggregate;
    private ProductSetupSearch? _products;

    private bool HasRoom => _shared.IsRooted && (_all is null || _shared.AreSetupsOpen);

    /// <summary>Searches all setups of the real master.</summary>
    public Activity All()
    {
        void Step()
        {
            bench.First.CatchUp();
            _all ??= new RelaxAndFix(_shared.Tree, _shared.Relaxed, bench.First.Lp, bench.Random);
            _all.Step();
        }

        return new Activity(() => HasRoom, Step)
        {
            Progress = () => -_shared.Relaxed.Cost,
            IsUrgent = () => _all is not { HasHadItsStart: true },
        };
    }

    /// <summary>
    /// Searches those of the products first. Only one worker does, so it takes a second worker's share too.
    /// </summary>
    public Activity? OfProducts()
    {
        bool IsReady() =>
            _all is { HasDived: true } && HasRoom && _shared.Relaxed.Best is not null
                && _products is not { HasWork: false };
        void Step()
        {
            bench.First.CatchUp();
            _products ??= new ProductSetupSearch(_shared.Tree, _shared.Relaxed, bench.First.Lp, bench.Random);
            _products.Step();
        }

        return !bench.IsLast || !ProductSetupSearch.Applies(_shared.Model) ? null : new Activity(IsReady, Step)
        {
            Progress = () => -_shared.Relaxed.Cost - (_products?.Cost ?? double.PositiveInfinity),
            Promise = () => Math.Min(2, _shared.Options.Workers),
        };
    }

    /// <summary>Searches all setups of the aggregate master.</summary>
    public Activity? OfAggregate()
    {
        if (_shared.Aggregate is not { Goal: RelaxedGoal goal } tree)
            return null;
        bool IsReady() => tree.RootResult is not null && !tree.Open.IsExhausted && _shared.IsAggregatePromising;
        void Step()
        {
            _aggregate ??= new RelaxAndFix(tree, goal, bench.Aggregate!.Lp, bench.Random);
            _aggregate.Step();
        }

        return new Activity(IsReady, Step) { Progress = () => -goal.Cost };
    }
}
