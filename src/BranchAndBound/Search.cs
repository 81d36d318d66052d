using LotCut.BranchAndBound.CuttingStock;
using LotCut.Master;
using LotCut.Packing;

namespace LotCut.BranchAndBound;

/// <summary>The course of a solve: a first plan, the reduced problem, its master, and workers that close the gap.</summary>
/// <remarks><see cref="Worker"/> lists what the workers do, and <see cref="NodeSolver"/> is the life of a node.</remarks>
internal sealed class Search(Instance instance, SolveOptions options, SearchState state) : ISearch
{
    private readonly Incumbent _incumbent = new(instance, options.Gap, state);

    public Plan? Plan => _incumbent.Plan;

    public void Run()
    {
        if (options.Start is { } start)
            _incumbent.Offer(start);
        if (IsSettledAsCutList())
            return;

        IEnumerator<Plan>? furtherPlans = options.UsesHeuristics ? MakeFirstPlan() : null;
        SharedSearch? shared;
        do
        {
            shared = Formulate(furtherPlans);
            if (shared is not null)
                Worker.RunAll(shared);
        }
        while (shared is { NeedsNewModel: true });
    }

    /// <summary>Where the cost is a count of bars, a leaner search does better than the general master.</summary>
    private bool IsSettledAsCutList() =>
        CutList.Of(instance) is { } list && new CutListSearch(list, options, state, plan => _incumbent.Offer(plan)).TrySettle();

    /// <summary>Offers the quickest plan that needs no LP, and returns the source of better ones.</summary>
    private IEnumerator<Plan> MakeFirstPlan()
    {
        IEnumerator<Plan> plans = FirstPlan.Attempts(instance, new Random(options.Seed), state.Stopping).GetEnumerator();
        if (plans.MoveNext())
            _incumbent.Offer(plans.Current);
        return plans;
    }

    /// <summary>Builds the master for plans that cost no more than the best so far. Null if there is nothing left to search.</summary>
    private SharedSearch? Formulate(IEnumerator<Plan>? furtherPlans)
    {
        if (state.Stopping.IsCancellationRequested)
            return null;
        Problem problem = ProblemBuilder.Build(instance, ceiling: _incumbent.Proof.Cost);
        if (problem.ForcedSurplus is null)
            return new SharedSearch(new Formulation(problem), _incumbent, options, state) { FurtherPlans = furtherPlans };
        state.NoteBound(double.PositiveInfinity);
        return null;
    }
}
