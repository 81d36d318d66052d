using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>What a tree is to beat, and where its solutions go. Thread-safe.</summary>
internal abstract class Goal(Formulation model)
{
    private double _cost = double.PositiveInfinity;

    public Formulation Model { get; } = model;

    /// <summary>The cost of the best solution; infinite without one.</summary>
    public double Cost
    {
        get => Volatile.Read(ref _cost);
        protected set => Volatile.Write(ref _cost, value);
    }

    public abstract Solution? Best { get; }

    /// <summary>The bound that ends the search. It lies on the cost grid and never rises.</summary>
    public abstract double Target { get; }

    /// <summary>A node whose bound is above this holds no solution cheaper than the target.</summary>
    public double Cutoff => Model.Grid.Cutoff(Target);

    /// <summary>The least bound that puts this cost within this gap, with room for rounding error.</summary>
    public static double BoundFor(double cost, double gap) => cost * (1 - Math.Max(0, gap - 10 * Tolerance.Cost));

    /// <summary>Takes a point whose integer variables and pattern counts are whole.</summary>
    public abstract void Offer(Solution solution);

    /// <summary>The least bound on the cost grid that puts the best solution within this gap.</summary>
    protected double TargetFor(double gap) => Cost is < double.PositiveInfinity and double cost
        ? Model.Grid.RoundUp(BoundFor(cost, gap))
        : double.PositiveInfinity;
}
