using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Decides how a node is split: setups, then lots and bar counts, then machines, then pieces held, then arc flows.</summary>
/// <remarks>All but the last leave the pricing problem as it is. For one thread.</remarks>
internal sealed class Brancher(Goal goal, NodeLp lp, IBranchingRule rule, bool isHeuristic)
{
    private readonly Formulation _model = goal.Model;

    /// <summary>A fluid tree leaves its bars fractional: they would not pack as they are, and would add little to its bound.</summary>
    private readonly int[] _counts = goal.Model.Problem.IsFluid
        ? With(goal.Model, Role.Assembly, Role.ProductLevel)
        : [.. With(goal.Model, Role.Assembly, Role.ProductLevel, Role.Purchase, Role.Bars, Role.BarsSoFar)
            .Concat(isHeuristic ? LotsBestWhole(goal.Model) : [])];
    private readonly int[] _itemLevels = With(goal.Model, Role.ItemLevel, Role.PiecesSoFar);
    private readonly Route[][] _groups = [.. goal.Model.PricedRoutes.GroupBy(route => route.Group).Select(group => group.ToArray())];

    public int[] Setups { get; } = With(goal.Model, Role.Setup);

    public bool HasOpenSetups(Solution solution) => OpenSetups(solution.Values).Any();

    /// <summary>Lets the pseudo-costs learn from the first LP of a node.</summary>
    public void Learn(Node node, Relaxation relaxation) => rule.Learn(node, relaxation);

    /// <summary>The children, the more promising first. Null when the solution is whole, and has been offered.</summary>
    public Node[]? Split(Node node, Solution solution, double objective, Func<Solution, double, bool>? onWholeBars)
    {
        double[] values = solution.Values;
        List<Branch> candidates = [.. OpenSetups(values)];
        if (candidates.Count == 0 && !_model.CountsBarsOnly)
            candidates.AddRange(Fractional(_counts, values));
        if (candidates.Count == 0 && !_model.CountsBarsOnly && SplitMachines(node, values, candidates) is { } children)
            return children;
        if (candidates.Count == 0)
        {
            candidates.AddRange(Fractional(_itemLevels, values));
            if (candidates.Count == 0)
                candidates.AddRange(ArcFlows.Fractional(_model.Problem, solution.Usages).Where(lp.Admits));
            if (candidates.Count == 0)
            {
                goal.Offer(solution with { Usages = ArcFlows.Decompose(_model.Problem, solution.Usages) });
                return null;
            }
            if (onWholeBars?.Invoke(solution, objective) == true)
                return [];
        }
        return node.Bound > goal.Cutoff ? [] : rule.Split(node, candidates, values, objective);
    }

    private static int[] With(Formulation model, params Role[] roles) =>
        [.. Enumerable.Range(0, model.Variables.Length).Where(j => model.Variables[j].IsInteger && roles.Contains(model.Variables[j].Role))];

    /// <summary>Part of a product takes a whole piece of each of its items, so plans are sought with whole lots even where fractions are allowed.</summary>
    private static IEnumerable<int> LotsBestWhole(Formulation model) => model.Problem.Products.Zip(model.Products)
        .Where(product => !model.Problem.IsWhole && product.First.Parts.Length > 0 && product.First.Demand.All(double.IsInteger))
        .SelectMany(product => product.Second.Quantity.Concat(product.Second.Level));

    private static IEnumerable<Branch> Fractional(IEnumerable<int> variables, double[] values) =>
        variables.Where(j => !Tolerance.IsWhole(values[j])).Select(j => Branch.On(j, values[j]));

    /// <summary>A setup is also open when it is 0 but its lot is not, which a missing or very weak setup row allows.</summary>
    private IEnumerable<Branch> OpenSetups(double[] values) => Setups
        .Where(y => !lp.Domain.IsFixed(y) && (!Tolerance.IsWhole(values[y]) || (values[y] < 0.5 && _model.Governed[y].Any(j => values[j] > 1e-8))))
        .Select(y => Branch.On(y, Math.Max(values[y], 1e-3)));

    /// <summary>Makes the machines' bars whole where a search can. Otherwise gives children, or candidates to branch on.</summary>
    private Node[]? SplitMachines(Node node, double[] values, List<Branch> candidates)
    {
        foreach (Route[] group in _groups)
        {
            for (int t = 0; t < _model.Problem.Periods; t++)
            {
                List<Branch> fractional = [.. Fractional(group.SelectMany(route => _model.MachineBars[route.Index]).Select(bars => bars[t]), values)];
                MachineSplit.Result result = fractional.Count > 0 ? MachineSplit.Find(_model, group, t, values) : MachineSplit.Result.Found;
                if (result == MachineSplit.Result.Impossible)
                    return Exclude(node, group, t, values);
                if (result == MachineSplit.Result.Unknown)
                    candidates.AddRange(fractional);
            }
        }
        return null;
    }

    /// <summary>These bars fit no split, so some route has fewer or another machine is set up: a child for each, made disjoint.</summary>
    private Node[] Exclude(Node node, Route[] group, int t, double[] values)
    {
        List<Node> children = [];
        List<Bound> rest = [];
        foreach (int bars in group.Select(route => _model.Bars[route.Index][t]).OrderByDescending(j => values[j]))
        {
            double count = Math.Round(values[bars]);
            if (count <= lp.Domain.Lower[bars])
                continue;
            children.Add(node.Child([.. rest, Bound.AtMost(bars, count - 1)]));
            rest.Add(Bound.AtLeast(bars, count));
        }
        foreach (int setup in group.SelectMany(route => route.Machines).Distinct().Select(m => _model.MachineSetup[m][t]))
        {
            if (setup < 0 || values[setup] > 0.5 || lp.Domain.Upper[setup] == 0)
                continue;
            children.Add(node.Child([.. rest, Bound.AtLeast(setup, 1)]));
            rest.Add(Bound.AtMost(setup, 0));
        }
        return [.. children];
    }
}
