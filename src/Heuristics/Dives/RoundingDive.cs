namespace LotCut.Heuristics;

/// <summary>A node, and an LP solution of it.</summary>
internal sealed record SolvedNode(Node Node, Solution Solution);

/// <summary>
/// Makes some variables whole by rounding several at a time, so that a large LP is solved tens of times and not
/// hundreds.
/// </summary>
/// <remarks>
/// A dead end halves the batch; a single variable that fails is rounded the other way, and then earlier ones are. For
/// one thread.
/// </remarks>
internal sealed class RoundingDive(SearchState state, NodeLp lp, Random random)
{
    /// <summary>The share of the fractional variables that one step rounds.</summary>
    private const double BatchShare = 0.12;

    /// <summary>A setup that the LP uses more than this is opened.</summary>
    private const double LeastSetup = 0.3;

    private const int MostFailures = 12;

    /// <summary>Earlier roundings that may be taken the other way, where a variable fails both ways.</summary>
    private const int MostBacktracks = 20;

    private const double Slack = 1e-4;

    private readonly Formulation _model = lp.Model;

    /// <summary>Each step also adds the cuts on setups that its solution violates.</summary>
    public bool Cuts { get; init; }

    /// <summary>Where the last run stood when its work ran out, with its basis; null if it came to an end.</summary>
    public Node? PausedAt { get; private set; }

    /// <summary>A descendant of the node whose LP solution has these variables whole; or null.</summary>
    public SolvedNode? Run(Node from, int[] variables, long mostWork = long.MaxValue)
    {
        long workBefore = lp.Context.Work;
        PausedAt = null;
        Node node = from.Child();
        node.Start = from.Start;
        Solution? solution = Solve(node);
        int most = int.MaxValue;
        int backtracks = 0;
        Stack<Node> others = new();
        for (int failures = 0; solution is not null && failures < MostFailures;)
        {
            List<Rounding> roundings = Roundings(variables, solution.Values);
            if (roundings.Count == 0)
                return new SolvedNode(node, solution);
            int count = Math.Clamp((int)(BatchShare * roundings.Count + 1), 1, most);
            Node child = node.Child([.. roundings.Take(count).Select(rounding => rounding.Bound)]);
            Solution? next = Solve(child);
            if (next is null && count > 1)
            {
                most = Math.Max(1, count / 3);
                failures++;
                lp.MoveTo(node);
                continue;
            }

            others.Push(node.Child(roundings[0].Opposite));
            for (int tries = 0; next is null; tries++)
            {
                backtracks += tries > 0 ? 1 : 0;
                if (others.Count == 0 || backtracks > MostBacktracks)
                    return null;
                child = others.Pop();
                next = Solve(child);
            }
            most = most > int.MaxValue / 2 ? most : most + 1;
            node = child;
            solution = next;
            if (lp.Context.Work - workBefore > mostWork)
            {
                node.Start = lp.SaveBasis();
                PausedAt = node;
                break;
            }
        }
        return null;
    }

    private Solution? Solve(Node node)
    {
        state.BeginNode();
        lp.Master.Tidy();
        for (int round = 0; ; round++)
        {
            var limits = new PricingLimits(double.PositiveInfinity) { RelativeSlack = Slack, Stall = Slack / 4 };
            if (lp.Solve(node, limits).Outcome != Outcome.Solved)
                return null;
            Solution solution = lp.Solution();
            List<Row> cuts = Cuts && round == 0 ? lp.Separate(solution, rounds: false) : [];
            if (cuts.Count == 0)
            {
                node.Cuts = NodeSolver.BindingCuts(_model.Problem, node.Cuts, solution);
                return solution;
            }
            node.Cuts = [.. cuts];
        }
    }

    /// <summary>The roundings of the fractional variables, the surest first.</summary>
    private List<Rounding> Roundings(int[] variables, double[] values)
    {
        List<Rounding> roundings = [];
        foreach (int j in variables)
        {
            if (!Tolerance.IsWhole(values[j]))
                roundings.Add(Round(j, values[j]));
        }
        roundings.Sort((a, b) => b.Sureness.CompareTo(a.Sureness));
        return roundings;
    }

    /// <summary>
    /// Making more, or sooner, is the way that a tight capacity allows. Inventories go first: they move units between
    /// periods.
    /// </summary>
    private Rounding Round(int j, double value)
    {
        Variable variable = _model.Variables[j];
        double floor = Math.Floor(value);
        double fraction = value - floor;
        double sureness = fraction + 0.1 * random.NextDouble();
        Bound up = Bound.AtLeast(j, floor + 1);
        Bound down = Bound.AtMost(j, floor);
        if (variable.Role == Role.Setup)
            return fraction > LeastSetup ? new Rounding(up, down, sureness) : new Rounding(down, up, sureness - 1);

        // Two counts can push each other up a unit at a time, so one that is rounded a second time is fixed.
        if (floor > 0 && floor == lp.Domain.Lower[j])
            up = Bound.Exactly(j, floor + 1);
        return new Rounding(up, down, sureness + (variable.Role == Role.ProductLevel ? 2 : 0));
    }

    private sealed record Rounding(Bound Bound, Bound Opposite, double Sureness);
}
