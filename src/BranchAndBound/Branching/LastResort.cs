using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// Splits a node that has nothing fractional to branch on, and that its bound does not close. Each step makes the node
/// smaller.
/// </summary>
/// <remarks>
/// Doubles are the usual cause: the LP admits a bar that the checker's decimals do not, or cannot tell two costs apart.
/// </remarks>
internal static class LastResort
{
    /// <summary>
    /// A range is capped at this many times its variable's value, if it is that many times wider again.
    /// </summary>
    private const double Headroom = 16;

    /// <summary>
    /// For a bound that loses rounding error times a huge range: splits off the part of that range which no good plan
    /// uses.
    /// </summary>
    public static Verdict? CapWidestRange(NodeLp lp, Node node, double[] values)
    {
        if (LeastProven(lp, values) is not { } j)
            return null;
        double cap = Headroom * Math.Ceiling(values[j] + 1);
        bool isHuge = lp.Columns.ReducedCosts[j] < 0 && lp.Domain.Upper[j] > Headroom * cap;
        return isHuge
            ? new Verdict.Split(node.Child(Bound.AtMost(j, cap)), node.Child(Bound.AtLeast(j, cap + 1)))
            : null;
    }

    /// <summary>For a whole solution whose plan is not valid, or costs more than the node's bound.</summary>
    public static Verdict Split(NodeLp lp, Node node, Solution solution)
    {
        Formulation model = lp.Model;
        if (ExactLoads.Overloaded(model, solution.Values) is { } load)
            return Disjunction.Split(node, lp.Domain, solution.Values, fewer: load, more: []);
        if (NoDropping.Violated(model, solution) is { Count: > 0 } rows)
            return new Verdict.Narrowed(new Node(node, node.Bound) { Cuts = [.. rows] });
        // The relaxation of pattern setups is solved, and no branching makes it exact.
        if (model.Problem.RelaxesPatterns || LeastProven(lp, solution.Values) is not { } j)
            return new Verdict.Undecided();

        double value = Math.Round(solution.Values[j]);
        List<Node> children = [node.Child(Bound.Exactly(j, value))];
        if (value > lp.Domain.Lower[j])
            children.Add(node.Child(Bound.AtMost(j, value - 1)));
        if (value < lp.Domain.Upper[j])
            children.Add(node.Child(Bound.AtLeast(j, value + 1)));
        return new Verdict.Split([.. children]);
    }

    /// <summary>
    /// For a node whose LP has no answer: halves the narrowest range, which soonest gives an LP that is easier.
    /// </summary>
    public static Verdict Bisect(NodeLp lp, Node node)
    {
        Domain domain = lp.Domain;
        int[] open = [.. OpenIntegers(lp)];
        if (open.Length == 0)
            return new Verdict.Undecided();
        int j = open.MinBy(each => domain.Upper[each] - domain.Lower[each]);
        double middle = Math.Floor((domain.Lower[j] + domain.Upper[j]) / 2);
        return new Verdict.Split(node.Child(Bound.AtMost(j, middle)), node.Child(Bound.AtLeast(j, middle + 1)));
    }

    private static IEnumerable<int> OpenIntegers(NodeLp lp) =>
        Enumerable.Range(0, lp.Model.Variables.Length)
            .Where(j => lp.Model.Variables[j].IsInteger && !lp.Domain.IsFixed(j));

    /// <summary>
    /// The variable on which the bound loses most against the solution, by its reduced cost or by rounding.
    /// </summary>
    private static int? LeastProven(NodeLp lp, double[] values)
    {
        int? least = null;
        double most = double.NegativeInfinity;
        foreach (int j in OpenIntegers(lp))
        {
            double reduced = lp.Columns.ReducedCosts[j];
            double counted = reduced >= 0 ? lp.Domain.Lower[j] : lp.Domain.Upper[j];
            double rounding = Tolerance.IsWhole(values[j])
                ? lp.Model.Variables[j].Cost * (values[j] - Math.Round(values[j]))
                : 0;
            double loss = reduced * (values[j] - counted) + Math.Abs(rounding);
            if (loss <= most)
                continue;
            most = loss;
            least = j;
        }
        return least;
    }
}
