using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// Follows a known optimal plan down the tree, and throws at the first step that loses it. Thread-safe.
/// </summary>
/// <remarks>
/// A cut or a bound must hold for the plan wherever the node does. Fixing and pruning may drop it, but only once the
/// search has a plan that makes it unnecessary.
/// </remarks>
internal sealed class OptimumWatch(Goal goal, Solution optimum)
{
    private const double Margin = 1e-5;

    private readonly double _cost = goal.Model.Cost(optimum);

    private bool IsStillWanted => _cost <= goal.Cutoff;

    /// <summary>A check of each bound on the whole problem, whatever its source; null without an optimum.</summary>
    public static Action<double>? OfBounds(Instance instance, Plan? optimum)
    {
        if (optimum is null)
            return null;
        double cost = (double)PlanChecker.CheckRows(instance, optimum).Cost;
        return bound =>
        {
            if (IsAbove(bound, cost))
                throw new OptimumLostException($"The known plan of cost {cost} is lost to a bound of {bound}.");
        };
    }

    /// <summary>Marks a new node if its own decisions admit the plan and its parent is marked.</summary>
    public void Follow(Node node) => node.IsWatched = (node.Parent?.IsWatched ?? true)
        && node.Bounds.All(bound => Within(optimum.Values[bound.Variable], bound.Lower, bound.Upper))
        && node.Flows.All(bound => Within(optimum.Flow(goal.Model.Problem, bound.Flow), bound.Lower, bound.Upper));

    public void CheckDomain(Node node, Domain domain, string step)
    {
        if (node.IsWatched && !optimum.Values.Index().All(entry =>
            Within(entry.Item, domain.Lower[entry.Index], domain.Upper[entry.Index])))
            Drop(node, step);
    }

    public void CheckCuts(Node node, IEnumerable<Row> cuts)
    {
        if (node.IsWatched && !cuts.All(cut => Within(optimum.Activity(goal.Model.Problem, cut), cut.Lower, cut.Upper)))
            throw Lost(node, "a cut");
    }

    public void CheckBound(Node node)
    {
        if (node.IsWatched && IsAbove(node.Bound, _cost))
            throw Lost(node, $"a bound of {node.Bound}");
    }

    public void CheckChildren(Node node, Node[] children)
    {
        Array.ForEach(children, Follow);
        if (node.IsWatched && !children.Any(child => child.IsWatched))
            Drop(node, children.Length == 0 ? "pruning" : "branching");
    }

    private static bool IsAbove(double bound, double cost) => bound > cost + Margin * Math.Max(1, cost / 1000);

    private static bool Within(double value, double lower, double upper) =>
        value >= lower - Margin && value <= upper + Margin;

    private void Drop(Node node, string step) => node.IsWatched = IsStillWanted ? throw Lost(node, step) : false;

    private OptimumLostException Lost(Node node, string step) =>
        new($"The known plan of cost {_cost} is lost to {step} at depth {node.Depth}.");
}

/// <summary>A step of the search excluded a plan that it had to keep.</summary>
internal sealed class OptimumLostException(string message) : Exception(message);
