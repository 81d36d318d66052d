using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>The goal of the real tree: the best plan, seen as a point of the master. Thread-safe.</summary>
internal sealed class PlanGoal(Formulation model, Incumbent incumbent) : Goal(model, Wholeness.All)
{
    private Translation? _translation;

    public override Solution? Best
    {
        get
        {
            if (incumbent.Plan is not { } plan)
                return null;
            Translation? known = _translation;
            if (known?.Plan != (object)plan)
            {
                known = new Translation(plan, Solution.Of(Model, plan));
                _translation = known;
            }
            return known.Solution;
        }
    }

    public override Proof Proof => incumbent.Proof;

    public override void Offer(Solution solution, NodeLp source) =>
        Offer(solution.ToDraft(Model, ArcFlows.Decompose(Model.Problem, solution.Usages)));

    public void Offer(Draft draft)
    {
        Plan plan = PlanRows.Write(Model.Problem, Trimming.Apply(Model.Problem, draft));
        if (Model.Problem.RoundsRoughly)
            incumbent.OfferFresh(plan);
        incumbent.Offer(plan);
    }

    private sealed record Translation(Plan Plan, Solution Solution);
}
