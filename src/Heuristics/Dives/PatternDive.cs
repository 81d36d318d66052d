namespace LotCut.Heuristics;

/// <summary>Dives on patterns, and prices again after each step for the pieces that are left. For one thread.</summary>
/// <remarks>Further patterns may hold only pieces that are still wanted, so the LP sees a dead end early.</remarks>
internal sealed class PatternDive(SearchState state, NodeLp lp, PatternRounding rounding, Node from)
{
    /// <summary>Dead ends in one place after which the dive gives up; after every few it steps back further.</summary>
    private const int MostFailures = 6;

    /// <summary>Other patterns are tried first, since a rescue may pay for a setup.</summary>
    private const int FailuresBeforeRescue = 1;

    /// <summary>Steps that round only one pattern after a dead end, which tells which one was at fault.</summary>
    private const int CarefulSteps = 2;

    /// <summary>How near its bound each LP must come, as a share of its value.</summary>
    private const double Slack = 2e-5;

    /// <summary>The same for an LP on runs, in patterns.</summary>
    private const double SlackOnRuns = 2;

    private readonly List<DiveStep> _steps = [rounding.First()];
    private Node _node = from;
    private int _escapesLeft = lp.Model.Problem.Materials.Length * lp.Model.Problem.Periods;
    private int _carefulSteps;
    private int _deepest;
    private int _failures;

    /// <summary>The last LP that failed had no solution at any cost.</summary>
    private bool _isInfeasible;

    /// <summary>A dive that costs more than this is a dead end.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    /// <summary>Kept for the periods that the dive has not reached, wherever the LP can.</summary>
    public Reserves? Reserves { get; init; }

    /// <summary>
    /// Called in turn with the bars of a dead end fixed. Each may find another node, at which they do have a solution.
    /// </summary>
    public Func<Node, SolvedNode?>[] Rescues { get; init; } = [];

    /// <summary>Some step had no solution at any cost.</summary>
    public bool WasInfeasible { get; private set; }

    public bool IsDone => Result is not null || _failures >= MostFailures;

    /// <summary>
    /// A node and a solution with whole patterns, or null. The LP stays restricted to the fixed bars.
    /// </summary>
    public SolvedNode? Result { get; private set; }

    /// <summary>Solves the LP for the bars that are fixed, and then fixes more or steps back.</summary>
    public void Step()
    {
        // A dead end that has been passed no longer counts.
        if (_steps.Count > _deepest + 1)
        {
            _deepest = _steps.Count;
            _failures = Math.Max(0, _failures - 2);
        }

        bool isPinnedDown = _steps[^1].RoundedUp.Length <= 1;
        SolvedNode? solved = Solve(_node, _steps[^1]);
        if (solved is null && isPinnedDown && _failures >= FailuresBeforeRescue && _escapesLeft > 0)
        {
            _escapesLeft--;
            solved = Escape(_node, _steps);
            _failures = solved is null ? _failures : 0;
        }

        if (solved is null || !Advance(solved))
            StepBack(isPinnedDown);
        _carefulSteps--;
    }

    /// <summary>False if every fractional pattern has failed before.</summary>
    private bool Advance(SolvedNode solved)
    {
        _node = solved.Node;
        if (rounding.IsWhole(solved.Solution.Usages))
            Result = solved;
        else if (rounding.Next(_steps[^1], solved.Solution.Usages, onlyOne: _carefulSteps > 0) is { } step)
            _steps.Add(step);
        else
            return false;
        return true;
    }

    private void StepBack(bool isPinnedDown)
    {
        if (_steps.Count == 1)
        {
            _failures = MostFailures;
            return;
        }

        int kept = Math.Max(1, _steps.Count - (isPinnedDown ? 1 << (_failures / 3) : 1));
        if (_steps[kept].RoundedUp is [Column only])
            rounding.Failed.Add(only);
        _carefulSteps = 1 + Math.Max(CarefulSteps, _steps[^1].RoundedUp.Length);
        _failures += isPinnedDown ? 1 : 0;
        _steps.RemoveRange(kept, _steps.Count - kept);
    }

    /// <summary>
    /// A way on from a dead end: round down instead, or keep the last step at another node. It may replace that step.
    /// </summary>
    private SolvedNode? Escape(Node node, List<DiveStep> steps)
    {
        DiveStep up = steps[^1];
        DiveStep? down = up.RoundedUp is [Column column]
            ? new DiveStep(up.Residual.Close(column).With(Without(up)), [], up.Frontier)
            : null;
        if (down is not null && Solve(node, down) is { } rounded)
        {
            steps[^1] = down;
            return rounded;
        }

        foreach (Func<Node, SolvedNode?> rescue in _isInfeasible ? Rescues : [])
        {
            foreach (DiveStep step in down is null ? [up] : new[] { up, down })
            {
                lp.Master.Restrict(step.Residual);
                if (rescue(node) is not { } rescued)
                    continue;
                steps[^1] = step;
                return rescued;
            }
        }
        return null;
    }

    /// <summary>The bars of a step, but for the one that it rounded up.</summary>
    private static Dictionary<Column, double> Without(DiveStep step)
    {
        Dictionary<Column, double> bars = new(step.Residual.Fixed);
        bars[step.RoundedUp[0]] -= step.RoundedUp[0].Step;
        return bars;
    }

    /// <summary>An LP on runs often stands still for a round, far from its bound.</summary>
    private PricingLimits Limits(double cutoff)
    {
        Problem problem = lp.Model.Problem;
        var limits = new PricingLimits(cutoff) { RelativeSlack = Slack };
        return problem.PatternSetups == PatternSetups.Runs
            ? limits with { Slack = SlackOnRuns * problem.Machines.Max(machine => machine.PatternCost.Max()) }
            : limits with { Stall = Slack / 4 };
    }

    /// <summary>Solves with the reserves if it can, and else without them.</summary>
    private SolvedNode? Solve(Node node, DiveStep step)
    {
        state.BeginNode();
        lp.Master.Restrict(step.Residual);
        lp.Master.Tidy();
        if (Reserves?.From(material => step.Frontier[material] + 1) is { Length: > 0 } reserves)
        {
            var reserved = new Node(node, node.Bound) { Cuts = reserves };
            if (lp.Solve(reserved, Limits(double.PositiveInfinity)).Outcome == Outcome.Solved)
                return new SolvedNode(node, lp.Solution());
        }

        Relaxation relaxation = lp.Solve(node, Limits(Cutoff));
        if (relaxation.Outcome == Outcome.Solved)
            return new SolvedNode(node, lp.Solution());
        _isInfeasible = double.IsPositiveInfinity(relaxation.Bound);
        WasInfeasible |= _isInfeasible;
        return null;
    }
}
