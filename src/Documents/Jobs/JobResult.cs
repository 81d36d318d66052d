using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut;

/// <summary>What came of running a <see cref="SolveJob"/>. Immutable.</summary>
public sealed class JobResult
{
    internal JobResult(
        ShopPlan shop, SequentialPlan? usual, IReadOnlyList<NoPlanReason> whyNoPlan, List<InputException> failures)
    {
        Shop = shop;
        Usual = usual;
        WhyNoPlan = whyNoPlan;
        WriteFailures = failures;
    }

    /// <summary>The best plan found, checked. Its status says whether there is one.</summary>
    public Plan Plan => Shop.Plan;

    /// <summary>The plan made level by level; null if it was not asked for, or if a step found none.</summary>
    public Plan? Sequential => Usual?.Plan is { IsAbsent: false } plan ? plan with { Instance = Plan.Instance } : null;

    /// <summary>The causes and remedies of an infeasible instance; otherwise empty.</summary>
    public IReadOnlyList<NoPlanReason> WhyNoPlan { get; }

    /// <summary>An error for each output that could not be written. The others were written all the same.</summary>
    public IReadOnlyList<InputException> WriteFailures { get; }

    internal ShopPlan Shop { get; }

    internal SequentialPlan? Usual { get; }
}
