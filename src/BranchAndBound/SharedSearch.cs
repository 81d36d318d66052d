using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>What the workers of one search share.</summary>
internal sealed class SharedSearch
{
    /// <summary>The name of the component that prices runs.</summary>
    public const string RunsName = "runs";

    /// <summary>See <see cref="AreSetupsOpen"/>.</summary>
    private const double LeastSetupShare = 0.1;

    /// <summary>
    /// A root's work grows about with the square of its rows. It is of use if that is at most this share of the time.
    /// </summary>
    private const double RootWorkPerSquareRow = 0.8, LongestRoot = 0.3;

    /// <summary>See <see cref="IsRootHopeless"/>.</summary>
    private const double HopelessRoot = 3;

    /// <summary>See <see cref="IsAggregateClose"/>.</summary>
    private const double MostAggregateLoss = 0.2;

    /// <summary>See <see cref="Quickness"/>.</summary>
    private const double QuickRoot = 0.015;

    private readonly bool _hadPlan;
    private volatile Tree _proving;
    private readonly Lazy<Formulation> _strongest;
    private volatile Tree? _onRuns;
    private Solution? _followed;
    private int _windowed;

    /// <param name="model">The formulation.</param>
    /// <param name="aggregate">That of its <see cref="AggregateRelaxation"/>, if that is to have a tree.</param>
    /// <param name="incumbent">The best plan.</param>
    /// <param name="options">The options.</param>
    /// <param name="state">The solve.</param>
    public SharedSearch(
        Formulation model, Formulation? aggregate, Incumbent incumbent, SolveOptions options, SearchState state)
    {
        _hadPlan = incumbent.Plan is not null;
        Model = model;
        Incumbent = incumbent;
        Options = options;
        State = state;
        Goal = new PlanGoal(model, incumbent);
        // With several materials, the packs are left to the solves of each.
        Relaxed = new RelaxedGoal(
            model, model.Problem.Materials.Length > 1 ? Wholeness.Setups : Wholeness.Packs, incumbent, options.Gap);
        Solution? optimum = options.KnownOptimum is { } known ? Solution.Of(model, known) : null;
        Tree = new Tree(Goal, state, options.Workers)
        {
            Budget = options.Budget,
            Watch = optimum is null ? null : new OptimumWatch(Goal, optimum),
        };
        _proving = Tree;
        _strongest = new Lazy<Formulation>(
            () => PricesRuns ? new Formulation(model.Problem with { PatternSetups = PatternSetups.Runs }) : model);
        double rootShare = RootWorkPerSquareRow * Math.Pow(model.Rows.Length, 2) / options.ExpectedWork;
        ReliesOnAggregate = aggregate is not null && rootShare > LongestRoot;
        ByMaterial = Partition.ByMaterial(this);
        ByWindow = Partition.ByWindow(this);
        IsRootHopeless = ReliesOnAggregate && ByMaterial is not null && rootShare > HopelessRoot;
        if (aggregate is null)
            return;
        AggregateSetups = new RelaxedGoal(aggregate, Wholeness.Setups, incumbent, options.Gap);
        var goal = new RelaxedGoal(aggregate, Wholeness.Lots, incumbent, options.Gap);
        // The first worker has the real root, unless that is given up.
        int rootWorker = IsRootHopeless && _hadPlan ? 0 : options.Workers - 1;
        Aggregate = new Tree(goal, state, options.Workers, rootWorker: rootWorker)
        {
            Budget = options.Budget,
            Watch = optimum is null
                ? null
                : new OptimumWatch(goal, AggregateRelaxation.PointOf(aggregate, model, optimum)),
        };
    }

    public Formulation Model { get; }

    public Incumbent Incumbent { get; }

    public SolveOptions Options { get; }

    public SearchState State { get; }

    public PlanGoal Goal { get; }

    /// <summary>The best relaxed plan of the real master.</summary>
    public RelaxedGoal Relaxed { get; }

    /// <summary>The first tree, from whose root the searches for plans begin.</summary>
    public Tree Tree { get; }

    /// <summary>The tree that the workers walk: the first, or the latest of <see cref="Restarts"/>.</summary>
    public Tree Proving
    {
        get => _proving;
        set => _proving = value;
    }

    public Tree? Aggregate { get; }

    /// <summary>The best relaxed plan of the aggregate relaxation.</summary>
    public RelaxedGoal? AggregateSetups { get; }

