using LotCut.Master;
using LotCut.Packing;

namespace LotCut.BranchAndBound;

/// <summary>The searches that cut greedily, with no LP.</summary>
internal sealed class GreedyActivities(SharedSearch shared, bool isLastWorker, WholeBarActivities wholeBars, Random random) : IActivities
{
    /// <summary>The most styles in which bars are cut for the assemblies of a fluid solution.</summary>
    private const int MostStyles = 8;

    /// <summary>The steps of a knapsack search in one unit of work.</summary>
    private const int StepsPerWork = 200;

    private readonly Problem _problem = shared.Model.Problem;

    public long Work { get; private set; }

    public IEnumerable<Activity> List()
    {
        if (shared.FurtherPlans is { } plans && isLastWorker)
        {
            yield return Backward();
            yield return FirstPlans(plans);
        }
        if (shared.FluidTree?.Goal is { } sketches)
            yield return new Activity("recut", 0.2, () => sketches.Cost < shared.Goal.Cutoff && shared.IsFluidPromising, () => Recut(sketches));
    }

    private Activity FirstPlans(IEnumerator<Plan> plans)
    {
        bool hasMore = true;
        return new Activity("first", 0.3, () => hasMore, () =>
        {
            hasMore = plans.MoveNext();
            if (hasMore)
                shared.Incumbent.Offer(plans.Current);
            Work += 30L * shared.Model.Variables.Length;
        });
    }

    /// <summary>The first plan looks only a few periods ahead. Where holding is cheap, cutting from the last period back fills bars far better.</summary>
    private Activity Backward()
    {
        bool isDone = _problem.Periods == 1;
        void Step()
        {
            isDone = true;
            if (CutBackward(shared.Goal.Best!.ToDraft(shared.Model, []).Assemblies, styles: 1) is { } draft)
                shared.Goal.Offer(draft);
        }
        return new Activity("backward", 0, () => !isDone && shared.HasPlanWithCuts, Step) { IsUrgent = () => true };
    }

    private void Recut(Goal sketches)
    {
        shared.State.BeginNode();
        double[][] lots = sketches.Best!.ToDraft(sketches.Model, []).Assemblies;
        int styles = 1 + random.Next(MostStyles);
        Draft? draft = random.Next(2) == 0 ? CutBackward(lots, styles) : null;
        Plan? plan = draft is null ? CutForward(lots, styles) : PlanFinisher.Finish(_problem, draft);
        if (plan is not null && shared.Incumbent.Offer(plan) is { } valid)
            wholeBars.Search.Polish(Solution.Of(shared.Model, valid));
    }

    private Plan? CutForward(double[][] lots, int styles)
    {
        Work += 10L * styles * shared.Model.Variables.Length;
        return FirstPlan.CutFor(shared.Incumbent.Instance, PlanFinisher.Assemblies(_problem, lots), styles, random, shared.State.Stopping);
    }

    private Draft? CutBackward(double[][] lots, int styles)
    {
        var cutter = new GreedyCutter(_problem, random, shared.State.Stopping);
        Draft? draft = cutter.Plan(lots, styles);
        Work += cutter.Work / StepsPerWork;
        return draft;
    }
}
