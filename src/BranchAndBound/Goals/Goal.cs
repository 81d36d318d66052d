using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>What a tree is to beat, and where its solutions go. Thread-safe.</summary>
internal abstract class Goal(Formulation model, Wholeness wholeness)
{
    public Formulation Model { get; } = model;

    public Wholeness Wholeness { get; } = wholeness;

    /// <summary>The setups that must be whole.</summary>
    public int[] Setups { get; } = model.Integers(Role.Setup);

    /// <summary>The best solution, or null.</summary>
    public abstract Solution? Best { get; }

    /// <summary>The cost of the best solution, and what would prove it.</summary>
    public abstract Proof Proof { get; }

    public double Cost => Proof.Cost;

    public virtual double Target => Proof.Target;

    public virtual double Cutoff => Proof.Cutoff;

    /// <summary>Takes a point that is as whole as this goal asks, and that this LP has just given.</summary>
    public abstract void Offer(Solution solution, NodeLp source);
}