    /// <summary>The aggregate relaxation loses little against the gap, so its setups are likely to be good.</summary>
    public bool IsAggregateClose =>
        Aggregate is { IsRootDone: true, RootResult: not null }
        && State.Bound - Aggregate.Bound < MostAggregateLoss * Math.Min(State.Gap, State.Bound);

    /// <summary>It has such setups, which no worker has taken yet.</summary>
    public bool HasNewAggregateSetups =>
        AggregateSetups?.Best is { } best && !ReferenceEquals(best, _followed) && IsAggregateClose;

    /// <summary>The real root is not likely to be done in good time, so blocks begin from the aggregate one.</summary>
    public bool ReliesOnAggregate { get; }

    /// <summary>The real root would take several times the time limit, and the materials stand in for it.</summary>
    public bool IsRootHopeless { get; }

    /// <summary>The greedy search is still finding other lots, so it is too early to polish a plan.</summary>
    public bool AwaitsLots { get; set; }

    public Partition? ByMaterial { get; }

    public Partition? ByWindow { get; }

    /// <summary>
    /// The formulation for bounds. It prices runs where the first, which the searches for plans use, only counts
    /// patterns.
    /// </summary>
    public Formulation Strongest => _strongest.Value;

    /// <summary>The first root is done, and the tree has yet to move on to <see cref="Strongest"/>.</summary>
    public bool AwaitsRuns => PricesRuns && _onRuns is null && Tree is { IsRootDone: true, RootResult: not null };

    /// <summary>The root of the tree on <see cref="Strongest"/>, once that prices runs and has a solution.</summary>
    public RootResult? RootOnRuns => _onRuns?.RootResult;

    /// <summary>The model has limits that only the cost of a plan can tighten, and now there is a plan.</summary>
    public bool NeedsNewModel => Model.Problem.HasLooseLimits && !_hadPlan && Incumbent.Plan is not null;

    public bool IsOver => State.Stopping.IsCancellationRequested || NeedsNewModel;

    /// <summary>The root has a solution for the searches for plans to begin from, and the tree is still open.</summary>
    public bool IsRooted => Tree.RootResult is not null && !Proving.Open.IsExhausted;

    /// <summary>
    /// Better setups could still close a fair part of the gap. Otherwise it is whole bars that make it up.
    /// </summary>
    public bool AreSetupsOpen => Relaxed.Cost - State.Bound >= LeastSetupShare * Math.Min(State.Gap, State.Bound);

    /// <summary>1 if the root takes a small share of the time limit, and far less the more it does.</summary>
    public double Quickness => Incumbent.Plan is null ? 1
        : ReliesOnAggregate ? 0
        : Math.Min(1, Math.Pow(QuickRoot * Options.ExpectedWork / (1 + Tree.RootWork), 2));

    public bool HasPlanWithCuts => !AwaitsLots && Incumbent.Plan is { Cuts.Count: > 0 };

    private bool PricesRuns =>
        Model.Problem.RelaxesPatterns && !Options.IsForPart && !Options.Without.Contains(RunsName);

    /// <summary>A plan as a point of one of the search's formulations.</summary>
    public Solution PointOf(Formulation model, Plan plan) => model.Problem.IsAggregate
        ? AggregateRelaxation.PointOf(model, Model, Solution.Of(Model, plan))
        : Solution.Of(model, plan);

    /// <summary>Gives each new best of <see cref="AggregateSetups"/> to one worker, and else null.</summary>
    public Solution? TakeAggregateSetups()
    {
        Solution? best = HasNewAggregateSetups ? AggregateSetups!.Best : null;
        return best is null || ReferenceEquals(Interlocked.Exchange(ref _followed, best), best) ? null : best;
    }

    /// <summary>Begins the tree again on <see cref="Strongest"/>.</summary>
    public void MoveToRuns()
    {
        var goal = new PlanGoal(Strongest, Incumbent);
        _onRuns = Tree.Strengthened(
            goal, Options.KnownOptimum is { } known ? new OptimumWatch(goal, Solution.Of(Strongest, known)) : null);
        _proving = _onRuns;
    }

    /// <summary>The strongest root whose duals are worth splitting the problem by, or null.</summary>
    public Tree? Parent
    {
        get
        {
            if (Tree is { IsRootDone: true, RootResult: not null })
                return Tree;
            return ReliesOnAggregate && Aggregate!.RootResult is not null ? Aggregate : null;
        }
    }

    /// <summary>
    /// Gives the period at which the next window begins. The workers' windows go through the horizon in turn.
    /// </summary>
    public int AdvanceWindows(int periods) =>
        (Interlocked.Add(ref _windowed, periods) - periods) % Model.Problem.Periods;
}
