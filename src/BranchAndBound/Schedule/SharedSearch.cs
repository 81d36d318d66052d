using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>What the workers of one search share.</summary>
internal sealed class SharedSearch
{
    /// <summary>From this many item rows on, a node of the real tree is so slow that the fluid relaxation may be worth a tree of its own.</summary>
    private const int FluidFromRows = 200;

    /// <summary>The fluid tree goes on while the real bound is below the point this far from its own bound to its best solution.</summary>
    private const double FluidPromise = 0.15;

    /// <summary>See <see cref="IsFluidClose"/>.</summary>
    private const double CloseGap = 0.003;

    /// <summary>See <see cref="IsLong"/>.</summary>
    private const int LongHorizon = 40;

    private readonly bool _hadPlan;
    private int _windowed;
    private volatile Tree _proving;

    public SharedSearch(Formulation model, Incumbent incumbent, SolveOptions options, SearchState state)
    {
        _hadPlan = incumbent.Plan is not null;
        Model = model;
        Incumbent = incumbent;
        Options = options;
        State = state;
        Goal = new PlanGoal(model, incumbent);
        Sketches = new SketchGoal(model, Wholeness.Setups, incumbent, options.Gap);
        Tree = new Tree(Goal, state, options.Threads)
        {
            Watch = options.KnownOptimum is { } optimum ? new OptimumWatch(Goal, Solution.Of(model, optimum)) : null,
        };

        _proving = Tree;

        Problem problem = model.Problem;
        if (state.IsNested || problem.Items.Length * problem.Periods < FluidFromRows || !FluidRelaxation.Applies(problem))
            return;
        var fluid = new Formulation(FluidRelaxation.Of(problem, state.Stopping));
        FluidTree = new Tree(new SketchGoal(fluid, Wholeness.Lots, incumbent, options.Gap), state, options.Threads, rootWorker: options.Threads - 1);
    }

    public Formulation Model { get; }

    public Incumbent Incumbent { get; }

    public SolveOptions Options { get; }

    public SearchState State { get; }

    public PlanGoal Goal { get; }

    /// <summary>The best setups found for the real master.</summary>
    public SketchGoal Sketches { get; }

    /// <summary>The first tree, from whose root the searches for plans begin.</summary>
    public Tree Tree { get; }

    /// <summary>The tree that the workers walk: the first, or the latest of <see cref="Restarts"/>.</summary>
    public Tree Proving
    {
        get => _proving;
        set => _proving = value;
    }

    /// <summary>The tree on the <see cref="FluidRelaxation"/>, or null where it has none.</summary>
    public Tree? FluidTree { get; }

    /// <summary>Further plans that need no LP, or null. Only the last worker takes them.</summary>
    public IEnumerator<Plan>? FurtherPlans { get; init; }

    /// <summary>The model has limits that only the cost of a plan can tighten, and now there is a plan.</summary>
    public bool NeedsNewModel => Model.Problem.HasLooseLimits && !_hadPlan && Incumbent.Plan is not null;

    public bool IsOver => State.Stopping.IsCancellationRequested || NeedsNewModel;

    /// <summary>The root has a solution for the searches for plans to begin from, and the tree is still open.</summary>
    public bool IsRooted => Tree.RootResult is not null && !Proving.Open.IsExhausted;

    public bool HasPlanWithCuts => Incumbent.Plan is { Cuts.Count: > 0 };

    /// <summary>Where spare pieces may be kept, any bars can be filled well, so it pays to choose the bars first. Elsewhere the patterns come first.</summary>
    public bool SuitsWholeBars => Model.Problem.KeepsSurplus;

    /// <summary>The first dive is on whole bars. One on the patterns of several materials meets many dead ends, and there is a plan to fall back on.</summary>
    public bool BeginsWithWholeBars => SuitsWholeBars
        && Model.Problem is { Materials.Length: > 1, PatternSetups: PatternSetups.None }
        && Incumbent.Plan is not null;

    /// <summary>The horizon is long enough for a <see cref="WindowSearch"/>, and the instance suits one.</summary>
    public bool HasWindows => Options.MakesExcerpts
        && Model.Problem is { Products.Length: > 0, PatternSetups: PatternSetups.None, Source.Soft: SoftLimits.None }
        && Model.Problem.Periods >= WindowSearch.LeastPeriods;

    /// <summary>The horizon is so long that the dive for a first sketch takes many seconds, in which windows gain more.</summary>
    public bool IsLong => HasWindows && Model.Problem.Periods >= LongHorizon && Incumbent.Plan is not null;

    /// <summary>Those windows have not yet been through the horizon once.</summary>
    public bool AwaitsWindows => IsLong && _windowed < Model.Problem.Periods;

    /// <summary>The fluid bound is so near the best plan that the real root, which may take many seconds, has little to add.</summary>
    public bool IsFluidClose => FluidTree is { } fluid && fluid.Bound >= (1 - CloseGap) * Goal.Cost;

    /// <summary>The fluid tree may yet prove more than the real one has. It does not where packing must lose much.</summary>
    public bool IsFluidPromising
    {
        get
        {
            if (FluidTree is not { } fluid)
                return false;
            double best = Math.Min(fluid.Goal.Cost, Goal.Cost);
            return fluid.RootResult is null || fluid.Bound + FluidPromise * (best - fluid.Bound) > Math.Max(Tree.Bound, Proving.Bound);
        }
    }

    /// <summary>Gives the period at which the next window begins. The workers' windows go through the horizon in turn.</summary>
    public int AdvanceWindows(int periods) => (Interlocked.Add(ref _windowed, periods) - periods) % Model.Problem.Periods;
}
