using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Picks the candidate whose two sides raise the bound most: by pseudo-costs where they are known, else by solving both.</summary>
/// <remarks>A probe is a few pivots from the node's basis. One that passes the cut-off is then priced like any node. For one thread.</remarks>
internal sealed class ReliabilityRule(Goal goal, NodeLp lp, PseudoCosts pseudoCosts) : IBranchingRule
{
    /// <summary>Probing stops after this many candidates in a row fail to beat the best.</summary>
    private const int Lookahead = 4;

    /// <summary>Pivots per probe. The first few show most of what a side costs.</summary>
    private const int ProbeIterations = 25;

    /// <summary>LPs for a probe that passes the cut-off: enough for new columns to show most of what the restricted master overstates.</summary>
    private const int ProbeRounds = 3;

    /// <summary>The most candidates probed at one node.</summary>
    private const int MostProbes = 8;

    /// <summary>Observations after which a pseudo-cost is trusted. 0 makes no probes, which suits a search that proves nothing.</summary>
    public int Reliable { get; init; } = 1;

    public void Learn(Node node, Relaxation relaxation)
    {
        if (node.Origin is { } origin && double.IsFinite(Gain(origin, relaxation)))
            pseudoCosts.Add(origin.Branch, origin.IsUp, Gain(origin, relaxation));
        node.Origin = null;
    }

    public Verdict Split(Node node, List<Branch> candidates, double[] values, double objective)
    {
        if (!lp.MoveTo(node))
            return new Verdict.Pruned();
        double least = 1e-3 * Math.Min(Math.Max(0, goal.Cutoff - node.Bound), 1e-3 * Math.Abs(objective)) + 1e-9;
        double Score(Estimate estimate) => Math.Max(estimate.Down, least) * Math.Max(estimate.Up, least);
        List<Candidate> ranked = candidates.ConvertAll(branch => new Candidate(branch, pseudoCosts.Estimate(branch)));
        ranked.Sort((a, b) => Score(b.Estimate).CompareTo(Score(a.Estimate)));

        Basis basis = lp.SaveBasis();
        int probesLeft = candidates.Count > 1 ? MostProbes : 0;
        Verdict best = new Verdict.Pruned();
        double bestScore = double.NegativeInfinity;
        for (int next = 0, misses = 0; next < ranked.Count && misses < Lookahead; next++)
        {
            (Branch branch, Estimate estimate) = ranked[next];
            Node down = branch.Child(node, up: false, objective);
            Node up = branch.Child(node, up: true, objective);
            down.Start = basis;
            up.Start = basis;
            if (probesLeft > 0 && estimate.Seen < Reliable)
            {
                probesLeft--;
                if (Probe(down, basis) is not { } downGain)
                    return new Verdict.Narrowed(up);
                if (Probe(up, basis) is not { } upGain)
                    return new Verdict.Narrowed(down);
                estimate = new Estimate(downGain, upGain, estimate.Seen);
            }
            misses++;
            if (Score(estimate) <= bestScore)
                continue;
            misses = 0;
            bestScore = Score(estimate);
            best = estimate.Down < estimate.Up ? new Verdict.Split(down, up) : new Verdict.Split(up, down);
        }
        return best;
    }

    private double Gain(Origin origin, Relaxation relaxation) => Math.Min(relaxation.Objective, goal.Cost) - origin.Objective;

    /// <summary>The child's gain, or null if it is pruned.</summary>
    private double? Probe(Node child, Basis basis)
    {
        Origin origin = child.Origin!;
        double estimate = lp.Estimate(child, basis, goal.Cutoff, ProbeIterations);
        if (estimate <= goal.Cutoff && double.IsFinite(estimate))
        {
            pseudoCosts.Add(origin.Branch, origin.IsUp, estimate - origin.Objective);
            return estimate - origin.Objective;
        }

        child.Start = null;
        Relaxation relaxation = lp.Solve(child, new PricingLimits(goal.Cutoff) { Rounds = ProbeRounds });
        child.Start = basis;
        double gain = Gain(origin, relaxation);
        Learn(child, relaxation);
        child.Bound = Math.Max(child.Bound, relaxation.Bound);
        if (relaxation.Outcome == Outcome.Pruned)
            return null;
        return double.IsFinite(gain) ? gain : 0;
    }

    private sealed record Candidate(Branch Branch, Estimate Estimate);
}
