namespace LotCut.Solving;

/// <summary>The course of a solve: the problem, a first plan, the master, and workers that close the gap.</summary>
/// <remarks>
/// <see cref="Components"/> lists what the workers do, and <see cref="NodeSolver"/> is the life of a node.
/// </remarks>
internal sealed class Search(Instance instance, SolveOptions options, SearchState state) : ISearch
{
    /// <summary>The share of the time that may go to the weights of the aggregate relaxation.</summary>
    private const double WeighingShare = 0.02;

    /// <summary>Below this share of a large problem's item rows, that relaxation would hardly be smaller.</summary>
    private const double TinyShare = 0.2;

    private readonly Incumbent _incumbent = new(instance, options.Gap, state) { Checker = options.Checker };
    private SharedSearch? _shared;
    private long _work;

    public Plan? Plan => _incumbent.Plan;

    public Problem? Problem { get; private set; }

    public Tree? Tree => _shared?.Tree;

    /// <summary>
    /// The one way to solve a part of an instance: see <see cref="PartSolver"/>. It returns its best when it is
    /// stopped.
    /// </summary>
    public static PartResult SolvePart(
        Instance part, SolveOptions options, SearchState outer, Action<double>? onBound = null)
    {
        using var state = new SearchState(outer, options.NodeLimit) { OnBound = onBound };
        var search = new Search(part, options, state);
        state.StopAfter(options.TimeLimit);
        try
        {
            search.Run();
            state.Stopping.ThrowIfCancellationRequested();
            state.Stop(StopReason.Finished);
        }
        catch (OperationCanceledException)
        {
            // A limit or the proof has ended a step that was under way.
        }

        return new PartResult(
            search.Plan, state.Bound, state.StoppedBy == StopReason.Finished, state.OwnGain, search._work);
    }

    public void Run()
    {
        if (options.Start is { } start)
            state.Log.Run("start", () => _incumbent.Offer(start));
        state.Stopping.ThrowIfCancellationRequested();
        state.Log.Run(Components.Presolve, Reduce);
        if (Problem!.ForcedSurplus is not null || IsSettledAsCutList(Problem))
            return;
        state.Log.Run(Components.Arithmetic, () => state.NoteBound(ArithmeticBound.Of(Problem)));
        Greedy? greedy = MakeFirstPlan(Problem);
        do
        {
            state.Stopping.ThrowIfCancellationRequested();
            state.Log.Run(Components.Presolve, Formulate);
            _shared!.AwaitsLots = greedy is { HasMore: true };
            _work += Worker.RunAll(_shared!, greedy);
        }
        while (_shared!.NeedsNewModel);
    }

    private void Reduce()
    {
        Problem = ProblemBuilder.Build(instance);
        if (Problem.ForcedSurplus is not null)
            state.NoteBound(double.PositiveInfinity);
    }

    /// <summary>Where the cost is a count of bars, a leaner search does better than the general master.</summary>
    private bool IsSettledAsCutList(Problem problem)
    {
        if (options.Without.Contains(Components.CuttingStock) || CutList.Of(problem) is not { } list)
            return false;
        var search = new CutListSearch(list, options, state, plan => _incumbent.Offer(plan));
        state.Log.Run(Components.CuttingStock, search.Run);
        return search.IsSettled;
    }

    /// <summary>Offers the quickest plan that needs no LP, and returns the source of better ones.</summary>
    private Greedy? MakeFirstPlan(Problem problem)
    {
        if (!options.UsesHeuristics || options.IsForPart || options.Without.Contains(Components.Greedy))
            return null;
        var greedy = new Greedy(problem, _incumbent, options.Seed, state.Stopping);
        state.Log.Run(Components.Greedy, greedy.OfferNext);
        return greedy;
    }

    /// <summary>Builds the master for plans that cost no more than the best so far.</summary>
    private void Formulate()
    {
        Problem problem = Plan is null ? Problem! : ProblemBuilder.Build(instance, _incumbent.Proof.Cost);
        problem = PatternListing.Apply(problem, options.MostListed);
        state.Stopping.ThrowIfCancellationRequested();
        var model = new Formulation(problem);
        state.Stopping.ThrowIfCancellationRequested();
        _shared = new SharedSearch(model, AggregateOf(problem), _incumbent, options, state);
        _work += 3L * model.Variables.Length;
    }

    /// <summary>A part without products has few setups, which is what the relaxation is quick at.</summary>
    private Formulation? AggregateOf(Problem problem)
    {
        bool isWanted = options.IsForPart
            ? problem.Products.Length > 0 && problem.ItemRows >= options.LargeFromRows
            : problem.ItemRows >= TinyShare * options.LargeFromRows;
        return isWanted && !options.Without.Contains(Components.Aggregate) && AggregateRelaxation.Applies(problem)
            ? new Formulation(AggregateRelaxation.Of(problem, WeighingShare * options.Budget, state.Stopping))
            : null;
    }
}
