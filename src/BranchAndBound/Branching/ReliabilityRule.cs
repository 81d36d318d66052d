using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Picks the candidate whose two sides raise the bound most: by pseudo-costs where they are known, else by solving both.</summary>
/// <remarks>A probe is priced like any node, so what it prunes is pruned, and its bound is the child's. For one thread.</remarks>
internal sealed class ReliabilityRule(Goal goal, NodeLp lp, PseudoCosts pseudoCosts) : IBranchingRule
{
    /// <summary>Observations after which a pseudo-cost is trusted.</summary>
    private const int Reliable = 2;

    /// <summary>Probing stops after this many candidates in a row fail to beat the best.</summary>
    private const int Lookahead = 4;

    /// <summary>LPs per probe: enough for new columns to show most of what the restricted master overstates.</summary>
    private const int ProbeRounds = 3;

    public void Learn(Node node, Relaxation relaxation)
    {
        if (node.Origin is { } origin && double.IsFinite(Gain(origin, relaxation)))
            pseudoCosts.Add(origin.Branch, origin.IsUp, Gain(origin, relaxation));
        node.Origin = null;
    }

    public Node[] Split(Node node, List<Branch> candidates, double[] values, double objective)
    {
        if (!lp.MoveTo(node))
            return [];
        double least = 1e-3 * Math.Min(goal.Cutoff - node.Bound, 1e-3 * Math.Abs(objective)) + 1e-9;
        double Score(double down, double up) => Math.Max(down, least) * Math.Max(up, least);
        var ranked = candidates.Select(branch => (Branch: branch, Estimate: pseudoCosts.Estimate(branch)))
            .OrderByDescending(entry => Score(entry.Estimate.Down, entry.Estimate.Up));

        (double bestScore, Node[] best, int misses) = (-1, [], 0);
        foreach ((Branch branch, (double down, double up, int seen)) in ranked)
        {
            Node low = branch.Child(node, false, objective), high = branch.Child(node, true, objective);
            (double lowGain, double highGain) = (down, up);
            if (seen < Reliable && candidates.Count > 1)
            {
                if (Probe(low) is not { } lowProbe)
                    return [high];
                if (Probe(high) is not { } highProbe)
                    return [branch.Child(node, false, objective)];
                (lowGain, highGain) = (lowProbe, highProbe);
            }
            if (Score(lowGain, highGain) > bestScore)
                (bestScore, best, misses) = (Score(lowGain, highGain), lowGain < highGain ? [low, high] : [high, low], 0);
            else if (++misses >= Lookahead)
                break;
        }
        return best;
    }

    private double Gain(Origin origin, Relaxation relaxation) => Math.Min(relaxation.Objective, goal.Cost) - origin.Objective;

    /// <summary>The child's gain, or null if it is pruned.</summary>
    private double? Probe(Node child)
    {
        Relaxation relaxation = lp.Solve(child, goal.Cutoff, rounds: ProbeRounds);
        double gain = Gain(child.Origin!, relaxation);
        Learn(child, relaxation);
        child.Bound = Math.Max(child.Bound, relaxation.Bound);
        return relaxation.Outcome == Outcome.Pruned ? null : double.IsFinite(gain) ? gain : 0;
    }
}
